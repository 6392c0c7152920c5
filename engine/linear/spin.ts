import type { Deadline } from '../computation/context.ts';

/** A subspace over any field. `add` takes a vector that lies outside it, and says whether it did. */
export interface GrowingSpan<Vector> {
  add(vector: Vector): boolean;
}

/**
 * A basis of the least subspace that holds the seeds and is closed under some linear maps. `images` gives a vector's
 * image under each map. `span` starts empty, and ends as that subspace.
 */
export function spin<Vector extends readonly unknown[]>(
  span: GrowingSpan<Vector>,
  seeds: readonly Vector[],
  images: (vector: Vector) => Iterable<Vector>,
  deadline?: Deadline,
): Vector[] {
  const basis = seeds.filter((seed) => span.add(seed));
  for (const vector of basis) {
    for (const image of images(vector)) {
      if (basis.length === vector.length) return basis;
      deadline?.checkpoint();
      if (span.add(image)) basis.push(image);
    }
  }
  return basis;
}
