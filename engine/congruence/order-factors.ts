import type { Context } from '../computation/context.ts';
import { factorPartly, type PrimePower } from '../numbers/factor.ts';
import { ascending, gcd } from '../numbers/integers.ts';

/** [base, exponent] pairs, ascending. A base is prime, unless it is too large to split quickly. */
export type Factors = [bigint, bigint][];

/** Factors are for display, so a part that is hard to split gets about a millisecond. */
const EFFORT = 2 ** 12;
/** A number up to this is factored sooner than it is split along pⁱ − 1. */
const QUICK_TO_SPLIT = 2n ** 14n;

export const toFactors = (powers: readonly PrimePower[]): Factors =>
  powers.map(({ prime, exponent }) => [prime, BigInt(exponent)]);

/** Factors a divisor of |GL(n,Z/m)|, given the primes of m. It splits along the much smaller numbers p and pⁱ − 1. */
export function factorsOf(value: bigint, n: number, primes: readonly PrimePower[], context: Context): Factors {
  const found: Factors = [];
  let rest = value;
  const remove = (base: bigint): void => {
    let exponent = 0;
    for (; rest % base === 0n; rest /= base) exponent++;
    if (exponent > 0) found.push([base, BigInt(exponent)]);
  };
  const split = (part: bigint): void => {
    if (part === 1n) return;
    const { powers, cofactor } = factorPartly(part, EFFORT, context);
    for (const { prime } of powers) remove(prime);
    if (cofactor > 1n) remove(cofactor);
  };
  for (const { prime } of primes) remove(prime);
  for (let i = 1n; i <= n && rest > QUICK_TO_SPLIT; i++)
    for (const { prime } of primes) split(gcd(rest, prime ** i - 1n));
  split(rest);
  return found.sort((a, b) => ascending(a[0], b[0]));
}
