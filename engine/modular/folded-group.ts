import type { Context } from '../computation/context.ts';
import { EMPTY_WORD, generatorWord, productWord, type Word } from '../words/word.ts';
import { CosetGraph } from './coset-graph.ts';
import type { Cosets } from './cosets.ts';
import {
  across,
  type Cusp,
  FareyComplex,
  leftMultiplied,
  negatedPosition,
  type Position,
  positionAt,
  ratio,
  settled,
  shifted,
} from './farey-complex.ts';
import type { FreeFactor } from './free-factors.ts';
import { freeFactors } from './free-factors.ts';
import { over, type Sl2, spell, timesT } from './sl2.ts';

/**
 * The group that some matrices generate, of finite index or not. A question may add cusps to the complex, so an
 * instance serves one job.
 */
export class FoldedGroup implements Cosets {
  readonly complex: FareyComplex;
  private readonly base: Position;
  private generatorCount = 0;

  constructor(
    generators: readonly Sl2[],
    private readonly context: Context,
  ) {
    context.stage('folding the generators');
    this.complex = new FareyComplex(context);
    this.base = this.complex.newCusp();
    for (const generator of generators) this.add(generator);
  }

  /** Follows the generator's word in S and T from the front while there are edges, and lays the rest from the back. */
  add(generator: Sl2): void {
    this.context.checkpoint();
    const { exponents, negated } = spell(generator);
    let front = shifted(this.base, exponents[0]);
    let read = 1;
    for (let next = across(front); next && read < exponents.length; next = across(front)) {
      front = shifted(next, exponents[read++]);
    }
    let back = leftMultiplied({ word: generatorWord(this.generatorCount++), negated }, this.base);
    for (let i = exponents.length - 1; i >= read; i--)
      back = negatedPosition(this.complex.cross(shifted(back, -exponents[i])));
    this.complex.equate(back, front);
  }

  get hasMinusOne(): boolean {
    return this.complex.minusOne !== null;
  }

  private locate(g: Sl2): Position {
    this.context.checkpoint();
    const { exponents, negated } = spell(g);
    const end = exponents.reduce((at, k, i) => shifted(i === 0 ? at : this.complex.cross(at), k), this.base);
    return settled(negated ? negatedPosition(end) : end);
  }

  /** A word in the generators whose value is exactly g, or null when g is not in the group. */
  wordFor(g: Sl2): Word | null {
    const end = this.locate(g);
    const start = settled(this.base);
    if (end.cusp !== start.cusp || end.offset !== start.offset) return null;
    const { word, negated } = ratio(end.label, start.label);
    const sign = negated ? this.complex.minusOne : EMPTY_WORD;
    return sign && productWord(word, sign);
  }

  contains(g: Sl2): boolean {
    return this.wordFor(g) !== null;
  }

  shiftBetween(from: Sl2, to: Sl2): bigint | null {
    const [p, q] = [this.locate(from), this.locate(to)].map(settled);
    if (p.cusp !== q.cusp) return null;
    const k = q.offset - p.offset;
    // One more turn round an irregular cusp changes the sign.
    const shifts = [k, k > 0n ? k - p.cusp.width : k + p.cusp.width];
    return shifts.find((shift) => this.contains(over(timesT(from, shift), to))) ?? null;
  }

  periodAt(g: Sl2): bigint {
    const { width, period } = this.locate(g).cusp;
    return period.negated && !this.hasMinusOne ? 2n * width : width;
  }

  /**
   * Adds every missing edge, and gives the cusps; or null for infinite index. By Gauss–Bonnet and Grushko's theorem,
   * r matrices that generate a group of finite index leave at most 6(r − 1) projective cosets.
   */
  private allCusps(): Cusp[] | null {
    let room = 6n * BigInt(this.generatorCount - 1);
    const found: Cusp[] = [];
    for (const cusp of this.complex.cusps) {
      if (cusp.folded) continue;
      room -= cusp.width;
      if (cusp.width === 0n || room < 0n) return null;
      found.push(cusp);
      for (let offset = 0n; offset < cusp.width; offset++) {
        if (settled(this.complex.cross(positionAt(cusp, offset))).cusp.width === 0n) return null;
      }
    }
    return found;
  }

  freeFactors(): FreeFactor[] {
    this.complex.cross(this.base);
    return freeFactors(this.base, this.context);
  }

  /** The coset graph, or null when the index is infinite. */
  toGraph(): CosetGraph | null {
    const cusps = this.allCusps();
    if (!cusps) return null;
    const sheets = this.hasMinusOne ? 1 : 2;
    const firsts = new Map<Cusp, number>();
    let size = 0;
    for (const cusp of cusps) {
      firsts.set(cusp, size);
      size += sheets * Number(cusp.width);
    }
    const numberOf = (at: Position): number => {
      const { cusp, offset, label } = settled(at);
      return (firsts.get(cusp) as number) + sheets * Number(offset) + (label.negated ? sheets - 1 : 0);
    };
    const basePoint = numberOf(this.base);
    const pointAt = (at: Position): number => (numberOf(at) + size - basePoint) % size;
    const s = new Int32Array(size);
    const t = new Int32Array(size);
    for (const cusp of cusps) {
      for (const offset of cusp.edges.keys()) {
        const position = positionAt(cusp, offset);
        for (const at of [position, negatedPosition(position)]) {
          s[pointAt(at)] = pointAt(this.complex.cross(at));
          t[pointAt(at)] = pointAt(shifted(at, 1n));
        }
      }
    }
    return new CosetGraph(s, t);
  }
}
