import type { Context } from '../../computation/context.ts';
import type { Element, ResidueSpace } from '../../finite/residues/residue-space.ts';
import { Echelon } from '../../linear/echelon.ts';
import { isZero, negated, plusMultiple } from '../../linear/residue-matrix.ts';
import type { Flat, Ring } from '../../linear/ring.ts';
import { powerBy } from '../../words/group-law.ts';
import { type CentralFactor, timesPowers } from './central-series.ts';
import { countSubspaces, digitsOf, subspaceAt } from './gaussian.ts';

/** Those generators of a subgroup that are first non-trivial in one factor. Their images there are in echelon form. */
interface Share {
  readonly elements: readonly Element[];
  readonly pivots: readonly number[];
}

/** An r-group with the factors of a central series, from the top down. */
interface GroupWithSeries {
  readonly space: ResidueSpace;
  readonly field: Ring;
  readonly factors: readonly CentralFactor[];
}

/**
 * A subgroup U of G/N, where G is a quotient of an r-group and N is the lowest factor of G. Its children are the
 * subgroups of G that map onto U. A child meets N in a subspace B, and multiplies each generator of U by a correction
 * in N/B such that U's relations hold modulo B. These equations are linear, so children are counted, not listed.
 */
export class Branch {
  /** The work that this branch took: its relations, times the factors that each went through. */
  readonly cost: number;
  readonly childCount: bigint;
  /** Entry i counts the children with dim B = dim `forced` + i. */
  private readonly childCounts: readonly bigint[];
  private readonly generators: readonly Element[];
  /** A row is a relation's exponent sums, followed by its value in N. */
  private readonly relations: Echelon;
  /** The least B: the span of the values of relations that no correction changes. */
  private readonly forced: Echelon;
  /** The generators whose corrections can be chosen at will. */
  private readonly free: readonly number[];

  constructor(
    private readonly group: GroupWithSeries,
    private readonly shares: readonly Share[],
    context: Context,
  ) {
    const { space, field } = group;
    this.generators = shares.flatMap(({ elements }) => elements);
    this.relations = new Echelon(field);
    const inverses = this.generators.map((g) => space.invert(g));
    for (const [i, a] of this.generators.entries()) {
      context.checkpoint();
      this.relations.add(this.relationFrom(powerBy(space, a, field.modulus)));
      for (const [j, b] of this.generators.slice(0, i).entries())
        this.relations.add(this.relationFrom(space.multiply(space.conjugate(b, a, inverses[i]), inverses[j])));
    }
    const count = this.generators.length;
    const values = this.relations.rows.filter((row) => isZero(row.slice(0, count))).map((row) => row.slice(count));
    this.forced = new Echelon(field, values);
    this.free = this.relations.freePositions(count);
    const room = this.factor.basis.length - this.forced.dimension;
    const choices = (extra: number): bigint => field.modulus ** BigInt(this.free.length * (room - extra));
    this.childCounts = Array.from({ length: room + 1 }, (_, i) => countSubspaces(room, i, field.modulus) * choices(i));
    this.childCount = this.childCounts.reduce((sum, each) => sum + each);
    this.cost = (1 + (count * (count + 1)) / 2) * (1 + shares.length);
  }

  get isLast(): boolean {
    return this.shares.length === this.group.factors.length - 1;
  }

  private get factor(): CentralFactor {
    return this.group.factors[this.shares.length];
  }

  private relationFrom(start: Element): Flat {
    const { space, field, factors } = this.group;
    const row: Flat = [];
    let x = start;
    for (const [i, { elements, pivots }] of this.shares.entries()) {
      if (elements.length === 0) continue;
      const vector = factors[i].coordinates(x);
      const exponents = pivots.map((pivot) => field.negate(vector[pivot]));
      x = timesPowers(space, x, elements, exponents);
      row.push(...exponents);
    }
    return [...row, ...this.factor.coordinates(x)];
  }

  private correctionsFor(subspace: Echelon, choice: bigint): Flat[] {
    const { field } = this.group;
    const { generators, relations, free } = this;
    const size = this.factor.basis.length;
    const open = subspace.freePositions(size);
    const digits = digitsOf(field, choice, free.length * open.length);
    const corrections = generators.map((): Flat => new Array(size).fill(field.zero));
    for (const [i, generator] of free.entries())
      for (const [j, position] of open.entries()) corrections[generator][position] = digits[i * open.length + j];
    for (const [i, row] of relations.rows.entries()) {
      if (relations.pivots[i] >= generators.length) continue;
      const value = free.reduce(
        (sum, g) => plusMultiple(field, sum, row[g], corrections[g]),
        row.slice(generators.length),
      );
      corrections[relations.pivots[i]] = subspace.reduce(negated(field, value));
    }
    return corrections;
  }

  /** Smaller subgroups come first. */
  private sharesOfChild(position: bigint): Share[] {
    const { space, field } = this.group;
    const { basis } = this.factor;
    const counts = this.childCounts;
    let [extra, rest] = [0, position];
    while (rest >= counts[extra]) rest -= counts[extra++];
    const open = this.forced.freePositions(basis.length);
    const subspaces = countSubspaces(open.length, extra, field.modulus);
    const added = subspaceAt(field, open.length, extra, rest % subspaces).map((row) =>
      basis.map((_, i) => row[open.indexOf(i)] ?? field.zero),
    );
    const subspace = new Echelon(field, [...this.forced.rows, ...added]);
    const corrections = this.correctionsFor(subspace, rest / subspaces).values();
    const corrected = this.shares.map(({ elements, pivots }) => ({
      elements: elements.map((g) => timesPowers(space, g, basis, corrections.next().value as Flat)),
      pivots,
    }));
    const elements = subspace.rows.map((row) => timesPowers(space, space.identity, basis, row));
    return [...corrected, { elements, pivots: subspace.pivots }];
  }

  /** Precondition: this is not the last factor. */
  child(position: bigint, context: Context): Branch {
    return new Branch(this.group, this.sharesOfChild(position), context);
  }

  /** Generators of a child in the last factor. With k of them, it has the order rᵏ. */
  subgroup(position: bigint): Element[] {
    return this.sharesOfChild(position).flatMap(({ elements }) => elements);
  }

  /** The branches of the last factor below this one, in order. */
  *lastBranches(context: Context): Generator<Branch> {
    if (this.isLast) yield this;
    else for (let i = 0n; i < this.childCount; i++) yield* this.child(i, context).lastBranches(context);
  }
}
