/**
 * A finite part of the quotient of the Farey tessellation by H, built by Stallings folding: vertices that H is known to
 * identify are merged. A vertex is a cusp g∞, and the cosets Hg·Tᵏ round it are told apart by the integer k, so a
 * power of T costs one step however large it is. An edge is a move by S.
 *
 * The complex is closed when no coset has two edges and every two sides of a triangle have their third. The Farey
 * graph is chordal, so a closed complex embeds in the true quotient by H: what looks distinct is distinct. Each
 * triangle has area π, so by Gauss–Bonnet there are at most a few for each letter S of the input.
 */

import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import { abs, extendedGcd, floorDivide } from '../numbers/integers.ts';
import { EMPTY_WORD, inverseWord, powerWord, productWord, type Word } from '../words/word.ts';

/** An element of ±H: the value of a word in the generators, or its negative. */
export interface SignedWord {
  readonly word: Word;
  readonly negated: boolean;
}

/** A cusp stands for a matrix g, which is never stored. */
export interface Cusp {
  /** What g equals, once this cusp has been folded onto another. */
  folded: Position | null;
  /** g·T^width = period·g. The width is 0 while no such relation is known. */
  width: bigint;
  period: SignedWord;
  /** For each k where it is known, the position g·Tᵏ·S. */
  edges: Map<bigint, Position>;
  /** Of two cusps, the lighter is folded onto the heavier. */
  weight: number;
}

/** The matrix label·g·T^offset. */
export interface Position {
  readonly label: SignedWord;
  readonly cusp: Cusp;
  readonly offset: bigint;
}

const PLAIN: SignedWord = { word: EMPTY_WORD, negated: false };
const MINUS: SignedWord = { word: EMPTY_WORD, negated: true };

/** These keep the complex and its words under a gigabyte. */
const MOST_CUSPS = 800_000;
const MOST_EDGES_PLACED = 1_700_000;
const STEPS_PER_CHECKPOINT = 1024;

const product = (x: SignedWord, y: SignedWord): SignedWord =>
  x === PLAIN ? y : y === PLAIN ? x : { word: productWord(x.word, y.word), negated: x.negated !== y.negated };

const inverted = (x: SignedWord): SignedWord => (x === PLAIN ? x : { word: inverseWord(x.word), negated: x.negated });

const power = (x: SignedWord, k: bigint): SignedWord => ({
  word: powerWord(x.word, k),
  negated: x.negated && k % 2n !== 0n,
});

/** x·y⁻¹. */
export const ratio = (x: SignedWord, y: SignedWord): SignedWord => product(x, inverted(y));

export const leftMultiplied = (label: SignedWord, at: Position): Position =>
  label === PLAIN ? at : { label: product(label, at.label), cusp: at.cusp, offset: at.offset };

export const shifted = (x: Position, k: bigint): Position => ({ label: x.label, cusp: x.cusp, offset: x.offset + k });

export const negatedPosition = (at: Position): Position => leftMultiplied(MINUS, at);

export const positionAt = (cusp: Cusp, offset: bigint): Position => ({ label: PLAIN, cusp, offset });

/** The same matrix, at a cusp that has not been folded away and with an offset below its width. */
export function settled(at: Position): Position {
  let { label, cusp, offset } = at;
  while (cusp.folded) {
    label = product(label, cusp.folded.label);
    offset += cusp.folded.offset;
    cusp = cusp.folded.cusp;
  }
  if (cusp.width === 0n || (offset >= 0n && offset < cusp.width)) return { label, cusp, offset };
  const turns = floorDivide(offset, cusp.width);
  return { label: product(label, power(cusp.period, turns)), cusp, offset: offset - turns * cusp.width };
}

/** at·S, where that edge is known. */
export function across(at: Position): Position | null {
  const { label, cusp, offset } = settled(at);
  const target = cusp.edges.get(offset);
  return target ? leftMultiplied(label, target) : null;
}

export class FareyComplex {
  /** Every cusp ever made, the folded ones too. */
  readonly cusps: Cusp[] = [];
  /** A word whose value is −1, once one is known. */
  minusOne: Word | null = null;
  /** Still to be worked in: equal positions, pairs with first·S = second, and corners of triangles to complete. */
  private readonly equalities: [Position, Position][] = [];
  private readonly looseEdges: [Position, Position][] = [];
  private readonly corners: Position[] = [];
  private edgesPlaced = 0;
  private steps = 0;

  constructor(private readonly context: Context) {}

  newCusp(): Position {
    const cusp: Cusp = { folded: null, width: 0n, period: PLAIN, edges: new Map(), weight: 1 };
    this.cusps.push(cusp);
    return positionAt(cusp, 0n);
  }

  /** at·S, at a new cusp if need be. The complex is left closed. */
  cross(at: Position): Position {
    const known = across(at);
    if (known) return known;
    const fresh = leftMultiplied(at.label, this.newCusp());
    this.join(positionAt(at.cusp, at.offset), positionAt(fresh.cusp, 0n));
    this.close();
    return fresh;
  }

  /** Records that two positions are the same matrix, and closes the complex. */
  equate(first: Position, second: Position): void {
    this.equalities.push([first, second]);
    this.close();
  }

  private join(from: Position, to: Position): void {
    this.looseEdges.push([from, to], [to, negatedPosition(from)]);
  }

  private close(): void {
    const { equalities, looseEdges, corners } = this;
    while (equalities.length + looseEdges.length + corners.length > 0) {
      if (++this.steps % STEPS_PER_CHECKPOINT === 0) this.checkLimits();
      if (equalities.length > 0) this.identify(...(equalities.pop() as [Position, Position]));
      else if (looseEdges.length > 0) this.place(...(looseEdges.pop() as [Position, Position]));
      else this.completeTriangle(corners.pop() as Position);
    }
  }

  private checkLimits(): void {
    this.context.checkpoint();
    if (this.cusps.length <= MOST_CUSPS && this.edgesPlaced <= MOST_EDGES_PLACED) return;
    throw new Undecided('Folding these matrices would pass the memory limit. Try fewer or smaller generators.');
  }

  private place(from: Position, to: Position): void {
    const { label, cusp, offset } = settled(from);
    const known = cusp.edges.get(offset);
    if (known) {
      this.identify(leftMultiplied(label, known), to);
      return;
    }
    cusp.edges.set(offset, leftMultiplied(inverted(label), to));
    cusp.weight++;
    this.edgesPlaced++;
    this.corners.push(positionAt(cusp, offset), positionAt(cusp, offset - 1n));
  }

  /** (ST)³ = −1 gives (xS)·T⁻¹·S = −(xTS)·T. */
  private completeTriangle(x: Position): void {
    const left = across(x);
    const right = left && across(shifted(x, 1n));
    if (!left || !right) return;
    const [from, to] = [shifted(left, -1n), negatedPosition(shifted(right, 1n))];
    const known = across(from);
    if (known) this.identify(known, to);
    else this.join(from, to);
  }

  private identify(first: Position, second: Position): void {
    const p = settled(first);
    const q = settled(second);
    if (p.cusp !== q.cusp) {
      if (p.cusp.weight < q.cusp.weight) this.fold(p, q);
      else this.fold(q, p);
    } else if (p.offset !== q.offset) this.narrow(p, q);
    else if (p.label.negated !== q.label.negated) this.minusOne ??= ratio(p.label, q.label).word;
  }

  private loosen(cusp: Cusp): void {
    for (const [offset, target] of cusp.edges) this.looseEdges.push([positionAt(cusp, offset), target]);
    cusp.edges.clear();
  }

  private restatePeriod(cusp: Cusp): void {
    if (cusp.width > 0n) this.equalities.push([positionAt(cusp, cusp.width), { label: cusp.period, cusp, offset: 0n }]);
  }

  private fold(lost: Position, kept: Position): void {
    lost.cusp.folded = leftMultiplied(inverted(lost.label), shifted(kept, -lost.offset));
    kept.cusp.weight += lost.cusp.weight;
    this.loosen(lost.cusp);
    this.restatePeriod(lost.cusp);
  }

  /** Equal positions at one cusp cut its width to a gcd. Both relations are queued again, as their signs may clash. */
  private narrow(p: Position, q: Position): void {
    const { cusp } = p;
    const distance = p.offset - q.offset;
    const period = product(inverted(p.label), q.label);
    const divides = cusp.width % distance === 0n;
    const [width, x, y] = divides ? [abs(distance), 0n, distance / abs(distance)] : extendedGcd(cusp.width, distance);
    this.restatePeriod(cusp);
    this.equalities.push([p, q]);
    cusp.period = product(power(cusp.period, x), power(period, y));
    cusp.width = width;
    this.loosen(cusp);
  }
}
