import type { Context } from '../../computation/context.ts';
import { establish, relyOn } from '../../computation/fact.ts';
import { unlessUndecided } from '../../computation/failures.ts';
import { closureOfGraph } from '../../modular/congruence-test.ts';
import { subgroupFrom, subgroupOfGraph } from '../kinds/choose-kind.ts';
import { GeneratedSubgroup } from '../kinds/generated.ts';
import { isModular } from '../kinds/modular.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import { givenGraph } from './by-graphs.ts';

const NONE_IS_LEAST = 'The group is not Zariski dense, so no congruence subgroup above it is the least.';

/** The least congruence subgroup above H. It exists exactly when H is Zariski dense (strong approximation). */
export function congruenceClosureOf(group: Subgroup, context: Context): Subgroup {
  if (group instanceof GeneratedSubgroup) {
    const closure = group.facts.closure(context);
    if (closure) return closure;
    throw group.facts.undecided(NONE_IS_LEAST, null);
  }
  if (!isModular(group) || group.modulus !== null) return group;
  const graph = group.finiteGraph('closure on offer', context);
  const closure = closureOfGraph(graph, context);
  if (givenGraph(group)) return subgroupOfGraph(closure.graph, context);
  return subgroupFrom(group.ambient, group.generators(context), closure.level);
}

/** The same group. One from generators alone gets its level as a modulus, if a proof of finite index is found. */
export function withProvedLevel(group: Subgroup, context: Context): Subgroup {
  if (!(group instanceof GeneratedSubgroup)) return group;
  const fact = establish(context, (own) => unlessUndecided(() => group.facts.provedClosure(own)));
  return (fact.value && relyOn(fact, context)) ?? group;
}
