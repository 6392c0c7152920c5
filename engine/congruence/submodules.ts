import type { Spend } from '../computation/allowance.ts';
import type { Basis } from '../finite/stabilizers/subspaces.ts';
import { basisOfSpan, distinctSpans, spanKey } from '../finite/stabilizers/subspaces.ts';
import { Echelon } from '../linear/echelon.ts';
import { plusMultiple } from '../linear/residue-matrix.ts';
import type { Flat, Ring } from '../linear/ring.ts';
import { spin } from '../linear/spin.ts';

/**
 * The subspaces between `lower` and the span of `upper` that the maps keep. Each is a sum of cyclic ones, so one vector
 * is spun from each line of the quotient. The least comes first.
 */
export function submodulesBetween(
  field: Ring,
  lower: Basis,
  upper: Basis,
  imagesOf: (vector: Flat) => Flat[],
  spend: Spend,
): Basis[] {
  const closed = (base: Basis, vectors: Basis): Basis => {
    const span = new Echelon(field, base);
    spin(span, vectors, imagesOf);
    return span.rows;
  };
  const least = closed([], lower);
  const directions = complementOf(field, least, upper);
  const each = 5 * upper.length ** 2;
  spend((each * Number(field.modulus) ** directions.length) / Number(field.modulus - 1n));
  const lines = directions.flatMap((first, i) => affineSpan(field, first, directions.slice(0, i)));
  const cyclic = distinctSpans(
    field,
    lines.map((vector) => closed(least, [vector])),
  );
  const found = new Map([[spanKey(field, least), least]]);
  for (const known of found.values()) {
    spend(each * cyclic.length);
    for (const other of cyclic) {
      const sum = basisOfSpan(field, [...known, ...other]);
      if (sum.length > known.length) found.set(spanKey(field, sum), sum);
    }
  }
  return [...found.values()];
}

/** Those of the vectors that extend a basis of the subspace. */
export function complementOf(field: Ring, subspace: Basis, vectors: Basis): Flat[] {
  const span = new Echelon(field, subspace);
  return vectors.filter((vector) => span.add(vector));
}

/** Every sum of the origin and a combination of the directions. */
export const affineSpan = (field: Ring, origin: Flat, directions: Basis): Flat[] =>
  directions.reduce<Flat[]>(
    (points, direction) =>
      points.flatMap((point) =>
        Array.from({ length: Number(field.modulus) }, (_, c) =>
          plusMultiple(field, point, field.of(BigInt(c)), direction),
        ),
      ),
    [origin],
  );
