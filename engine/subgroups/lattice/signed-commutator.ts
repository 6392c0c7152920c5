import type { Context } from '../../computation/context.ts';
import { Undecided, unlessUndecided } from '../../computation/failures.ts';
import { commutatorImage, commutatorModulus } from '../../congruence/commutator.ts';
import { fromRows } from '../../modular/sl2.ts';
import { subgroupAbove } from '../kinds/choose-kind.ts';
import type { Halves } from '../kinds/halves.ts';
import { SignedSubgroup, specialPart } from '../kinds/signed.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import { abelianization } from './abelianization.ts';
import { join } from './join.ts';
import {
  commutatorInModularGroup,
  completeGenerators,
  foldedCommutator,
  infinitelyGenerated,
  MOST_CONJUGATES,
} from './modular-commutator.ts';
import type { ModularHalves } from './modular-conjugacy.ts';

/** For n ≥ 3. [A,B] holds the commutator subgroup of the two parts of determinant 1, and so the same Γ(m). */
export function signedCommutator(a: SignedSubgroup, b: SignedSubgroup, context: Context): Subgroup {
  const [first, second] = [
    specialPart(a, context).congruence(context),
    specialPart(b, context).congruence(context, 'The other group'),
  ];
  const moduli = [commutatorModulus(first, second)];
  const left = a.residues(moduli, context);
  const image = commutatorImage(left, a === b ? left : b.residues(moduli, context), context);
  return subgroupAbove(a.ambient, image, left.generators, context);
}

/** Enough to find a commutator subgroup inside ±1, which is finite whatever the abelianization is. */
const FIRST_LIMIT = 4;

/** For n = 2. Commutators have determinant 1, so they are folded as in SL(2,Z), and the same criterion holds. */
function foldCommutators(a: SignedSubgroup, b: SignedSubgroup, context: Context): Subgroup {
  const [first, second] = [a, b].map((group) => group.halves(context) as Halves as ModularHalves);
  if (!first.reverser && !second.reverser) return commutatorInModularGroup(first.special, second.special, context);
  const [left, right] = [first, second].map(({ special, reverser }) => [
    ...completeGenerators(special, context),
    ...(reverser ? [fromRows(reverser)] : []),
  ]);
  const lists = [left, right, a === b ? left : [...left, ...right]];
  const small = foldedCommutator(lists, FIRST_LIMIT, context);
  if (small) return small;
  const invariants = unlessUndecided(() => abelianization(a === b ? a : join([a, b], context), context)) ?? [];
  const rank = invariants.filter((order) => order === 0n).length;
  if (rank > 0) throw infinitelyGenerated(BigInt(rank), a === b);
  const found = foldedCommutator(lists, MOST_CONJUGATES, context);
  if (found) return found;
  throw new Undecided(
    'The search for generators of the commutator subgroup reached its limit. There may be no finite set.',
  );
}

export const signedModularCommutator = (a: SignedSubgroup, b: SignedSubgroup, context: Context): Subgroup =>
  SignedSubgroup.of({ special: foldCommutators(a, b, context), reverser: null });
