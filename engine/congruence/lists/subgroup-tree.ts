import type { Context } from '../../computation/context.ts';
import type { Element, ResidueSpace } from '../../finite/residues/residue-space.ts';
import { Echelon } from '../../linear/echelon.ts';
import { isZero, negated, plusMultiple } from '../../linear/residue-matrix.ts';
import type { Flat, Ring } from '../../linear/ring.ts';
import { powerBy } from '../../words/group-law.ts';
import { type Layer, timesPowers } from './central-series.ts';
import { countSubspaces, digitsOf, subspaceAt } from './gaussian.ts';

/** A subgroup's generators in one layer, in echelon form. */
interface Share {
  readonly elements: readonly Element[];
  readonly pivots: readonly number[];
}

/** An r-group with a central series. */
export interface LayeredGroup {
  readonly space: ResidueSpace;
  readonly field: Ring;
  readonly layers: readonly Layer[];
}

/**
 * A subgroup U of an r-group, known modulo the next layer N. Its children are the subgroups one layer further down
 * that map onto it. Each is a subspace B of N, with a correction in N/B for each generator of U such that every
 * relation of U holds modulo B. Those are linear equations, so children are counted and numbered without listing them.
 */
export class Branch {
  /** The relations that were evaluated, times the layers that each went through. */
  readonly cost: number;
  readonly childCount: bigint;
  /** The number of children for each dimension of B over the least one. */
  private readonly childCounts: readonly bigint[];
  private readonly group: LayeredGroup;
  private readonly shares: readonly Share[];
  private readonly generators: readonly Element[];
  /** A row is a relation's exponent sums, followed by its value in N. */
  private readonly relations: Echelon;
  /** The least B. */
  private readonly forced: Echelon;
  /** The generators whose corrections can be chosen at will. */
  private readonly free: readonly number[];

  constructor(group: LayeredGroup, shares: readonly Share[], context: Context) {
    const { space, field } = group;
    this.group = group;
    this.shares = shares;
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
    const unmendable = this.relations.rows.filter((row) => isZero(row.slice(0, count)));
    this.forced = new Echelon(
      field,
      unmendable.map((row) => row.slice(count)),
    );
    this.free = this.relations.freePositions(count);
    this.childCounts = this.countChildren();
    this.childCount = this.childCounts.reduce((sum, each) => sum + each);
    this.cost = (1 + (count * (count + 1)) / 2) * (1 + shares.length);
  }

  get isLast(): boolean {
    return this.shares.length === this.group.layers.length - 1;
  }

  private get layer(): Layer {
    return this.group.layers[this.shares.length];
  }

  private relationFrom(start: Element): Flat {
    const { space, field, layers } = this.group;
    const row: Flat = [];
    let x = start;
    for (const [i, { elements, pivots }] of this.shares.entries()) {
      if (elements.length === 0) continue;
      const vector = layers[i].coordinates(x);
      const exponents = pivots.map((pivot) => field.negate(vector[pivot]));
      x = timesPowers(space, x, elements, exponents);
      row.push(...exponents);
    }
    return [...row, ...this.layer.coordinates(x)];
  }

  private countChildren(): bigint[] {
    const r = this.group.field.modulus;
    const room = this.layer.basis.length - this.forced.dimension;
    return Array.from(
      { length: room + 1 },
      (_, extra) => countSubspaces(room, extra, r) * r ** BigInt(this.free.length * (room - extra)),
    );
  }

  private correctionsFor(subspace: Echelon, choice: bigint): Flat[] {
    const { field } = this.group;
    const { generators, relations, free } = this;
    const size = this.layer.basis.length;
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
    const { basis } = this.layer;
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

  /** Precondition: this is not the last layer. */
  child(position: bigint, context: Context): Branch {
    return new Branch(this.group, this.sharesOfChild(position), context);
  }

  /** In the last layer: r^length is the order of the subgroup that these elements generate. */
  subgroup(position: bigint): Element[] {
    return this.sharesOfChild(position).flatMap(({ elements }) => elements);
  }

  /** The branches of the last layer below this one, in order. */
  *lastBranches(context: Context): Generator<Branch> {
    if (this.isLast) yield this;
    const count = this.isLast ? 0n : this.childCount;
    for (let position = 0n; position < count; position++) yield* this.child(position, context).lastBranches(context);
  }
}
