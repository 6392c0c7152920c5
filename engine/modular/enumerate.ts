import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import { CosetGraph, LARGEST_GRAPH } from './coset-graph.ts';
import { createNumbering } from './numbering.ts';

/** An action of SL(2,Z) on points that are lists of 32-bit integers. A move overwrites `to`. */
export interface PointAction {
  readonly start: readonly number[];
  byS(from: Int32Array, to: Int32Array): void;
  byT(from: Int32Array, to: Int32Array): void;
  /** Equal exactly for points that stand for one coset. */
  key(point: Int32Array): unknown;
  /** Given where the keys are integers from 0 up to it. */
  readonly keyBound?: number;
}

const COSETS_PER_CHECKPOINT = 1024;

/** The coset graph of the stabilizer of the start. */
export function enumerateOrbit(action: PointAction, context: Context): CosetGraph {
  context.stage('building the coset graph');
  const width = action.start.length;
  const from = Int32Array.from(action.start);
  const to = new Int32Array(width);
  const coordinates = [...action.start];
  const numbers = createNumbering(action.keyBound);
  numbers.set(action.key(from), 0);
  let count = 1;
  const numberOfImage = (): number => {
    const key = action.key(to);
    const known = numbers.get(key);
    if (known !== undefined) return known;
    for (let i = 0; i < width; i++) coordinates.push(to[i]);
    numbers.set(key, count);
    return count++;
  };
  const s: number[] = [];
  const t: number[] = [];
  for (let point = 0; point < count; point++) {
    if (point % COSETS_PER_CHECKPOINT === 0) context.checkpoint();
    if (count > LARGEST_GRAPH) {
      throw new Undecided(`The coset graph has over ${LARGEST_GRAPH} cosets, past the limit. Try a smaller index.`);
    }
    for (let i = 0; i < width; i++) from[i] = coordinates[point * width + i];
    action.byS(from, to);
    s.push(numberOfImage());
    action.byT(from, to);
    t.push(numberOfImage());
  }
  return new CosetGraph(Int32Array.from(s), Int32Array.from(t));
}

/** The cosets of an intersection are the pairs of cosets that can be reached from (H, K). */
export function intersectionOfGraphs(first: CosetGraph, second: CosetGraph, context: Context): CosetGraph {
  const by =
    (letter: 's' | 't'): PointAction['byS'] =>
    (from, to) => {
      to[0] = first[letter][from[0]];
      to[1] = second[letter][from[1]];
    };
  const key = (pair: Int32Array): number => pair[0] * second.size + pair[1];
  return enumerateOrbit(
    { start: [0, 0], byS: by('s'), byT: by('t'), key, keyBound: first.size * second.size },
    context,
  );
}

/** The cosets of a group that holds Γ(m), from a key for the coset of the residues [a, b, c, d]. */
export function enumerateResidues(
  m: number,
  keys: Pick<PointAction, 'key' | 'keyBound'>,
  context: Context,
): CosetGraph {
  const byS = (from: Int32Array, to: Int32Array): void => {
    for (let row = 0; row < 4; row += 2) {
      to[row] = from[row + 1];
      to[row + 1] = (m - from[row]) % m;
    }
  };
  const byT = (from: Int32Array, to: Int32Array): void => {
    for (let row = 0; row < 4; row += 2) {
      to[row] = from[row];
      to[row + 1] = (from[row] + from[row + 1]) % m;
    }
  };
  return enumerateOrbit({ start: [1 % m, 0, 0, 1 % m], byS, byT, ...keys }, context);
}
