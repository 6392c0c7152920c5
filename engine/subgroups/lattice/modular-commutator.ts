import type { Context } from '../../computation/context.ts';
import { Undecided } from '../../computation/failures.ts';
import { LIMITS } from '../../computation/limits.ts';
import { commutatorOfMatrices, commute } from '../../modular/commutator.ts';
import type { Sl2 } from '../../modular/sl2.ts';
import { fromRows, S, T, toRows } from '../../modular/sl2.ts';
import { abbreviate } from '../../numbers/integers.ts';
import { subgroupFrom, subgroupOfGraph } from '../kinds/choose-kind.ts';
import type { ModularSubgroup } from '../kinds/modular.ts';
import { ModularByGraph } from '../kinds/modular-by-graph.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import { asSl2, givenGraph } from './by-graphs.ts';
import { join } from './join.ts';

/** Where [A,B] may have no finite set of generators, the search for one stops here. */
export const MOST_CONJUGATES = 2000;

/** Generators of the whole group: with a modulus, the given ones generate it only together with Γ(m). */
export function completeGenerators(group: Subgroup & ModularSubgroup, context: Context): Sl2[] {
  if (group.modulus === null && !givenGraph(group)) return asSl2(group, context);
  // A group of index k needs more than k/12 generators.
  if ((group.index(context) as bigint) < 12 * LIMITS.generators) {
    const { generators, complete } = group.independentPage({ offset: 0, limit: LIMITS.generators }, context);
    if (complete) return generators.map(fromRows);
  }
  throw new Undecided(`One of the groups needs over ${LIMITS.generators} generators, past the limit for commutators.`);
}

/** [A,B] from generators of A, of B and of ⟨A,B⟩, of either determinant. Null if `limit` generators do not reach it. */
export function foldedCommutator([a, b, both]: readonly Sl2[][], limit: number, context: Context): Subgroup | null {
  const found = commutatorOfMatrices(a, b, both, limit, context);
  if (found?.graph) return subgroupOfGraph(found.graph, context);
  return found && new ModularByGraph({ matrices: found.generators.map(toRows), graph: null });
}

/** `rank` is that of the abelianization of ⟨A,B⟩. */
export const infinitelyGenerated = (rank: bigint, isDerived: boolean): Undecided =>
  new Undecided(
    `${isDerived ? 'The group' : 'The group that the two generate'} has an infinite abelian quotient, of rank ` +
      `${abbreviate(rank)}. So the commutator subgroup has infinite index and no finite set of generators.`,
  );

/**
 * [A,B] is normal in J = ⟨A,B⟩, which is virtually free. So unless it is trivial, it has finitely many generators
 * exactly when its index in J is finite, and that needs J/[J,J] to be finite. If A and B have finite index, that is
 * also enough: A ∩ B is central in J/[A,B], whose derived subgroup is then finite (Schur).
 */
export function commutatorInModularGroup(a: Subgroup & ModularSubgroup, b: typeof a, context: Context): Subgroup {
  const [thin, other] = a.index(context) === null ? [a, b] : [b, a];
  const haveFiniteIndex = thin.index(context) !== null;
  if (!haveFiniteIndex) {
    const partners = other.index(context) === null ? asSl2(other, context) : [S, T];
    if (commute(asSl2(thin, context), partners)) return subgroupFrom(a.ambient, [], null);
  }
  const both = (a === b ? a : join([a, b], context)) as typeof a;
  const { genus = 0n, cuspCount = 1n, freeProduct } = both.analyze(context);
  const rank = freeProduct?.rank ?? 2n * genus + cuspCount - 1n;
  if (rank > 0n) throw infinitelyGenerated(rank, a === b);
  const lists = [a, b, both].map((group) => completeGenerators(group, context));
  const limit = haveFiniteIndex ? LIMITS.generators : MOST_CONJUGATES;
  const found = foldedCommutator(lists, limit, context);
  if (found) return found;
  throw new Undecided(
    haveFiniteIndex
      ? `The commutator subgroup has finite index, but the search for its generators reached its limit.`
      : `The commutator subgroup ${both.index(context) === null ? 'has' : 'may have'} infinite index. The search for its generators reached its limit, and there may be no finite set.`,
  );
}
