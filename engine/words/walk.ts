import { apply, height, type IntVector } from '../linear/integer-matrix.ts';
import { bitLength } from '../numbers/integers.ts';
import { type ExactElement, inverted, one, times, withInverses } from './exact-element.ts';

/** The image of the starting vectors under one element. Only a point that has been left keeps its vectors. */
export interface Point {
  readonly parent: Point | null;
  readonly move: number;
  readonly depth: number;
  /** The image of one more vector, modulo 2³². It tells cheaply whether two paths spell the same element. */
  readonly probe: number[];
  vectors: IntVector[] | null;
  element: ExactElement | null;
}

export interface Arrival {
  readonly point: Point;
  readonly vectors: IntVector[];
  readonly key: number;
  /** The point that was here first, if any. */
  readonly earlier: Point | undefined;
}

/** A step counts as much as this many bits of squared length, or a walk would follow one unipotent for ever. */
const COST_OF_A_STEP = 0.5;

const BITS_OF_A_POINT = 2000;

/** How many points of one walk fit in a few hundred megabytes. */
export const mostPoints = (n: number): number => Math.min(6e5, 12e6 / n ** 2);

/** 53 bits that tell lists of vectors apart, almost always. Whatever follows from equal keys is checked exactly. */
export function keyOf(vectors: readonly IntVector[]): number {
  let low = 1;
  let high = 2;
  for (const vector of vectors) {
    for (const entry of vector) {
      const rough = Number(entry);
      const part = Math.abs(rough) < 2 ** 31 ? rough : Number(entry % 2147483647n);
      low = Math.imul(low ^ part ^ (low >>> 15), 0x2c1b3c6d) + 1;
      high = Math.imul(high ^ part ^ (high >>> 13), 0x297a2d39) + 1;
    }
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

/** About log₂ of the sum of the squares of the entries. */
export function bitsOf(vectors: IntVector[]): number {
  let sum = 1;
  for (const vector of vectors) for (const entry of vector) sum += Number(entry) ** 2;
  return Number.isFinite(sum) ? Math.log2(sum) : 2 * bitLength(height(vectors));
}

function wrappedDot(u: readonly number[], v: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < u.length; i++) sum = (sum + Math.imul(u[i], v[i])) | 0;
  return sum;
}

/** Explores the orbit of a list of vectors, short ones first. With a basis as the list, that is the group itself. */
export class Walk {
  readonly points = new Map<number, Point>();
  private readonly moves: ExactElement[];
  private readonly residues: number[][][];
  private readonly waiting: Point[][] = [];
  private lowest = 0;
  private keptBits = 0;

  constructor(generators: readonly ExactElement[], start: IntVector[]) {
    this.moves = withInverses(generators);
    this.residues = this.moves.map(({ matrix }) => matrix.map((row) => row.map((x) => Number(BigInt.asIntN(32, x)))));
    const probe = start[0].map((_, i) => keyOf([[BigInt(i)], [1n]]) | 1);
    const root = { parent: null, move: -1, depth: 0, probe, vectors: start, element: one(start[0].length) };
    this.points.set(keyOf(start), root);
    this.waiting[0] = [root];
  }

  /** The number of points, with long entries counted as further points: a measure of both work and memory. */
  get size(): number {
    return this.points.size + this.keptBits / BITS_OF_A_POINT;
  }

  private moved(point: Point, move: number): IntVector[] {
    return (point.vectors as IntVector[]).map((vector) => apply(this.moves[move].matrix, vector));
  }

  /** Takes every step from the best waiting point. Null when the orbit is finite and all of it has been seen. */
  advance(): Arrival[] | null {
    while (this.lowest < this.waiting.length && !this.waiting[this.lowest]?.length) this.lowest++;
    const parent = this.waiting[this.lowest]?.pop();
    if (!parent) return null;
    parent.vectors ??= this.moved(parent.parent as Point, parent.move);
    this.keptBits += bitsOf(parent.vectors) * parent.vectors.length * parent.probe.length;
    const steps: Arrival[] = [];
    for (let move = 0; move < this.moves.length; move++) {
      if ((move ^ 1) === parent.move) continue;
      const vectors = this.moved(parent, move);
      const key = keyOf(vectors);
      const probe = this.residues[move].map((row) => wrappedDot(row, parent.probe));
      const point = { parent, move, depth: parent.depth + 1, probe, vectors: null, element: null };
      const earlier = this.points.get(key);
      steps.push({ point, vectors, key, earlier });
      if (earlier) continue;
      this.points.set(key, point);
      const cost = Math.round(4 * (bitsOf(vectors) + COST_OF_A_STEP * point.depth));
      this.waiting[cost] ??= [];
      this.waiting[cost].push(point);
      this.lowest = Math.min(this.lowest, cost);
    }
    return steps;
  }

  /** The element that takes the starting vectors to the point. */
  elementAt(point: Point): ExactElement {
    const path: Point[] = [];
    let known = point;
    for (; !known.element; known = known.parent as Point) path.push(known);
    let element = known.element;
    for (const next of path.reverse()) {
      element = times(this.moves[next.move], element);
      next.element = element;
    }
    return element;
  }

  /** After `advance` has given null: confirms, without trusting the keys, that no step leads to a new point. */
  isClosed(): boolean {
    const points = [...this.points.values()];
    const seen = new Set(points.map(({ vectors }) => `${vectors}`));
    return points.every((point) => this.moves.every((_, move) => seen.has(`${this.moved(point, move)}`)));
  }

  /** The element that goes out along one path and back along another, or null if it looks like the identity. */
  loop(out: Point, back: Point): ExactElement | null {
    if (out.probe.every((x, i) => x === back.probe[i])) return null;
    return times(inverted(this.elementAt(back)), this.elementAt(out));
  }
}
