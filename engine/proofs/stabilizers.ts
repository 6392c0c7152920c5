import type { Search } from '../computation/search.ts';
import { buildMatrix, dot, type IntVector } from '../linear/integer-matrix.ts';
import { commutator, dual, type ExactElement } from '../words/exact-element.ts';
import { bitsOf, keyOf, Walk } from '../words/walk.ts';
import { NielsenSet } from './nielsen.ts';

const MOST_MET = 4096;

/**
 * Elements that fix the line through a primitive vector, shortest first: the loops among `effort` points of its orbit.
 * The keys of the first points met, with both signs, are added to `met`.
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
    const steps = walk.advance();
    if (!steps) break;
    for (const { point, vectors, key, earlier } of steps) {
      const opposite = keyOf([vectors[0].map((x) => -x)]);
      if (walk.size < MOST_MET) met.add(key).add(opposite);
      const twin = earlier ?? walk.points.get(opposite);
      const loop = twin && walk.loop(point, twin);
      if (loop && !loops.has(keyOf(loop.inverse))) loops.set(keyOf(loop.matrix), loop);
    }
    yield;
  }
  return [...loops.values()].sort((a, b) => bitsOf(a.matrix) - bitsOf(b.matrix)).slice(0, wanted);
}

/**
 * Given elements that fix the line through v, looks for relations between their actions on Qⁿ/v. Such a relation is
 * the identity or a transvection with centre v. Each goes to `take`, until that says it has enough.
 */
export function* relationsModulo(
  v: IntVector,
  stabilizer: readonly ExactElement[],
  take: (element: ExactElement) => boolean,
): Search<void> {
  // The dual of Qⁿ/v is the space of forms that vanish at v.
  const quotient = new NielsenSet(buildMatrix(v.length, (i, j) => (i === j ? dot(v, v) : 0n) - v[i] * v[j]));
  const shortest = stabilizer.slice(0, 4);
  const commutators = shortest.flatMap((a, i) => shortest.slice(0, i).map((b) => commutator(a, b)));
  for (const element of [...stabilizer, ...commutators]) {
    const relations = yield* quotient.insert(dual(element));
    if (relations.some((relation) => take(dual(relation)))) return;
  }
}
