import type { Context } from '../../computation/context.ts';
import type { Random } from '../../computation/random.ts';
import { Echelon, nullspace } from '../../linear/echelon.ts';
import { findSubmodule } from '../../linear/meataxe.ts';
import { randomVector } from '../../linear/polynomial.ts';
import { fromColumns, isZero, SquareMatrices, scaled } from '../../linear/residue-matrix.ts';
import type { Flat, Ring } from '../../linear/ring.ts';

/** A basis of a subspace over a prime field. Its vectors may be matrices, held row after row. */
export type Basis = readonly Flat[];

/** Precondition: the basis is not empty. */
export function combination(field: Ring, coefficients: Flat, basis: Basis): Flat {
  const sum = basis[0].map(() => field.zero);
  for (let i = 0; i < basis.length; i++) if (coefficients[i]) field.addMultiple(sum, coefficients[i], basis[i]);
  return sum;
}

export const randomCombination = (field: Ring, basis: Basis, random: Random): Flat =>
  combination(field, randomVector(field, basis.length, random), basis);

export const basisOfSpan = (field: Ring, vectors: readonly Flat[]): Basis => new Echelon(field, vectors).rows;

/** Equal exactly for equal spans. */
export function spanKey(field: Ring, vectors: readonly Flat[]): string {
  const { rows, pivots } = new Echelon(field, vectors);
  const byPivot: Flat[] = [];
  for (const [i, row] of rows.entries()) byPivot[pivots[i]] = row;
  return byPivot.join(';');
}

export const distinctSpans = (field: Ring, spaces: readonly Basis[]): Basis[] => [
  ...new Map(spaces.map((space) => [spanKey(field, space), space])).values(),
];

/** The kernel of a linear map on the span of a basis. */
export function kernelOn(field: Ring, basis: Basis, map: (vector: Flat) => Flat): Basis {
  const images = basis.map(map);
  if (images.every(isZero)) return basis;
  const equations = images[0].map((_, i) => images.map((image) => image[i])).filter((row) => !isZero(row));
  return nullspace(field, equations, basis.length).map((solution) => combination(field, solution, basis));
}

/** A basis that grows, and gives the coordinates of vectors in it. */
export class Coordinates {
  /** An echelon form: a row is 1 at its pivot position and 0 at the earlier ones. `recipe` writes it in the basis. */
  private readonly rows: { row: Flat; pivot: number; recipe: Flat }[] = [];

  constructor(
    private readonly field: Ring,
    vectors: readonly Flat[] = [],
  ) {
    for (const vector of vectors) this.add(vector);
  }

  get dimension(): number {
    return this.rows.length;
  }

  private divide(vector: Flat): { coefficients: Flat; rest: Flat } {
    const { field, rows } = this;
    const rest = vector.slice();
    const coefficients = rows.map(() => field.zero);
    for (const { row, pivot, recipe } of rows) {
      const factor = rest[pivot];
      if (!factor) continue;
      field.addMultiple(rest, field.negate(factor), row);
      field.addMultiple(coefficients, factor, recipe);
    }
    return { coefficients, rest };
  }

  /** Appends the vector to the basis unless it lies in the span, and says whether it did. */
  add(vector: Flat): boolean {
    const { field } = this;
    const { coefficients, rest } = this.divide(vector);
    const pivot = rest.findIndex(Boolean);
    if (pivot < 0) return false;
    const scale = field.invert(rest[pivot]);
    const recipe = [...scaled(field, field.negate(scale), coefficients), scale];
    this.rows.push({ row: scaled(field, scale, rest), pivot, recipe });
    return true;
  }

  /** Null for a vector outside the span. */
  of(vector: Flat): Flat | null {
    const { coefficients, rest } = this.divide(vector);
    return isZero(rest) ? coefficients : null;
  }
}

/** The matrix of a linear map that keeps the span of a basis. */
export function matrixOn(field: Ring, basis: Basis, map: (vector: Flat) => Flat): Flat {
  const span = new Coordinates(field, basis);
  return fromColumns(basis.map((vector) => span.of(map(vector)) as Flat));
}

/** Those of the vectors that extend a basis of `below`. */
export function extending(field: Ring, below: Basis, vectors: readonly Flat[]): Basis {
  const span = new Echelon(field, below);
  return vectors.filter((vector) => span.add(vector));
}

/** An irreducible submodule inside a given one. */
export function irreducibleIn(matrices: SquareMatrices, generators: Basis, subspace: Basis, context: Context): Basis {
  const { ring } = matrices;
  context.checkpoint();
  const images = generators.map((a) => matrixOn(ring, subspace, (v) => matrices.apply(a, v)));
  const found = findSubmodule(new SquareMatrices(ring, subspace.length), images, context.random);
  if (!found) return subspace;
  return irreducibleIn(
    matrices,
    generators,
    found.map((row) => combination(ring, row, subspace)),
    context,
  );
}
