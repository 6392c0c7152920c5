// The classical congruence subgroups of SL(n,Z), for every n. Γ₀(N) fixes the line of the first basis vector modulo N,
// and Γ₁(N) fixes that vector. A raised index transposes.

import { ambientOrder } from '../ambient/group-scheme.ts';
import { SL, specialLinear } from '../ambient/special-linear.ts';
import type { Context } from '../computation/context.ts';
import type { IntMatrix } from '../linear/integer-matrix.ts';
import { buildMatrix, transpose } from '../linear/integer-matrix.ts';
import { specialLinearGenerators } from '../linear/standard-generators.ts';
import type { FamilyName } from '../modular/family.ts';
import { familyGenerators } from '../modular/family.ts';
import { primitiveCount } from '../modular/projective-line.ts';
import type { Sl2 } from '../modular/sl2.ts';
import { T, toRows, withFirstColumn } from '../modular/sl2.ts';
import { factor } from '../numbers/factor.ts';
import { centeredMod } from '../numbers/integers.ts';
import { CongruenceGroup } from './congruence-group.ts';

/** The identity, with a block on its diagonal from position `at` on. */
const withBlock = (n: number, block: IntMatrix, at: number): IntMatrix =>
  buildMatrix(n, (i, j) => block[i - at]?.[j - at] ?? (i === j ? 1n : 0n));

/** From generators of a group between Γ₁(N) and Γ₀(N) for n = 2: SL(n−1,Z) moves T all along the first row. */
const inSize = (n: number, planar: readonly Sl2[]): IntMatrix[] => [
  ...planar.map((g) => withBlock(n, toRows(g), 0)),
  ...(n === 2 ? [] : specialLinearGenerators(n - 1).map((g) => withBlock(n, g, 1))),
];

/** With Γ(N), these give the part of Γ₀(N) whose first entry is a product of the units. */
export const gammaHGenerators = (n: number, level: bigint, units: readonly bigint[]): IntMatrix[] =>
  inSize(n, [T, ...units.map((unit) => withFirstColumn(centeredMod(unit, level), level))]);

/** Precondition: the family is not Γ(N). Its index is the number of unimodular vectors, or of their lines. */
export function parabolicGroup(n: number, name: FamilyName, level: bigint, context: Context): CongruenceGroup {
  const powers = factor(level, context);
  const fixesLine = name.endsWith('0');
  const upper = inSize(n, familyGenerators({ name: fixesLine ? 'Gamma_0' : 'Gamma_1', level, powers }, context));
  const index = primitiveCount(BigInt(n), powers) / (fixesLine ? primitiveCount(1n, powers) : 1n);
  const generators = name.includes('^') ? upper.map(transpose) : upper;
  return CongruenceGroup.generate(specialLinear(n), powers, generators, context, ambientOrder(SL, n, powers) / index);
}
