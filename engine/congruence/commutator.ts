import { isOverIntegers } from '../ambient/ambient.ts';
import type { Context } from '../computation/context.ts';
import { commutatorOfImages } from '../finite/chain/commutator.ts';
import type { FiniteGroup } from '../finite/chain/finite-group.ts';
import { ResidueSpace } from '../finite/residues/residue-space.ts';
import { fullPreimage, withFewGenerators } from '../finite/stabilizers/subgroups.ts';
import type { PrimePower } from '../numbers/factor.ts';
import { factorDivisor, multiplyOut } from '../numbers/factor.ts';
import { ascending } from '../numbers/integers.ts';
import type { CongruenceGroup } from './congruence-group.ts';
import { hasLinearRoots } from './linear-roots.ts';

/**
 * A modulus m with Γ(m) ≤ [A,B], for n ≥ 3 and the levels r and s. [Γ(r),Γ(s)] is normal and holds
 * [t₁₂(r), t₂₃(s)] = t₁₃(rs), whose normal closure is Γ(rs) (Mennicke). In Sp, two short roots give a long one with 2rs.
 */
function commutatorModulus(a: CongruenceGroup, b: CongruenceGroup): PrimePower[] {
  const two = hasLinearRoots(a.ambient) ? [] : [{ prime: 2n, exponent: 1 }];
  const powers = [...a.levelFactors, ...b.levelFactors, ...two];
  const primes = [...new Map(powers.map((power) => [power.prime, power])).values()];
  return factorDivisor(
    multiplyOut(powers),
    primes.sort((x, y) => ascending(x.prime, y.prime)),
  );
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
