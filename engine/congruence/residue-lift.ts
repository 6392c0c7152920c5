import type { IntMatrix } from '../linear/integer-matrix.ts';
import { liftToSpecialLinear } from '../linear/lift.ts';

/** An integer matrix of determinant `sign`, which is ±1, with this residue. Precondition: so is its determinant modulo m. */
export function liftWithDeterminant(residue: IntMatrix, m: bigint, sign: bigint): IntMatrix {
  const signed = (g: IntMatrix): IntMatrix =>
    g.with(
      0,
      g[0].map((entry) => sign * entry),
    );
  return signed(liftToSpecialLinear(signed(residue), m));
}
