import type { Context } from '../../computation/context.ts';
import { difference, fromColumns, isZero, negated, unitVector } from '../../linear/residue-matrix.ts';
import type { Flat, Ring } from '../../linear/ring.ts';
import { generatorWord, wordEvaluator } from '../../words/word.ts';
import { FiniteGroup } from '../chain/finite-group.ts';
import { Pool } from '../residues/pool.ts';
import { PowerTable } from '../residues/power-table.ts';
import { type Element, ResidueSpace } from '../residues/residue-space.ts';
import { FactoredOrbit, MissedPoint } from '../vectors/factored-orbit.ts';
import { withPoolsOf } from '../vectors/vector-orbit.ts';
import { Coordinates } from './subspaces.ts';

/**
 * A map δ with δ(gh) = δ(g) + g·δ(h): where an affine action over F_p takes the origin. The linear part is not given.
 */
export interface Cocycle {
  readonly field: Ring;
  value(g: Element): Flat;
  /** Generators of a normal subgroup that acts by translations. The larger it is, the less is left to search. */
  readonly translators: readonly Element[];
}

/** The orbit of the origin, in the quotient of the space by the translations. */
interface QuotientOrbit {
  readonly length: bigint;
  /** The coordinates of δ(x) in the translations, for an x that `back` has returned. */
  shift(x: Element): Flat;
  /** y·x, for a y that makes δ(y·x) a translation. */
  back(x: Element): Element;
  /** An x for which δ(x) differs from the vector by a translation, with that translation's coordinates. */
  approach(vector: Flat): { element: Element; shift: Flat } | null;
}

/** Recovers the affine matrices of the pool, on the span of the orbit, from g·δ(h) = δ(gh) − δ(g). */
function orbitUnder(
  { space, elements, context }: Pool,
  { field, value }: Cocycle,
  translations: readonly Flat[],
): QuotientOrbit {
  const span = new Coordinates(field, translations);
  const movers = [space.identity];
  const images = elements.map((): Flat[] => []);
  for (const h of movers) {
    elements.forEach((g, i) => {
      context.checkpoint();
      const x = space.multiply(g, h);
      images[i].push(value(x));
      if (span.add(images[i].at(-1) as Flat)) movers.push(x);
    });
  }
  const coordinates = (vector: Flat): Flat => {
    const found = span.of(vector);
    if (!found) throw new MissedPoint();
    return found;
  };
  const shift = (x: Element): Flat => coordinates(value(x));
  const approachBy =
    (find: (vector: Flat) => Element | null): QuotientOrbit['approach'] =>
    (vector) => {
      const element = span.of(vector) && find(vector);
      return element && { element, shift: coordinates(difference(field, vector, value(element))) };
    };
  if (movers.length === 1) return { length: 1n, shift, back: (x) => x, approach: approachBy(() => space.identity) };

  const point = (vector: Flat): Flat => [...coordinates(vector).slice(translations.length), field.one];
  const affine = ResidueSpace.ofPrimes(movers.length, [field.modulus]);
  const matrices = images.map((vectors, i): Element => {
    const [origin, ...others] = vectors.map(point);
    const columns = [...others.map((other) => difference(field, other, origin)), origin];
    return { parts: [fromColumns(columns)], word: generatorWord(i) };
  });
  const orbit = new FactoredOrbit([unitVector(field, affine.n, affine.n - 1)], new Pool(affine, matrices, context));
  orbit.fixDigits(affine.components[0], 0, 1);
  const evaluate = wordEvaluator(elements, space);
  const back = (x: Element): Element => {
    const mover = orbit.bringBack(affine.identity, [point(value(x))]);
    if (!mover) throw new MissedPoint();
    return space.multiply(evaluate(mover.word), x);
  };
  const approach = approachBy((vector) => {
    const mover = orbit.bringBack(affine.identity, [point(vector)]);
    return mover && space.invert(evaluate(mover.word));
  });
  return { length: orbit.length, shift, back, approach };
}

export interface CocycleOrbit {
  /** The elements with δ(g) = 0. */
  readonly kernel: FiniteGroup;
  /** A g with δ(g) equal to the vector, or null when there is none. */
  reach(vector: Flat): Element | null;
}

/** The orbit bounds the order of the kernel from above and the chain from below, so both are proved complete. */
export function cocycleOrbit(group: FiniteGroup, cocycle: Cocycle, context: Context): CocycleOrbit {
  const { space, scheme } = group;
  const { field, value } = cocycle;
  if (group.generators.every((g) => isZero(value(g))))
    return { kernel: group, reach: (vector) => (isZero(vector) ? space.identity : null) };
  const independent = new Coordinates(field);
  const translators = cocycle.translators
    .map((element) => ({ powers: new PowerTable(space, element), vector: value(element) }))
    .filter(({ vector }) => independent.add(vector));
  const translations = translators.map(({ vector }) => vector);
  const translated = (x: Element, shift: Flat): Element =>
    translators.reduce((y, { powers }, i) => space.multiply(powers.to(shift[i]), y), x);
  return withPoolsOf(group, context, (pool) => {
    const orbit = orbitUnder(pool, cocycle, translations);
    const sample = (): Element => {
      const x = orbit.back(group.randomElement(context.random));
      return translated(x, negated(field, orbit.shift(x)));
    };
    const reach = (vector: Flat): Element | null => {
      const near = orbit.approach(vector);
      return near && translated(near.element, near.shift);
    };
    const order = group.order / (orbit.length * field.modulus ** BigInt(translators.length));
    return { kernel: FiniteGroup.fromSamples(space, scheme, sample, order, context), reach };
  });
}
