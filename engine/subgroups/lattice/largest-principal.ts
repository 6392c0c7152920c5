import { SL } from '../../ambient/special-linear.ts';
import type { Context } from '../../computation/context.ts';
import { subgroupFrom } from '../kinds/choose-kind.ts';
import { isModular } from '../kinds/modular.ts';
import { specialPart } from '../kinds/signed.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import { principalSubgroup } from '../principal.ts';

/** Γ(level), or over Z/m its image. */
export function largestPrincipal(group: Subgroup, context: Context): Subgroup {
  const { ambient } = group;
  const { n, characteristic: m } = ambient;
  const special = specialPart(group, context);
  const level = (isModular(special) && special.level(context)) || special.congruence(context).level;
  return subgroupFrom(ambient, m ? principalSubgroup(SL, n, m, level, context).generators : [], m || level);
}
