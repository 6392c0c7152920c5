import type { GroupScheme } from '../ambient/group-scheme.ts';
import type { Context } from '../computation/context.ts';
import type { Factors } from '../congruence/order-factors.ts';
import { factorsOf } from '../congruence/order-factors.ts';
import { leastPrincipalGenerators, principalOrder } from '../congruence/principal-subgroup.ts';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
import { ResidueSpace } from '../finite/residues/residue-space.ts';
import type { IntMatrix } from '../linear/integer-matrix.ts';
import { mapEntries } from '../linear/integer-matrix.ts';
import { principalGenerators } from '../linear/standard-generators.ts';
import { generatorsOfPreimage } from '../modular/preimage.ts';
import { toRows } from '../modular/sl2.ts';
import { factor } from '../numbers/factor.ts';
import { centeredMod } from '../numbers/integers.ts';
import type { Page, PageOfGenerators } from './kinds/answers.ts';
import { pageFrom } from './kinds/subgroup.ts';

export interface PrincipalSubgroup {
  order: bigint;
  orderFactors: Factors;
  /** Matrices modulo m. */
  generators: IntMatrix[];
  /** Is it certain that no fewer generate the group? */
  isLeast: boolean;
}

/** The matrices over Z/m that are 1 modulo `level`, a divisor of m. */
export function principalSubgroup(
  scheme: GroupScheme,
  n: number,
  m: bigint,
  level: bigint,
  context: Context,
): PrincipalSubgroup {
  const space = new ResidueSpace(n, factor(m, context));
  const order = principalOrder(space, scheme, level);
  const { generators, isLeast } = leastPrincipalGenerators(space, scheme, level, context);
  return {
    order,
    orderFactors: factorsOf(order, n, space.components, context),
    generators: generators.map((x) => mapEntries(space.toInteger(x), (entry) => centeredMod(entry, m))),
    isLeast,
  };
}

/** Generators of Γ(n,m). For n ≥ 3 they are n² − 1, but Γ(2,m) needs about m³/12. */
export function principalPage(n: number, m: bigint, page: Page, context: Context): PageOfGenerators {
  if (n >= 3) return pageFrom(principalGenerators(n, m), true, page);
  const source = generatorsOfPreimage(FiniteGroup.generate(2, m, [], context), context);
  const { generators, complete } = source.first(page.offset + page.limit, context);
  return pageFrom(generators.map(toRows), complete, page);
}
