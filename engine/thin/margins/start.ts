// The point whose orbit is followed. It must keep away from the hyperplanes that long words repel.

import { Random } from '../../computation/random.ts';
import type { Search } from '../../computation/search.ts';
import type { IntVector } from '../../linear/integer-matrix.ts';
import type { Lens } from './lens.ts';
import { appended, type LetterString, type ReducedWords } from './reduced-words.ts';
import { image, inner, type Point, type RoughMatrix, smallVectors, stretched, unit } from './rough.ts';

const BEAM_WIDTH = 4;
const BEAM_DEPTH = 16;
const MOST_TRIALS = 12;

const longest = (vectors: readonly Point[]): Point =>
  unit(vectors.reduce((a, b) => (inner(a, a) < inner(b, b) ? b : a)));

const columnsOf = (a: RoughMatrix): RoughMatrix => a.map((_, j) => a.map((row) => row[j]));

/**
 * The least |g·p|/|g| that a greedy search through the reduced words finds, for a unit vector p. It is about the distance
 * from p to the hyperplane that g repels. The search ends early at a value below `enough`.
 */
function* clearance(words: ReducedWords, letters: RoughMatrix[], point: Point, enough: number): Search<number> {
  const n = point.length;
  const axes = point.map((_, i) => point.map((_, j) => (i === j ? 1 : 0)));
  let beam = [{ word: '' as LetterString, columns: axes as RoughMatrix, moved: point, ratio: 1 }];
  let least = 1;
  for (let depth = 0; depth < BEAM_DEPTH && least > enough && beam.length > 0; depth++) {
    const next: typeof beam = [];
    for (const { word, columns, moved } of beam) {
      for (const [s, letter] of letters.entries()) {
        if (words.knownLeftSide(appended(word, s)) !== null) continue;
        const product = columns.map((column) => image(letter, column));
        const factor = 1 / Math.sqrt(product.reduce((sum, column) => sum + inner(column, column), 0));
        const further = stretched(image(letter, moved), factor);
        const ratio = Math.sqrt(inner(further, further)) || 0;
        next.push({
          word: appended(word, s),
          columns: product.map((c) => stretched(c, factor)),
          moved: further,
          ratio,
        });
      }
    }
    yield words.takeSteps() + next.length * n * (8 + n);
    beam = next.sort((a, b) => a.ratio - b.ratio).slice(0, BEAM_WIDTH);
    least = Math.min(least, beam[0]?.ratio ?? 1);
  }
  return least;
}

/**
 * The candidates are small vectors, and sums of points that the words attract: if the group keeps a convex domain, the
 * hyperplanes cover all else, and some of these sums lie inside. The ball ranks them, and the best face a deeper search.
 */
export function* startingPoint(words: ReducedWords, lens: Lens): Search<IntVector> {
  const letters = words.letters.map(lens.view);
  const n = letters[0].length;
  const sample = words.ball.slice(words.ball.length >> 1).map((word) => lens.view(words.value(word)));
  const normals = sample.map(longest);
  const attractors = sample.map((g) => longest(columnsOf(g)));
  yield 8 * n * n * sample.length;

  const random = new Random(n);
  const sums = smallVectors(n, 40, 2).map((weights) => {
    const terms = weights.map(() => random.pick(attractors));
    return stretched(
      unit(
        image(
          columnsOf(terms),
          weights.map((weight) => weight + 0.5),
        ),
      ),
      64,
    ).map(Math.round);
  });
  let best = { point: new Array<number>(n).fill(1), distance: 0 };
  function* tryAll(points: Point[]): Search<void> {
    const ranked = points.map((point) => {
      const direction = unit(point);
      return {
        point,
        bound: normals.reduce((least, normal) => Math.min(least, Math.abs(inner(normal, direction))), 1),
      };
    });
    yield points.length * (20 + (n * normals.length) / 10);
    const hopeful = ranked.filter(({ bound }) => bound > 0).sort((a, b) => b.bound - a.bound);
    for (const { point, bound } of hopeful.slice(0, MOST_TRIALS)) {
      if (bound <= 1.2 * best.distance) return;
      const distance = Math.min(bound, yield* clearance(words, letters, unit(point), best.distance));
      if (distance > best.distance) best = { point, distance };
    }
  }
  yield* tryAll(sums);
  yield* tryAll(smallVectors(n, 30 * n, 6));
  const around = stretched(unit(best.point), 32).map(Math.round);
  yield* tryAll(smallVectors(n, 30, 6).map((step) => around.map((x, i) => x + step[i])));
  return best.point.map(BigInt);
}
