// Data for pictures of a subgroup. In GL(n,Z), each index modulo d is taken in the image of GL(n,Z).

import { isOverIntegers } from '../ambient/ambient.ts';
import { generalLinearGenerators } from '../ambient/general-linear.ts';
import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import type { CosetAction } from '../congruence/cosets.ts';
import { cosetAction } from '../congruence/cosets.ts';
import type { DivisorIndices, Tower } from '../congruence/pictures.ts';
import { divisorIndices, tower } from '../congruence/pictures.ts';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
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
