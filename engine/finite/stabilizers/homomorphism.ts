import { ambientOrder } from '../../ambient/group-scheme.ts';
import type { Context } from '../../computation/context.ts';
import { ensure } from '../../computation/failures.ts';
import type { PrimePower } from '../../numbers/factor.ts';
import { gcd } from '../../numbers/integers.ts';
import { wordEvaluator } from '../../words/word.ts';
import { FiniteGroup } from '../chain/finite-group.ts';
import { type Element, ResidueSpace } from '../residues/residue-space.ts';

/** A homomorphism from a finite group to matrices of the same kind. Words in the image lead back to the source. */
export class Homomorphism {
  readonly image: FiniteGroup;
  readonly map: (x: Element) => Element;
  private readonly source: FiniteGroup;

  constructor(source: FiniteGroup, target: ResidueSpace, map: (x: Element) => Element, context: Context) {
    const { scheme, generators, order } = source;
    const bound = gcd(order, ambientOrder(scheme, target.n, target.components));
    this.source = source;
    this.map = map;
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
      const word = image.wordOf(
        image.space.multiply(subgroup.randomElement(context.random), image.space.invert(map(x))),
      );
      ensure(word !== null, 'an element of the image has a word');
      return space.multiply(lift(word), x);
    };
    return FiniteGroup.fromSamples(space, scheme, sample, (source.order / image.order) * subgroup.order, context);
  }
}

/** Reduction modulo the product of the given primes. */
export function moduloPrimes(group: FiniteGroup, primes: readonly PrimePower[], context: Context): Homomorphism {
  const target = new ResidueSpace(
    group.space.n,
    primes.map(({ prime }) => ({ prime, exponent: 1 })),
  );
  return new Homomorphism(group, target, target.reader(group.space), context);
}
