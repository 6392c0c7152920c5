import type { Context } from '../../computation/context.ts';
import { seekElement } from '../../computation/fact.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import type { ClosureAnalysis, Containment } from '../kinds/answers.ts';
import type { GeneratedSubgroup } from '../kinds/generated.ts';
import { isSigned, specialPart } from '../kinds/signed.ts';
import { signedClosure } from '../kinds/signed-figures.ts';
import type { Subgroup } from '../kinds/subgroup.ts';

export interface Comparison {
  /** How the group stands to the other. */
  relation: 'equal' | 'subgroup' | 'supergroup' | 'neither';
  /** Elements of one group that lie outside the other. */
  onlyInGroup?: IntMatrix;
  onlyInOther?: IntMatrix;
}

/** Does `other` lie in `group`? */
export const containment = (group: Subgroup, other: Subgroup, context: Context): Containment =>
  seekElement(
    context,
    (own) => group.includes(other, own),
    ({ isSubgroup }) => isSubgroup,
  );

/** Two groups are equal when each lies in the other. */
export function compare(group: Subgroup, other: Subgroup, context: Context): Comparison {
  const [holds, lies] = [containment(group, other, context), containment(other, group, context)];
  const [ifInside, otherwise] = holds.isSubgroup
    ? (['equal', 'supergroup'] as const)
    : (['subgroup', 'neither'] as const);
  return { relation: lies.isSubgroup ? ifInside : otherwise, onlyInGroup: lies.outsider, onlyInOther: holds.outsider };
}

export interface GeneratorsAlone extends ClosureAnalysis {
  /** Is the closure of the generators alone smaller than the group? */
  smaller: boolean;
  relativeIndex?: bigint;
}

/** Compares ⟨S, Γ(m)⟩ with the closure of `alone`, which is ⟨S⟩. Precondition: n ≥ 3. */
export function generatorsAlone(group: Subgroup, alone: Subgroup, context: Context): GeneratorsAlone {
  const { facts } = specialPart(alone, context) as GeneratedSubgroup;
  const special = facts.analysis(facts.closure(context), context);
  const found = { ...special, ...(isSigned(alone) && signedClosure(alone.halves(context), special, context)) };
  if (!special.closure) return { ...found, smaller: true };
  const relativeIndex = special.closure.index / specialPart(group, context).congruence(context).index;
  return { ...found, smaller: relativeIndex > 1n, relativeIndex };
}
