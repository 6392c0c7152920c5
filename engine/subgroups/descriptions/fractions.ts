// Groups with fractions. Each lies in a copy of the ambient group, the stabilizer of a lattice, and is worked on there.

import type { Ambient } from '../../ambient/ambient.ts';
import type { Context } from '../../computation/context.ts';
import { ensure } from '../../computation/failures.ts';
import type { LinearCongruence } from '../../congruence/conditions/linear-congruence.ts';
import { buildMatrix } from '../../linear/integer-matrix.ts';
import type { RationalMatrix } from '../../linear/rational-matrix.ts';
import { invertRational, multiplyRational, rationalMatrix } from '../../linear/rational-matrix.ts';
import { content } from '../../numbers/integers.ts';
import { subgroupFrom } from '../kinds/choose-kind.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import { intersect } from '../lattice/intersect.ts';
import type { ByGenerators } from './common-lattice.ts';
import { inCommonLattice, withPrincipal } from './common-lattice.ts';
import { groupOfConditions } from './named.ts';

/** A subgroup of the ambient group, or a group with fractions. */
export type AnyGroup = Subgroup | ByGenerators;

export const hasFractions = (group: AnyGroup): group is ByGenerators => 'matrices' in group;

export const byGenerators = (group: AnyGroup, context: Context): ByGenerators =>
  hasFractions(group)
    ? group
    : {
        ambient: group.ambient,
        matrices: group.generators(context).map((g) => rationalMatrix(g)),
        modulus: group.modulus,
      };

export function groupOf(given: ByGenerators): AnyGroup {
  const { ambient, matrices, modulus } = given;
  if (matrices.some(({ denominator }) => denominator !== 1n)) return given;
  return subgroupFrom(
    ambient,
    matrices.map(({ numerators }) => numerators),
    modulus,
  );
}

/** by⁻¹·H·by. For an integer B with e·B⁻¹ integral, B⁻¹·Γ(m)·B holds Γ(m·e). Precondition: `by` is invertible. */
export function conjugateOverQ(group: AnyGroup, by: RationalMatrix, context: Context): AnyGroup {
  const given = byGenerators(group, context);
  const [scaled, inverse] = withInverse(by, context);
  const matrices = withPrincipal(given).map((g) => {
    context.checkpoint();
    return multiplyRational(multiplyRational(inverse, g, context), scaled, context);
  });
  return groupOf({ ambient: given.ambient, matrices, modulus: given.modulus && given.modulus * inverse.denominator });
}

/** The primitive integer multiple of a matrix, which conjugates as it does, and the inverse of that. */
function withInverse({ numerators }: RationalMatrix, context: Context): RationalMatrix[] {
  const scaled = rationalMatrix(numerators, content(numerators.flat(), context), context);
  return [scaled, invertRational(scaled, context) as RationalMatrix];
}

/** The g in the ambient group for which by⁻¹·g·by is integral too. These conditions are linear. */
function keptIntegral(ambient: Ambient, by: RationalMatrix, context: Context): Subgroup {
  const [{ numerators: right }, { numerators: left, denominator: modulus }] = withInverse(by, context);
  const entry = (i: number, j: number): LinearCongruence => ({
    coefficients: buildMatrix(ambient.n, (k, l) => left[i][k] * right[l][j]),
    constant: 0n,
    modulus,
  });
  return groupOfConditions(
    ambient,
    left.flatMap((row, i) => row.map((_, j) => entry(i, j))),
    context,
  );
}

/** The elements with integer entries. */
function integralPart(group: AnyGroup, context: Context): Subgroup {
  if (!hasFractions(group)) return group;
  const { basis, groups } = inCommonLattice([group], context);
  const kept = intersect(groups[0], keptIntegral(group.ambient, basis.inverse, context), context);
  const part = conjugateOverQ(kept, basis.inverse, context);
  ensure(!hasFractions(part), 'the integral part of a group has no fractions');
  return part;
}

/** Works in a lattice that all the groups keep, and leads the result back. */
export function overCommonLattice(
  groups: readonly AnyGroup[],
  operation: (groups: Subgroup[]) => Subgroup,
  context: Context,
): AnyGroup {
  if (!groups.some(hasFractions)) return operation(groups as Subgroup[]);
  const common = inCommonLattice(
    groups.map((group) => byGenerators(group, context)),
    context,
  );
  return conjugateOverQ(operation(common.groups), common.basis.inverse, context);
}

/** The two groups need keep no common lattice: in a lattice of the first, only the integral part of the second counts. */
export function intersectOverQ(a: AnyGroup, b: AnyGroup, context: Context): AnyGroup {
  if (!hasFractions(a)) return intersect(a, integralPart(b, context), context);
  if (!hasFractions(b)) return intersectOverQ(b, a, context);
  const { basis, groups } = inCommonLattice([a], context);
  const inBasis = intersectOverQ(groups[0], conjugateOverQ(b, basis.conjugator, context), context);
  return conjugateOverQ(inBasis, basis.inverse, context);
}
