import type { Context } from '../../computation/context.ts';
import { establish, relyOn } from '../../computation/fact.ts';
import { Undecided, unlessUndecided } from '../../computation/failures.ts';
import { congruenceClosure } from '../../density/closure.ts';
import { primeDivisors } from '../../density/prime-parts.ts';
import { closureOfGraph } from '../../modular/congruence-test.ts';
import { exceptionalMultiples } from '../../modular/dense-primes.ts';
import { ascending } from '../../numbers/integers.ts';
import { subgroupFrom, subgroupOfGraph } from '../kinds/choose-kind.ts';
import { GeneratedSubgroup } from '../kinds/generated.ts';
import type { ModularSubgroup } from '../kinds/modular.ts';
import { isModular } from '../kinds/modular.ts';
import { ModularWithLevel } from '../kinds/modular-with-level.ts';
import { isSigned } from '../kinds/signed.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import { LevelSubgroup } from '../kinds/with-level.ts';
import { asSl2, givenGraph } from './by-graphs.ts';
import { signedWithModulus } from './signed.ts';

function closureInModularGroup(group: Subgroup & ModularSubgroup, context: Context): Subgroup | null {
  const graph = group.graph(context);
  const closure = graph && closureOfGraph(graph, context);
  if (closure && givenGraph(group)) return subgroupOfGraph(closure.graph, context);
  const generators = group.generators(context);
  if (closure) return subgroupFrom(group.ambient, generators, closure.level);
  const multiples = exceptionalMultiples(asSl2(group, context), context);
  if (!multiples) return null;
  const primes = new Set([2n, 3n, 5n, ...multiples.flatMap((multiple) => primeDivisors(multiple, context))]);
  return ModularWithLevel.of(
    LevelSubgroup.of(congruenceClosure(group.ambient, generators, [...primes].sort(ascending), context)),
  );
}

/** The least congruence subgroup above H. It exists exactly when H is Zariski dense (strong approximation). */
export function congruenceClosureOf(group: Subgroup, context: Context): Subgroup {
  if (isSigned(group)) return signedWithModulus(group, congruenceClosureOf, context);
  if (group.modulus !== null) return group;
  const closure = isModular(group)
    ? closureInModularGroup(group, context)
    : group instanceof GeneratedSubgroup
      ? group.facts.closure(context)
      : LevelSubgroup.of(group.congruence(context));
  if (closure) return closure;
  throw new Undecided(
    'The group is not Zariski dense, so no congruence subgroup above it is the least. Give a modulus m to add Γ(m).',
  );
}

/** The same group. One from generators alone gets its level as a modulus, if a proof of finite index is found. */
export function withProvedLevel(group: Subgroup, context: Context): Subgroup {
  if (isSigned(group)) return signedWithModulus(group, withProvedLevel, context);
  if (!(group instanceof GeneratedSubgroup)) return group;
  const fact = establish(context, (own) => unlessUndecided(() => group.facts.provedClosure(own)));
  return (fact.value && relyOn(fact, context)) ?? group;
}
