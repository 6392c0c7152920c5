// Pictures and cosets of a subgroup. In GL(n,Z), each index modulo d is taken in the image of GL(n,Z).

import { isOverIntegers } from '../ambient/ambient.ts';
import { generalLinearGenerators, reflection } from '../ambient/general-linear.ts';
import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import type { CosetAction } from '../congruence/cosets.ts';
import { cosetAction } from '../congruence/cosets.ts';
import type { DivisorIndices, Tower } from '../congruence/pictures.ts';
import { divisorIndices, tower } from '../congruence/pictures.ts';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
import type { IntMatrix } from '../linear/integer-matrix.ts';
import { multiply } from '../linear/integer-matrix.ts';
import { toRows } from '../modular/sl2.ts';
import type { Tiling } from '../modular/tiling.ts';
import type { Page } from './kinds/answers.ts';
import type { Halves } from './kinds/halves.ts';
import { isSigned, specialPart } from './kinds/signed.ts';
import { ordersModulo, signedIndex } from './kinds/signed-figures.ts';
import type { Subgroup } from './kinds/subgroup.ts';

export function towerOf(group: Subgroup, context: Context): Tower {
  const found = tower(specialPart(group, context).congruence(context), context);
  if (!isSigned(group)) return found;
  const primes = found.primes.map((column) => {
    const { prime, imageOrder: order, index } = column;
    const orders = ordersModulo(group.halves(context), prime, { order, index }, context);
    return { ...column, ...orders, index: orders.ambientOrder / orders.imageOrder };
  });
  return { ...found, primes };
}

export function divisorIndicesOf(group: Subgroup, context: Context): DivisorIndices {
  const special = specialPart(group, context).congruence(context);
  const found = divisorIndices(special, context);
  if (!isSigned(group)) return found;
  const halves = group.halves(context);
  const indexModulo = (divisor: bigint, index: bigint): bigint =>
    divisor >= 3n
      ? signedIndex(halves, index)
      : FiniteGroup.generate(special.n, divisor, halves.generators, context).index;
  return {
    ...found,
    divisors: found.divisors.map(({ divisor, index }) => ({ divisor, index: indexModulo(divisor, index) })),
  };
}

export function cosetActionOf(group: Subgroup, limit: number, context: Context): CosetAction {
  if (isSigned(group)) {
    const halves = group.halves(context);
    const index = signedIndex(halves, halves.special.congruence(context).index);
    return cosetAction(
      { image: group.leastResidues(context).image, index },
      generalLinearGenerators(group.ambient.n),
      limit,
    );
  }
  if (!isOverIntegers(group.ambient))
    throw new Undecided('The coset graph is drawn for subgroups of SL(n,Z) and GL(n,Z) only.');
  return cosetAction(group.congruence(context), group.ambient.principalGenerators(1n), limit);
}

/** Representatives g of the cosets Hg for n = 2. In GL(2,Z), a group of determinant 1 has each again, times D. */
export function cosetPage(
  tiling: Tiling,
  halves: Halves | undefined,
  { offset, limit }: Page,
  context: Context,
): { count: bigint; representatives: IntMatrix[] } {
  const { size } = tiling.graph;
  const stretch = (start: number): IntMatrix[] => tiling.representatives(start, start + limit, context).map(toRows);
  if (!halves || halves.reverser) return { count: BigInt(size), representatives: stretch(offset) };
  const reversing = stretch(offset - size).map((g) => multiply(g, reflection(2)));
  return { count: BigInt(2 * size), representatives: [...stretch(offset), ...reversing] };
}
