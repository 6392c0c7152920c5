import { Undecided } from '../computation/failures.ts';

const LARGEST_LATTICE = 2000;

/** Positions in a list of groups. The lower is a maximal subgroup of the upper. */
export interface Cover {
  upper: number;
  lower: number;
}

/** A group of a lattice. `above` holds larger groups only, and among them all the minimal ones. */
export interface LatticeNode<Group> {
  readonly index: bigint;
  readonly group: Group;
  readonly above: LatticeNode<Group>[];
}

export function requireSmallLattice(count: number): void {
  if (count <= LARGEST_LATTICE) return;
  throw new Undecided(`There are over ${LARGEST_LATTICE} overgroups, past the limit. Start from a larger group.`);
}

/** Precondition: the indices ascend. */
export function coversOf<Group>(nodes: readonly LatticeNode<Group>[]): Cover[] {
  const positions = new Map(nodes.map((node, i) => [node, i]));
  // For each group, those strictly above it, as bits.
  const larger: bigint[] = [];
  return nodes.flatMap(({ above }, lower) => {
    const covers: Cover[] = [];
    let reached = 0n;
    for (const upper of above.map((node) => positions.get(node) as number).sort((a, b) => b - a)) {
      if ((reached >> BigInt(upper)) & 1n) continue;
      covers.unshift({ upper, lower });
      reached |= larger[upper] | (1n << BigInt(upper));
    }
    larger.push(reached);
    return covers;
  });
}

/** The lattice of the direct products of a group from each. */
export function productLattice<A, B, C>(
  first: readonly LatticeNode<A>[],
  second: readonly LatticeNode<B>[],
  combine: (a: A, b: B) => C,
): LatticeNode<C>[] {
  requireSmallLattice(first.length * second.length);
  const nodeOf = (a: LatticeNode<A>, b: LatticeNode<B>): LatticeNode<C> => ({
    index: a.index * b.index,
    group: combine(a.group, b.group),
    above: [],
  });
  const table = new Map(first.map((a) => [a, new Map(second.map((b) => [b, nodeOf(a, b)]))]));
  const at = (a: LatticeNode<A>, b: LatticeNode<B>): LatticeNode<C> => table.get(a)?.get(b) as LatticeNode<C>;
  return first.flatMap((a) =>
    second.map((b) => {
      at(a, b).above.push(...a.above.map((x) => at(x, b)), ...b.above.map((y) => at(a, y)));
      return at(a, b);
    }),
  );
}

export const mapLattice = <A, B>(nodes: readonly LatticeNode<A>[], change: (group: A) => B): LatticeNode<B>[] =>
  productLattice(nodes, [{ index: 1n, group: null, above: [] }], change);

/** The groups that `change` keeps, under their new names. Precondition: the indices ascend. */
export function sublattice<A, B>(nodes: readonly LatticeNode<A>[], change: (group: A) => B | null): LatticeNode<B>[] {
  // For each node, itself if it is kept, and otherwise the kept ones that are first met on the way up.
  const nearest = new Map<LatticeNode<A>, LatticeNode<B>[]>();
  return nodes.flatMap((node) => {
    const above = [...new Set(node.above.flatMap((larger) => nearest.get(larger) ?? []))];
    const group = change(node.group);
    const kept = group === null ? [] : [{ index: node.index, group, above }];
    nearest.set(node, group === null ? above : kept);
    return kept;
  });
}
