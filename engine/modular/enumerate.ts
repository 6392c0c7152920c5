import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import { CosetGraph, LARGEST_GRAPH } from './coset-graph.ts';
import { type CosetKeys, createNumbering } from './numbering.ts';

/** An action of SL(2,Z) on points that are lists of 32-bit integers. A move overwrites `to`. */
interface PointAction extends CosetKeys<Int32Array> {
  readonly start: readonly number[];
  move(from: Int32Array, letter: 's' | 't', to: Int32Array): void;
}

const COSETS_PER_CHECKPOINT = 1024;

/**
 * The coset graph of the stabilizer of the start. This does not use `Orbit`, whose map and object for each point take
 * three times as long at a million cosets.
 */
export function enumerateOrbit(action: PointAction, context: Context): CosetGraph {
  context.stage('building the coset graph');
  const width = action.start.length;
  const from = Int32Array.from(action.start);
  const to = new Int32Array(width);
  const coordinates = [...action.start];
  const numbers = createNumbering(action.keyBound);
  numbers.set(action.key(from), 0);
  let count = 1;
  const numberOfImage = (letter: 's' | 't'): number => {
    action.move(from, letter, to);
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
    s.push(numberOfImage('s'));
    t.push(numberOfImage('t'));
  }
  return new CosetGraph(Int32Array.from(s), Int32Array.from(t));
}

/** The cosets of an intersection are the pairs of cosets that can be reached from (H, K). */
export function intersectionOfGraphs(first: CosetGraph, second: CosetGraph, context: Context): CosetGraph {
  const move: PointAction['move'] = (from, letter, to) => {
    to[0] = first[letter][from[0]];
    to[1] = second[letter][from[1]];
  };
  const key = (pair: Int32Array): number => pair[0] * second.size + pair[1];
  return enumerateOrbit({ start: [0, 0], move, key, keyBound: first.size * second.size }, context);
}

/** The cosets of a group that holds Γ(m). The point for Hg is the list [a, b, c, d] of g's entries modulo m. */
export function enumerateResidues(m: number, keys: CosetKeys<Int32Array>, context: Context): CosetGraph {
  const move: PointAction['move'] = (from, letter, to) => {
    for (let row = 0; row < 4; row += 2) {
      to[row] = from[letter === 's' ? row + 1 : row];
      to[row + 1] = (letter === 's' ? m - from[row] : from[row] + from[row + 1]) % m;
    }
  };
  return enumerateOrbit({ start: [1 % m, 0, 0, 1 % m], move, ...keys }, context);
}
