import type { Search } from '../computation/search.ts';

const [LARGEST_STEP, SMALLEST_STEP, MOST_SWEEPS] = [1 / 2, 1 / 32, 40];

/** Adds `amount` times row j to row i, in a matrix that is held row after row. For i = j that scales the row. */
function addRow(matrix: Float64Array, n: number, i: number, j: number, amount: number): void {
  for (let k = 0; k < n; k++) matrix[i * n + k] += amount * matrix[j * n + k];
}

/** e·matrix·e⁻¹, for the e that `addRow` multiplies by. */
function conjugatedByRow(matrix: Float64Array, n: number, i: number, j: number, amount: number): Float64Array {
  const result = matrix.slice();
  addRow(result, n, i, j, amount);
  const back = i === j ? -amount / (1 + amount) : -amount;
  for (let k = 0; k < n; k++) result[k * n + j] += back * result[k * n + i];
  return result;
}

function sumOfSquares(matrices: readonly Float64Array[]): number {
  let sum = 0;
  for (const matrix of matrices) for (const entry of matrix) sum += entry * entry;
  return sum;
}

/**
 * An upper triangular real matrix c for which the c·g·c⁻¹ are nearly as short as they can be, so that in the length |c·x| the matrices
 * distort least. All are held row after row. It only steers a walk, which needs c triangular for speed.
 * `lensFor` finds an exact basis, for entries of any size.
 */
export function* realBalance(n: number, matrices: readonly Float64Array[]): Search<Float64Array> {
  const change = new Float64Array(n * n).map((_, k) => (k % (n + 1) === 0 ? 1 : 0));
  let [current, size] = [matrices, sumOfSquares(matrices)];
  for (let step = LARGEST_STEP, sweeps = 0; step >= SMALLEST_STEP && sweeps < MOST_SWEEPS; sweeps++) {
    const before = size;
    // A rotation changes no length, so a triangular c is enough.
    for (let i = 0; i < n; i++) {
      for (let j = i; j < n; j++) {
        for (const amount of [step, -step]) {
          const tried = current.map((matrix) => conjugatedByRow(matrix, n, i, j, amount));
          const triedSize = sumOfSquares(tried);
          if (triedSize >= size) continue;
          [current, size] = [tried, triedSize];
          addRow(change, n, i, j, amount);
        }
      }
      yield (n - i) * matrices.length * (10 + (n * n) / 10);
    }
    if (size > 0.995 * before) step /= 2;
  }
  return change;
}
