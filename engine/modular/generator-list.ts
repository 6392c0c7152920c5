/**
 * Independent generators, from a spanning tree of the coset graph that is grown only as far as it is needed.
 *
 * A triangle is a cycle of U on the projective cosets, and an edge is a move by S. Each edge outside the tree and each
 * triangle of a single coset gives one free factor of H's image in PSL(2,Z). So whatever has been listed is the start
 * of a complete list. The tree may follow given paths, which a breadth-first `Orbit` cannot.
 */

import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import type { CosetGraph } from './coset-graph.ts';
import { type Members, signedMember } from './cosets.ts';
import { createNumbering, type Numbering } from './numbering.ts';
import type { LabelledGraph } from './rewriting.ts';
import {
  inverse,
  MINUS_ONE,
  negative,
  ONE,
  over,
  type Sl2,
  spell,
  times,
  timesS,
  timesU,
  withPositiveRow,
} from './sl2.ts';

export interface GeneratorSource {
  /** At most `count` generators from the start of one fixed list, and whether they are the whole list. */
  first(count: number, context: Context): { generators: Sl2[]; complete: boolean };
  /** The whole list, on the edges of the coset graph. Missing where the list never ends. */
  labelledGraph?(context: Context): LabelledGraph;
}

/** Any number by which an action knows a representative of a coset. */
type Point = number;

/** The action of PSL(2,Z) on the cosets of ±H, with membership in H itself to settle the signs. */
export interface ProjectiveCosetAction extends Members {
  readonly start: Point;
  /** An empty numbering that takes the keys. */
  readonly numbers: Numbering;
  /** Equal exactly for points that stand for one coset. */
  key(point: Point): unknown;
  byS(point: Point): Point;
  byU(point: Point): Point;
}

/** Proposes an element of H whose path the tree should follow next, or null to go on breadth first. */
export type Guide = (cosetsFound: number) => Sl2 | null;

type Letter = 'S' | 'U';

/** ±g as a word without SS, from T = SU and T⁻¹ = UUS. */
function lettersOf(g: Sl2): Letter[] {
  const letters: Letter[] = [];
  const { exponents } = spell(g);
  for (let i = 0; i < exponents.length; i++) {
    if (i > 0) appendS(letters);
    const exponent = Number(exponents[i]);
    for (let k = Math.abs(exponent); k > 0; k--) {
      if (exponent < 0) letters.push('U', 'U');
      appendS(letters);
      if (exponent > 0) letters.push('U');
    }
  }
  return letters;
}

function appendS(letters: Letter[]): void {
  if (letters.length > 0 && letters[letters.length - 1] === 'S') letters.pop();
  else letters.push('S');
}

const OPEN = -1;
const MEMORY_BYTES = 600_000_000;
const BYTES_PER_COSET = 400;
const EDGES_PER_CHECKPOINT = 256;
/** A product of this many letters S and U has entries of at most a Fibonacci number, far below 2³¹. */
const STRETCH = 64;

export class GeneratorList implements GeneratorSource {
  private readonly found: Sl2[] = [];
  private readonly numbers: Numbering;
  /** For each coset found: its point, the coset before it in the tree, and its images under U and S. */
  private readonly points: Point[] = [];
  private readonly parents: number[] = [];
  private readonly turned: number[] = [];
  private readonly crossed: number[] = [];
  private readonly crossLabels = new Map<number, number>();
  private readonly turnLabels = new Map<number, number>();
  /** Kept along the paths to generators. The depth in the tree bounds the length of the entries. */
  private readonly representatives = new Map<number, { matrix: Sl2; depth: number }>();
  private bytes = 0;
  /** Every coset before this one has its edge. */
  private cursor = 0;
  private needsMinusOne: boolean;

  constructor(
    private readonly action: ProjectiveCosetAction,
    private readonly guide?: Guide,
  ) {
    this.numbers = action.numbers;
    this.needsMinusOne = action.contains(MINUS_ONE);
    this.addTriangle(action.start, action.key(action.start), OPEN);
  }

  first(count: number, context: Context): { generators: Sl2[]; complete: boolean } {
    context.stage('listing generators');
    // One generator more than was asked for shows whether the list ends here.
    while (this.found.length <= count && this.cursor < this.points.length) {
      if (this.bytes > MEMORY_BYTES) {
        throw new Undecided(`Listing more than ${this.found.length - 1} generators would pass the memory limit.`);
      }
      context.checkpoint();
      const loop = this.guide?.(this.points.length);
      if (loop) this.follow(loop);
      else this.advance(count);
    }
    if (this.cursor === this.points.length && this.needsMinusOne) {
      this.found.push(MINUS_ONE);
      this.needsMinusOne = false;
    }
    return { generators: this.found.slice(0, count), complete: this.found.length <= count };
  }

  labelledGraph(context: Context): LabelledGraph {
    this.first(Infinity, context);
    const { found, crossed, turned, crossLabels, turnLabels } = this;
    return { generators: found, crossed, turned, crossLabels, turnLabels };
  }

  /** Crosses some edges breadth first, and stops at the generator after `count`. */
  private advance(count: number): void {
    const stop = Math.min(this.cursor + EDGES_PER_CHECKPOINT, this.points.length);
    while (this.cursor < stop && this.found.length <= count) this.cross(this.cursor++);
  }

  /** Lists the one of ±g that is in H. If both are, an elliptic one of order 4 or 6 is taken: −1 is a power of it. */
  private record(g: Sl2): void {
    const trace = g.a + g.d;
    const elliptic = -2n < trace && trace < 2n;
    const preferred = elliptic && trace !== 0n ? (trace > 0n ? g : negative(g)) : withPositiveRow(g);
    if (elliptic) this.needsMinusOne = false;
    this.found.push(signedMember(this.action, preferred));
  }

  private addCoset(point: Point, key: unknown, parent: number, turned: number): void {
    this.numbers.set(key, this.points.length);
    this.points.push(point);
    this.parents.push(parent);
    this.turned.push(turned);
    this.crossed.push(OPEN);
    this.bytes += BYTES_PER_COSET;
  }

  /** Adds the triangle that S leads to from `parent`. */
  private addTriangle(point: Point, key: unknown, parent: number): void {
    const { action } = this;
    const first = this.points.length;
    const second = action.byU(point);
    const secondKey = action.key(second);
    if (secondKey === key) {
      this.addCoset(point, key, parent, first);
      const matrix = this.representative(first);
      this.record(over(timesU(matrix), matrix));
      this.turnLabels.set(first, this.found.length);
      return;
    }
    const third = action.byU(second);
    this.addCoset(point, key, parent, first + 1);
    this.addCoset(second, secondKey, first, first + 2);
    this.addCoset(third, action.key(third), first + 1, first);
  }

  /** The product along the tree's path. Stretches of it are multiplied out in doubles, and their ends are kept. */
  private representative(coset: number): Sl2 {
    const { parents, turned, representatives } = this;
    const path: number[] = [];
    let known = coset;
    for (; known > 0 && !representatives.has(known); known = parents[known]) path.push(known);
    const start = representatives.get(known);
    let matrix = start?.matrix ?? ONE;
    let depth = start?.depth ?? 0;
    for (let i = path.length - 1; i >= 0; ) {
      const stop = Math.max(-1, i - STRETCH);
      let a = 1;
      let b = 0;
      let c = 0;
      let d = 1;
      for (; i > stop; i--) {
        const isTurn = turned[parents[path[i]]] === path[i];
        const nextB = isTurn ? a - b : 0 - a;
        const nextD = isTurn ? c - d : 0 - c;
        a = isTurn ? 0 - b : b;
        c = isTurn ? 0 - d : d;
        b = nextB;
        d = nextD;
        depth++;
      }
      const stretch = { a: BigInt(a), b: BigInt(b), c: BigInt(c), d: BigInt(d) };
      matrix = matrix === ONE ? stretch : times(matrix, stretch);
      if (i >= 0) representatives.set(path[i + 1], { matrix, depth });
      this.bytes += depth >> 1;
    }
    return matrix;
  }

  private cross(from: number): number {
    if (this.crossed[from] !== OPEN) return this.crossed[from];
    const point = this.action.byS(this.points[from]);
    const key = this.action.key(point);
    const known = this.numbers.get(key);
    const to = known ?? this.points.length;
    if (known === undefined) this.addTriangle(point, key, from);
    else {
      this.record(over(timesS(this.representative(from)), this.representative(to)));
      this.crossLabels.set(to, -this.found.length).set(from, this.found.length);
    }
    this.crossed[from] = to;
    this.crossed[to] = from;
    return to;
  }

  /** Walks from both ends to the middle, which keeps the tree shallow and so the representatives small. */
  private follow(loop: Sl2): void {
    const outward = lettersOf(loop);
    this.walk(outward, outward.length >> 1);
    const back = lettersOf(inverse(loop));
    this.walk(back, back.length);
  }

  private walk(letters: readonly Letter[], count: number): void {
    for (let i = 0, coset = 0; i < count; i++) coset = letters[i] === 'S' ? this.cross(coset) : this.turned[coset];
  }
}

export function generatorsOfGraph(graph: CosetGraph): GeneratorSource {
  const { s, t } = graph;
  return new GeneratorList({
    start: 0,
    byS: (point) => s[point],
    byU: (point) => t[s[point]],
    key: (point) => Math.min(point, graph.negative(point)),
    numbers: createNumbering(graph.size),
    contains: (g) => graph.contains(g),
  });
}
