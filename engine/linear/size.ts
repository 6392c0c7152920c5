import { bitLength } from '../numbers/integers.ts';
import { height, type IntMatrix, type IntVector } from './integer-matrix.ts';

/** Within 10⁻⁵ of log₂ x, for finite x ≥ 1. It steers searches, and `Math.log2` may round differently in each browser. */
export function log2(x: number): number {
  if (x >= 2 ** 30) return 30 + log2(x / 2 ** 30);
  const whole = 31 - Math.clz32(x);
  const t = (x - (1 << whole)) / (x + (1 << whole));
  const s = t * t;
  return whole + 2 * Math.LOG2E * t * (1 + s * (1 / 3 + s * (1 / 5 + s * (1 / 7 + s / 9))));
}

/** About log₂ of the sum of the squares of the entries. */
export function logSize(vectors: IntVector[]): number {
  let sum = 1;
  for (const vector of vectors) {
    for (const entry of vector) {
      const rough = Number(entry);
      sum += rough * rough;
    }
  }
  return Number.isFinite(sum) ? log2(sum) : 2 * bitLength(height(vectors));
}

/** The steps of a budget that it takes to apply a matrix to some vectors, or by default to square it. */
export function productSteps(matrix: IntMatrix, vectors = matrix): number {
  const [a, b] = [logSize(matrix) / 128, logSize(vectors) / 128];
  // For entries of a and b machine words, Karatsuba's method takes about a·√b.
  const each = 1 + (Math.max(a, b) * Math.sqrt(1 + Math.min(a, b))) / 5;
  return vectors.length * matrix.length * (3.5 + matrix.length / 2) * each;
}
