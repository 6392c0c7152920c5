import { isOverIntegers } from '../ambient/ambient.ts';
import type { Context } from '../computation/context.ts';
import { commutatorOfImages } from '../finite/chain/commutator.ts';
import type { FiniteGroup } from '../finite/chain/finite-group.ts';
import { scalarLevelOf } from '../finite/chain/level.ts';
import { ResidueSpace } from '../finite/residues/residue-space.ts';
import { fullPreimage, withFewGenerators } from '../finite/stabilizers/subgroups.ts';
import type { IntMatrix } from '../linear/integer-matrix.ts';
import type { PrimePower } from '../numbers/factor.ts';
import { factor, multiplyOut } from '../numbers/factor.ts';
import { ascending, valuation } from '../numbers/integers.ts';
import { CongruenceGroup } from './congruence-group.ts';
import { hasLinearRoots } from './linear-roots.ts';
import { settledImage } from './settled-image.ts';

const primesOf = (powers: readonly PrimePower[]): bigint[] =>
  [...new Set(powers.map(({ prime }) => prime))].sort(ascending);

/**
 * A modulus m with Γ(m) ≤ [A,B], for n ≥ 3 and the levels r and s. [Γ(r),Γ(s)] is normal and holds
 * [t₁₂(r), t₂₃(s)] = t₁₃(rs), whose normal closure is Γ(rs) (Mennicke). In Sp, two short roots give a long one with 2rs.
 */
export function commutatorModulus(a: CongruenceGroup, b: CongruenceGroup): PrimePower[] {
  const two = hasLinearRoots(a.ambient) ? [] : [{ prime: 2n, exponent: 1 }];
  const powers = [...a.levelFactors, ...b.levelFactors, ...two];
  const product = multiplyOut(powers);
  return primesOf(powers).map((prime) => ({ prime, exponent: valuation(product, prime) }));
}

/** [A,B] modulo a number that determines it. Precondition: n ≥ 3, or the ambient group is finite. */
export function commutatorImage(a: CongruenceGroup, b: CongruenceGroup, context: Context): FiniteGroup {
  const { ambient } = a;
  context.stage('finding the commutator subgroup');
  const space = isOverIntegers(ambient) ? new ResidueSpace(a.n, commutatorModulus(a, b)) : a.image.space;
  // The full preimage, since Γ(r) is part of A and no longer vanishes.
  const lifted = ({ reduced }: CongruenceGroup): FiniteGroup =>
    withFewGenerators(fullPreimage(space, ambient.scheme, [reduced.image], context), context);
  const first = lifted(a);
  return commutatorOfImages(first, a === b ? first : lifted(b), context);
}

/**
 * [A,B] modulo a number that determines it, for n ≥ 3, an A of finite index and any B = ⟨S⟩ that is not central.
 * A normalizes [A,B], so that has finite index (Margulis) and is a congruence subgroup. At an odd prime that divides
 * neither the level of A nor the scalar level of B, it holds the whole group over Z_p.
 */
export function commutatorImageWith(a: CongruenceGroup, matrices: readonly IntMatrix[], context: Context): FiniteGroup {
  const { ambient, level } = a;
  context.stage('finding the commutator subgroup');
  const powers = [...a.levelFactors, ...factor(2n * scalarLevelOf(matrices, 0n), context)];
  const imageModulo = (modulus: readonly PrimePower[]): FiniteGroup => {
    const [first, second] = [[...a.generators, ...ambient.principalGenerators(level)], matrices].map((generators) =>
      withFewGenerators(CongruenceGroup.generate(ambient, modulus, generators, context).image, context),
    );
    return commutatorOfImages(first, second, context);
  };
  return settledImage(primesOf(powers), imageModulo, 'the commutator subgroup');
}
