import type { Deadline } from '../../computation/context.ts';
import { InvalidInput, type Place } from '../../computation/failures.ts';
import { LIMITS } from '../../computation/limits.ts';
import type { IntMatrix, IntVector } from '../../linear/integer-matrix.ts';
import { fromEntries, type RationalMatrix } from '../../linear/rational-matrix.ts';
import { Rational } from '../../numbers/rational.ts';
import type { MatrixInput } from '../format/values.ts';

const NUMBER = /^([+-]?)(\d+)(?:\/(\d+))?$/;
const SHORT_INTEGER = /^-?\d{1,100}$/;
const MODULUS_BOUND = 2n ** BigInt(LIMITS.modulusBits);

/** A value as a message shows it: cut short, and never as markup. */
export function quote(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object';
  const text = String(value);
  const short = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return typeof value === 'string' ? `"${short}"` : short;
}

/** The number, or the rest of a sentence that says what is wrong with it. */
function numberOrFault(value: unknown): Rational | string {
  if (typeof value === 'number') {
    if (Number.isSafeInteger(value)) return new Rational(BigInt(value));
    if (Number.isInteger(value)) return 'is a JSON number past 2^53, which has lost digits. Write it as a string.';
    return `is ${value}, which is not exact. Write a fraction as a string, such as "-3/4".`;
  }
  const match = typeof value === 'string' ? NUMBER.exec(value.trim()) : null;
  if (!match) return `is ${quote(value)}, not an integer or a fraction such as "-3/4".`;
  const [, sign, numerator, denominator = '1'] = match;
  if (Math.max(numerator.length, denominator.length) > LIMITS.entryDigits) {
    return `is past the limit of ${LIMITS.entryDigits} digits.`;
  }
  if (BigInt(denominator) === 0n) return 'divides by zero.';
  return new Rational(BigInt(sign + numerator), BigInt(denominator));
}

/** `name` starts the message: "The modulus". */
export function readNumber(value: unknown, name: string, place: Place): Rational {
  const number = numberOrFault(value);
  if (typeof number === 'string') throw new InvalidInput(`${name} ${number}`, place);
  return number;
}

export function readModulus(value: unknown, field: string, name = 'The modulus'): bigint {
  const { numerator, isInteger } = readNumber(value, name, { field });
  if (!isInteger || numerator < 1n) {
    throw new InvalidInput(`${name} must be a positive integer, but it is ${quote(value)}.`, { field });
  }
  if (numerator >= MODULUS_BOUND) {
    throw new InvalidInput(`${name} is past the limit: it must be below 2^${LIMITS.modulusBits}.`, { field });
  }
  return numerator;
}

export function readDimension(n: number, place: Place): number {
  if (n > LIMITS.dimension) {
    throw new InvalidInput(`The size n = ${n} is past the limit: n is at most ${LIMITS.dimension}.`, place);
  }
  if (n < 2) throw new InvalidInput(`The size n = ${n} is too small: matrices must be at least 2×2.`, place);
  return n;
}

/** Nearly every matrix is a square of short integers, which need neither places nor denominators. Null for the others. */
function shortIntegers(rows: readonly unknown[]): IntMatrix | null {
  const matrix: IntMatrix = [];
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (!Array.isArray(row) || row.length !== rows.length) return null;
    const integers: IntVector = [];
    for (let j = 0; j < row.length; j++) {
      const entry = row[j];
      if (entry === 0 || entry === 1) integers.push(entry === 0 ? 0n : 1n);
      else if (typeof entry === 'string' ? SHORT_INTEGER.test(entry) : Number.isSafeInteger(entry))
        integers.push(BigInt(entry));
      else return null;
    }
    matrix.push(integers);
  }
  return matrix;
}

/** A square matrix of size 2 or more. `name` starts the message: "Generator 2". */
export function readMatrix(value: unknown, name: string, place: Place, deadline?: Deadline): RationalMatrix {
  const numerators =
    Array.isArray(value) && value.length >= 2 && value.length <= LIMITS.dimension && shortIntegers(value);
  if (numerators) return { numerators, denominator: 1n };
  if (!Array.isArray(value) || !value.every(Array.isArray)) {
    throw new InvalidInput(`${name} must be a list of rows, such as [[1,2],[0,1]].`, place);
  }
  const rows: unknown[][] = value;
  const width = rows[0]?.length ?? 0;
  const ragged = rows.findIndex((row) => row.length !== width);
  if (ragged >= 0) {
    const cause = `row ${ragged + 1} has length ${rows[ragged].length}, but row 1 has length ${width}`;
    throw new InvalidInput(`${name} is ragged: ${cause}.`, { ...place, row: ragged + 1 });
  }
  if (width !== rows.length) throw new InvalidInput(`${name} is ${rows.length}×${width}, but must be square.`, place);
  readDimension(width, place);
  const entryAt = (entry: unknown, row: number, column: number): Rational => {
    deadline?.checkpoint();
    return readNumber(entry, `${name}, row ${row}, column ${column}`, { ...place, row, column });
  };
  return fromEntries(
    rows.map((row, i) => row.map((entry, j) => entryAt(entry, i + 1, j + 1))),
    deadline,
  );
}

export function readVector(value: unknown, field: string, n: number): Rational[] {
  if (!Array.isArray(value)) throw new InvalidInput(`The vector ${field} must be a list of ${n} numbers.`, { field });
  if (value.length !== n) {
    const cause = `has length ${value.length}, but the matrices are ${n}×${n}, so it needs ${n} entries`;
    throw new InvalidInput(`The vector ${field} ${cause}.`, { field });
  }
  return value.map((entry, i) => readNumber(entry, `Entry ${i + 1} of ${field}`, { field, column: i + 1 }));
}

/** The `matrix` of a job about a group of n×n matrices. */
export function readMatrixOfSize(input: MatrixInput, n: number, deadline: Deadline): RationalMatrix {
  const place = { field: 'matrix' };
  const matrix = readMatrix(input, 'The matrix', place, deadline);
  const size = matrix.numerators.length;
  if (size === n) return matrix;
  throw new InvalidInput(`The matrix is ${size}×${size}, but the group's size is ${n}×${n}.`, place);
}
