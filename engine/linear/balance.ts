import { bestPower, type Search } from '../computation/search.ts';
import { addMultiple, type IntMatrix, identity, squaredLength } from './integer-matrix.ts';
import { productSteps } from './size.ts';

/** A few generators show which way the basis is skewed. */
const SAMPLE_SIZE = 16;

const addToColumn = (matrix: IntMatrix, j: number, amount: bigint, i: number): IntMatrix =>
  matrix.map((row) => row.with(j, row[j] + amount * row[i]));

/** t⁻¹·matrix·t for t = t_ij(amount). */
const sheared = (matrix: IntMatrix, i: number, j: number, amount: bigint): IntMatrix =>
  addToColumn(matrix.with(i, addMultiple(matrix[i], -amount, matrix[j])), j, amount, i);

const ADDITION = { multiply: (a: bigint, b: bigint): bigint => a + b, invert: (a: bigint): bigint => -a };

/** A matrix c of SL(n,Z) for which the matrices c⁻¹·s·c have small entries, found greedily as a product of t_ij(a). */
export function* balancingBasis(n: number, matrices: readonly IntMatrix[]): Search<IntMatrix> {
  let basis = identity(n);
  let sample = matrices.slice(0, SAMPLE_SIZE);
  for (;;) {
    const now = squaredLength(sample.flat());
    const steps = sample.reduce((sum, s) => sum + (3.5 * productSteps(s)) / n, 0);
    let best = { size: now, i: 0, j: 0, amount: 0n };
    for (let place = 0; place < n * n; place++) {
      const [i, j] = [Math.floor(place / n), place % n];
      const sizeAt = (amount: bigint): bigint => squaredLength(sample.flatMap((s) => sheared(s, i, j, amount)));
      for (const unit of i === j ? [] : [1n, -1n]) {
        const found = yield* bestPower(ADDITION, unit, now, sizeAt, () => steps);
        if (found && found.size < best.size) best = { size: found.size, i, j, amount: found.power };
      }
    }
    const { i, j, amount } = best;
    if (amount === 0n) return basis;
    sample = sample.map((matrix) => sheared(matrix, i, j, amount));
    basis = addToColumn(basis, j, amount, i);
  }
}
