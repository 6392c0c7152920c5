import { InvalidInput, Undecided } from '../computation/failures.ts';
import { CosetGraph, LARGEST_GRAPH } from './coset-graph.ts';

/** The right action of S = [[0,−1],[1,0]] and T = [[1,1],[0,1]] on 1, 2, …, as lists of images. */
export interface PermutationPair {
  readonly s: readonly number[];
  readonly t: readonly number[];
}

/** Points past the end of the list stay fixed. */
function readImages(images: readonly number[], size: number, name: string, field: string): Int32Array {
  const sources = new Int32Array(size);
  return sources.map((_, point) => {
    const image = images[point] ?? point + 1;
    if (image < 1 || image > size) {
      throw new InvalidInput(`${name} sends ${point + 1} to ${image}, but the points are 1 to ${size}.`, { field });
    }
    if (sources[image - 1] > 0) {
      const cause = `sends both ${sources[image - 1]} and ${point + 1} to ${image}`;
      throw new InvalidInput(`${name} ${cause}, so it is not a permutation.`, { field });
    }
    sources[image - 1] = point + 1;
    return image - 1;
  });
}

function requireRelations(s: Int32Array, t: Int32Array, field: string): void {
  const twiceS = (point: number): number => s[s[point]];
  const thriceST = (point: number): number => t[s[t[s[t[s[point]]]]]];
  const moved = s.findIndex((_, point) => twiceS(twiceS(point)) !== point);
  if (moved >= 0) {
    const cause = `s⁴ sends ${moved + 1} to ${twiceS(twiceS(moved)) + 1}`;
    throw new InvalidInput(`S⁴ = 1, so the cycles of s must have length 1, 2 or 4, but ${cause}.`, { field });
  }
  const differing = s.findIndex((_, point) => twiceS(point) !== thriceST(point));
  if (differing >= 0) {
    const cause = `(st)³ sends ${differing + 1} to ${thriceST(differing) + 1} and s² sends it to ${twiceS(differing) + 1}`;
    throw new InvalidInput(`The permutations must satisfy (ST)³ = S², but ${cause}. Here st is s, then t.`, { field });
  }
}

/** With an `Orbit` in place of these marks, reading large permutations takes three times as long. */
function requireTransitive(s: Int32Array, t: Int32Array, field: string): void {
  const reached = new Uint8Array(s.length);
  for (const pending = [0]; pending.length > 0; ) {
    const point = pending.pop() as number;
    if (!reached[point]) pending.push(s[point], t[point]);
    reached[point] = 1;
  }
  const missed = reached.indexOf(0);
  if (missed < 0) return;
  throw new InvalidInput(`The permutations must be transitive, but nothing leads from 1 to ${missed + 1}.`, { field });
}

/** The stabilizer of the point 1, from the images of 1, 2, … under S and T. A fault is reported at `field`. */
export function graphOfPermutations(sImages: readonly number[], tImages: readonly number[], field: string): CosetGraph {
  const size = Math.max(sImages.length, tImages.length, 1);
  if (size > LARGEST_GRAPH) throw new Undecided(`There are ${size} points, past the limit of ${LARGEST_GRAPH}.`);
  const s = readImages(sImages, size, 's', field);
  const t = readImages(tImages, size, 't', field);
  requireRelations(s, t, field);
  requireTransitive(s, t, field);
  return new CosetGraph(s, t);
}

/** The action on the cosets, numbered from 1 in the order in which `points` lists them all. */
export function permutationsOf(graph: CosetGraph, points: readonly number[]): PermutationPair {
  const numbers = new Int32Array(graph.size);
  for (const [i, point] of points.entries()) numbers[point] = i + 1;
  return { s: points.map((point) => numbers[graph.s[point]]), t: points.map((point) => numbers[graph.t[point]]) };
}
