import type { Context } from '../computation/context.ts';
import { Blocks } from './blocks.ts';
import type { CosetGraph } from './coset-graph.ts';
import { generatorsOfGraph } from './generator-list.ts';
import { spell } from './sl2.ts';

/**
 * Tries to send H to another coset Hg in a way that commutes with S and T, which succeeds exactly when g normalizes H.
 * A clash is a pair of cosets that would both be the image of one. Unless `onClash` takes them, the first ends the try.
 */
type SymmetryTest = (target: number, onClash?: (p: number, q: number) => void) => boolean;

/**
 * The normalizer tries up to one target for each coset, so all tries share two arrays, not an `Orbit` each. The targets
 * may lie in another graph of the same size, and then a try succeeds where the target's stabilizer is H.
 */
export function symmetryTest(graph: CosetGraph, onto: CosetGraph = graph): SymmetryTest {
  const moves = [
    [graph.s, onto.s],
    [graph.t, onto.t],
  ];
  const images = new Int32Array(graph.size).fill(-1);
  const queue = new Int32Array(graph.size);
  return (target, onClash) => {
    let [reached, fits] = [1, true];
    images[0] = target;
    for (let i = 0; i < reached && (fits || onClash); i++) {
      for (const [move, moveImage] of moves) {
        const next = move[queue[i]];
        const image = moveImage[images[queue[i]]];
        if (images[next] === image) continue;
        if (images[next] < 0) {
          images[next] = image;
          queue[reached++] = next;
        } else {
          fits = false;
          onClash?.(images[next], image);
        }
      }
    }
    for (let i = 0; i < reached; i++) images[queue[i]] = -1;
    return fits;
  };
}

export function isNormalGraph(graph: CosetGraph): boolean {
  const normalizes = symmetryTest(graph);
  return normalizes(graph.s[0]) && normalizes(graph.t[0]);
}

/** Each round adds the conjugates of H by S and T, and at least halves the index. */
export function normalClosureOfGraph(graph: CosetGraph, context: Context): CosetGraph {
  context.stage('finding the normal closure');
  context.checkpoint();
  const blocks = new Blocks(graph);
  const normalizes = symmetryTest(graph);
  for (const target of [graph.s[0], graph.t[0]]) normalizes(target, (p, q) => blocks.merge(p, q));
  const larger = blocks.quotient();
  return larger === graph ? graph : normalClosureOfGraph(larger, context);
}

const SCREENING_GENERATORS = 6;

/**
 * The normalizer is the union of the cosets that H fixes. A few of H's generators rule out most others at once.
 * `among` picks the cosets of a subgroup of it.
 */
export function normalizerOfGraph(graph: CosetGraph, context: Context, among?: (coset: number) => boolean): CosetGraph {
  const screen = generatorsOfGraph(graph).first(SCREENING_GENERATORS, context).generators.map(spell);
  context.stage('finding the normalizer');
  const normalizes = symmetryTest(graph);
  const blocks = new Blocks(graph);
  for (let point = 1; point < graph.size; point++) {
    // A block is a coset of the part of the normalizer found so far, so only its least point is tried.
    if (blocks.rootOf(point) !== point || graph.cycleLength(point) !== graph.cycleLength(0)) continue;
    context.checkpoint();
    if (among && !among(point)) continue;
    if (screen.every((word) => graph.follow(point, word) === point) && normalizes(point)) blocks.merge(0, point);
  }
  return blocks.quotient();
}
