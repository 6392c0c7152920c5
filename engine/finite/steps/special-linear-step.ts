import { SL } from '../../ambient/special-linear.ts';
import type { Random } from '../../computation/random.ts';
import { randomVector } from '../../linear/polynomial.ts';
import { fromColumns, isZero, joinRows, scaled } from '../../linear/residue-matrix.ts';
import type { Flat, Residue } from '../../linear/ring.ts';
import { powerBy } from '../../words/group-law.ts';
import type { BasisChange } from '../residues/basis-change.ts';
import { completeBasis } from '../residues/basis-change.ts';
import { PowerTable } from '../residues/power-table.ts';
import type { Element, ResidueSpace } from '../residues/residue-space.ts';
import type { LinearAction } from '../residues/section.ts';
import type { Step } from './step.ts';

/**
 * A step for a group that acts as all of SL(d,p). G′ is the kernel of the action. In the given basis, roots[i][j] acts
 * as the elementary transvection t_ij(1), so row reduction writes any element in the roots.
 */
export class SpecialLinearStep implements Step {
  readonly index: bigint;
  readonly generators: readonly Element[];
  private readonly roots: readonly (readonly PowerTable<Element>[])[];

  constructor(
    private readonly space: ResidueSpace,
    private readonly action: LinearAction,
    private readonly basis: BasisChange,
    roots: readonly (readonly Element[])[],
  ) {
    const { matrices } = action;
    this.index = SL.orderModuloPrime(matrices.n, matrices.ring.modulus);
    this.generators = roots.flatMap((row, i) => row.toSpliced(i, 1));
    this.roots = roots.map((row) => row.map((root) => new PowerTable(space, root)));
  }

  /** y·x for the product y of roots that acts as the inverse of the matrix. Null when the determinant is not 1. */
  private undo(matrix: Flat, x: Element): Element | null {
    const { matrices } = this.action;
    const { ring, n } = matrices;
    const rows = matrices.rows(this.basis.enter(matrix));
    let result = x;
    const addRow = (target: number, factor: Residue, source: number): void => {
      if (!factor) return;
      ring.addMultiple(rows[target], factor, rows[source]);
      result = this.space.multiply(this.roots[target][source].to(factor), result);
    };
    for (let k = 0; k < n; k++) {
      if (rows[k][k] !== ring.one) {
        if (k === n - 1) return null;
        const lastNonZero = rows.findLastIndex((row) => row[k]);
        const source = Math.max(k + 1, lastNonZero);
        if (!rows[source][k]) addRow(source, ring.one, k);
        if (!rows[source][k]) return null;
        addRow(k, ring.multiply(ring.add(ring.one, ring.negate(rows[k][k])), ring.invert(rows[source][k])), source);
      }
      for (let i = 0; i < n; i++) if (i !== k) addRow(i, ring.negate(rows[i][k]), k);
    }
    return result;
  }

  /** The element that acts as the inverse of the matrix, once its last row is scaled to give determinant 1. */
  private undoUpToDeterminant(matrix: Flat): Element {
    const { matrices } = this.action;
    const { ring, n } = matrices;
    const rows = matrices.rows(matrix);
    rows[n - 1] = scaled(ring, ring.invert(matrices.determinant(matrix)), rows[n - 1]);
    return this.undo(joinRows(rows), this.space.identity) as Element;
  }

  /** An element that takes the line of a non-zero vector to the first axis. */
  private towardsFirstAxis(vector: Flat): Element {
    const { matrices } = this.action;
    const basis = completeBasis(matrices, [vector]);
    const scale = matrices.ring.invert(matrices.determinant(fromColumns(basis)));
    return this.undo(fromColumns(basis.with(0, scaled(matrices.ring, scale, vector))), this.space.identity) as Element;
  }

  /** Gives, for a vector, an element that takes its line to that of `base`. Null for the zero vector. */
  towardsLine(base: Flat): (vector: Flat) => Element | null {
    const onward = this.space.invert(this.towardsFirstAxis(base));
    return (vector) => (isZero(vector) ? null : this.space.multiply(onward, this.towardsFirstAxis(vector)));
  }

  strip(x: Element): Element | null {
    return this.undo(this.action.act(x), x);
  }

  randomTransversal(random: Random): Element {
    const { matrices } = this.action;
    for (;;) {
      const matrix = randomVector(matrices.ring, matrices.n ** 2, random);
      if (matrices.determinant(matrix)) return this.undoUpToDeterminant(matrix);
    }
  }

  canonicalTransversal(matrix: Flat): Element {
    return this.undoUpToDeterminant(matrix);
  }

  isClosedUnder(): boolean {
    return true;
  }

  /** Sunday's presentation of PSL(2,p) for odd p, with the words that make −1 central of order 2. */
  private *planarRelators(): Iterable<Element> {
    const { space, roots } = this;
    const p = this.action.matrices.ring.modulus;
    const times = (...factors: Element[]): Element => factors.reduce((a, b) => space.multiply(a, b));
    const shift = roots[0][1];
    const turn = times(shift.to(1), space.invert(roots[1][0].to(1)), shift.to(1));
    const minusOne = times(turn, turn);
    yield* [shift.to(p), minusOne, times(minusOne, minusOne), space.commutator(minusOne, shift.to(1))];
    yield powerBy(space, times(shift.to(1), turn), 3n);
    yield powerBy(space, times(shift.to((p + 1n) / 2n), turn, shift.to(4), turn), 2n);
  }

  /** Steinberg's presentation, for d ≥ 3: the roots have order p, and commute as their matrices do. */
  private *steinbergRelators(): Iterable<Element> {
    const { space, generators } = this;
    const { n, ring } = this.action.matrices;
    const positions = this.roots.flatMap((row, i) => row.map((_, j) => [i, j]).toSpliced(i, 1));
    for (let a = 0; a < n * (n - 1); a++) {
      const [i, j] = positions[a];
      yield this.roots[i][j].to(ring.modulus);
      for (let b = 0; b < a; b++) {
        if (positions[b][0] !== j || positions[b][1] !== i) yield space.commutator(generators[a], generators[b]);
      }
    }
  }

  /** The kernel must hold the relators of a presentation of SL(d,p), and be normalized by the roots. */
  *relators(deeper: readonly Element[]): Iterable<Element> {
    yield* this.action.matrices.n === 2 ? this.planarRelators() : this.steinbergRelators();
    for (const root of this.generators) for (const x of deeper) yield this.space.multiply(x, root);
  }

  countRelators(deeperCount: number): number {
    const { length } = this.generators;
    return (length * (length + 1)) / 2 + length * deeperCount + 6;
  }
}
