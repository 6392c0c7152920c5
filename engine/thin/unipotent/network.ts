import { opposite } from '../../certificates/cone.ts';
import { Random } from '../../computation/random.ts';
import type { Search } from '../../computation/search.ts';
import type { IntVector } from '../../linear/integer-matrix.ts';
import { apply, type IntMatrix, identity, multiply } from '../../linear/integer-matrix.ts';
import { logSize, productSteps } from '../../linear/size.ts';
import { image, inner, type Point, type RoughMatrix, stretched, unit } from '../margins/rough.ts';
import type { Automaton, State } from './automaton.ts';
import { Chart, withBits } from './chart.ts';

/** The states that a word passes between two junctions, each with the value of the word so far. */
export type Passage = { readonly state: State; readonly matrix: IntMatrix }[];

/** A state where several moves arrive. Only these need cones of their own: the other states get images. */
export interface Junction {
  readonly state: State;
  readonly passage: Passage;
  chart: Chart;
  readonly leaving: Edge[];
  readonly arriving: Edge[];
}

/** A linear map that must take the cone of one junction into that of another. */
export interface Edge {
  readonly from: Junction;
  readonly to: Junction;
  readonly matrix: IntMatrix;
  readonly rough: RoughMatrix;
}

/** An automaton whose words from one junction to the next are multiplied out. */
export interface Network {
  readonly start: Junction;
  /** Without the start, whose edges are not listed as arriving. */
  readonly junctions: readonly Junction[];
  /** At each junction, a point near the limit set and a linear form that long words stretch, with a positive product. */
  readonly flags: ReadonlyMap<Junction, Flag>;
}

export interface Flag {
  point: Point;
  form: Point;
}

export const edgeBetween = (from: Junction, to: Junction, matrix: IntMatrix): Edge => ({
  from,
  to,
  matrix,
  rough: to.chart.map(matrix, from.chart),
});

/** The linear form x ↦ form(a·x). */
export const composedWith = (form: Point, a: RoughMatrix): Point =>
  form.map((_, j) => a.reduce((sum, row, i) => sum + form[i] * row[j], 0));

/** The start comes first. */
function* junctionsOf({ letters, states }: Automaton): Search<Junction[]> {
  const arrivals = new Map<State, number>();
  for (const { to } of states.flatMap(({ moves }) => moves)) arrivals.set(to, (arrivals.get(to) ?? 0) + 1);
  const junctions = new Map<State, Junction>();
  for (const state of states)
    if (arrivals.get(state) !== 1)
      junctions.set(state, { state, chart: Chart.GIVEN, passage: [], leaving: [], arriving: [] });
  for (const junction of junctions.values()) {
    const reached: Passage = [{ state: junction.state, matrix: identity(letters[0].length) }];
    for (const { state, matrix } of reached) {
      for (const { letter, to } of state.moves) {
        yield 3 * productSteps(letters[letter], matrix);
        const [product, end] = [multiply(letters[letter], matrix), junctions.get(to)];
        if (!end) reached.push({ state: to, matrix: product });
        else junction.leaving.push(edgeBetween(junction, end, product));
      }
    }
    junction.passage.push(...reached);
  }
  return [...junctions.values()];
}

const RANDOM_WORD_LENGTH = 24;
/** Edges with entries as short as this make no cone too thin for floating point. */
const SMALL_EDGE_BITS = 9;

/** Fits the charts to images of a vector under random words, and redraws the edges in them. */
function* fitCharts(n: number, junctions: readonly Junction[]): Search<void> {
  const edges = junctions.flatMap(({ leaving }) => leaving);
  const edgeBits = Math.max(...edges.map(({ matrix }) => logSize(matrix))) / 2;
  if (edgeBits < SMALL_EDGE_BITS) return;
  const [random, bits] = [new Random(n), Math.ceil(60 + n * edgeBits)];
  const generic = Array.from({ length: n }, () => random.bigBelow(1n << BigInt(bits)));
  const samples = new Map(junctions.map((junction) => [junction, [generic]]));
  for (let length = 0; length < 2 * RANDOM_WORD_LENGTH; length++) {
    for (const [{ arriving }, points] of samples) {
      const { from, matrix } = random.pick(arriving);
      points.unshift(withBits(apply(matrix, (samples.get(from) as IntVector[])[0]), bits));
      yield 2 * productSteps(matrix, [points[0]]);
    }
  }
  for (const [junction, points] of samples) {
    junction.chart = Chart.around(points.slice(0, RANDOM_WORD_LENGTH));
    yield 3 * productSteps(points.slice(0, n), points);
  }
  for (const edge of edges) {
    Object.assign(edge, edgeBetween(edge.from, edge.to, edge.matrix));
    yield productSteps(edge.matrix) + n * (edge.from.chart.steps + edge.to.chart.steps);
  }
}

/** Images of one vector under long random words, from the left for the points and from the right for the forms. */
function* flagsOf(n: number, junctions: readonly Junction[]): Search<Map<Junction, Flag>> {
  const random = new Random(n);
  const generic = unit(Array.from({ length: n }, () => random.below(2 ** 30) - 2 ** 29));
  const flags = new Map(junctions.map((junction) => [junction, { point: generic, form: generic }]));
  const at = (junction: Junction): Flag => flags.get(junction) as Flag;
  for (let length = 0; length < RANDOM_WORD_LENGTH; length++) {
    for (const [{ arriving, leaving }, flag] of flags) {
      const [before, after] = [random.pick(arriving), random.pick(leaving)];
      flag.point = unit(image(before.rough, at(before.from).point));
      flag.form = unit(composedWith(at(after.to).form, after.rough));
    }
    yield junctions.length * (10 + n * n);
  }
  for (const flag of flags.values()) if (inner(flag.form, flag.point) < 0) flag.form = stretched(flag.form, -1);
  return flags;
}

/**
 * A letter is known only up to sign. But a cone that holds the point of a flag must lie on the positive side of its
 * form, and that leaves one sign for each edge.
 */
export function* networkOf(automaton: Automaton): Search<Network> {
  const [start, ...junctions] = yield* junctionsOf(automaton);
  const edges = junctions.flatMap(({ leaving }) => leaving);
  for (const edge of edges) edge.to.arriving.push(edge);
  const n = automaton.letters[0].length;
  yield* fitCharts(n, junctions);
  const flags = yield* flagsOf(n, junctions);
  for (const edge of edges) {
    const [{ point }, { form }] = [edge.from, edge.to].map((junction) => flags.get(junction) as Flag);
    if (inner(form, image(edge.rough, point)) < 0)
      Object.assign(edge, edgeBetween(edge.from, edge.to, edge.matrix.map(opposite)));
  }
  return { start, junctions, flags };
}
