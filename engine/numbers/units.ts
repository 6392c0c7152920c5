import type { Context } from '../computation/context.ts';
import { factor, multiplyOut, type PrimePower, valueOfPower } from './factor.ts';
import { idempotent, mod, powerMod } from './integers.ts';

/** Generators of the units modulo a prime power. */
export function unitGenerators({ prime, exponent }: PrimePower, context: Context): bigint[] {
  if (prime === 2n) return [-1n, 5n].slice(0, exponent - 1);
  const orders = factor(prime - 1n, context).map((power) => (prime - 1n) / power.prime);
  for (let root = 2n; ; root++) {
    const isPrimitive = orders.every((order) => powerMod(root, order, prime) !== 1n);
    if (isPrimitive && (exponent === 1 || powerMod(root, prime - 1n, prime * prime) !== 1n)) return [root];
  }
}

/** Units modulo m whose cyclic groups have all the units as their direct product. */
export function unitBasis(powers: readonly PrimePower[], context: Context): bigint[] {
  const m = multiplyOut(powers);
  return powers.flatMap((power) => {
    const here = idempotent(valueOfPower(power), m);
    return unitGenerators(power, context).map((unit) => mod(1n + (unit - 1n) * here, m));
  });
}
