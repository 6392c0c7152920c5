import type { Deadline } from '../computation/context.ts';
import { content, paced } from '../numbers/integers.ts';
import { type IntMatrix, type IntVector, solve } from './integer-matrix.ts';

/** The shortest integer multiple whose first non-zero entry is positive. Precondition: vector ≠ 0. */
export function primitive(vector: IntVector, deadline?: Deadline): IntVector {
  const divisor = content(vector, deadline) * ((vector.find((x) => x !== 0n) as bigint) < 0n ? -1n : 1n);
  return divisor === 1n ? vector : vector.map((x) => x / divisor);
}

/** A subspace of Qⁿ that grows one vector at a time, by Bareiss's fraction-free elimination. */
export class Span {
  /** The vectors that were taken, as they were given. */
  readonly basis: IntVector[] = [];
  private readonly rows: IntVector[] = [];
  private readonly pivots: number[] = [];

  constructor(private readonly deadline?: Deadline) {}

  get rank(): number {
    return this.rows.length;
  }

  /** What elimination leaves of a vector: zero exactly if it is in the span. Its entries are minors of basis + vector. */
  residue(vector: IntVector): IntVector {
    const rest = vector.slice();
    let previous = 1n;
    this.rows.forEach((row, k) => {
      const pivot = row[this.pivots[k]];
      const lead = rest[this.pivots[k]];
      if (lead === 0n && pivot === previous) return;
      for (let j = 0; j < rest.length; j++) {
        if (rest[j] !== 0n || row[j] !== 0n) rest[j] = paced(rest[j] * pivot - lead * row[j], this.deadline) / previous;
      }
      previous = pivot;
    });
    return rest;
  }

  /** Takes the vector if its first `width` entries are independent of those of the basis, and says whether it did. */
  add(vector: IntVector, width = vector.length): boolean {
    const rest = this.residue(vector);
    const pivot = rest.findIndex((x) => x !== 0n);
    if (pivot < 0 || pivot >= width) return false;
    this.basis.push(vector);
    this.rows.push(rest);
    this.pivots.push(pivot);
    return true;
  }

  /** A basis of the vectors of this length that are orthogonal to the span. */
  annihilator(length: number): IntVector[] {
    const free = Array.from({ length }, (_, j) => j).filter((j) => !this.pivots.includes(j));
    if (free.length === 0) return [];
    const columns = (chosen: number[]): IntMatrix => this.basis.map((vector) => chosen.map((j) => vector[j]));
    const { numerators, denominator } = solve(columns(this.pivots), columns(free), this.deadline);
    return free.map((column, k) => {
      const vector: IntVector = new Array(length).fill(0n);
      vector[column] = -denominator;
      for (let i = 0; i < this.rank; i++) vector[this.pivots[i]] = numerators[i][k];
      return primitive(vector, this.deadline);
    });
  }
}

/** A basis of the solutions x of rows·x = 0, each primitive. */
export function rationalKernel(rows: Iterable<IntVector>, length: number, deadline?: Deadline): IntVector[] {
  const span = new Span(deadline);
  for (const row of rows) if (span.add(row) && span.rank === length) break;
  return span.annihilator(length);
}
