import { Random } from '../computation/random.ts';
import { firstSteps, type Search } from '../computation/search.ts';
import {
  apply,
  type IntMatrix,
  type IntVector,
  identity,
  multiply,
  solve,
  transpose,
} from '../linear/integer-matrix.ts';
import { productSteps } from '../linear/size.ts';
import { reduceGroup } from '../proofs/reduced-group.ts';
import { lensFor } from '../thin/margins/lens.ts';
import { image, inner, type Point, type RoughMatrix, roughPoint, unit } from '../thin/margins/rough.ts';
import { shortenFurther } from '../thin/shorten.ts';
import { type ExactElement, withInverses } from '../words/exact-element.ts';
import type { Letter } from './elements.ts';
import { letterOf } from './elements.ts';

/** H as it moves real projective space, in a basis in which its generators distort least. */
export interface ProjectiveAction {
  readonly n: number;
  /** Short generators of H, with their inverses. */
  readonly letters: readonly Letter[];
  /** Unit vectors, each the attracting point of a short word. None if no such word was met. */
  readonly attractors: readonly Point[];
  /** A vector in the group's own coordinates, as a unit vector in the balanced basis. */
  direction(v: IntVector): Point;
}

const SHORTENING_STEPS = 1_500_000;
const BALANCED_LETTERS = 24;
const [WORDS_TRIED, LONGEST_WORD, ATTRACTORS] = [200, 10, 12];
const [MOST_SQUARINGS, SETTLED, LEAST_TRACE] = [12, 1e-28, 1e-3];

/**
 * The point to which the powers of g draw almost every point. The powers, once scaled, then settle on a matrix of rank 1.
 * Its trace is small if the point lies near the hyperplane that is repelled, and then rounding would displace it.
 */
function attractorOf(g: RoughMatrix): Point | null {
  let power = g;
  for (let count = 0; count < MOST_SQUARINGS; count++) {
    const columns = transpose(power);
    const square = power.map((row) => image(columns, row));
    const size = Math.sqrt(inner(square.flat(), square.flat()));
    if (!(size > LEAST_TRACE)) return null;
    const next = square.map((row) => row.map((x) => x / size));
    const change = next.flatMap((row, i) => row.map((x, j) => x - power[i][j]));
    // For a multiple c of a projection of rank r, the trace is r·c and the square is c times as large.
    const isRankOne = power.reduce((sum, row, i) => sum + row[i], 0) < 1.5 * size;
    if (inner(change, change) < SETTLED)
      return isRankOne ? unit(columns.reduce((a, b) => (inner(a, a) >= inner(b, b) ? a : b))) : null;
    power = next;
  }
  return null;
}

function* shortened(n: number, elements: readonly ExactElement[]): Search<{ moves: IntMatrix[]; change: IntMatrix }> {
  const reduced = yield* firstSteps(reduceGroup(n, elements), SHORTENING_STEPS);
  const best = reduced?.moves.length
    ? ((yield* firstSteps(shortenFurther(reduced), SHORTENING_STEPS)) ?? reduced)
    : null;
  return {
    moves: withInverses(best?.moves ?? elements).map(({ matrix }) => matrix),
    change: best?.change.matrix ?? identity(n),
  };
}

/** Precondition: there is an element. */
export function* actionOf(n: number, elements: readonly ExactElement[]): Search<ProjectiveAction> {
  const { moves, change } = yield* shortened(n, elements);
  const lens = yield* lensFor(moves.slice(0, BALANCED_LETTERS));
  const { numerators } = solve(lens.basis, change);
  const letters: Letter[] = [];
  for (const g of moves) {
    letters.push(letterOf(g, lens.view(g)));
    yield 3 * productSteps(g);
  }
  const random = new Random(n);
  const attractors: Point[] = [];
  for (let count = 0; count < WORDS_TRIED && attractors.length < ATTRACTORS; count++) {
    let word = random.pick(moves);
    for (let length = count % LONGEST_WORD; length > 0; length--) {
      word = multiply(word, random.pick(moves));
      yield productSteps(word);
    }
    const attractor = attractorOf(lens.view(word));
    if (attractor) attractors.push(attractor);
  }
  return { n, letters, attractors, direction: (v) => roughPoint(apply(numerators, v)) };
}
