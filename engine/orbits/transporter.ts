import type { Context } from '../computation/context.ts';
import type { FiniteGroup } from '../finite/chain/finite-group.ts';
import { axisFrame } from '../linear/first-axis.ts';
import {
  addMultiple,
  apply,
  height,
  type IntMatrix,
  type IntVector,
  identity,
  invertUnimodular,
  multiply,
} from '../linear/integer-matrix.ts';
import { liftToSpecialLinear, smallest } from '../linear/lift.ts';
import { elementaryGenerators } from '../linear/standard-generators.ts';
import { unimodularLaw } from '../words/group-law.ts';
import { findShortWord } from '../words/short-word.ts';
import { wordEvaluator } from '../words/word.ts';
import { type StabilizerShape, toAffine } from './stabilizer-shape.ts';

const SMALL_MATRICES_TRIED = 3000;
const LIFTS_COMPARED = 8;
const SEARCH_MOVES = 2000;
const LARGEST_SEARCHED_ENTRY = 2n ** 64n;

/** The elements of SL(d,Z) that are products of the fewest transvections t_ij(±1). */
function* shortProducts(d: number): Iterable<IntMatrix> {
  const letters = [...elementaryGenerators(d, 1n), ...elementaryGenerators(d, -1n)];
  const found = new Map([[identity(d).join(), identity(d)]]);
  for (const matrix of found.values()) {
    yield matrix;
    for (const letter of found.size < SMALL_MATRICES_TRIED ? letters : []) {
      const next = multiply(matrix, letter);
      if (!found.has(next.join())) found.set(next.join(), next);
    }
  }
}

/** Small matrices of SL(d,Z) in the coset A·P: a very small one where the index of P makes that likely, else lifts. */
function smallInCoset(planar: FiniteGroup, residue: IntMatrix, context: Context): IntMatrix[] {
  const { space } = planar;
  const start = space.fromInteger(residue);
  const back = space.invert(start);
  for (const matrix of planar.index <= 4 * SMALL_MATRICES_TRIED ? shortProducts(space.n) : [identity(space.n)]) {
    if (planar.has(space.multiply(back, space.fromInteger(matrix)))) return [matrix];
  }
  return Array.from({ length: LIFTS_COMPARED }, () => {
    context.checkpoint();
    return liftToSpecialLinear(
      space.toInteger(space.multiply(start, planar.randomElement(context.random))),
      space.modulus,
    );
  });
}

/**
 * An integer matrix of the group that takes the shape's vector u to v, from one that does so modulo m. Both vectors
 * are primitive. Between bases that start with u and v, the residue is [[1, b], [0, A]], and any lift of that shape
 * will do. For the group Γ(m) this is the paper's OrbitGamma_m, and for m = 1 its OrbitGamma.
 */
export function liftTransporter(shape: StabilizerShape, residue: IntMatrix, v: IntVector, context: Context): IntMatrix {
  const target = axisFrame(v, context);
  const given = toAffine(multiply(multiply(target.inverse, residue), shape.frame.basis));
  const { space } = shape.planar;
  const back = space.toInteger(space.invert(space.fromInteger(given.planar)));
  const candidates = smallInCoset(shape.planar, given.planar, context).map((planar) => {
    const correction = multiply(back, planar);
    const top = addMultiple(shape.topFor(correction), 1n, multiply([given.top], correction)[0]);
    return shape.assemble({ top, planar }, target);
  });
  return smallest(candidates);
}

/** A product of a few generators that takes u to v over Z, if there is one. It is what a reader would have found. */
export function shortTransporter(generators: readonly IntMatrix[], u: IntVector, v: IntVector): IntMatrix | null {
  if (height([u, v, ...generators.flat()]) > LARGEST_SEARCHED_ENTRY) return null;
  const inverses: IntMatrix[] = [];
  const move = (i: number, inverted: boolean, w: IntVector): IntVector => {
    if (inverted) inverses[i] ??= invertUnimodular(generators[i]);
    return apply((inverted ? inverses : generators)[i], w);
  };
  const word = findShortWord({ generatorCount: generators.length, move, key: (w) => w.join() }, u, v, SEARCH_MOVES);
  return word && wordEvaluator(generators, unimodularLaw(u.length))(word);
}
