import type { Search } from '../computation/search.ts';
import { addMultiple, type IntMatrix, identity, squaredLength } from './integer-matrix.ts';

/** A few generators show which way the basis is skewed. */
const SAMPLE_SIZE = 16;

const addToColumn = (matrix: IntMatrix, j: number, amount: bigint, i: number): IntMatrix =>
  matrix.map((row) => row.with(j, row[j] + amount * row[i]));

/** t⁻¹·matrix·t for t = t_ij(amount). */
const sheared = (matrix: IntMatrix, i: number, j: number, amount: bigint): IntMatrix =>
  addToColumn(matrix.with(i, addMultiple(matrix[i], -amount, matrix[j])), j, amount, i);

/** A multiple of `unit` at which the size has stopped falling: found by doubling, and then digit by digit. */
function* bestAmount(sizeAt: (amount: bigint) => bigint, now: bigint, unit: bigint): Search<[bigint, bigint]> {
  let [amount, size] = [0n, now];
  const tryStep = (step: bigint): boolean => {
    const next = sizeAt(amount + step);
    if (next >= size) return false;
    [amount, size] = [amount + step, next];
    return true;
  };
  let step = unit;
  for (; tryStep(step); step *= 2n) yield;
  for (step /= 2n; step !== 0n; step /= 2n) {
    if (!tryStep(step)) tryStep(-step);
    yield;
  }
  return [amount, size];
}

/** A matrix c of SL(n,Z) for which the matrices c⁻¹·s·c have small entries, found greedily. */
export function* balancingBasis(n: number, matrices: readonly IntMatrix[]): Search<IntMatrix> {
  let basis = identity(n);
  let sample = matrices.slice(0, SAMPLE_SIZE);
  for (;;) {
    const now = squaredLength(sample.flat());
    let best = { size: now, i: 0, j: 0, amount: 0n };
    for (let place = 0; place < n * n; place++) {
      const [i, j] = [Math.floor(place / n), place % n];
      const sizeAt = (amount: bigint): bigint => squaredLength(sample.flatMap((s) => sheared(s, i, j, amount)));
      for (const unit of i === j ? [] : [1n, -1n]) {
        const [amount, size] = yield* bestAmount(sizeAt, now, unit);
        if (size < best.size) best = { size, i, j, amount };
      }
      yield;
    }
    const { i, j, amount } = best;
    if (amount === 0n) return basis;
    sample = sample.map((matrix) => sheared(matrix, i, j, amount));
    basis = addToColumn(basis, j, amount, i);
  }
}
