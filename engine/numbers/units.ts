import type { Context } from '../computation/context.ts';
import { factor, type PrimePower } from './factor.ts';
import { powerMod } from './integers.ts';

/** Generators of the units modulo a prime power. */
export function unitGenerators({ prime, exponent }: PrimePower, context: Context): bigint[] {
  if (prime === 2n) return [-1n, 5n].slice(0, exponent - 1);
  const orders = factor(prime - 1n, context).map((power) => (prime - 1n) / power.prime);
  for (let root = 2n; ; root++) {
    const isPrimitive = orders.every((order) => powerMod(root, order, prime) !== 1n);
    if (isPrimitive && (exponent === 1 || powerMod(root, prime - 1n, prime * prime) !== 1n)) return [root];
  }
}
