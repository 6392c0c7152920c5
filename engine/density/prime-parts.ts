import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import { factor } from '../numbers/factor.ts';
import { abbreviate, gcd, product } from '../numbers/integers.ts';
import { primesBelow } from '../numbers/primes.ts';

/** Below this, dividing out small primes one at a time is quick. */
export const MODERATE = 1n << 2048n;
/** Past this, one primality test takes seconds. */
const HOPELESS = 1n << 16384n;
const SMALL_PRIMES = product(primesBelow(2048).map(BigInt));

/** The largest divisor of a positive integer that is coprime to `primes`. */
export function coprimePart(value: bigint, primes: bigint, context: Context): bigint {
  let rest = value;
  for (let part = gcd(rest, primes, context); part > 1n; part = gcd(rest, part * part, context)) rest /= part;
  return rest;
}

/** An integer with the same prime divisors. A long one loses the higher powers of its small primes. */
export const shortened = (value: bigint, context: Context): bigint =>
  value < MODERATE ? value : gcd(value, SMALL_PRIMES, context) * coprimePart(value, SMALL_PRIMES, context);

export function primeDivisors(value: bigint, context: Context): bigint[] {
  const short = shortened(value, context);
  if (short >= HOPELESS) {
    throw new Undecided(
      `The exceptional primes divide ${abbreviate(short)}, which is too long to factor. Give a modulus.`,
    );
  }
  return factor(short, context).map(({ prime }) => prime);
}
