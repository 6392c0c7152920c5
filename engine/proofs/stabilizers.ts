import type { Search } from '../computation/search.ts';
import { buildMatrix, dot, type IntVector } from '../linear/integer-matrix.ts';
import { productSteps } from '../linear/size.ts';
import { bySize, commutator, dual, type ExactElement } from '../words/exact-element.ts';
import { fingerprint, Walk } from '../words/walk.ts';
import { NielsenSet } from './nielsen.ts';

const MOST_MET = 4096;

/**
 * Short elements that fix the line through a primitive vector, from the loops among `effort` points of its orbit.
 * The hashes of the first points, with both signs, are added to `met`.
 */
export function* lineStabilizer(
  generators: readonly ExactElement[],
  vector: IntVector,
  effort: number,
  met: Set<number>,
): Search<ExactElement[]> {
  const loops = new Map<number, ExactElement>();
  const walk = new Walk(generators, [vector]);
  const wanted = 8 + Math.sqrt(effort) / 2;
  while (walk.size < effort && loops.size < 3 * wanted) {
    const arrivals = yield* walk.advance();
    if (!arrivals) break;
    for (const { visit, vectors, key, earlier } of arrivals) {
      const opposite = fingerprint([vectors[0].map((x) => -x)]);
      if (walk.size < MOST_MET) met.add(key).add(opposite);
      const twin = earlier ?? walk.visits.get(opposite);
      const loop = twin && walk.loop(visit, twin);
      if (!loop) continue;
      yield 6 * productSteps(loop.matrix);
      if (!loops.has(fingerprint(loop.inverse))) loops.set(fingerprint(loop.matrix), loop);
    }
  }
  return [...loops.values()].sort(bySize).slice(0, wanted);
}

/**
 * Searches, to be run in order, for relations among elements that fix the line through v, as they act on Qⁿ/v.
 * They give duals. A relation is 1 or a transvection with centre v.
 */
export function relationSearches(v: IntVector, stabilizer: readonly ExactElement[]): Search<ExactElement[]>[] {
  // The dual of Qⁿ/v is the space of forms that vanish at v.
  const quotient = new NielsenSet(buildMatrix(v.length, (i, j) => (i === j ? dot(v, v) : 0n) - v[i] * v[j]));
  const shortest = stabilizer.slice(0, 4);
  const commutators = shortest.flatMap((a, i) => shortest.slice(0, i).map((b) => commutator(a, b)));
  return [...stabilizer, ...commutators].map((element) => quotient.insert(dual(element)));
}
