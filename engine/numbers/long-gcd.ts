import type { Context } from '../computation/context.ts';
import { abs, bitLength, gcd } from './integers.ts';

const LEADING_BITS = 2048;
const SHORT = 1n << BigInt(2 * LEADING_BITS);
const HALF = 1n << BigInt(LEADING_BITS / 2);

/**
 * The gcd, for numbers of any length and within the deadline. As in Lehmer's method, Euclid's steps are found from the
 * leading bits and applied together. They are unimodular, so a wrong step costs time but never changes the gcd.
 */
export function longGcd(first: bigint, second: bigint, context: Context): bigint {
  let [a, b] = [abs(first), abs(second)];
  while (a >= SHORT && b >= SHORT) {
    context.checkpoint();
    [a, b] = a < b ? [a, b % a] : [b, a % b];
    const shift = BigInt(bitLength(a) - LEADING_BITS);
    let [x, y, p, q, r, s] = [a >> shift, b >> shift, 1n, 0n, 0n, 1n];
    while (y >= HALF) {
      const quotient = x / y;
      [x, y, p, q, r, s] = [y, x - quotient * y, r, s, p - quotient * r, q - quotient * s];
    }
    [a, b] = [abs(p * a + q * b), abs(r * a + s * b)];
  }
  return gcd(a, b);
}
