import type { Deadline } from '../computation/context.ts';
import { ensure } from '../computation/failures.ts';
import { abs, mod, paced } from '../numbers/integers.ts';

/** A list of rows. Matrices act on column vectors, and functions never change their arguments. */
export type IntMatrix = bigint[][];
export type IntVector = bigint[];

export function buildMatrix(n: number, entry: (row: number, column: number) => bigint): IntMatrix {
  const rows: IntMatrix = [];
  for (let i = 0; i < n; i++) {
    const row: IntVector = [];
    for (let j = 0; j < n; j++) row.push(entry(i, j));
    rows.push(row);
  }
  return rows;
}

export const scalarMatrix = (n: number, value: bigint): IntMatrix => buildMatrix(n, (i, j) => (i === j ? value : 0n));

export const identity = (n: number): IntMatrix => scalarMatrix(n, 1n);

/** The identity with `amount` at (row, column), counted from 0. Precondition: row ≠ column. */
export function transvection(n: number, row: number, column: number, amount: bigint): IntMatrix {
  const matrix = identity(n);
  matrix[row][column] = amount;
  return matrix;
}

export const copyOf = (a: IntMatrix): IntMatrix => a.map((row) => row.slice());

export function transpose<Entry>(a: readonly Entry[][]): Entry[][] {
  const columns: Entry[][] = [];
  for (let j = 0; j < a[0].length; j++) {
    const column: Entry[] = [];
    for (let i = 0; i < a.length; i++) column.push(a[i][j]);
    columns.push(column);
  }
  return columns;
}

/** Matrices act on columns (g·u), or on rows (u·g). */
export type Action = 'column' | 'row';

/** The matrix that acts on columns as g does in the given way. Applied twice, it gives g back. */
export const onColumns = (g: IntMatrix, action: Action): IntMatrix => (action === 'row' ? transpose(g) : g);

export const unflatten = (entries: IntVector, n: number): IntMatrix =>
  Array.from({ length: n }, (_, i) => entries.slice(i * n, (i + 1) * n));

export const mapEntries = (a: IntMatrix, change: (entry: bigint) => bigint): IntMatrix =>
  a.map((row) => row.map((entry) => change(entry)));

export const reduceMatrix = (a: IntMatrix, m: bigint): IntMatrix => mapEntries(a, (entry) => mod(entry, m));

export function dot(u: IntVector, v: IntVector): bigint {
  let sum = 0n;
  for (let i = 0; i < u.length; i++) sum += u[i] * v[i];
  return sum;
}

export const squaredLength = (vectors: IntVector[]): bigint => vectors.reduce((sum, v) => sum + dot(v, v), 0n);

/** u + c·v. */
export function addMultiple(u: IntVector, c: bigint, v: IntVector): IntVector {
  const sum = u.slice();
  if (c !== 0n) for (let i = 0; i < sum.length; i++) sum[i] += c * v[i];
  return sum;
}

export function apply(a: IntMatrix, u: IntVector): IntVector {
  const image: IntVector = [];
  for (let i = 0; i < a.length; i++) image.push(dot(a[i], u));
  return image;
}

export function multiply(a: IntMatrix, b: IntMatrix, deadline?: Deadline): IntMatrix {
  const rows: IntMatrix = [];
  for (let i = 0; i < a.length; i++) {
    const row = a[i];
    const sums: IntVector = [];
    for (let j = 0; j < b[0].length; j++) {
      let sum = 0n;
      for (let k = 0; k < row.length; k++) if (row[k] !== 0n && b[k][j] !== 0n) sum += row[k] * b[k][j];
      sums.push(paced(sum, deadline));
    }
    rows.push(sums);
  }
  return rows;
}

export const sameVector = (u: IntVector, v: IntVector): boolean => u.every((x, i) => x === v[i]);

export const sameMatrix = (a: IntMatrix, b: IntMatrix): boolean => a.every((row, i) => sameVector(row, b[i]));

export const isIdentity = (a: IntMatrix): boolean =>
  a.every((row, i) => row.every((x, j) => x === (i === j ? 1n : 0n)));

export const trace = (a: IntMatrix): bigint => a.reduce((sum, row, i) => sum + row[i], 0n);

/** The largest absolute value of an entry. */
export function height(a: IntMatrix): bigint {
  let largest = 0n;
  for (const row of a) for (const entry of row) if (abs(entry) > largest) largest = abs(entry);
  return largest;
}

/**
 * Bareiss's fraction-free elimination, in place, on n rows whose first n columns are a square matrix A.
 * Returns det A. With `clearAbove` and det A ≠ 0, any further columns B become adj(A)·B.
 */
function eliminate(rows: IntMatrix, clearAbove: boolean, deadline?: Deadline): bigint {
  const n = rows.length;
  let previous = 1n;
  for (let k = 0; k < n; k++) {
    if (rows[k][k] === 0n) {
      let other = k + 1;
      while (other < n && rows[other][k] === 0n) other++;
      if (other === n) return 0n;
      [rows[k], rows[other]] = [rows[other], rows[k].map((x) => -x)];
    }
    const pivotRow = rows[k];
    const pivot = pivotRow[k];
    for (let i = clearAbove ? 0 : k + 1; i < n; i++) {
      const row = rows[i];
      const lead = row[k];
      if (i === k || (lead === 0n && pivot === previous)) continue;
      for (let j = k + 1; j < row.length; j++) row[j] = paced(row[j] * pivot - lead * pivotRow[j], deadline) / previous;
    }
    previous = pivot;
  }
  return previous;
}

/** Is it triangular, with ones on the diagonal? The generators of a large matrix group often are. */
function isUnitriangular(a: IntMatrix): boolean {
  let side = 0;
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < a.length; j++) {
      if (a[i][j] === (i === j ? 1n : 0n)) continue;
      if (i === j || side * (j - i) < 0) return false;
      side = j - i;
    }
  }
  return true;
}

export function determinant(a: IntMatrix, deadline?: Deadline): bigint {
  if (a.length !== 3) return isUnitriangular(a) ? 1n : eliminate(copyOf(a), false, deadline);
  const u = a[0];
  const v = a[1];
  const w = a[2];
  const value =
    u[0] * (v[1] * w[2] - v[2] * w[1]) + u[1] * (v[2] * w[0] - v[0] * w[2]) + u[2] * (v[0] * w[1] - v[1] * w[0]);
  return paced(value, deadline);
}

/** Solves A·X = B as X = numerators / denominator, with denominator = det A. It is 0 when A is singular. */
export function solve(a: IntMatrix, b: IntMatrix, deadline?: Deadline): { numerators: IntMatrix; denominator: bigint } {
  const rows = a.map((row, i) => [...row, ...b[i]]);
  const denominator = eliminate(rows, true, deadline);
  return { numerators: rows.map((row) => row.slice(a.length)), denominator };
}

/** The inverse of a matrix of determinant ±1. */
export function invertUnimodular(a: IntMatrix, deadline?: Deadline): IntMatrix {
  const { numerators, denominator } = solve(a, identity(a.length), deadline);
  ensure(abs(denominator) === 1n, 'a matrix has an inverse over Z');
  return denominator === 1n ? numerators : mapEntries(numerators, (entry) => -entry);
}

/** x⁻¹·g·x, where x has determinant ±1. */
export const conjugateMatrix = (g: IntMatrix, x: IntMatrix): IntMatrix => multiply(multiply(invertUnimodular(x), g), x);

/** The same for a list. */
export function conjugateMatrices(list: readonly IntMatrix[], x: IntMatrix, deadline?: Deadline): IntMatrix[] {
  const inverse = invertUnimodular(x, deadline);
  return list.map((g) => multiply(multiply(inverse, g, deadline), x, deadline));
}
