import type { Context } from '../computation/context.ts';
import { height } from '../linear/integer-matrix.ts';
import { bitLength } from '../numbers/integers.ts';
import type { CosetGraph } from './coset-graph.ts';
import { FoldedGroup } from './folded-group.ts';
import type { Sl2 } from './sl2.ts';
import { equal, isCentral, negative, over, times, toRows } from './sl2.ts';

/** g·h⁻¹ where the determinants may also be −1. Then the adjugate, which `over` takes, is minus the inverse. */
const quotient = (g: Sl2, h: Sl2): Sl2 => (h.a * h.d > h.b * h.c ? over(g, h) : negative(over(g, h)));

export const commutatorOf = (g: Sl2, h: Sl2): Sl2 => quotient(times(g, h), times(h, g));

/** The centralizer of a matrix other than ±1 is abelian, so one such matrix from each list is enough to compare with. */
export function commute(first: readonly Sl2[], second: readonly Sl2[]): boolean {
  const [g, h] = [first, second].map((list) => list.find((x) => !isCentral(x)));
  return !g || !h || [...first, ...second].every((x) => equal(times(g, x), times(x, g)));
}

/**
 * Folds the commutators of the generators, and their conjugates, until ⟨A,B⟩ normalizes the result. That ends exactly
 * when [A,B] has finitely many generators. Null once `limit` matrices have been folded, where one that is
 * much longer than those given counts as several. Inverses need not conjugate: in SL(2,Z), no group with finitely
 * many generators properly holds a conjugate of itself.
 */
export function commutatorOfMatrices(
  a: readonly Sl2[],
  b: readonly Sl2[],
  conjugators: readonly Sl2[],
  limit: number,
  context: Context,
): { generators: Sl2[]; graph: CosetGraph | null } | null {
  const folded = new FoldedGroup([], context);
  context.stage('adding commutators and their conjugates');
  const generators: Sl2[] = [];
  const bitsOf = (g: Sl2): number => bitLength(height(toRows(g)));
  const usualBits = 64 + 8 * [...a, ...b].reduce((most, g) => Math.max(most, bitsOf(g)), 0);
  let count = 0;
  const offer = (g: Sl2): void => {
    if (count > limit || folded.contains(g)) return;
    folded.add(g);
    generators.push(g);
    count += Math.ceil(bitsOf(g) / usualBits);
  };
  for (const g of a) if (count <= limit) for (const h of b) offer(commutatorOf(g, h));
  for (const g of generators) if (count <= limit) for (const by of conjugators) offer(quotient(times(by, g), by));
  return count > limit ? null : { generators, graph: folded.toGraph() };
}
