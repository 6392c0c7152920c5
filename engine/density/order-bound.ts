import type { Context } from '../computation/context.ts';
import { type IntMatrix, multiply, reduceMatrix } from '../linear/integer-matrix.ts';
import { content, gcd } from '../numbers/integers.ts';
import { type ExactElement, randomProduct } from '../words/exact-element.ts';
import { coprimePart, shortened } from './prime-parts.ts';
import { minusScalar } from './transvection.ts';

/**
 * For p ≥ 5, a proper subgroup of SL(n,p) that is absolutely irreducible on traceless matrices has no element of
 * larger order (Detinko, Flannery and Hulpke's GAP program). The tests hold groups that reach each bound but 84.
 */
export const LARGEST_SMALL_ORDER: Readonly<Record<number, number>> = { 3: 21, 4: 36, 5: 60, 6: 60, 7: 84, 8: 120 };

/** The search for a smaller bound ends when this many elements in a row have not given one. */
const PATIENCE = 3;

/** A multiple of each prime that divides `among` and modulo which g has small order. Every prime divides 0. */
function smallOrderMultiple(g: IntMatrix, among: bigint, context: Context): bigint {
  const largest = LARGEST_SMALL_ORDER[g.length];
  let multiple = 1n;
  let power = g;
  for (let i = 2; i <= largest && multiple !== 0n; i++) {
    context.checkpoint();
    power = among === 0n ? multiply(power, g) : reduceMatrix(multiply(power, g), among);
    // Every smaller order divides one in the upper half.
    if (2 * i > largest) multiple *= content([among, ...minusScalar(power, 1n).flat()], context);
  }
  return multiple;
}

/**
 * A positive integer that a prime p ≥ 5 divides unless H has an element of large order modulo p.
 * Precondition: H is infinite, and 3 ≤ n ≤ 8.
 */
export function orderBound(generators: readonly ExactElement[], context: Context): bigint {
  let bound = 0n;
  for (let length = 2, idle = 0; bound !== 1n && idle < PATIENCE; length += bound === 0n ? 1 : 3) {
    const { matrix } = randomProduct(generators, length, context);
    const common = gcd(smallOrderMultiple(matrix, bound, context), bound, context);
    const smaller = common === 0n ? 0n : shortened(coprimePart(common, 6n, context), context);
    idle = smaller === bound && bound !== 0n ? idle + 1 : 0;
    bound = smaller;
  }
  return bound;
}
