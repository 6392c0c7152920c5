import { isOverIntegers } from '../ambient/ambient.ts';
import { Undecided } from '../computation/failures.ts';
import type { Element } from '../finite/residues/residue-space.ts';
import type { IntMatrix } from '../linear/integer-matrix.ts';
import { abbreviate } from '../numbers/integers.ts';
import { listOrbit } from '../words/orbit.ts';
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
  const moves = generators.map((g) => space.fromInteger(g)).map((g) => (x: Element) => space.multiply(g, x));
  const graph = index <= limit && listOrbit(space.identity, moves, (x) => image.cosetKey(x), limit);
  if (!graph) throw new Undecided(`The index ${abbreviate(index)} is past the limit of ${limit} for a picture.`);
  return { generators, images: graph.images };
}
