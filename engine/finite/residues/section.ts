import { Echelon } from '../../linear/echelon.ts';
import { fromColumns, SquareMatrices } from '../../linear/residue-matrix.ts';
import type { Flat } from '../../linear/ring.ts';
import { type Component, type Element, modPrime } from './residue-space.ts';

/** A group acting linearly over a prime field. */
export interface LinearAction {
  readonly matrices: SquareMatrices;
  /** No orbit of lines is longer. One that reaches this length is complete without a check. */
  readonly lineCount: bigint;
  act(x: Element): Flat;
  /** x ↦ act(x)·vector, where there is a quicker way than that. */
  imageOf?(vector: Flat): (x: Element) => Flat;
}

/** A section is a quotient W/U of subspaces of F_pⁿ, of dimension d. The elements that keep U and W act on it. */
export class Section implements LinearAction {
  readonly dimension: number;
  /** n×d: the basis as columns. */
  private readonly right: Flat;
  /** For d = 1, the commonest case: `act` as a linear form in the entries of a matrix over Z/pᵏ. */
  private eigenvalue: Flat | null = null;

  private constructor(
    readonly component: Component,
    readonly matrices: SquareMatrices,
    /** Vectors of W that are a basis modulo U. */
    readonly basis: readonly Flat[],
    /** A basis of U. */
    private readonly below: readonly Flat[],
    /** d×n: takes a vector of W to its coordinates. */
    private readonly left: Flat,
  ) {
    this.dimension = basis.length;
    this.right = basis.length === 1 ? basis[0] : fromColumns(basis);
  }

  /** All of F_pⁿ, in its standard basis. */
  static whole(component: Component): Section {
    const { matrices, field } = component;
    const standard = matrices.ring === field ? matrices : new SquareMatrices(field, matrices.n);
    return new Section(component, standard, standard.rows(standard.identity), [], standard.identity);
  }

  get lineCount(): bigint {
    let count = 1n;
    for (let i = 1; i < this.dimension; i++) count = count * this.component.prime + 1n;
    return count;
  }

  act(x: Element): Flat {
    const { component, dimension } = this;
    const { field, matrices, position } = component;
    const part = x.parts[position];
    if (part === matrices.identity) return this.matrices.identity;
    if (dimension === 1) {
      const { ring, n } = matrices;
      this.eigenvalue ??= ring.ofAll(field.product(this.left, this.right, n, 1, n));
      return [field.of(ring.dot(this.eigenvalue, 0, part, part.length))];
    }
    const matrix = modPrime(component, part);
    if (dimension === matrices.n) return matrix;
    const images = field.product(matrix, this.right, matrices.n, matrices.n, dimension);
    return field.product(this.left, images, dimension, matrices.n, dimension);
  }

  imageOf(vector: Flat): (x: Element) => Flat {
    const { component } = this;
    const { matrices, field, position } = component;
    const lifted = matrices.ring.ofAll(field.product(this.right, vector, matrices.n, this.dimension, 1));
    return (x) => this.coordinates(modPrime(component, matrices.apply(x.parts[position], lifted)));
  }

  /** Precondition: the vector lies in W. */
  coordinates(vector: Flat): Flat {
    if (this.dimension === vector.length) return vector;
    return this.component.field.product(this.left, vector, this.dimension, vector.length, 1);
  }

  /**
   * The map W/U → gW/gU for any invertible g, in a basis of gW/gU that depends on those two subspaces alone.
   * So replacing g by gx, for an x that keeps U and W, multiplies it by `act(x)` on the right.
   */
  transport(g: Element): Flat {
    const { field, matrices, position } = this.component;
    const matrix = modPrime(this.component, g.parts[position]);
    if (this.dimension === matrices.n) return matrix;
    const move = (vector: Flat): Flat => field.product(matrix, vector, matrices.n, matrices.n, 1);
    if (this.below.length === 0 && this.dimension === 1) return [move(this.right).find(Boolean) ?? field.zero];
    const movedBelow = new Echelon(field, this.below.map(move));
    const images = this.basis.map((vector) => movedBelow.reduce(move(vector)));
    const pivots = new Echelon(field, images).pivots.toSorted((a, b) => a - b);
    return fromColumns(images.map((image) => pivots.map((pivot) => image[pivot])));
  }

  /** The span of some vectors in this section's coordinates, and the quotient by it. An echelon basis needs no inverse. */
  split(subspace: readonly Flat[]): [Section, Section] {
    const { component, matrices, dimension } = this;
    const { field } = component;
    const { n } = component.matrices;
    const { rows, pivots } = new Echelon(field, subspace);
    const inside: Flat[] = [];
    const outside: Flat[] = [];
    const toInside: Flat = [];
    const toOutside: Flat = [];
    for (let i = 0; i < rows.length; i++) {
      inside.push(field.product(this.right, rows[i], n, dimension, 1));
      toInside.push(...this.coordinateAt(pivots[i]));
    }
    for (let free = 0; free < dimension; free++) {
      if (pivots.includes(free)) continue;
      const form = this.coordinateAt(free);
      for (let i = 0; i < rows.length; i++)
        if (rows[i][free]) field.addMultiple(form, field.negate(rows[i][free]), this.coordinateAt(pivots[i]));
      outside.push(this.basis[free]);
      toOutside.push(...form);
    }
    return [
      new Section(component, matrices.ofSize(inside.length), inside, this.below, toInside),
      new Section(component, matrices.ofSize(outside.length), outside, this.below.concat(inside), toOutside),
    ];
  }

  /** One coordinate, as a linear form on W. */
  private coordinateAt(i: number): Flat {
    const { n } = this.component.matrices;
    return this.left.slice(i * n, (i + 1) * n);
  }

  /** The sections of dimension 1 between consecutive terms of the flag that the basis gives, from the bottom up. */
  lines(): Section[] {
    const { component, basis, below } = this;
    if (basis.length === 1) return [this];
    const scalars = this.matrices.ofSize(1);
    return basis.map(
      (vector, i) => new Section(component, scalars, [vector], below.concat(basis.slice(0, i)), this.coordinateAt(i)),
    );
  }
}
