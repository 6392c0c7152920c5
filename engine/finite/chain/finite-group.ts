import type { GroupScheme } from '../../ambient/group-scheme.ts';
import { ambientOrder } from '../../ambient/group-scheme.ts';
import { SL } from '../../ambient/special-linear.ts';
import type { Context } from '../../computation/context.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import type { PrimePower } from '../../numbers/factor.ts';
import { factor, multiplyOut } from '../../numbers/factor.ts';
import { generatorWord } from '../../words/word.ts';
import type { Sampler } from '../residues/pool.ts';
import { type Component, type Element, ResidueSpace } from '../residues/residue-space.ts';
import type { OrderBound } from './build-chain.ts';
import { chainFromGenerators, chainFromSamples } from './build-chain.ts';
import { Chain } from './chain.ts';

const asGenerator = ({ parts }: Element, index: number): Element => ({ parts, word: generatorWord(index) });

/**
 * A subgroup of a group scheme over Z/m, such as SL(n,Z/m), as generators and their finished chain. A "yes" from `has`
 * and every word are certain. The order and a "no" are certain unless the chain was only sampled.
 */
export class FiniteGroup extends Chain {
  readonly order = this.countElements();

  private constructor(
    /** Every matrix given to any method must keep its equations modulo m. */
    readonly scheme: GroupScheme,
    /** Words refer to these. */
    readonly generators: readonly Element[],
    { space, links, layers, stepSpace }: Chain,
  ) {
    super(space, links, layers, stepSpace);
  }

  static generate(
    n: number,
    modulus: bigint,
    generators: readonly IntMatrix[],
    context: Context,
    scheme: GroupScheme = SL,
  ): FiniteGroup {
    const space = new ResidueSpace(n, factor(modulus, context));
    const elements = generators.map((matrix) => space.fromInteger(matrix));
    return FiniteGroup.fromElements(space, scheme, elements, context);
  }

  /** `bound` is a known multiple of the order. Reaching it proves the order. */
  static fromElements(
    space: ResidueSpace,
    scheme: GroupScheme,
    elements: readonly Element[],
    context: Context,
    bound: bigint = ambientOrder(scheme, space.n, space.components),
  ): FiniteGroup {
    const generators = elements.map(asGenerator);
    return new FiniteGroup(scheme, generators, chainFromGenerators(space, scheme, generators, bound, context));
  }

  /** A group of known order, from a source of its uniformly random elements. Those that are drawn become its generators. */
  static fromSamples(
    space: ResidueSpace,
    scheme: GroupScheme,
    sample: Sampler,
    order: OrderBound,
    context: Context,
  ): FiniteGroup {
    const generators: Element[] = [];
    const draw = (): Element => generators[generators.push(asGenerator(sample(), generators.length)) - 1];
    return new FiniteGroup(scheme, generators, chainFromSamples(space, scheme, draw, order, context));
  }

  /** The image modulo a divisor of m, which shares this group's chain. Precondition: the group holds the kernel. */
  modulo(divisor: readonly PrimePower[]): FiniteGroup {
    if (multiplyOut(divisor) === this.space.modulus) return this;
    const space = new ResidueSpace(this.space.n, divisor);
    return new FiniteGroup(this.scheme, this.generators.map(space.reader(this.space)), this.truncated(space));
  }

  /** Among all the matrices over Z/m that the scheme allows. */
  get index(): bigint {
    return ambientOrder(this.scheme, this.space.n, this.space.components) / this.order;
  }

  contains(matrix: IntMatrix): boolean {
    return this.has(this.space.fromInteger(matrix));
  }

  includes({ generators }: FiniteGroup): boolean {
    return generators.every((x) => this.has(x));
  }

  /** Precondition: the elements lie in this group. */
  subgroup(elements: readonly Element[], context: Context): FiniteGroup {
    return FiniteGroup.fromElements(this.space, this.scheme, elements, context, this.order);
  }

  isNormalizedBy(g: Element): boolean {
    const inverse = this.space.invert(g);
    return this.generators.every((x) => this.has(this.space.conjugate(x, g, inverse)));
  }

  /** The dimension of the part of Γ(pⁱ)/Γ(pⁱ⁺¹), 1 ≤ i < k, filled by the elements that are 1 at the other primes. */
  layerDimension({ position }: Component, i: number): number {
    return this.layers[position].dimensionAt(i);
  }

  /**
   * Generators of the elements that are 1 modulo p and 1 at the other primes. Each is 1 + pⁱX with i its `digit`. A
   * layer has as a basis those with its i, and repeated p-th powers of earlier ones (for p = 2, of those with i ≥ 2).
   */
  layerGenerators({ position }: Component): { element: Element; digit: number }[] {
    const layers = this.layers[position];
    const congruent = layers.generators().filter(({ digit }) => digit > 0);
    return congruent.map((pivot) => ({ element: this.elementOf(layers, pivot), digit: pivot.digit }));
  }
}
