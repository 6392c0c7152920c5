import type { Context } from '../../computation/context.ts';
import { unlessUndecided } from '../../computation/failures.ts';
import { isModular } from '../kinds/modular.ts';
import { isSigned } from '../kinds/signed.ts';
import { signedIndex } from '../kinds/signed-figures.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import { finiteOf } from '../kinds/subgroup.ts';
import { containment } from './compare.ts';

/** Missing where it is not known. */
type Index = bigint | 'infinite' | undefined;

export interface Diagram {
  /** The positions of equal groups. Node 0 is the ambient group. */
  nodes: number[][];
  /** No node lies between an edge's two. */
  edges: { upper: number; lower: number; index?: Index }[];
  /** False if an edge may be missing. */
  complete: boolean;
}

function indexOf(group: Subgroup, context: Context): Index {
  if (isSigned(group)) {
    const halves = group.halves(context);
    const index = indexOf(halves.special, context);
    return typeof index === 'bigint' ? signedIndex(halves, index) : index;
  }
  if (isModular(group)) return group.index(context) ?? 'infinite';
  if (group.modulus !== null) return group.congruence(context).index;
  const { index, finiteIndex } = group.analyze(context);
  return finiteIndex === 'infinite' ? finiteIndex : index;
}

/** Null where Lagrange's theorem rules the inclusion out. */
function indexBetween(upper: Index, lower: Index): Index | null {
  if (typeof lower !== 'bigint') return typeof upper === 'bigint' ? lower : undefined;
  if (upper === undefined) return upper;
  return upper === 'infinite' || lower % upper ? null : lower / upper;
}

/** The Hasse diagram of some groups and their ambient group, which has the place −1 here. */
export function diagram(groups: readonly Subgroup[], context: Context): Diagram {
  const indices = groups.map((group) => indexOf(group, context));
  const orders = groups.map((group, i) => (indices[i] === 'infinite' ? finiteOf(group, context)?.order : undefined));
  const between = (i: number, j: number): Index | null =>
    orders[i] && orders[j]
      ? indexBetween(orders[j], orders[i])
      : indexBetween(i < 0 ? 1n : indices[i], j < 0 ? 1n : indices[j]);
  const decide = (i: number, j: number): boolean | null => {
    if (i === j || i < 0 || indices[i] === 1n) return true;
    if (j < 0 || between(i, j) === null) return false;
    return unlessUndecided(() => containment(groups[i], groups[j], context).isSubgroup);
  };
  const all = [-1, ...groups.keys()];
  const table = all.map((i) => all.map((j) => decide(i, j)));
  for (const k of all.keys())
    for (const row of table) for (const j of all.keys()) if (row[k] && table[k][j]) row[j] = true;
  const holds = (i: number, j: number): boolean | null => table[i + 1][j + 1];
  const equals = (i: number): number[] => all.filter((j) => holds(i, j) && holds(j, i));
  const leaders = all.filter((i) => equals(i)[0] === i);
  const covers = (i: number, j: number): boolean => leaders.filter((k) => holds(i, k) && holds(k, j)).length === 2;
  return {
    nodes: leaders.map((i) => equals(i).filter((j) => j >= 0)),
    edges: leaders.flatMap((j, lower) =>
      leaders.flatMap((i, upper) => (covers(i, j) ? [{ upper, lower, index: between(i, j) ?? undefined }] : [])),
    ),
    complete: all.every((i) => all.every((j) => holds(i, j) !== null || holds(j, i))),
  };
}
