import type { Context } from '../../computation/context.ts';
import { Undecided, unlessUndecided } from '../../computation/failures.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import { transvection } from '../../linear/integer-matrix.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import { containment } from '../lattice/compare.ts';
import { conjugateSubgroup } from '../lattice/conjugate.ts';
import type { Verdict } from './verdict.ts';
import { right, wrong } from './verdict.ts';

/** A transvection t_ij(1) that conjugates an element of H to the `outsider`, if there is one. */
function movedByTransvection(group: Subgroup, context: Context): { by: string; outsider: IntMatrix } | null {
  const { n } = group.ambient;
  for (let i = 0; i < n; i++) {
    const j = (i + 1) % n;
    const { outsider } = containment(group, conjugateSubgroup(group, transvection(n, i, j, 1n), context), context);
    if (outsider) return { by: `t_{${i + 1}${n < 10 ? '' : ','}${j + 1}}(1)`, outsider };
  }
  return null;
}

export function isNormal(group: Subgroup, context: Context): boolean {
  const known = group.analyze(context).isNormal;
  if (known !== undefined) return known;
  if (movedByTransvection(group, context)) return false;
  throw new Undecided('It could not be decided whether the group is normal.');
}

export function judgeNormal(group: Subgroup, reply: boolean, context: Context): Verdict {
  const truth = isNormal(group, context);
  const judged = reply === truth ? right : wrong;
  if (truth) return judged('Every conjugate of $H$ is $H$.');
  const moved = unlessUndecided(() => movedByTransvection(group, context));
  if (!moved) return judged();
  return judged(`With $g=${moved.by}$, the matrix $h$ lies in $g^{-1}Hg$ but not in $H$.`, moved.outsider);
}
