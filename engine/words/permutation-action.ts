import { Orbit } from './orbit.ts';

/** images[s][x] is where generator s takes the point x, acting from the right. Point 0 stands for the subgroup. */
export type Images = readonly Int32Array[];

/** The orbit of a point, with its tree of shortest paths. */
export function orbitUnder(images: Images, start = 0): Orbit<number> {
  const orbit = new Orbit(start, { generatorCount: images.length, move: (x, s) => images[s][x], key: (x) => x });
  while (orbit.nextEdge());
  return orbit;
}

/** The generators along a shortest path from the start. Precondition: the point lies in the orbit. */
export const wordTo = (orbit: Orbit<number>, point: number): number[] =>
  orbit.pathTo(orbit.numberOf(point) as number).map(({ generator }) => generator);

export function inversePermutation(images: Int32Array): Int32Array {
  const inverse = new Int32Array(images.length);
  for (let x = 0; x < images.length; x++) inverse[images[x]] = x;
  return inverse;
}

export function cycleLengths(images: Int32Array): Set<number> {
  const lengths = new Set<number>();
  const seen = new Uint8Array(images.length);
  for (let start = 0; start < images.length; start++) {
    let length = 0;
    for (let x = start; !seen[x]; x = images[x], length++) seen[x] = 1;
    if (length > 0) lengths.add(length);
  }
  return lengths;
}

/** A group without generators acts transitively on one point. */
export const degreeOf = (images: Images): number => images[0]?.length ?? 1;
