import { isOverIntegers } from '../ambient/ambient.ts';
import { Undecided } from '../computation/failures.ts';
import type { IntMatrix } from '../linear/integer-matrix.ts';
import { abbreviate } from '../numbers/integers.ts';
import { Orbit } from '../words/orbit.ts';
import type { CongruenceGroup } from './congruence-group.ts';

export interface CosetAction {
  /** Of the ambient group. */
  generators: IntMatrix[];
  /** images[s][x] is the left coset that generator s takes coset x to. Coset 0 is H. */
  images: number[][];
}

export function cosetAction({ ambient, image, index }: CongruenceGroup, limit: number): CosetAction {
  if (!isOverIntegers(ambient)) throw new Undecided('The coset graph is drawn for subgroups of SL(n,Z) only.');
  const { space } = image;
  const generators = ambient.principalGenerators(1n);
  const residues = generators.map((g) => space.fromInteger(g));
  const cosets = new Orbit(space.identity, {
    generatorCount: residues.length,
    move: (x, s) => space.multiply(residues[s], x),
    key: (x) => image.cosetKey(x),
  });
  const images = index <= limit && cosets.permutations(limit);
  if (!images) throw new Undecided(`The index ${abbreviate(index)} is past the limit of ${limit} for a picture.`);
  return { generators, images };
}
