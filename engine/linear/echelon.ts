import { scaled, unitVector } from './residue-matrix.ts';
import type { Flat, Ring } from './ring.ts';

/** A subspace over a field, with a basis in reduced echelon form. The rows stay in the order in which they came. */
export class Echelon {
  readonly rows: Flat[] = [];
  /** The position of each row's leading 1. */
  readonly pivots: number[] = [];

  constructor(
    private readonly field: Ring,
    vectors: readonly Flat[] = [],
  ) {
    for (const vector of vectors) this.add(vector);
  }

  get dimension(): number {
    return this.rows.length;
  }

  /** The one vector of `vector` + subspace that is zero at every pivot. */
  reduce(vector: Flat): Flat {
    const { field, rows, pivots } = this;
    const rest = vector.slice();
    for (let i = 0; i < rows.length; i++) {
      if (rest[pivots[i]]) field.addMultiple(rest, field.negate(rest[pivots[i]]), rows[i]);
    }
    return rest;
  }

  /** Did the subspace grow? */
  add(vector: Flat): boolean {
    const { field } = this;
    const rest = this.reduce(vector);
    const pivot = rest.findIndex(Boolean);
    if (pivot < 0) return false;
    const newRow = scaled(field, field.invert(rest[pivot]), rest);
    for (const row of this.rows) if (row[pivot]) field.addMultiple(row, field.negate(row[pivot]), newRow);
    this.rows.push(newRow);
    this.pivots.push(pivot);
    return true;
  }

  /** The positions below `length` that are no pivots, ascending. */
  freePositions(length: number): number[] {
    const free: number[] = [];
    for (let position = 0; position < length; position++) if (!this.pivots.includes(position)) free.push(position);
    return free;
  }
}

/** A basis of the x with row·x = 0 for every row. The last non-zero entry of each is a 1, further right than the one before. */
export function nullspace(field: Ring, rows: readonly Flat[], length: number): Flat[] {
  const echelon = new Echelon(field, rows);
  return echelon.freePositions(length).map((free) => {
    const solution = unitVector(field, length, free);
    echelon.rows.forEach((row, i) => {
      solution[echelon.pivots[i]] = field.negate(row[free]);
    });
    return solution;
  });
}
