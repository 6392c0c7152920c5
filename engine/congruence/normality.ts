import type { Ambient } from '../ambient/ambient.ts';
import type { Context } from '../computation/context.ts';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
import { normalClosureIn } from '../finite/chain/normal-closure.ts';
import { type IntMatrix, isIdentity, reduceMatrix } from '../linear/integer-matrix.ts';
import { factor } from '../numbers/factor.ts';
import { valuation } from '../numbers/integers.ts';
import { CongruenceGroup } from './congruence-group.ts';

// Everything here needs n ≥ 3 (paper, sections 1.5 and 2.3). The scalar level ℓ is the largest number modulo which all
// of H is scalar. The defect is the length of a shortest subnormal series.

/** The paper's IsNormal: exactly when Γ(ℓ) ≤ H. */
export const isNormal = (group: CongruenceGroup): boolean => group.level === group.scalarLevel;

/** The paper's IsSubnormal: null unless the level divides some ℓᵉ, and then its bound e + 1 on the defect. */
export function defectBound({ levelFactors, scalarLevel }: CongruenceGroup): number | null {
  const exponents = levelFactors.map(({ prime, exponent }) => Math.ceil(exponent / valuation(scalarLevel, prime)));
  return exponents.every(Number.isFinite) ? Math.max(0, ...exponents) + 1 : null;
}

/** The paper's NormalClosure: ⟨S, Γ(ℓ)⟩, where ℓ ≠ 0. It needs no chain for H itself. */
export function normalClosureByLevel(
  ambient: Ambient,
  generators: readonly IntMatrix[],
  scalarLevel: bigint,
  context: Context,
): CongruenceGroup {
  const modulus = ambient.characteristic || scalarLevel;
  const needed = [...generators, ...ambient.scheme.principalGenerators(ambient.n, scalarLevel)].filter(
    (g) => !isIdentity(reduceMatrix(g, modulus)),
  );
  return CongruenceGroup.generate(ambient, factor(modulus, context), needed, context);
}

/**
 * The iterated normal closures of H, from the first proper one down to H, modulo the least modulus of H.
 * No subnormal series is shorter. Precondition: H is subnormal.
 */
export function iteratedClosures(group: CongruenceGroup, context: Context): FiniteGroup[] {
  if (group.index === 1n) return [];
  const { image } = group.reduced;
  const { space, scheme } = image;
  const principal = scheme.principalGenerators(group.n, group.scalarLevel).map((matrix) => space.fromInteger(matrix));
  const series = [FiniteGroup.fromElements(space, scheme, [...image.generators, ...principal], context)];
  for (let last = series[0]; last.order > image.order; series.push(last)) last = normalClosureIn(last, image, context);
  return series;
}

/** Precondition: H is subnormal. For e = 2, H is normal in its normal closure, which is abelian modulo Γ(ℓ²). */
export function defect(group: CongruenceGroup, context: Context): number {
  if (isNormal(group)) return group.index === 1n ? 0 : 1;
  return defectBound(group) === 3 ? 2 : iteratedClosures(group, context).length;
}
