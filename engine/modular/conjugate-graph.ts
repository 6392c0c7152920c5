import type { Context } from '../computation/context.ts';
import type { IntMatrix } from '../linear/integer-matrix.ts';
import { determinant } from '../linear/integer-matrix.ts';
import type { CosetGraph } from './coset-graph.ts';
import { enumerateOrbit } from './enumerate.ts';
import { mirrorGraph } from './mirror.ts';
import { fromRows } from './sl2.ts';

/** The graph of the stabilizer of another point: for the coset Hg, that of g⁻¹Hg. */
export const graphAt = (graph: CosetGraph, point: number, context: Context): CosetGraph =>
  enumerateOrbit(
    {
      start: [point],
      move: (from, letter, to) => to.fill(graph[letter][from[0]]),
      key: ([at]) => at,
      keyBound: graph.size,
    },
    context,
  );

/** The graph of by⁻¹·H·by, for a determinant ±1. */
export function conjugateGraph(graph: CosetGraph, by: IntMatrix, context: Context): CosetGraph {
  const sign = determinant(by);
  const moved = graphAt(graph, graph.cosetOf(fromRows(by.map(([x, y]) => [x, sign * y]))), context);
  return sign === 1n ? moved : mirrorGraph(moved);
}
