import type { Ambient } from '../ambient/ambient.ts';
import type { Context } from '../computation/context.ts';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
import { scalarLevelOf } from '../finite/chain/level.ts';
import { normalClosureIn } from '../finite/chain/normal-closure.ts';
import type { Component, Element } from '../finite/residues/residue-space.ts';
import { type IntMatrix, isIdentity, reduceMatrix } from '../linear/integer-matrix.ts';
import { dilation } from '../linear/standard-generators.ts';
import { factor } from '../numbers/factor.ts';
import { gcd, powerMod, valuation } from '../numbers/integers.ts';
import { CongruenceGroup } from './congruence-group.ts';
import { hasLinearRoots } from './linear-roots.ts';

// The scalar level ℓ is the largest number modulo which all of H is scalar. The defect is the length of a shortest
// subnormal series. Except for `isNormal`, everything here needs n ≥ 3 (paper, sections 1.5 and 2.3).
// In Sp the paper's criteria hold at the odd primes. At 2, a normal subgroup need only hold Γ(2ℓ),
// and in Sp(4,Z) only Γ(4ℓ) if ℓ is twice an odd number.

/** Matrices at one prime, as elements that are 1 at the others. */
const embedAll = ({ space }: FiniteGroup, component: Component, matrices: readonly IntMatrix[]): Element[] =>
  matrices.map((g) => space.embed(component, component.matrices.fromInteger(g)));

/** Units that generate all of them modulo squares. */
function nonSquares(p: bigint): bigint[] {
  if (p === 2n) return [-1n, 5n];
  let unit = 2n;
  while (powerMod(unit, (p - 1n) / 2n, p) === 1n) unit++;
  return [unit];
}

/** Generators of the scheme at one prime, up to scalars. */
function conjugatorsAt(image: FiniteGroup, component: Component): Element[] {
  const { space, scheme } = image;
  const dilations = scheme.isUnimodular ? [] : nonSquares(component.prime).map((unit) => dilation(space.n, unit));
  return embedAll(image, component, [...scheme.principalGenerators(space.n, 1n), ...dilations]);
}

const isNormalAt = (image: FiniteGroup, component: Component): boolean =>
  conjugatorsAt(image, component).every((g) => image.isNormalizedBy(g));

/** The paper's IsNormal: exactly when Γ(ℓ) ≤ H. In Sp and for n = 2 that is only sufficient, so H is conjugated. */
export function isNormal(group: CongruenceGroup): boolean {
  if (group.level === group.scalarLevel) return true;
  const { image } = group.reduced;
  return !hasLinearRoots(group.ambient) && image.space.components.every((component) => isNormalAt(image, component));
}

/**
 * The paper's IsSubnormal: null unless the level divides some ℓᵉ, and then its bound e + 1 on the defect. In Sp(4,Z)
 * the level may have a further factor 2, if H holds the subgroup of index 2 at that prime.
 */
export function defectBound(group: CongruenceGroup): number | null {
  const { levelFactors, scalarLevel, ambient, image } = group;
  const exponents = levelFactors.map(({ prime, exponent }) =>
    ambient.form && prime === 2n && scalarLevel % 2n === 1n && isNormalAt(image, image.space.components[0])
      ? 1
      : Math.ceil(exponent / valuation(scalarLevel, prime)),
  );
  return exponents.every(Number.isFinite) ? Math.max(0, ...exponents) + 1 : null;
}

/** The normal closure of a subgroup of Sp that is scalar modulo the odd part of its modulus, or full there. */
function closedAtTwo(image: FiniteGroup, context: Context): FiniteGroup {
  const { space, scheme, generators } = image;
  const [two] = space.components;
  if (two?.prime !== 2n || isNormalAt(image, two)) return image;
  const whole = FiniteGroup.fromElements(space, scheme, [...conjugatorsAt(image, two), ...generators], context);
  return normalClosureIn(whole, image, context);
}

/** A number r with Γ(r) in the normal closure of a group that has the scalar level ℓ ≠ 0, and holds Γ(m) unless m = 0. */
const closureModulus = ({ form, n }: Ambient, scalarLevel: bigint, m: bigint): bigint =>
  form ? gcd((n === 4 && scalarLevel % 4n === 2n ? 4n : 2n) * scalarLevel, m) : scalarLevel;

/** The paper's NormalClosure of ⟨S, Γ(m)⟩: ⟨S, Γ(ℓ)⟩, or in Sp a closure at 2. It needs no chain for H itself. */
export function normalClosureByLevel(
  ambient: Ambient,
  generators: readonly IntMatrix[],
  m: bigint,
  context: Context,
): FiniteGroup {
  const level = closureModulus(ambient, scalarLevelOf(generators, m), m);
  const modulus = ambient.characteristic || level;
  const needed = [...generators, ...ambient.scheme.principalGenerators(ambient.n, level)].filter(
    (g) => !isIdentity(reduceMatrix(g, modulus)),
  );
  const { image } = CongruenceGroup.generate(ambient, factor(modulus, context), needed, context);
  return ambient.form ? closedAtTwo(image, context) : image;
}

/**
 * The iterated normal closures of H, from the first proper one down to H, modulo the least modulus of H.
 * No subnormal series is shorter. Precondition: H is subnormal.
 */
export function iteratedClosures(group: CongruenceGroup, context: Context): FiniteGroup[] {
  if (group.index === 1n) return [];
  const { ambient, n, scalarLevel, modulus } = group;
  const { image } = group.reduced;
  const { space, scheme } = image;
  const principal = scheme.principalGenerators(n, closureModulus(ambient, scalarLevel, modulus));
  const generators = [...image.generators, ...principal.map((matrix) => space.fromInteger(matrix))];
  const first = FiniteGroup.fromElements(space, scheme, generators, context);
  const series = [ambient.form ? closedAtTwo(first, context) : first];
  for (let last = series[0]; last.order > image.order; series.push(last)) last = normalClosureIn(last, image, context);
  return series;
}

/** The defect, where its bound shows it. For e = 2, H is normal in its normal closure, which is abelian modulo Γ(ℓ²). */
export function evidentDefect(group: CongruenceGroup, bound: number): number | null {
  if (isNormal(group)) return group.index === 1n ? 0 : 1;
  return bound === 3 ? 2 : null;
}
