import type { Context } from '../../computation/context.ts';
import type { FiniteGroup } from '../../finite/chain/finite-group.ts';
import type { Element } from '../../finite/residues/residue-space.ts';
import { type Ring, ringModulo } from '../../linear/ring.ts';
import { type PrimePower, valueOfPower } from '../../numbers/factor.ts';
import { powerBy } from '../../words/group-law.ts';
import { CentralSeries } from './central-series.ts';
import { countAbelianSubgroups } from './gaussian.ts';
import { type Reader, type ScalarSection, sylowReaders } from './scalar-section.ts';
import { Branch } from './subgroup-tree.ts';

/** The steps that one count may take: about a second's work. A count must not depend on the clock. */
const COUNTING_BUDGET = 400_000;

/** The subgroups of one Sylow subgroup of a section, in a fixed order. */
export class SylowList {
  /** F_r, for the prime r of the Sylow subgroup. */
  readonly field: Ring;
  private readonly readers: readonly Reader[];
  private readonly series: CentralSeries;
  private readonly generators: Element[] = [];
  private readonly root: Branch;
  /** The branch that was last looked at, the number of subgroups before it, and the branches after it. */
  private cursor: { branch: Branch; start: bigint; rest: Generator<Branch> } | null = null;

  /** `group` is the top of the section, `order` the order of the section, and `part` the power of r in that. */
  constructor(
    private readonly group: FiniteGroup,
    section: ScalarSection,
    order: bigint,
    part: PrimePower,
    private readonly context: Context,
  ) {
    const { space } = group;
    this.field = ringModulo(part.prime);
    this.readers = sylowReaders(group, section, this.field, context);
    this.series = new CentralSeries(space, this.field, this.readers);
    while (this.series.length < part.exponent) {
      context.checkpoint();
      const x = powerBy(space, group.randomElement(context.random), order / valueOfPower(part));
      if (this.series.add(x)) this.generators.push(x);
    }
    this.root = new Branch({ space, field: this.field, factors: this.series.factors(context) }, [], context);
  }

  /** The k generators of the subgroup at a position, which has order rᵏ. Past the end, the length of the list. */
  at(position: bigint): Element[] | bigint {
    if (!this.cursor || position < this.cursor.start) {
      const rest = this.root.lastBranches(this.context);
      this.cursor = { branch: rest.next().value, start: 0n, rest };
    }
    const { cursor } = this;
    for (let end = cursor.start + cursor.branch.childCount; position >= end; end += cursor.branch.childCount) {
      const next = cursor.rest.next();
      if (next.done) return end;
      [cursor.branch, cursor.start] = [next.value, end];
    }
    return cursor.branch.subgroup(position - cursor.start);
  }

  /** The dimensions of rⁱA/rⁱ⁺¹A. Precondition: the group A is abelian. */
  private ranks(): number[] {
    const { space } = this.group;
    const ranks: number[] = [];
    let { generators } = this;
    for (let { length } = this.series; length > 0; length -= ranks[ranks.length - 1]) {
      this.context.checkpoint();
      const powers = new CentralSeries(space, this.field, this.readers);
      generators = generators.map((x) => powerBy(space, x, this.field.modulus)).filter((x) => powers.add(x));
      ranks.push(length - powers.length);
    }
    return ranks;
  }

  /** Null when the group is not abelian and has too many subgroups modulo its last factor. */
  count(): bigint | null {
    const { generators, series, context } = this;
    const commutesWithEarlier = (a: Element, i: number): boolean => {
      context.checkpoint();
      return generators.slice(0, i).every((b) => series.isTrivial(this.group.space.commutator(a, b)));
    };
    const isAbelian = this.root.isLast || generators.every(commutesWithEarlier);
    if (isAbelian) return countAbelianSubgroups(this.ranks(), this.field.modulus);
    let budget = COUNTING_BUDGET;
    const below = (branch: Branch): bigint | null => {
      const { childCount } = branch;
      budget -= branch.cost;
      if (branch.isLast) return childCount;
      let sum = 0n;
      for (let position = 0n; position < childCount; position++) {
        const part = childCount - position > budget ? null : below(branch.child(position, context));
        if (part === null) return null;
        sum += part;
      }
      return sum;
    };
    return below(this.root);
  }
}
