import type { Context } from '../../computation/context.ts';
import { Undecided } from '../../computation/failures.ts';
import { commutatorImage, commutatorModulus } from '../../congruence/commutator.ts';
import { commutatorOfMatrices } from '../../modular/commutator.ts';
import { fromRows, toRows } from '../../modular/sl2.ts';
import { subgroupAbove, subgroupOfGraph } from '../kinds/choose-kind.ts';
import type { Halves } from '../kinds/halves.ts';
import type { ModularSubgroup } from '../kinds/modular.ts';
import { ModularByGraph } from '../kinds/modular-by-graph.ts';
import { SignedSubgroup, specialPart } from '../kinds/signed.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import { commutatorInModularGroup, completeGenerators } from './modular-commutator.ts';

/** [A,B] may have no finite set of generators, so the search for one stops here. */
const MOST_FOLDED = 2000;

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

/** For n = 2. Commutators have determinant 1, so they are folded as in SL(2,Z). */
function foldCommutators(a: Halves, b: Halves, context: Context): Subgroup {
  const modular = ({ special }: Halves): Subgroup & ModularSubgroup => special as Subgroup & ModularSubgroup;
  if (!a.reverser && !b.reverser) return commutatorInModularGroup(modular(a), modular(b), context);
  const [first, second] = [a, b].map((halves) => [
    ...completeGenerators(modular(halves), context),
    ...(halves.reverser ? [fromRows(halves.reverser)] : []),
  ]);
  const found = commutatorOfMatrices(first, second, a === b ? first : [...first, ...second], MOST_FOLDED, context);
  if (found?.graph) return subgroupOfGraph(found.graph, context);
  if (found) return new ModularByGraph({ matrices: found.generators.map(toRows), graph: null });
  throw new Undecided(
    `${MOST_FOLDED} generators did not reach the commutator subgroup, and perhaps no finite set does.`,
  );
}

export const signedModularCommutator = (a: SignedSubgroup, b: SignedSubgroup, context: Context): Subgroup =>
  SignedSubgroup.of({ special: foldCommutators(a.halves(context), b.halves(context), context), reverser: null });
