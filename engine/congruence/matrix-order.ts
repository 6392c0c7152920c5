import type { Deadline } from '../computation/context.ts';
import type { IntMatrix } from '../linear/integer-matrix.ts';
import { isIdentity, multiply, trace } from '../linear/integer-matrix.ts';
import { SquareMatrices } from '../linear/residue-matrix.ts';
import { ringModulo } from '../linear/ring.ts';
import { abs, product } from '../numbers/integers.ts';
import { powerBy } from '../words/group-law.ts';

const isSmallPrime = (p: number): boolean => Array.from({ length: p - 2 }, (_, i) => p % (i + 2)).every(Boolean);

/** For each prime, the largest power of it that is the order of a root of unity of degree at most n. */
function largestOrders(n: number): { prime: bigint; power: bigint }[] {
  return Array.from({ length: n }, (_, i) => i + 2)
    .filter(isSmallPrime)
    .map((p) => {
      let power = p;
      while (power * (p - 1) <= n) power *= p;
      return { prime: BigInt(p), power: BigInt(power) };
    });
}

/** Reduction modulo this odd prime keeps a finite order (Minkowski), and nearly always exposes an infinite one. */
const PRIME = 2n ** 61n - 1n;

/** The order of an integer matrix of determinant ±1, or null if it is infinite. */
export function matrixOrder(g: IntMatrix, deadline: Deadline): bigint | null {
  const n = g.length;
  const matrices = new SquareMatrices(ringModulo(PRIME), n);
  const vanishesAt = (exponent: bigint): boolean =>
    matrices.isIdentity(powerBy(matrices, matrices.fromInteger(g), exponent));
  const orders = largestOrders(n);
  let order = product(orders.map(({ power }) => power));
  if (!vanishesAt(order)) return null;
  for (const { prime } of orders) while (order % prime === 0n && vanishesAt(order / prime)) order /= prime;
  let power = g;
  for (const bit of order.toString(2).slice(1)) {
    // A sum of n roots of unity is at most n, and this stops the powers of other matrices before they grow long.
    if (abs(trace(power)) > n) return null;
    power = multiply(power, power, deadline);
    if (bit === '1') power = multiply(power, g, deadline);
  }
  return isIdentity(power) ? order : null;
}
