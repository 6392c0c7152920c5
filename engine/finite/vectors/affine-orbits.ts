import type { Deadline } from '../../computation/context.ts';
import { nullspace } from '../../linear/echelon.ts';
import { SquareMatrices } from '../../linear/residue-matrix.ts';
import type { Flat, Ring } from '../../linear/ring.ts';

/** x ↦ linear·x + shift, with the matrix held row after row. */
export interface AffineMap {
  readonly linear: Flat;
  readonly shift: Flat;
}

export interface ListedOrbit {
  /** A shortest point of the orbit, with entries in (−m/2, m/2]. */
  readonly point: number[];
  readonly squaredLength: number;
}

/** The orbits on all of (Z/m)^dimension, those with short points first. Precondition: there are few enough points to list. */
export function listAffineOrbits(
  m: number,
  dimension: number,
  given: readonly AffineMap[],
  deadline: Deadline,
): ListedOrbit[] {
  const maps = given.map(({ linear, shift }) => ({ linear: linear.map(Number), shift: shift.map(Number) }));
  // Points are numbered by their digits. There are many, so they share these arrays and do not get an `Orbit` each.
  const seen = new Uint8Array(m ** dimension);
  const queue = new Int32Array(seen.length);
  const point = Array<number>(dimension).fill(0);
  const orbits: ListedOrbit[] = [];
  let [done, reached] = [0, 0];
  for (let start = 0; start < seen.length; start++) {
    if (seen[start]) continue;
    seen[start] = 1;
    queue[reached++] = start;
    let best: ListedOrbit = { point, squaredLength: Number.POSITIVE_INFINITY };
    for (; done < reached; done++) {
      if (done % 1024 === 0) deadline.checkpoint();
      let squaredLength = 0;
      for (let i = 0, rest = queue[done]; i < dimension; i++, rest = Math.floor(rest / m)) {
        point[i] = 2 * (rest % m) > m ? (rest % m) - m : rest % m;
        // Of ±x, the positive one counts as shorter.
        squaredLength += point[i] * point[i] + (point[i] < 0 ? 0.01 : 0);
      }
      if (squaredLength < best.squaredLength) best = { point: point.slice(), squaredLength };
      for (const { linear, shift } of maps) {
        let image = 0;
        for (let i = dimension - 1; i >= 0; i--) {
          let sum = shift[i];
          for (let j = 0; j < dimension; j++) sum += linear[i * dimension + j] * point[j];
          image = image * m + sum - Math.floor(sum / m) * m;
        }
        if (!seen[image]) queue[reached++] = image;
        seen[image] = 1;
      }
    }
    orbits.push(best);
  }
  return orbits.sort((a, b) => a.squaredLength - b.squaredLength);
}

/** A point that all the maps fix, alone in a list, or none. */
export function fixedPointOf(field: Ring, maps: readonly AffineMap[], dimension: number): Flat[] {
  const matrices = new SquareMatrices(field, dimension);
  const equations = maps.flatMap(({ linear, shift }) =>
    matrices.rows(matrices.minusScalar(linear, field.one)).map((row, i) => [...row, shift[i]]),
  );
  return nullspace(field, equations, dimension + 1)
    .filter((solution) => solution[dimension])
    .map((solution) => solution.slice(0, dimension));
}
