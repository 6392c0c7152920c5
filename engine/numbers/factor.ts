import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import { abbreviate, ascending, bitLength, gcd, integerRoot, powerMod, valuation } from './integers.ts';
import { isProbablePrime, PROVED_PRIME_BOUND, primesBelow } from './primes.ts';

export interface PrimePower {
  readonly prime: bigint;
  readonly exponent: number;
}

export interface PartialFactorization {
  /** Ascending. */
  readonly powers: PrimePower[];
  /** What would not split: 1, a composite number, or one too long to test. */
  readonly cofactor: bigint;
}

const TRIAL_BOUND = 2048;
const TRIAL_PRIMES: readonly bigint[] = primesBelow(TRIAL_BOUND).map(BigInt);
const TRIAL_SQUARE = BigInt(TRIAL_BOUND) ** 2n;
/** Enough steps of Pollard's rho for prime factors of about 13 digits. */
const FULL_EFFORT = 2 ** 23;
const STEPS_PER_GCD = 128;
/** Past this, one primality test would run for seconds without a checkpoint. */
const LARGEST_TESTED = 2n ** 4096n;

/** Pollard's rho with Brent's cycle search. */
function splitByRho(n: bigint, effort: number, context: Context): bigint | null {
  let spent = 0;
  for (let shift = 1n; spent < effort; shift++) {
    // Small factors turn up together in one batch, so a retry takes the gcd at every step.
    const batch = shift === 1n || n > 2n ** 64n ? STEPS_PER_GCD : 1;
    let hare = 2n;
    let divisor = 1n;
    for (let lap = 1; divisor === 1n && spent < effort; lap *= 2) {
      const tortoise = hare;
      let differences = 1n;
      for (let step = 1; step <= lap && divisor === 1n; step++, spent++) {
        hare = (hare * hare + shift) % n;
        differences = (differences * (hare - tortoise)) % n;
        if (step % batch !== 0 && step !== lap) continue;
        divisor = gcd(differences, n);
        context.checkpoint();
      }
    }
    if (divisor !== 1n && divisor !== n) return divisor;
  }
  return null;
}

/** Precondition: n has no prime factor below `TRIAL_BOUND`. */
function splitPerfectPower(n: bigint): bigint | null {
  for (const degree of primesBelow(Math.floor(bitLength(n) / Math.log2(TRIAL_BOUND)) + 1)) {
    const root = integerRoot(n, degree);
    if (root ** BigInt(degree) === n) return root;
  }
  return null;
}

/** Factors n ≥ 1 as far as `effort` steps of Pollard's rho for each composite part allow. */
export function factorPartly(n: bigint, effort: number, context: Context): PartialFactorization {
  const powers: PrimePower[] = [];
  let cofactor = n;
  const remove = (prime: bigint): void => {
    let exponent = 0;
    for (; cofactor % prime === 0n; exponent++) cofactor /= prime;
    if (exponent > 0) powers.push({ prime, exponent });
  };
  for (const prime of TRIAL_PRIMES) {
    if (prime * prime > cofactor) break;
    if (cofactor % prime === 0n) remove(prime);
  }
  if (cofactor < TRIAL_SQUARE) {
    if (cofactor > 1n) powers.push({ prime: cofactor, exponent: 1 });
    return { powers, cofactor: 1n };
  }
  const pending = [cofactor];
  while (pending.length > 0) {
    const part = gcd(pending.pop() as bigint, cofactor);
    if (part === 1n || part > LARGEST_TESTED) continue;
    if (part < TRIAL_SQUARE || isProbablePrime(part)) {
      remove(part);
      continue;
    }
    const divisor = splitPerfectPower(part) ?? splitByRho(part, effort, context);
    if (divisor !== null) pending.push(part / divisor, divisor);
  }
  return { powers: powers.sort((a, b) => ascending(a.prime, b.prime)), cofactor };
}

/** Lucas: p is prime if, for each prime r dividing p − 1, some a has a^(p−1) = 1 and a^((p−1)/r) ≠ 1. */
function provePrime(p: bigint, context: Context): void {
  const hasWitness = ({ prime }: PrimePower): boolean =>
    TRIAL_PRIMES.some((a) => powerMod(a, (p - 1n) / prime, p) !== 1n && powerMod(a, p - 1n, p) === 1n);
  if (!factor(p - 1n, context).every(hasWitness)) throw new Undecided(`Could not prove ${abbreviate(p)} prime.`);
}

/** The prime factorization of n ≥ 1, ascending. A very large prime makes the answer probable unless it is proved. */
export function factor(n: bigint, context: Context): PrimePower[] {
  const { powers, cofactor } = factorPartly(n, FULL_EFFORT, context);
  if (cofactor !== 1n) {
    throw new Undecided(
      `Could not factor ${abbreviate(cofactor)}: its prime factors are too large. Try smaller primes.`,
    );
  }
  for (const { prime } of powers) {
    if (prime < PROVED_PRIME_BOUND) continue;
    if (context.verify) provePrime(prime, context);
    else context.restOn('probable prime');
  }
  return powers;
}

export const valueOfPower = ({ prime, exponent }: PrimePower): bigint =>
  exponent === 1 ? prime : prime ** BigInt(exponent);

export function multiplyOut(powers: readonly PrimePower[]): bigint {
  let value = 1n;
  for (let i = 0; i < powers.length; i++) if (powers[i].exponent > 0) value *= valueOfPower(powers[i]);
  return value;
}

export const countDivisors = (powers: readonly PrimePower[]): number =>
  powers.reduce((count, { exponent }) => count * (exponent + 1), 1);

/** All divisors, ascending. Check `countDivisors` first where the number comes from a user. */
export function divisors(powers: readonly PrimePower[]): bigint[] {
  let found = [1n];
  for (const { prime, exponent } of powers) {
    found = found.flatMap((d) => Array.from({ length: exponent + 1 }, (_, i) => d * prime ** BigInt(i)));
  }
  return found.sort(ascending);
}

/** The factorization of a divisor of a factored number. */
export const factorDivisor = (divisor: bigint, powers: readonly PrimePower[]): PrimePower[] =>
  powers.map(({ prime }) => ({ prime, exponent: valuation(divisor, prime) })).filter(({ exponent }) => exponent > 0);
