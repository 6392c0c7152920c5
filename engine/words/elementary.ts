import type { Deadline } from '../computation/context.ts';
import { ensure } from '../computation/failures.ts';
import { addMultiple, dot, height, type IntMatrix, identity, sameMatrix, transpose } from '../linear/integer-matrix.ts';
import { abs, ascending, bitLength, paced, roundDivide } from '../numbers/integers.ts';
import { appendFactors, type ProgramLine } from './program.ts';

/** The transvection t_ij(amount), with i and j counted from 0. */
export interface ElementaryFactor {
  readonly row: number;
  readonly column: number;
  readonly amount: bigint;
}

/** Takes a matrix to the identity by row and column operations, and records the inverse of each. */
class Reduction {
  private rows: IntMatrix;
  private transposed = false;
  /** The factor t_ij(a) is recorded as [i·n + j, a]. */
  private readonly left: ProgramLine = [];
  private readonly right: ProgramLine = [];

  constructor(
    matrix: IntMatrix,
    private readonly context: Deadline,
  ) {
    this.rows = [...matrix];
  }

  /** Row operations then act on the columns. */
  private flip(): void {
    this.rows = transpose(this.rows);
    this.transposed = !this.transposed;
  }

  private subtract(i: number, amount: bigint, j: number): void {
    if (amount === 0n) return;
    this.context.checkpoint();
    this.rows[i] = addMultiple(this.rows[i], -amount, this.rows[j]);
    if (this.transposed) this.right.push([j * this.rows.length + i, amount]);
    else this.left.push([i * this.rows.length + j, amount]);
  }

  /** Repeats the row operation that shortens a row most. Progress can be slow, so the repeats are limited. */
  private shortenRows(from: number): void {
    const n = this.rows.length;
    const gram = this.rows.map((u) => this.rows.map((v) => paced(dot(u, v), this.context)));
    for (let steps = n * n * bitLength(height(this.rows)); steps > 0; steps--) {
      let best = { gain: 0n, i: 0, j: 0, amount: 0n };
      for (let i = from; i < n; i++) {
        for (let j = from; j < n; j++) {
          if (i === j || 2n * abs(gram[i][j]) <= gram[j][j]) continue;
          const amount = roundDivide(gram[i][j], gram[j][j]);
          const gain = amount * (2n * gram[i][j] - amount * gram[j][j]);
          if (paced(gain, this.context) > best.gain) best = { gain, i, j, amount };
        }
      }
      const { gain, i, j, amount } = best;
      if (gain === 0n) return;
      this.subtract(i, amount, j);
      gram[i] = addMultiple(gram[i], -amount, gram[j]);
      for (const row of gram) row[i] -= amount * row[j];
    }
  }

  private shorten(from: number): void {
    for (let before = height(this.rows), after = 0n; ; before = after) {
      for (let side = 0; side < 2; side++) {
        this.shortenRows(from);
        this.flip();
      }
      after = height(this.rows);
      if (2n * after > before) return;
    }
  }

  /** Brings 1 to (k, k). Reducing the largest entry by the next (Brun) keeps the other columns fairly small. */
  private makePivot(k: number): void {
    const { rows } = this;
    const order = rows.map((_, i) => i).slice(k);
    while (rows[k][k] !== 1n) {
      const unit = rows.findIndex((row, i) => i > k && abs(row[k]) === 1n);
      const [top, next] = order.sort((a, b) => ascending(abs(rows[b][k]), abs(rows[a][k])));
      if (unit >= 0) this.subtract(k, (rows[k][k] - 1n) * rows[unit][k], unit);
      else if (rows[next][k] === 0n) this.subtract(next, 1n, top);
      else this.subtract(top, roundDivide(rows[top][k], rows[next][k]), next);
    }
  }

  run(): ElementaryFactor[] {
    const n = this.rows.length;
    for (let k = 0; k < n - 1; k++) {
      this.shorten(k);
      this.makePivot(k);
      for (let side = 0; side < 2; side++) {
        for (let i = k + 1; i < n; i++) this.subtract(i, this.rows[i][k], k);
        this.flip();
      }
    }
    const line = appendFactors([], [...this.left, ...this.right.reverse()]);
    return line.map(([place, amount]) => ({ row: Math.floor(place / n), column: place % n, amount }));
  }
}

/** Elementary transvections whose product, from left to right, is the matrix. Precondition: its determinant is 1. */
export function elementaryFactors(matrix: IntMatrix, context: Deadline): ElementaryFactor[] {
  const factors = new Reduction(matrix, context).run();
  const product = identity(matrix.length);
  for (const { row, column, amount } of factors.toReversed()) {
    context.checkpoint();
    product[row] = addMultiple(product[row], amount, product[column]);
  }
  ensure(sameMatrix(product, matrix), 'the transvections multiply to the matrix');
  return factors;
}
