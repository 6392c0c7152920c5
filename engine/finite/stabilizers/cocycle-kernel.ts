import type { Context } from '../../computation/context.ts';
import { difference, fromColumns, isZero, unitVector } from '../../linear/residue-matrix.ts';
import type { Flat, Ring } from '../../linear/ring.ts';
import { product } from '../../numbers/integers.ts';
import { generatorWord, wordEvaluator } from '../../words/word.ts';
import { withGrowingPools } from '../chain/build-chain.ts';
import { FiniteGroup } from '../chain/finite-group.ts';
import { Powers } from '../residues/powers.ts';
import { type Element, ResidueSpace } from '../residues/residue-space.ts';
import { bringBack, MissedPoint } from '../vectors/vector-orbit.ts';
import { StageFinder } from '../vectors/vector-stages.ts';
import { Coordinates } from './subspaces.ts';

/** An affine action over F_p, known only by where it takes the origin: δ(gh) = δ(g) + g·δ(h). */
export interface Cocycle {
  readonly field: Ring;
  value(g: Element): Flat;
  /** Generators of a normal subgroup that acts by translations. The more it holds, the smaller the rest. */
  readonly translators: readonly Element[];
}

/** The orbit of the origin modulo the translations. */
interface Orbit {
  readonly length: bigint;
  /** The coordinates of δ(x) in the translations, for an x that `back` has returned. */
  shift(x: Element): Flat;
  /** y·x, for a y that makes δ(y·x) a translation. */
  back(x: Element): Element;
}

/** Recovers the matrices of the pool on the span of the orbit from g·δ(h) = δ(gh) − δ(g), and splits the orbit into stages. */
function orbitUnder(
  space: ResidueSpace,
  pool: readonly Element[],
  { field, value }: Cocycle,
  translations: readonly Flat[],
  context: Context,
): Orbit {
  const span = new Coordinates(field, translations);
  const movers = [space.identity];
  const images = pool.map((): Flat[] => []);
  for (const h of movers) {
    pool.forEach((g, i) => {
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
  if (movers.length === 1) return { length: 1n, shift, back: (x) => x };

  const point = (vector: Flat): Flat => [...coordinates(vector).slice(translations.length), field.one];
  const affine = new ResidueSpace(movers.length, [{ prime: field.modulus, exponent: 1 }]);
  const matrices = images.map((vectors, i): Element => {
    const [origin, ...others] = vectors.map(point);
    const columns = [...others.map((other) => difference(field, other, origin)), origin];
    return { parts: [fromColumns(columns)], word: generatorWord(i) };
  });
  const origin = [unitVector(field, affine.n, affine.n - 1)];
  const finder = new StageFinder(affine, origin, matrices, context);
  finder.fixDigit(affine.components[0], 0);
  const evaluate = wordEvaluator(pool, space);
  const back = (x: Element): Element => {
    const mover = bringBack(affine, finder.stages, affine.identity, [point(value(x))], origin);
    if (!mover) throw new MissedPoint();
    return space.multiply(evaluate(mover.word), x);
  };
  return { length: product(finder.stages.map(({ length }) => length)), shift, back };
}

/** The elements with δ(g) = 0. The orbit bounds their number from above and the chain from below, so this is a proof. */
export function cocycleKernel(group: FiniteGroup, cocycle: Cocycle, context: Context): FiniteGroup {
  const { space, scheme } = group;
  const { field, value } = cocycle;
  if (group.generators.every((g) => isZero(value(g)))) return group;
  const independent = new Coordinates(field);
  const translators = cocycle.translators
    .map((element) => ({ powers: new Powers(space, element), vector: value(element) }))
    .filter(({ vector }) => independent.add(vector));
  const translations = translators.map(({ vector }) => vector);
  const draw = (): Element => group.randomElement(context.random);
  return withGrowingPools(space, (poolSize): FiniteGroup | null => {
    const orbit = orbitUnder(space, Array.from({ length: poolSize }, draw), cocycle, translations, context);
    const sample = (): Element => {
      const x = orbit.back(draw());
      const shift = orbit.shift(x);
      return translators.reduce((y, { powers }, i) => space.multiply(powers.to(field.negate(shift[i])), y), x);
    };
    const order = group.order / (orbit.length * field.modulus ** BigInt(translators.length));
    try {
      return FiniteGroup.fromSamples(space, scheme, sample, order, context);
    } catch (error) {
      if (error instanceof MissedPoint) return null;
      throw error;
    }
  });
}
