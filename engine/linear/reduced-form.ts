// Positive definite quadratic forms on Zⁿ, as Gram matrices. All arithmetic is in integers.

import type { Deadline } from '../computation/context.ts';
import { roundDivide } from '../numbers/integers.ts';
import type { IntMatrix, IntVector } from './integer-matrix.ts';
import { addMultiple, apply, identity, multiply, transpose } from './integer-matrix.ts';

/** xᵀ·form·x: the form in the basis of the columns of x. */
export const inBasis = (form: IntMatrix, x: IntMatrix, deadline?: Deadline): IntMatrix =>
  multiply(multiply(transpose(x), form, deadline), x, deadline);

/** Gram–Schmidt without fractions. Entry k of row k is the leading minor dₖ of size k + 1, and entry j < k is dⱼ·μₖⱼ. */
function orthogonalRow(products: IntVector, earlier: IntMatrix): IntVector {
  const row: IntVector = [];
  for (let j = 0; j <= earlier.length; j++) {
    const other = earlier[j] ?? row;
    let entry = products[j];
    for (let i = 0; i < j; i++) entry = (earlier[i][i] * entry - row[i] * other[i]) / minorBefore(earlier, i);
    row.push(entry);
  }
  return row;
}

const minorBefore = (rows: IntMatrix, k: number): bigint => (k > 0 ? rows[k - 1][k - 1] : 1n);

/** A basis of Zⁿ, as columns, that is reduced in the sense of Lenstra, Lenstra and Lovász, with the constant 0.99. */
export function reducedBasis(form: IntMatrix, deadline: Deadline): IntMatrix {
  const basis = identity(form.length);
  const rows: IntMatrix = [];
  while (rows.length < basis.length) {
    deadline.checkpoint();
    const k = rows.length;
    const row = orthogonalRow(apply(basis, apply(form, basis[k])), rows);
    for (let j = k - 1; j >= 0; j--) {
      const quotient = roundDivide(row[j], rows[j][j]);
      basis[k] = addMultiple(basis[k], -quotient, basis[j]);
      for (let i = 0; i <= j; i++) row[i] -= quotient * rows[j][i];
    }
    if (k > 0 && 100n * (row[k] * minorBefore(rows, k - 1) + row[k - 1] ** 2n) < 99n * minorBefore(rows, k) ** 2n) {
      [basis[k - 1], basis[k]] = [basis[k], basis[k - 1]];
      rows.pop();
    } else rows.push(row);
  }
  return transpose(basis);
}

/** Every v with vᵀ·form·v ≤ bound, after Fincke and Pohst. Null past `limit` vectors. The form should be reduced. */
export function vectorsUpTo(form: IntMatrix, bound: bigint, limit: number, deadline: Deadline): IntVector[] | null {
  const rows: IntMatrix = [];
  for (const products of form) rows.push(orthogonalRow(products, rows));
  const found: IntVector[] = [];
  const v = form.map(() => 0n);
  // `used` is dₖ times the squared length of the part of v that is orthogonal to the basis vectors up to k.
  const choose = (k: number, used: bigint): boolean => {
    if (k < 0) return found.push([...v]) <= limit;
    deadline.checkpoint();
    const [minor, before] = [rows[k][k], minorBefore(rows, k)];
    const shift = rows.reduce((sum, row, i) => (i > k ? sum + row[k] * v[i] : sum), 0n);
    const nearest = roundDivide(-shift, minor);
    for (const step of [1n, -1n]) {
      for (v[k] = step > 0n ? nearest : nearest - 1n; ; v[k] += step) {
        const next = (used * before + (minor * v[k] + shift) ** 2n) / minor;
        if (next > bound * before) break;
        if (!choose(k - 1, next)) return false;
      }
    }
    return true;
  };
  return choose(form.length - 1, 0n) ? found : null;
}
