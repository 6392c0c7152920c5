import type { Deadline } from '../computation/context.ts';
import { content, lcm } from '../numbers/integers.ts';
import { Rational } from '../numbers/rational.ts';
import { determinant, type IntMatrix, identity, mapEntries, multiply, solve, transpose } from './integer-matrix.ts';

/** Integers over their least positive common denominator, so an integer matrix has denominator 1. */
export interface RationalMatrix {
  readonly numerators: IntMatrix;
  readonly denominator: bigint;
}

/** Precondition: denominator ≠ 0. */
export function rationalMatrix(numerators: IntMatrix, denominator = 1n): RationalMatrix {
  if (denominator === 1n) return { numerators, denominator };
  const common = content([denominator, ...numerators.flat()]) * (denominator < 0n ? -1n : 1n);
  return { numerators: mapEntries(numerators, (x) => x / common), denominator: denominator / common };
}

export function fromEntries(entries: readonly (readonly Rational[])[]): RationalMatrix {
  const denominator = entries.flat().reduce((common, x) => lcm(common, x.denominator), 1n);
  return { numerators: entries.map((row) => row.map((x) => x.numerator * (denominator / x.denominator))), denominator };
}

export const toEntries = ({ numerators, denominator }: RationalMatrix): Rational[][] =>
  numerators.map((row) => row.map((x) => new Rational(x, denominator)));

export const multiplyRational = (a: RationalMatrix, b: RationalMatrix): RationalMatrix =>
  rationalMatrix(multiply(a.numerators, b.numerators), a.denominator * b.denominator);

export const transposeRational = (a: RationalMatrix): RationalMatrix => ({ ...a, numerators: transpose(a.numerators) });

export const rationalDeterminant = ({ numerators, denominator }: RationalMatrix, deadline?: Deadline): Rational =>
  new Rational(determinant(numerators, deadline), denominator ** BigInt(numerators.length));

/** Null for a singular matrix. */
export function invertRational(a: RationalMatrix): RationalMatrix | null {
  const { numerators, denominator } = solve(a.numerators, identity(a.numerators.length));
  if (denominator === 0n) return null;
  return rationalMatrix(
    mapEntries(numerators, (x) => x * a.denominator),
    denominator,
  );
}
