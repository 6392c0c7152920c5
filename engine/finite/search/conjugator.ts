import type { Context } from '../../computation/context.ts';
import { ensure } from '../../computation/failures.ts';
import { determinant } from '../../linear/integer-matrix.ts';
import { wordEvaluator } from '../../words/word.ts';
import type { FiniteGroup } from '../chain/finite-group.ts';
import type { Element } from '../residues/residue-space.ts';
import { ResidueSpace } from '../residues/residue-space.ts';
import { requireMatch } from '../stabilizers/alignment.ts';
import { Homomorphism } from '../stabilizers/homomorphism.ts';
import type { Descent } from './normalizer.ts';
import { descend } from './normalizer.ts';

/** The g with g⁻¹·A·g = B, which are the elements of normalizer·mover. */
export function conjugatorsOfImages(a: FiniteGroup, b: FiniteGroup, context: Context): Descent {
  requireMatch(a.order === b.order, 'orders');
  const descent = descend(a, context, b);
  ensure(conjugatesImage(a, b, descent.mover), 'the conjugator takes one group to the other');
  return descent;
}

/** Is g⁻¹·A·g = B? A "yes" is certain, since both inclusions are checked. */
export function conjugatesImage(a: FiniteGroup, b: FiniteGroup, g: Element): boolean {
  const { space } = a;
  const inverse = space.invert(g);
  return (
    a.generators.every((x) => b.has(space.conjugate(x, inverse, g))) &&
    b.generators.every((x) => a.has(space.conjugate(x, g, inverse)))
  );
}

/** Those of the conjugators that have the determinant ±1. */
export function withUnitDeterminants({ normalizer, mover }: Descent, context: Context): Descent {
  const { space } = normalizer;
  const units = new ResidueSpace(1, space.components);
  const determinantOf = (x: Element): Element => units.fromInteger([[determinant(space.toInteger(x))]]);
  const map = new Homomorphism(normalizer, units, determinantOf, context);
  const signs = [1n, -1n].map((sign) => units.fromInteger([[sign]]));
  const shortfall = units.invert(determinantOf(mover));
  const word = signs.map((sign) => map.image.wordOf(units.multiply(sign, shortfall))).find((each) => each !== null);
  requireMatch(word !== undefined);
  return {
    normalizer: map.preimage(
      map.image.subgroup(
        signs.filter((sign) => map.image.has(sign)),
        context,
      ),
      context,
    ),
    mover: space.multiply(wordEvaluator(normalizer.generators, space)(word), mover),
  };
}
