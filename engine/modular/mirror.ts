// Conjugation by D = diag(−1, 1) inverts S and T. So the coset graph of K ≤ SL(2,Z) also describes the cosets in GL(2,Z).

import type { Context } from '../computation/context.ts';
import { Orbit } from '../words/orbit.ts';
import { inversePermutation } from '../words/permutation-action.ts';
import { CosetGraph } from './coset-graph.ts';
import { normalizerOfGraph, symmetryTest } from './normal-structure.ts';
import type { Sl2 } from './sl2.ts';
import { inverse, ONE, S, spell, T, times } from './sl2.ts';

/** The graph of D·K·D. */
export const mirrorGraph = ({ s, t }: CosetGraph): CosetGraph =>
  new CosetGraph(inversePermutation(s), inversePermutation(t));

/** The map between two graphs that commutes with S and T, and takes K to the target. Precondition: there is one. */
function spread(graph: CosetGraph, onto: CosetGraph, target: number): Int32Array {
  const images = new Int32Array(graph.size).fill(-1);
  images[0] = target;
  for (const pending = [0]; pending.length > 0; ) {
    const point = pending.pop() as number;
    for (const letter of ['s', 't'] as const) {
      const next = graph[letter][point];
      if (images[next] >= 0) continue;
      images[next] = onto[letter][images[point]];
      pending.push(next);
    }
  }
  return images;
}

/** Some product of the generators that takes the coset K to the target, if one does. */
export function elementReaching(
  graph: CosetGraph,
  target: number,
  generators: readonly Sl2[],
  context: Context,
): Sl2 | null {
  const spellings = generators.map(spell);
  const cosets = new Orbit(0, {
    generatorCount: generators.length,
    move: (point, i) => graph.follow(point, spellings[i]),
    key: (point) => point,
  });
  while (cosets.numberOf(target) === undefined) {
    context.checkpoint();
    if (!cosets.nextEdge()) return null;
  }
  const path = cosets.pathTo(cosets.numberOf(target) as number);
  return path.map(({ generator }) => generators[generator]).reduce(times, ONE);
}

const representative = (graph: CosetGraph, coset: number, context: Context): Sl2 =>
  elementReaching(graph, coset, [S, T, inverse(T)], context) as Sl2;

/** Some g with g⁻¹·K·g = D·K·D, so that g·D normalizes K. Null if there is none. */
export function mirroringElement(graph: CosetGraph, context: Context): Sl2 | null {
  const matches = symmetryTest(mirrorGraph(graph), graph);
  for (let point = 0; point < graph.size; point++) {
    if (graph.cycleLength(point) !== graph.cycleLength(0)) continue;
    context.checkpoint();
    if (matches(point)) return representative(graph, point, context);
  }
  return null;
}

/**
 * The graph of the elements of SL(2,Z) that normalize ⟨K, r⟩. Here r has determinant −1 and normalizes K, and `twist`
 * is r·D. They are the g that normalize K and whose coset r fixes, by Kg ↦ K·r·g·r⁻¹.
 */
export function normalizerWithReverser(graph: CosetGraph, twist: Sl2, context: Context): CosetGraph {
  // mirrored[Kg] is K·r·g·D.
  const mirrored = spread(graph, mirrorGraph(graph), graph.cosetOf(twist));
  const spelling = spell(twist);
  return normalizerOfGraph(graph, context, (point) => mirrored[point] === graph.follow(point, spelling));
}

/** One g from each coset of K for which g·D is central modulo K: S·g·S and T·g·T lie in Kg. Precondition: K is normal. */
export function* centralTwists(graph: CosetGraph, context: Context): Iterable<Sl2> {
  const { s, t } = graph;
  const [sTimes, tTimes] = [s, t].map((images) => spread(graph, graph, images[0]));
  for (let point = 0; point < graph.size; point++) {
    if (s[sTimes[point]] === point && t[tTimes[point]] === point) yield representative(graph, point, context);
  }
}
