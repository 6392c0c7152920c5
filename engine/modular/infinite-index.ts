import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import { LIMITS } from '../computation/limits.ts';
import { Orbit } from '../words/orbit.ts';
import type { CosetGraph } from './coset-graph.ts';
import { FoldedGroup } from './folded-group.ts';
import { normalClosureOfGraph } from './normal-structure.ts';
import { conjugate, equal, ONE, over, S, type Sl2, spell, times, timesU } from './sl2.ts';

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
  const cosets = new Orbit(0, {
    generatorCount: generators.length,
    move: (point, i) => graph.follow(point, spellings[i]),
    key: (point) => point,
  });
  const transversal = [ONE];
  const found: Sl2[] = [];
  for (const { from, generator, to, isNew } of cosets.edges()) {
    if (generator === 0) context.checkpoint();
    const g = times(transversal[from], generators[generator]);
    if (isNew) transversal.push(g);
    else if (!equal(g, transversal[to])) found.push(over(g, transversal[to]));
    if (Math.max(found.length, transversal.length) > LIMITS.generators) {
      throw new Undecided(`The intersection needs over ${LIMITS.generators} cosets or generators, past the limit.`);
    }
  }
  return found;
}
