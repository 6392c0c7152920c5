import type { Deadline } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import { finish, type Search } from '../computation/search.ts';
import type { IntMatrix, IntVector } from '../linear/integer-matrix.ts';
import { generatorElement } from '../words/exact-element.ts';
import { actionOf, type ProjectiveAction } from './action.ts';
import { chartFor, type DiscChart, type DiscPoint, placeOf, plainChart } from './chart.ts';
import type { Window } from './grids.ts';
import { ROUNDING, type Sample, Scatter } from './scatter.ts';

/** A group made ready for drawing. Everything in it is floating point, and no verdict rests on it. */
export interface LimitSet {
  readonly action: ProjectiveAction;
  readonly chart: DiscChart;
  readonly samples: readonly Sample[];
}

export interface Landmark {
  name: string;
  place: DiscPoint;
}

const WHOLE: Window = { x: 0, y: 0, radius: 1.001 };
/** For n = 3. Larger matrices get fewer moves. */
const [FIRST_MOVES, MOVES] = [8000, 300_000];
/** Samples are kept for every window, and the smallest has cells of about 10⁻⁷. */
const MOST_ERROR = 1e-11;
const SAMPLES_FOR_CHART = 600;

const movesFor = (n: number, moves: number): number => Math.ceil((moves * 3) / Math.max(3, n));

function* prepare(n: number, generators: readonly IntMatrix[], deadline: Deadline): Search<LimitSet | null> {
  if (generators.length === 0) return null;
  const action = yield* actionOf(
    n,
    generators.map((g, i) => generatorElement(g, i, deadline)),
  );
  if (action.attractors.length === 0) return null;
  let chart = plainChart(n);
  let samples: readonly Sample[] = action.attractors.map((point) => ({ point, error: 10 * ROUNDING }));
  // The first chart may crowd a part of the set into a few cells, which the second then spreads out.
  for (let round = 0; round < 2; round++) {
    const task = { chart, window: WHOLE, samples, gathers: true, moves: movesFor(n, FIRST_MOVES) };
    const found = (yield* new Scatter(action, task).run()).samples;
    const stride = Math.ceil(found.length / SAMPLES_FOR_CHART);
    chart = chartFor(found.filter((_, i) => i % stride === 0).map(({ point }) => point));
    samples = found.filter(({ error }) => error < MOST_ERROR);
  }
  return { action, chart, samples };
}

/**
 * The closure of the attracting points of the elements of ⟨generators⟩, in real projective space. For a Zariski dense
 * group it is the least closed set that the group keeps, and every orbit comes arbitrarily near each of its points.
 */
export function limitSetOf(n: number, generators: readonly IntMatrix[], deadline: Deadline): LimitSet {
  const found = finish(prepare(n, generators, deadline), deadline);
  if (!found)
    throw new Undecided('No short word was found whose powers draw space towards a point, so no limit set is drawn.');
  return found;
}

/** The x and y of each point in turn. Every beginning of the list is spread about as evenly as the whole. */
export function limitPoints(
  { action, chart, samples }: LimitSet,
  window: Window | undefined,
  deadline: Deadline,
): number[] {
  const task = { chart, window: window ?? WHOLE, samples, gathers: !window, moves: movesFor(action.n, MOVES) };
  return finish(new Scatter(action, task).run(), deadline).points.flat();
}

/** For n = 2: where the points ∞, 0, 1 and −1 of the projective line are drawn. */
export function landmarksOf({ action, chart }: LimitSet, inward: (v: IntVector) => IntVector): Landmark[] {
  const vectors = { '∞': [1n, 0n], '0': [0n, 1n], '1': [1n, 1n], '−1': [-1n, 1n] };
  return Object.entries(chart.model === 'circle' ? vectors : {}).map(([name, v]) => ({
    name,
    place: placeOf(chart.model, action.direction(inward(v))),
  }));
}
