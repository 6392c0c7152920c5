// Moduli, and the prime fields of GAP.

import type { Context } from '../../computation/context.ts';
import { LIMITS } from '../../computation/limits.ts';
import { mapEntries } from '../../linear/integer-matrix.ts';
import { rationalMatrix } from '../../linear/rational-matrix.ts';
import { factor } from '../../numbers/factor.ts';
import { bitLength, inverseMod, mod, powerMod } from '../../numbers/integers.ts';
import { isProbablePrime } from '../../numbers/primes.ts';
import { Rational } from '../../numbers/rational.ts';
import type { Value } from './values.ts';
import { Fault } from './values.ts';

/** A modulus or a level, within the limit. */
export function modulusOf(value: Value): bigint {
  if (!(value instanceof Rational) || !value.isInteger || value.numerator < 1n)
    throw new Fault('needs a positive integer');
  if (bitLength(value.numerator) <= LIMITS.modulusBits) return value.numerator;
  throw new Fault(`is past the limit: a modulus is below 2^${LIMITS.modulusBits}`);
}

/** The order of a finite field, which consists of residues only if it is prime. */
export function primeOf(value: Value): bigint {
  const order = modulusOf(value);
  if (isProbablePrime(order)) return order;
  throw new Fault(`needs a prime: the integers modulo ${order} are no field, and other finite fields are not read`);
}

/** What GAP calls Z(p). */
export function leastPrimitiveRoot(prime: bigint, context: Context): bigint {
  if (prime === 2n) return 1n;
  const orders = factor(prime - 1n, context).map((power) => (prime - 1n) / power.prime);
  let root = 2n;
  while (orders.some((order) => powerMod(root, order, prime) === 1n)) root++;
  return root;
}

export function reduced(value: Value, prime: bigint): Value {
  if (value.denominator % prime === 0n) throw new Fault('divides by zero');
  const inverse = inverseMod(value.denominator, prime);
  if (value instanceof Rational) return new Rational(mod(value.numerator * inverse, prime));
  return rationalMatrix(mapEntries(value.numerators, (entry) => mod(entry * inverse, prime)));
}
