import { reverses } from '../../ambient/general-linear.ts';
import type { Context } from '../../computation/context.ts';
import { ensure } from '../../computation/failures.ts';
import type { LinearCongruence } from '../../congruence/conditions/linear-congruence.ts';
import { firstBroken, leftSide } from '../../congruence/conditions/linear-congruence.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import { congruencesOf, familyCongruences } from '../descriptions/congruences.ts';
import type { WrittenGroup } from '../descriptions/expression.ts';
import { isSigned } from '../kinds/signed.ts';
import type { Subgroup } from '../kinds/subgroup.ts';

/** A congruence, with the value that its left side has at a matrix. */
export type TestedCongruence = LinearCongruence & { value: bigint };

/** What can be seen from the entries of a matrix. It is empty for a group that no conditions define. */
export interface PlainReason {
  /** The matrix's determinant, where the ambient group allows −1 and the group does not. */
  determinant?: bigint;
  /** For a non-member: the first defining congruence that it breaks. */
  broken?: TestedCongruence;
  /** For a member: all the defining congruences. */
  kept?: TestedCongruence[];
}

function definingCongruences({ ambient }: Subgroup, written: WrittenGroup): LinearCongruence[] | null {
  const { expression } = written;
  const isBare = expression.kind === 'generated' && expression.matrices.length + expression.groups.length === 0;
  return isBare && expression.modulus
    ? familyCongruences(ambient, 'Gamma', expression.modulus)
    : congruencesOf(written);
}

/** Precondition: g lies in the ambient group. The reason is checked against the group's own test of membership. */
export function plainReason(group: Subgroup, written: WrittenGroup, g: IntMatrix, context: Context): PlainReason {
  const isSpecial = isSigned(group) && !group.halves(context).reverser;
  if (isSpecial && reverses(g)) return { determinant: -1n };
  const congruences = definingCongruences(group, written);
  if (!congruences) return {};
  const tested = (congruence: LinearCongruence): TestedCongruence => ({
    ...congruence,
    value: leftSide(congruence, g),
  });
  const broken = firstBroken(congruences, g);
  ensure(group.contains(g, context).member === !broken, 'a group holds exactly the solutions of its conditions');
  return broken
    ? { broken: tested(broken) }
    : { kept: congruences.map(tested), determinant: isSpecial ? 1n : undefined };
}
