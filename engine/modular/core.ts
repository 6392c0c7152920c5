import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import { Orbit } from '../words/orbit.ts';
import { graphAt } from './conjugate-graph.ts';
import type { CosetGraph } from './coset-graph.ts';
import { LARGEST_GRAPH } from './coset-graph.ts';
import { intersectionOfGraphs } from './enumerate.ts';
import { isNormalGraph } from './normal-structure.ts';

const POOL_SIZE = 6;
const STIRS = 30;

const compose = (first: Int32Array, second: Int32Array): Int32Array => first.map((image) => second[image]);

/** Other generators of the same group, which are close to random elements of it. */
function stirred(generators: readonly Int32Array[], context: Context): Int32Array[] {
  const pool = Array.from({ length: POOL_SIZE }, (_, i) => generators[i % generators.length]);
  for (let stir = 0; stir < STIRS; stir++) {
    context.checkpoint();
    const i = stir % POOL_SIZE;
    pool[i] = compose(pool[i], pool[(i + 1 + context.random.below(POOL_SIZE - 1)) % POOL_SIZE]);
  }
  return pool;
}

/**
 * A number that the order of ⟨s, t⟩ is at least: the product of orbit lengths down a chain of subgroups, each of which
 * fixes one more point. It stops once it has passed `enough`.
 */
function leastOrder({ s, t }: CosetGraph, enough: number, context: Context): number {
  let order = 1;
  for (let pool = stirred([s, t], context); ; ) {
    const moving = pool.map((images) => images.findIndex((image, point) => image !== point)).find((at) => at >= 0);
    if (moving === undefined) return order;
    const orbit = new Orbit(moving, { generatorCount: POOL_SIZE, move: (at, i) => pool[i][at], key: (at) => at });
    for (const { generator } of orbit.edges()) if (generator === 0) context.checkpoint();
    order *= orbit.points.length;
    if (order > enough) return order;
    // A path from the point to g⁻¹(point), followed by g, fixes the point.
    pool = stirred(pool, context).map((g) =>
      orbit.pathTo(orbit.numberOf(g.indexOf(moving)) as number).reduceRight((rest, { generator }) => {
        context.checkpoint();
        return compose(pool[generator], rest);
      }, g),
    );
  }
}

/** The kernel of the action on the cosets. Its index is the order of ⟨s, t⟩, which can be the factorial of H's. */
export function coreOfGraph(graph: CosetGraph, context: Context): CosetGraph {
  if (isNormalGraph(graph)) return graph;
  context.stage('estimating the index of the core');
  const order = leastOrder(graph, LARGEST_GRAPH, context);
  if (order > LARGEST_GRAPH) {
    throw new Undecided(
      `The core is no congruence subgroup, and its index is at least ${order}: the order of the group by which S and ` +
        `T permute the ${graph.size} cosets. That is past the limit of ${LARGEST_GRAPH} for a coset graph.`,
    );
  }
  let core = graph;
  for (let round = 0; !isNormalGraph(core); round++) {
    core = intersectionOfGraphs(core, graphAt(core, (round % 2 ? core.s : core.t)[0], context), context);
  }
  return core;
}
