import { countDivisors, divisors, multiplyOut, type PrimePower } from '../numbers/factor.ts';

const MOST_DIVISORS = 4096;

/**
 * The least divisor d of m that separates two things: they differ modulo d. Precondition: m separates them, and so
 * does each multiple of a d that does. Past 4096 divisors, it is only certain that no proper divisor of d does.
 */
export function leastSeparating(factored: readonly PrimePower[], separates: (divisor: bigint) => boolean): bigint {
  const failures = [1n];
  const test = (divisor: bigint): boolean => {
    if (failures.some((failure) => failure % divisor === 0n)) return false;
    if (separates(divisor)) return true;
    failures.push(divisor);
    return false;
  };
  let best = multiplyOut(factored);
  for (const { prime, exponent } of factored.toReversed()) {
    const rest = best / prime ** BigInt(exponent);
    let [low, high] = [0, exponent];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (test(rest * prime ** BigInt(middle))) high = middle;
      else low = middle + 1;
    }
    best = rest * prime ** BigInt(high);
  }
  if (countDivisors(factored) > MOST_DIVISORS) return best;
  // From the top down, each failure rules out all its divisors.
  for (const divisor of divisors(factored).reverse()) if (divisor < best && test(divisor)) best = divisor;
  return best;
}
