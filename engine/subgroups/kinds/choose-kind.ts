import type { Ambient } from '../../ambient/ambient.ts';
import { reverses } from '../../ambient/general-linear.ts';
import { ambientOrder } from '../../ambient/group-scheme.ts';
import { SL, specialLinear } from '../../ambient/special-linear.ts';
import { hasCongruences, refuseCongruences } from '../../ambient/symplectic.ts';
import type { Context } from '../../computation/context.ts';
import { unchecked } from '../../computation/context.ts';
import { ensure } from '../../computation/failures.ts';
import { CongruenceGroup } from '../../congruence/congruence-group.ts';
import { preimageOf } from '../../congruence/preimage.ts';
import type { FiniteGroup } from '../../finite/chain/finite-group.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import { closureOfGraph } from '../../modular/congruence-test.ts';
import type { CosetGraph } from '../../modular/coset-graph.ts';
import { generatorsOfGraph } from '../../modular/generator-list.ts';
import { toRows } from '../../modular/sl2.ts';
import { factor } from '../../numbers/factor.ts';
import { GeneratedSubgroup } from './generated.ts';
import { splitByDeterminant } from './halves.ts';
import { ModularByGraph } from './modular-by-graph.ts';
import { ModularWithLevel } from './modular-with-level.ts';
import { SignedSubgroup } from './signed.ts';
import { splitImage } from './signed-preimage.ts';
import type { Subgroup } from './subgroup.ts';
import { LevelSubgroup } from './with-level.ts';

const FIRST_BATCH = 8;

const hasCosetGraphs = ({ name, n }: Ambient): boolean => name === 'SL(n,Z)' && n === 2;

export const withLevel = (group: LevelSubgroup): Subgroup =>
  hasCosetGraphs(group.ambient) ? ModularWithLevel.of(group) : group;

/** ⟨generators, Γ(modulus)⟩. `denominator` is that of the basis in which given fractions became these integers. */
export function subgroupFrom(
  ambient: Ambient,
  generators: readonly IntMatrix[],
  modulus: bigint | null,
  denominator = 1n,
): Subgroup {
  if (ambient.name === 'GL(n,Z)') {
    const special = (schreier: readonly IntMatrix[]): Subgroup =>
      subgroupFrom(specialLinear(ambient.n), schreier, modulus, denominator);
    return new SignedSubgroup(
      ambient,
      modulus,
      (context) => splitByDeterminant(generators, special, context),
      denominator,
    );
  }
  if (modulus !== null && !hasCongruences(ambient)) refuseCongruences();
  if (modulus !== null) return withLevel(new LevelSubgroup(ambient, generators, modulus));
  return hasCosetGraphs(ambient)
    ? new ModularByGraph({ matrices: generators })
    : new GeneratedSubgroup(ambient, generators, denominator);
}

/**
 * The elements that reduce into a finite group. Its generators are taken from `preferred` where they can be.
 * Precondition in GL(n,Z): the modulus is at least 3, and the determinants are ±1.
 */
export function subgroupAbove(
  ambient: Ambient,
  image: FiniteGroup,
  preferred: readonly IntMatrix[],
  context: Context,
): Subgroup {
  context.stage('choosing small generators');
  if (ambient.name === 'GL(n,Z)') {
    const { special, reverser } = splitImage(image, preferred, context);
    const own = preferred.filter((g) => !reverses(g));
    return SignedSubgroup.of({ special: subgroupAbove(specialLinear(ambient.n), special, own, context), reverser });
  }
  return withLevel(LevelSubgroup.of(preimageOf(ambient, image, preferred, context)));
}

/** The subgroup of SL(2,Z) with this coset graph. A congruence subgroup gets its level and a few generators. */
export function subgroupOfGraph(graph: CosetGraph, context: Context): Subgroup {
  const closure = closureOfGraph(graph, context);
  if (closure.graph !== graph) return new ModularByGraph({ graph });
  const ambient = specialLinear(2);
  const level = factor(closure.level, context);
  const order = ambientOrder(SL, 2, level) / BigInt(graph.size);
  const list = generatorsOfGraph(graph);
  for (let count = FIRST_BATCH; ; count *= 4) {
    const { generators, complete } = list.first(count, context);
    const matrices = generators.map(toRows);
    const { image } = CongruenceGroup.generate(ambient, level, matrices, unchecked(context), order);
    if (image.order === order) return subgroupAbove(ambient, image, matrices.slice(0, FIRST_BATCH), context);
    ensure(!complete, 'the generators give the whole group modulo its level');
  }
}
