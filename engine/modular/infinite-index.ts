import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import { LIMITS } from '../computation/limits.ts';
import type { CosetGraph } from './coset-graph.ts';
import { FoldedGroup } from './folded-group.ts';
import { timesU } from './generator-list.ts';
import { normalClosureOfGraph } from './normal-structure.ts';
import { conjugate, equal, ONE, over, S, type Sl2, spell, times } from './sl2.ts';

const MOST_CONJUGATES = 2000;

/**
 * Adds ever longer conjugates until the index is finite. Whether it ever will be is the question whether a finitely
 * presented group is finite, so the search has to stop somewhere. Precondition: some generator is not ±1.
 */
export function normalClosureOfMatrices(generators: readonly Sl2[], context: Context): CosetGraph {
  const folded = new FoldedGroup(generators, context);
  context.stage('adding conjugates');
  const conjugators = [S, timesU(ONE)];
  const found = [...generators];
  for (let i = 0; i < found.length && i < MOST_CONJUGATES; i++) {
    for (const g of conjugators.map((by) => conjugate(found[i], by))) {
      if (folded.contains(g)) continue;
      folded.add(g);
      found.push(g);
    }
  }
  const graph = folded.toGraph();
  if (graph) return normalClosureOfGraph(graph, context);
  throw new Undecided(
    `The index is still infinite with ${found.length} conjugates, so the normal closure may have infinite index ` +
      'and no finite set of generators. Try giving a modulus.',
  );
}

/** Schreier's generators for the part of ⟨generators⟩ that lies in a group of finite index. */
export function intersectWithGraph(generators: readonly Sl2[], graph: CosetGraph, context: Context): Sl2[] {
  context.stage('intersecting the groups');
  const spellings = generators.map(spell);
  const transversal = new Map([[0, ONE]]);
  const found: Sl2[] = [];
  for (const [point, representative] of transversal) {
    context.checkpoint();
    generators.forEach((generator, i) => {
      const image = graph.follow(point, spellings[i]);
      const known = transversal.get(image);
      const g = times(representative, generator);
      if (!known) transversal.set(image, g);
      else if (!equal(g, known)) found.push(over(g, known));
    });
    if (Math.max(found.length, transversal.size) > LIMITS.generators) {
      throw new Undecided(`The intersection needs over ${LIMITS.generators} cosets or generators, past the limit.`);
    }
  }
  return found;
}
