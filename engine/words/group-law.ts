import type { IntMatrix } from '../linear/integer-matrix.ts';
import { identity, invertUnimodular, multiply } from '../linear/integer-matrix.ts';

export interface GroupLaw<T> {
  readonly identity: T;
  multiply(a: T, b: T): T;
  invert(a: T): T;
}

/** The integer matrices of determinant ±1. */
export const unimodularLaw = (n: number): GroupLaw<IntMatrix> => ({
  identity: identity(n),
  multiply,
  invert: invertUnimodular,
});

/** Square and multiply, for any exponent. */
export function powerBy<T>(law: GroupLaw<T>, base: T, exponent: bigint): T {
  if (exponent === 0n) return law.identity;
  if (exponent === 1n) return base;
  if (exponent === 2n) return law.multiply(base, base);
  if (exponent < 0n) return powerBy(law, law.invert(base), -exponent);
  const bits = exponent.toString(2);
  let result = base;
  for (let i = 1; i < bits.length; i++) {
    result = law.multiply(result, result);
    if (bits[i] === '1') result = law.multiply(result, base);
  }
  return result;
}
