import type { GroupScheme } from '../../ambient/group-scheme.ts';
import { ambientOrder } from '../../ambient/group-scheme.ts';
import { SL } from '../../ambient/special-linear.ts';
import type { Context } from '../../computation/context.ts';
import type { Random } from '../../computation/random.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import type { PrimePower } from '../../numbers/factor.ts';
import { factor, multiplyOut } from '../../numbers/factor.ts';
import { generatorWord, type Word } from '../../words/word.ts';
import { type Component, type Element, ResidueSpace } from '../residues/residue-space.ts';
import type { Sampler } from '../residues/sampler.ts';
import { chainFromGenerators, chainFromSamples } from './build-chain.ts';
import type { Chain } from './chain.ts';

const labelled = ({ parts }: Element, index: number): Element => ({ parts, word: generatorWord(index) });

/**
 * A subgroup of SL(n,Z/m) or GL(n,Z/m). It never lists its elements.
 * A "yes" from `has` and every word are certain. The order and a "no" are certain unless the chain was only sampled.
 */
export class FiniteGroup {
  readonly space: ResidueSpace;
  /** Every matrix given to any method must keep its equations modulo m. */
  readonly scheme: GroupScheme;
  /** Words refer to these. */
  readonly generators: readonly Element[];
  readonly order: bigint;
  private readonly chain: Chain;

  private constructor(scheme: GroupScheme, generators: readonly Element[], chain: Chain) {
    this.space = chain.space;
    this.scheme = scheme;
    this.generators = generators;
    this.order = chain.order;
    this.chain = chain;
  }

  static generate(
    n: number,
    modulus: bigint,
    generators: readonly IntMatrix[],
    context: Context,
    scheme: GroupScheme = SL,
  ): FiniteGroup {
    const space = new ResidueSpace(n, factor(modulus, context));
    return FiniteGroup.fromElements(
      space,
      scheme,
      generators.map((matrix) => space.fromInteger(matrix)),
      context,
    );
  }

  /** `bound` is a known multiple of the order. Reaching it proves the order. */
  static fromElements(
    space: ResidueSpace,
    scheme: GroupScheme,
    elements: readonly Element[],
    context: Context,
    bound: bigint = ambientOrder(scheme, space.n, space.components),
  ): FiniteGroup {
    const generators = elements.map(labelled);
    const { chain, proved } = chainFromGenerators(space, scheme, generators, bound, context);
    context.restOn(proved ? 'chain' : 'sampled order');
    return new FiniteGroup(scheme, generators, chain);
  }

  /** A group of known order, from a source of its uniformly random elements. Those that are drawn become its generators. */
  static fromSamples(
    space: ResidueSpace,
    scheme: GroupScheme,
    sample: Sampler,
    order: bigint,
    context: Context,
  ): FiniteGroup {
    const generators: Element[] = [];
    const draw = (): Element => generators[generators.push(labelled(sample(), generators.length)) - 1];
    return new FiniteGroup(scheme, generators, chainFromSamples(space, scheme, draw, order, context));
  }

  /** The image modulo a divisor of m, which shares this group's chain. Precondition: the group holds the kernel. */
  modulo(divisor: readonly PrimePower[]): FiniteGroup {
    if (multiplyOut(divisor) === this.space.modulus) return this;
    const space = new ResidueSpace(this.space.n, divisor);
    return new FiniteGroup(this.scheme, this.generators.map(space.reader(this.space)), this.chain.modulo(space));
  }

  /** Among all the matrices over Z/m that the scheme allows. */
  get index(): bigint {
    return ambientOrder(this.scheme, this.space.n, this.space.components) / this.order;
  }

  has(x: Element): boolean {
    return this.chain.has(x);
  }

  contains(matrix: IntMatrix): boolean {
    return this.has(this.space.fromInteger(matrix));
  }

  /** Null for an element outside the group. */
  wordOf(x: Element): Word | null {
    return this.chain.wordOf(x);
  }

  /** For g that lies in H modulo the product of the primes: an r with rH = gH, as near to 1 at each prime as can be. */
  remainder(g: Element): Element | null {
    return this.chain.remainder(g);
  }

  /** Exactly uniform. */
  randomElement(random: Random): Element {
    return this.chain.random(random);
  }

  /** Equal for g and g′ exactly when gH = g′H. For the right coset Hg, take the key of g⁻¹. */
  cosetKey(g: Element): string {
    return this.chain.cosetKey(g);
  }

  /** The dimension that the elements that are trivial at the other primes fill in Γ(pⁱ)/Γ(pⁱ⁺¹), for 1 ≤ i < k. */
  layerDimension({ position }: Component, i: number): number {
    return this.chain.layers[position].dimensionAt(i);
  }

  /**
   * Generators of the elements that are 1 modulo p and trivial at the other primes, each with the i for which it is
   * 1 + pⁱX. Together with their p-th powers (from i = 2 on for p = 2), those at i give a basis of that layer.
   */
  layerGenerators({ position }: Component): { element: Element; digit: number }[] {
    const layers = this.chain.layers[position];
    const congruent = layers.generators().filter(({ digit }) => digit > 0);
    return congruent.map((pivot) => ({ element: this.chain.elementOf(layers, pivot), digit: pivot.digit }));
  }
}
