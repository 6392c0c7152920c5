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

/** `index` is that of the image in the group that the generators give. */
export function cosetAction(
  { image, index }: Pick<CongruenceGroup, 'image' | 'index'>,
  generators: IntMatrix[],
  limit: number,
): CosetAction {
  const { space } = image;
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
