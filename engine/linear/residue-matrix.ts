import type { IntMatrix } from './integer-matrix.ts';
import type { Flat, Residue, Ring } from './ring.ts';

export function unitVector(ring: Ring, length: number, position: number): Flat {
  const vector: Flat = [];
  for (let i = 0; i < length; i++) vector.push(i === position ? ring.one : ring.zero);
  return vector;
}

export const isZero = (vector: Flat): boolean => !vector.some(Boolean);

export function sameFlat(a: Flat, b: Flat): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

export function scaled(ring: Ring, factor: Residue, vector: Flat): Flat {
  const multiple = vector.slice();
  if (factor !== ring.one) for (let i = 0; i < vector.length; i++) multiple[i] = ring.multiply(factor, vector[i]);
  return multiple;
}

export const negated = (ring: Ring, vector: Flat): Flat => scaled(ring, ring.negate(ring.one), vector);

/** a + factor·b. */
export function plusMultiple(ring: Ring, a: Flat, factor: Residue, b: Flat): Flat {
  const sum = a.slice();
  ring.addMultiple(sum, factor, b);
  return sum;
}

export const difference = (ring: Ring, a: Flat, b: Flat): Flat => plusMultiple(ring, a, ring.negate(ring.one), b);

export const dotProduct = (ring: Ring, a: Flat, b: Flat): Residue => ring.dot(a, 0, b, a.length);

export function joinRows(rows: readonly Flat[]): Flat {
  const matrix: Flat = [];
  for (const row of rows) for (let j = 0; j < row.length; j++) matrix.push(row[j]);
  return matrix;
}

export function fromColumns(columns: readonly Flat[]): Flat {
  const matrix: Flat = [];
  for (let i = 0; i < columns[0].length; i++) for (const column of columns) matrix.push(column[i]);
  return matrix;
}

function swapColumns(rows: Flat[], j: number, k: number): void {
  for (const row of rows) {
    const entry = row[j];
    row[j] = row[k];
    row[k] = entry;
  }
}

/** The n×n matrices over Z/q, each held row after row. Inverses and determinants need q to be a prime power. */
export class SquareMatrices {
  readonly identity: Flat = [];

  constructor(
    readonly ring: Ring,
    readonly n: number,
    /** Those over the same ring, by size. */
    private readonly family: SquareMatrices[] = [],
  ) {
    for (let i = 0; i < n * n; i++) this.identity.push(i % (n + 1) === 0 ? ring.one : ring.zero);
    family[n] = this;
  }

  ofSize(n: number): SquareMatrices {
    return this.family[n] ?? new SquareMatrices(this.ring, n, this.family);
  }

  fromInteger(matrix: IntMatrix): Flat {
    const { ring, n } = this;
    const flat = this.identity.slice();
    for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) flat[i * n + j] = ring.of(matrix[i][j]);
    return flat;
  }

  rows(a: Flat): Flat[] {
    const rows: Flat[] = [];
    for (let i = 0; i < a.length; i += this.n) rows.push(a.slice(i, i + this.n));
    return rows;
  }

  column(a: Flat, j: number): Flat {
    const column: Flat = [];
    for (let i = j; i < a.length; i += this.n) column.push(a[i]);
    return column;
  }

  transpose(a: Flat): Flat {
    const { n } = this;
    const transposed = a.slice();
    for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) transposed[i * n + j] = a[j * n + i];
    return transposed;
  }

  multiply(a: Flat, b: Flat): Flat {
    if (a === this.identity) return b;
    return b === this.identity ? a : this.ring.product(a, b, this.n, this.n, this.n);
  }

  apply(a: Flat, vector: Flat): Flat {
    return this.ring.product(a, vector, this.n, this.n, 1);
  }

  isIdentity(a: Flat): boolean {
    return a === this.identity || sameFlat(a, this.identity);
  }

  isScalar(a: Flat): boolean {
    for (let i = 1; i < a.length; i++) if (this.identity[i] ? a[i] !== a[0] : a[i]) return false;
    return true;
  }

  /** a − value·1. */
  minusScalar(a: Flat, value: Residue): Flat {
    return plusMultiple(this.ring, a, this.ring.negate(value), this.identity);
  }

  /**
   * Gauss–Jordan with unit pivots. Gives the determinant, or zero if it is no unit. Each column that is cleared makes room
   * for one of the inverse, which so ends up in `rows`.
   */
  private eliminate(rows: Flat[]): Residue {
    const { ring, n } = this;
    const sources: number[] = [];
    let determinant = ring.one;
    for (let k = 0; k < n; k++) {
      let source = k;
      while (source < n && !ring.isUnit(rows[source][k])) source++;
      if (source === n) return ring.zero;
      const lead = rows[source][k];
      rows[source][k] = ring.one;
      const pivotRow = scaled(ring, ring.invert(lead), rows[source]);
      rows[source] = rows[k];
      rows[k] = pivotRow;
      sources.push(source);
      determinant = ring.multiply(determinant, source === k ? lead : ring.negate(lead));
      for (let i = 0; i < n; i++) {
        const entry = rows[i][k];
        if (i === k || !entry) continue;
        rows[i][k] = ring.zero;
        ring.addMultiple(rows[i], ring.negate(entry), pivotRow);
      }
    }
    for (let k = n - 1; k >= 0; k--) if (sources[k] !== k) swapColumns(rows, k, sources[k]);
    return determinant;
  }

  /** Zero when the determinant is no unit. */
  determinant(a: Flat): Residue {
    return this.eliminate(this.rows(a));
  }

  /** The adjugate for n = 2 and n = 3, where writing it out is several times quicker than elimination. */
  smallAdjugate(a: Flat): Flat {
    const { ring } = this;
    if (this.n === 2) return [a[3], ring.negate(a[1]), ring.negate(a[2]), a[0]];
    const minor = (i: number, j: number, k: number, l: number): Residue =>
      ring.add(ring.multiply(a[i], a[j]), ring.negate(ring.multiply(a[k], a[l])));
    return [
      minor(4, 8, 5, 7),
      minor(2, 7, 1, 8),
      minor(1, 5, 2, 4),
      minor(5, 6, 3, 8),
      minor(0, 8, 2, 6),
      minor(2, 3, 0, 5),
      minor(3, 7, 4, 6),
      minor(1, 6, 0, 7),
      minor(0, 4, 1, 3),
    ];
  }

  /** Precondition: a is invertible. */
  invert(a: Flat): Flat {
    const { ring, n } = this;
    if (a === this.identity) return a;
    if (n === 2 || n === 3) {
      const adjugate = this.smallAdjugate(a);
      let determinant = ring.zero;
      for (let j = 0; j < n; j++) determinant = ring.add(determinant, ring.multiply(a[j], adjugate[j * n]));
      return determinant === ring.one ? adjugate : scaled(ring, ring.invert(determinant), adjugate);
    }
    const rows = this.rows(a);
    this.eliminate(rows);
    return joinRows(rows);
  }
}
