import { Partition } from '../words/partition.ts';
import { CosetGraph } from './coset-graph.ts';

/** A partition of the cosets of H that S and T respect. Its blocks are the cosets of a group above H. */
export class Blocks {
  private readonly partition: Partition;
  private count: number;

  constructor(private readonly graph: CosetGraph) {
    this.partition = new Partition(graph.size);
    this.count = graph.size;
  }

  rootOf(point: number): number {
    return this.partition.rootOf(point);
  }

  /** Puts two points in one block, and so their images under S and T too. */
  merge(first: number, second: number): void {
    if (first === second) return;
    const { s, t } = this.graph;
    const pending = [first, second];
    while (pending.length > 0) {
      const p = this.rootOf(pending.pop() as number);
      const q = this.rootOf(pending.pop() as number);
      if (!this.partition.unite(p, q)) continue;
      this.count--;
      pending.push(s[p], s[q], t[p], t[q]);
    }
  }

  /** The graph of the larger group: the very same object when nothing was merged. */
  quotient(): CosetGraph {
    const { graph, count } = this;
    if (count === graph.size) return graph;
    const numbers = this.partition.classes();
    const roots = new Int32Array(count);
    for (let point = 0; point < graph.size; point++) roots[numbers[point]] = point;
    const induced = (images: Int32Array): Int32Array => roots.map((root) => numbers[images[root]]);
    return new CosetGraph(induced(graph.s), induced(graph.t));
  }
}

/** The graph of ±H, which is that of H's image in PSL(2,Z). */
export function projectiveGraph(graph: CosetGraph): CosetGraph {
  if (graph.hasMinusOne) return graph;
  const blocks = new Blocks(graph);
  blocks.merge(0, graph.negative(0));
  return blocks.quotient();
}
