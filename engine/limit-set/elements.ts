import type { Random } from '../computation/random.ts';
import { type IntMatrix, reduceMatrix, transpose } from '../linear/integer-matrix.ts';
import { contraction, image, inner, type Point, type RoughMatrix } from '../thin/margins/rough.ts';

/** Sums of products of two residues are exact in a double. */
const PRIME = 8_388_593;
/** A product that is this much smaller than its factors has lost too many digits. */
const LEAST_PRODUCT = 1e-7;

export interface RoughElement {
  /** A multiple of it in the balanced basis, whose squared entries add up to 1. */
  readonly matrix: RoughMatrix;
  /** A fixed row times the exact matrix, modulo the prime. */
  readonly residues: Point;
}

export interface Letter {
  readonly matrix: RoughMatrix;
  /** At least σ₁σ₂, which bounds how it stretches angles. */
  readonly stretch: number;
  readonly columns: RoughMatrix;
  readonly residueColumns: RoughMatrix;
}

export const letterOf = (exact: IntMatrix, matrix: RoughMatrix): Letter => ({
  matrix,
  stretch: contraction(matrix) + 1e-7,
  columns: transpose(matrix),
  residueColumns: transpose(reduceMatrix(exact, BigInt(PRIME))).map((column) => column.map(Number)),
});

export const roughIdentity = (n: number, factor = 1): RoughMatrix =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (__, j) => (i === j ? factor : 0)));

/** Products in floating point, each handed out once. Rounding would hide the relations, so residues tell them apart. */
export class Elements {
  readonly one: RoughElement;
  private readonly forms: RoughMatrix;
  private readonly met = new Set<number>();

  constructor(n: number, random: Random) {
    const row = (): Point => Array.from({ length: n }, () => random.below(PRIME));
    this.one = { matrix: roughIdentity(n, 1 / Math.sqrt(n)), residues: row() };
    this.forms = [row(), row()];
    this.isNew(this.one.residues);
  }

  /** Up to sign. Now and then two elements are taken for one, which only costs a few points. */
  private isNew(residues: Point): boolean {
    const [a, b] = [inner(this.forms[0], residues) % PRIME, inner(this.forms[1], residues) % PRIME];
    const key = (((a * a) % PRIME) << 7) ^ ((a * b) % PRIME);
    return this.met.size < this.met.add(key).size;
  }

  /** element·letter, unless it was met before or is too inaccurate. */
  lengthened(element: RoughElement, letter: Letter): RoughElement | null {
    const residues = letter.residueColumns.map((column) => inner(column, element.residues) % PRIME);
    if (!this.isNew(residues)) return null;
    const matrix = element.matrix.map((row) => image(letter.columns, row));
    const size = Math.sqrt(matrix.reduce((sum, row) => sum + inner(row, row), 0));
    if (size < LEAST_PRODUCT) return null;
    for (const row of matrix) for (let j = 0; j < row.length; j++) row[j] /= size;
    return { matrix, residues };
  }
}
