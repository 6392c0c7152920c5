import { ambientOrder } from '../../ambient/group-scheme.ts';
import type { Context } from '../../computation/context.ts';
import { ensure } from '../../computation/failures.ts';
import { gcd } from '../../numbers/integers.ts';
import { wordEvaluator } from '../../words/word.ts';
import { FiniteGroup } from '../chain/finite-group.ts';
import type { Component } from '../residues/residue-space.ts';
import { type Element, ResidueSpace } from '../residues/residue-space.ts';

/** A homomorphism between finite matrix groups of one scheme. A word for an element of the image gives a preimage. */
export class Homomorphism {
  readonly image: FiniteGroup;

  constructor(
    private readonly source: FiniteGroup,
    target: ResidueSpace,
    readonly map: (x: Element) => Element,
    context: Context,
  ) {
    const { scheme, generators, order } = source;
    const bound = gcd(order, ambientOrder(scheme, target.n, target.components));
    const images = generators.map(map);
    const isIdentity =
      target.modulus === source.space.modulus &&
      images.every((x, i) => String(x.parts) === String(generators[i].parts));
    this.image = isIdentity ? source : FiniteGroup.fromElements(target, scheme, images, context, bound);
  }

  /** Precondition: the subgroup lies in the image. */
  preimage(subgroup: FiniteGroup, context: Context): FiniteGroup {
    const { source, image, map } = this;
    if (subgroup.order === image.order) return source;
    const { space, scheme } = source;
    const lift = wordEvaluator(source.generators, space);
    const sample = (): Element => {
      const x = source.randomElement(context.random);
      const wanted = subgroup.randomElement(context.random);
      const word = image.wordOf(image.space.multiply(wanted, image.space.invert(map(x))));
      ensure(word !== null, 'an element of the image has a word');
      return space.multiply(lift(word), x);
    };
    return FiniteGroup.fromSamples(space, scheme, sample, (source.order / image.order) * subgroup.order, context);
  }
}

/** Reduction modulo the product of the given primes. */
export function moduloPrimes(group: FiniteGroup, components: readonly Component[], context: Context): Homomorphism {
  const primes = components.map(({ prime }) => prime);
  const target = ResidueSpace.ofPrimes(group.space.n, primes);
  return new Homomorphism(group, target, target.reader(group.space), context);
}
