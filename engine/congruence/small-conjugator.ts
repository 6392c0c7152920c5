import type { Ambient } from '../ambient/ambient.ts';
import { reflection } from '../ambient/general-linear.ts';
import type { Context } from '../computation/context.ts';
import type { Descent } from '../finite/search/normalizer.ts';
import type { IntMatrix } from '../linear/integer-matrix.ts';
import { identity, invertUnimodular, multiply } from '../linear/integer-matrix.ts';
import { smallest } from '../linear/lift.ts';
import { Orbit } from '../words/orbit.ts';

const SHORT_PRODUCTS = 2000;
const LIFTS_COMPARED = 8;

/** A matrix of the ambient group with small entries that reduces into normalizer·mover. */
export function smallConjugator(ambient: Ambient, { normalizer, mover }: Descent, context: Context): IntMatrix {
  const { space } = normalizer;
  const letters = ambient.scheme.principalGenerators(ambient.n, 1n).flatMap((g) => [g, invertUnimodular(g)]);
  if (!ambient.scheme.isUnimodular) letters.push(reflection(ambient.n));
  const move = (g: IntMatrix, i: number): IntMatrix => multiply(g, letters[i]);
  const products = new Orbit(identity(ambient.n), { generatorCount: letters.length, move, key: String });
  const back = space.invert(mover);
  for (let i = 0; i * ambient.n < SHORT_PRODUCTS; i++) {
    context.checkpoint();
    while (products.points.length <= i) products.nextEdge();
    const g = products.points[i];
    if (normalizer.has(space.multiply(space.fromInteger(g), back))) return g;
  }
  const lift = (): IntMatrix =>
    ambient.lift(space.toInteger(space.multiply(normalizer.randomElement(context.random), mover)), space.modulus);
  return smallest(Array.from({ length: LIFTS_COMPARED }, lift));
}
