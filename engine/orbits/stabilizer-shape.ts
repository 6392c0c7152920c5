import type { Context } from '../computation/context.ts';
import { ensure } from '../computation/failures.ts';
import type { Chain } from '../finite/chain/chain.ts';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
import type { Sampler } from '../finite/residues/pool.ts';
import type { Component } from '../finite/residues/residue-space.ts';
import { type Element, ResidueSpace, residueKey, wordless } from '../finite/residues/residue-space.ts';
import type { UniformGroup } from '../finite/vectors/vector-orbit.ts';
import type { AxisFrame } from '../linear/first-axis.ts';
import type { HermiteLattice } from '../linear/hermite.ts';
import type { IntMatrix, IntVector } from '../linear/integer-matrix.ts';
import { isIdentity, multiply } from '../linear/integer-matrix.ts';
import { EMPTY_WORD, inverseWord, type Word, wordEvaluator } from '../words/word.ts';
import type { Affine, Geometry, Shears } from './geometry.ts';
import { guessTop } from './guess-top.ts';

/** Past this size, a chain takes long to build, and a word in its generators longer still to evaluate. */
export const LARGEST_QUICK_SIZE = 7;
/** The shears that are found are conjugated by this many random elements, which is cheaper than finding more. */
const CONJUGATORS = 2;
/** Where words are slow, shears are guessed this many times first. */
const GUESSES = 40;
/** A long list repeats the residues of a planar part of at most this order, so their tops are kept. */
const MOST_TOPS_KEPT = 4096n;

/** The stabilizer of u modulo m. */
interface FiniteStabilizer {
  readonly group: UniformGroup;
  readonly sample: Sampler;
  readonly order: bigint;
}

/**
 * The stabilizer of a primitive vector u in a group that holds Γ(m). In a basis that starts with u, the planar blocks of
 * its elements are a congruence subgroup, the planar part. Those with one planar block are a coset of its shears.
 */
export class StabilizerShape {
  readonly frame: AxisFrame;
  /** The planar part modulo m. */
  readonly planar: FiniteGroup;
  readonly shears: Shears;
  /** Those of the shears. */
  readonly tops: HermiteLattice;
  readonly isQuick: boolean;
  /** The elements above the generators of the planar part, in the frame's basis. */
  readonly drawn: Element[] = [];
  /** Of the drawn elements, as far as they were needed. */
  private readonly inverses: Element[] = [];
  /** As for the first axis, the commonest vector. */
  private readonly hasStandardFrame: boolean;
  private readonly hasAllTops: boolean;
  private readonly evaluate: (word: Word) => Element;
  private readonly space: ResidueSpace;
  private readonly knownTops = new Map<string, IntVector>();

  constructor(
    readonly geometry: Geometry,
    u: IntVector,
    { group, sample, order }: FiniteStabilizer,
    context: Context,
  ) {
    const { drawn } = this;
    const { space } = group;
    const { n, modulus } = space;
    const { scheme, n: d } = geometry.planarAmbient;
    this.space = space;
    this.isQuick = d <= LARGEST_QUICK_SIZE;
    this.frame = geometry.frameOf(u, context);
    this.hasStandardFrame = isIdentity(this.frame.basis);
    this.tops = geometry.principalTops(modulus);
    this.evaluate = wordEvaluator(drawn, space);
    const [into, back] = [this.frame.inverse, this.frame.basis].map((g) => space.tidy(space.fromInteger(g)));
    const planarSpace = new ResidueSpace(d, space.components);
    const places = Array.from({ length: d * d }, (_, i) => (1 + Math.floor(i / d)) * n + 1 + (i % d));
    const planarOf = ({ parts }: Element): Element => wordless(parts.map((part) => places.map((i) => part[i])));
    const drawPlanar = (): Element =>
      planarOf(drawn[drawn.push(space.conjugate(wordless(sample().parts), into, back)) - 1]);
    const holds = (x: Element): boolean => group.has(space.conjugate(x, back, into));

    // The planar part and the shears can only be too few, so both are right once they account for the order.
    const topCount = modulus ** BigInt(n - 1);
    const bound = (): bigint => (order * this.tops.index) / topCount;
    let [before, guesses] = [0n, this.isQuick ? 0 : GUESSES];
    const planarBound = (chain: Chain): bigint => {
      const [count, last] = [chain.countElements(), drawn[drawn.length - 1]];
      const isStuck = count < bound() && (before === 0n || count === before);
      before = count;
      if (isStuck && guesses-- > 0) {
        const short = planarSpace.components.filter(({ prime }) => (bound() / count) % prime === 0n);
        for (const component of short) {
          const top = guessTop(component, drawn.map(planarOf), context.random);
          if (top) this.addMultiples(top, component, holds);
        }
      } else if (isStuck) {
        // Two elements with one planar block differ by a shear.
        const word = chain.wordOf(planarOf(last));
        if (word) this.addShear(space.multiply(last, this.evaluate(inverseWord(word))));
      }
      return bound();
    };
    this.planar = FiniteGroup.fromSamples(planarSpace, scheme, drawPlanar, planarBound, context);
    this.hasAllTops = this.tops.index === 1n;
    this.shears = geometry.shears(this.tops, this.frame, context);
  }

  private addShear(shear: Element): void {
    if (!this.tops.add(this.topOf(shear))) return;
    for (let i = Math.max(0, this.drawn.length - CONJUGATORS); i < this.drawn.length; i++) {
      this.inverses[i] ??= this.space.invert(this.drawn[i]);
      this.addShear(this.space.conjugate(shear, this.drawn[i], this.inverses[i]));
    }
  }

  /** Adds those multiples of a top, at one prime, whose shears lie in the group. */
  private addMultiples(row: IntVector, component: Component, holds: (x: Element) => boolean): void {
    const { space, geometry } = this;
    const planar = geometry.planarAmbient.identity;
    for (let digit = 1; digit <= component.exponent; digit++) {
      const scale = space.modulus / component.prime ** BigInt(digit);
      const top = Array.from({ length: space.n - 1 }, (_, i) => scale * (row[i] ?? 0n));
      const shear = space.fromInteger(geometry.matrixOf({ top, planar }));
      if (!holds(shear)) return;
      this.addShear(shear);
    }
  }

  private topOf(x: Element): IntVector {
    const top: IntVector = [];
    for (let j = 1; j < this.space.n; j++) top.push(this.space.entryOf(x, j));
    return top;
  }

  /** Modulo m. */
  affineOf(x: Element): Affine {
    return this.split(this.space.toInteger(x));
  }

  /** The top and the planar block of a matrix that fixes the first axis. */
  split(matrix: IntMatrix): Affine {
    const end = this.geometry.planarAmbient.n + 1;
    return { top: matrix[0].slice(1), planar: matrix.slice(1, end).map((row) => row.slice(1, end)) };
  }

  /** The top of some element of the stabilizer with this planar block. Precondition: that lies in the planar part. */
  topFor(planar: IntMatrix): IntVector {
    const residue = this.planar.space.fromInteger(planar);
    const key = this.planar.order <= MOST_TOPS_KEPT ? residueKey(residue.parts) : null;
    const known = key !== null && this.knownTops.get(key);
    if (known) return known;
    // Sifting finds the inverse of an element, and the planar block is the cheaper one to invert.
    const inverse = this.hasAllTops ? EMPTY_WORD : this.planar.wordOf(this.planar.space.invert(residue));
    ensure(inverse !== null, 'a matrix lies in the planar part of the stabilizer');
    const top = this.topOf(this.evaluate(inverseWord(inverse)));
    if (key !== null) this.knownTops.set(key, top);
    return top;
  }

  /** The map with this matrix between our basis and the target's, times a shear that makes its entries small. */
  assemble(affine: Affine, target: AxisFrame = this.frame): IntMatrix {
    const inFrames = this.geometry.matrixOf(affine);
    const isStandard = target === this.frame && this.hasStandardFrame;
    const g = isStandard ? inFrames : multiply(multiply(target.basis, inFrames), this.frame.inverse);
    return this.shears.shorten(
      g,
      target.basis.map((row) => row[0]),
    );
  }

  /** The same, for a matrix that is given modulo m. */
  lift({ top, planar }: Affine, target?: AxisFrame): IntMatrix {
    return this.assemble({ top, planar: this.geometry.planarAmbient.lift(planar, this.space.modulus) }, target);
  }
}
