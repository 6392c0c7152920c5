// Exact arithmetic on what an expression can mean: a number or a matrix. Every step is held to the limit on digits.

import type { Deadline } from '../../computation/context.ts';
import { LIMITS } from '../../computation/limits.ts';
import { height, identity, mapEntries, multiply } from '../../linear/integer-matrix.ts';
import {
  fromEntries,
  invertRational,
  type RationalMatrix,
  rationalMatrix,
  transposeRational,
} from '../../linear/rational-matrix.ts';
import { abs, bitLength, lcm } from '../../numbers/integers.ts';
import { Rational } from '../../numbers/rational.ts';

export type Value = Rational | RationalMatrix;

/** Its message is the rest of a sentence about the expression at fault: "divides by zero". */
export class Fault extends Error {}

const BOUND = 10n ** BigInt(LIMITS.entryDigits);
const BOUND_BITS = BigInt(bitLength(BOUND));

export const tooManyDigits = (): Fault => new Fault(`is too large: the limit is ${LIMITS.entryDigits} digits an entry`);
export const misplacedList = (): Fault => new Fault('is a list, where a number or a matrix belongs');

export function bounded<T extends Value>(value: T): T {
  const largest = value instanceof Rational ? abs(value.numerator) : height(value.numerators);
  if (largest >= BOUND || value.denominator >= BOUND) throw tooManyDigits();
  return value;
}

export function integerOf(value: Value, role: string): bigint {
  if (value instanceof Rational && value.isInteger) return value.numerator;
  throw new Fault(`needs an integer as ${role}`);
}

function checkSizes(a: RationalMatrix, b: RationalMatrix): void {
  const [m, n] = [a.numerators.length, b.numerators.length];
  if (m !== n) throw new Fault(`mixes matrices of sizes ${m}×${m} and ${n}×${n}`);
}

export const transposed = (a: Value): Value => (a instanceof Rational ? a : transposeRational(a));

export function factorial(a: Value): Value {
  const top = integerOf(a, 'the argument of a factorial');
  if (top < 0n) throw new Fault('takes the factorial of a negative number');
  let result = new Rational(1n);
  for (let k = 2n; k <= top; k++) result = bounded(new Rational(result.numerator * k));
  return result;
}

function integerPower(base: bigint, exponent: bigint): bigint {
  if (abs(base) <= 1n) return exponent === 0n ? 1n : base ** (2n - (exponent % 2n));
  if (BigInt(bitLength(base) - 1) * exponent > BOUND_BITS) throw tooManyDigits();
  return base ** exponent;
}

export class Calculator {
  constructor(readonly deadline: Deadline) {}

  matrix(entries: readonly (readonly Rational[])[]): RationalMatrix {
    let common = 1n;
    for (const { denominator } of entries.flat()) {
      if (denominator !== 1n) common = lcm(common, denominator, this.deadline);
      if (common >= BOUND) throw new Fault(`has a common denominator past the limit of ${LIMITS.entryDigits} digits`);
    }
    return fromEntries(entries, this.deadline);
  }

  multiply(a: Value, b: Value): Value {
    if (a instanceof Rational) return b instanceof Rational ? bounded(a.times(b)) : this.multiply(b, a);
    if (!(b instanceof Rational)) checkSizes(a, b);
    const numerators =
      b instanceof Rational
        ? mapEntries(a.numerators, (x) => x * b.numerator)
        : multiply(a.numerators, b.numerators, this.deadline);
    return bounded(rationalMatrix(numerators, a.denominator * b.denominator, this.deadline));
  }

  add(a: Value, b: Value): Value {
    if (a instanceof Rational && b instanceof Rational) return bounded(a.plus(b));
    if (a instanceof Rational || b instanceof Rational)
      throw new Fault('adds a number to a matrix. Write I for the identity');
    checkSizes(a, b);
    const sums = a.numerators.map((row, i) =>
      row.map((x, j) => x * b.denominator + b.numerators[i][j] * a.denominator),
    );
    return bounded(rationalMatrix(sums, a.denominator * b.denominator, this.deadline));
  }

  negate(a: Value): Value {
    return this.multiply(a, new Rational(-1n));
  }

  invert(a: Value): Value {
    if (a instanceof Rational && a.numerator === 0n) throw new Fault('divides by zero');
    const result = a instanceof Rational ? new Rational(a.denominator, a.numerator) : invertRational(a, this.deadline);
    if (!result) throw new Fault('inverts a matrix of determinant 0');
    return bounded(result);
  }

  /** [a, b] = a⁻¹b⁻¹ab, as in GAP and Magma. */
  commutator(a: Value, b: Value): Value {
    if (a instanceof Rational || b instanceof Rational) throw misplacedList();
    return this.multiply(this.invert(this.multiply(b, a)), this.multiply(a, b));
  }

  /** A power, or for two matrices the conjugate a^b = b⁻¹ab. */
  power(a: Value, b: Value): Value {
    if (!(a instanceof Rational || b instanceof Rational)) return this.multiply(this.multiply(this.invert(b), a), b);
    const signed = integerOf(b, 'an exponent');
    const exponent = abs(signed);
    let square = signed < 0n ? this.invert(a) : a;
    if (square instanceof Rational) {
      return bounded(
        new Rational(integerPower(square.numerator, exponent), integerPower(square.denominator, exponent)),
      );
    }
    let result: Value = rationalMatrix(identity(square.numerators.length));
    for (let rest = exponent; rest > 0n; rest >>= 1n) {
      this.deadline.checkpoint();
      if (rest & 1n) result = this.multiply(result, square);
      if (rest > 1n) square = this.multiply(square, square);
    }
    return result;
  }
}
