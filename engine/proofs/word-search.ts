import type { Search } from '../computation/search.ts';
import {
  apply,
  type IntMatrix,
  type IntVector,
  identity,
  multiply,
  sameMatrix,
  transpose,
} from '../linear/integer-matrix.ts';
import { dual, type ExactElement, inverted, times } from '../words/exact-element.ts';
import { keyOf, mostPoints, type Point, Walk } from '../words/walk.ts';
import { type ReducedGroup, toReducedBasis } from './reduced-group.ts';

/** `none` is a proof: the orbit is finite, and all of it was seen. Null means that memory ran out. */
export type Finding = ExactElement | 'none' | null;

/** An element that takes each vector of `from` to the same of `to`, by walking from both ends until they meet. */
function* connect(moves: readonly ExactElement[], from: IntVector[], to: IntVector[]): Search<Finding> {
  const [forward, backward] = [new Walk(moves, from), new Walk(moves, to)];
  const joined = (out: Point | undefined, back: Point | undefined): ExactElement | null => {
    const element = out && back && times(inverted(backward.elementAt(back)), forward.elementAt(out));
    return element && sameMatrix(multiply(from, transpose(element.matrix)), to) ? element : null;
  };
  const atOnce = joined(forward.points.get(keyOf(to)), backward.points.get(keyOf(to)));
  if (atOnce) return atOnce;
  while (forward.size + backward.size < mostPoints(from[0].length)) {
    for (const walk of [forward, backward]) {
      const steps = walk.advance();
      if (!steps) return walk.isClosed() ? 'none' : null;
      for (const { key } of steps) {
        const element = joined(forward.points.get(key), backward.points.get(key));
        if (element) return element;
      }
    }
    yield;
  }
  return null;
}

const fromReducedBasis = (bench: ReducedGroup, { matrix, inverse, word }: ExactElement): ExactElement => {
  const outward = { basis: bench.inverseBasis, inverseBasis: bench.basis };
  return { matrix: toReducedBasis(outward, matrix), inverse: toReducedBasis(outward, inverse), word };
};

/** The matrix as an element of H, with its word. It is first shortened by the generators from both sides. */
export function* findElement(bench: ReducedGroup, matrix: IntMatrix): Search<Finding> {
  const target = toReducedBasis(bench, matrix);
  const { left, right } = yield* bench.reduced.shorten(target);
  const rest = multiply(multiply(left.matrix, target), right.matrix);
  const found = yield* connect(bench.moves, identity(bench.n), transpose(rest));
  if (found === null || found === 'none') return found;
  return fromReducedBasis(bench, times(times(inverted(left), found), inverted(right)));
}

/** An element of H that takes u to v: as columns, or with `onRows` as rows. */
export function* findTransporter(bench: ReducedGroup, u: IntVector, v: IntVector, onRows: boolean): Search<Finding> {
  const inward = onRows ? transpose(bench.basis) : bench.inverseBasis;
  const found = yield* connect(onRows ? bench.moves.map(dual) : bench.moves, [apply(inward, u)], [apply(inward, v)]);
  if (found === null || found === 'none') return found;
  return fromReducedBasis(bench, onRows ? inverted(dual(found)) : found);
}
