import { GL } from '../ambient/general-linear-modulo.ts';
import type { GroupScheme } from '../ambient/group-scheme.ts';
import { ambientOrder } from '../ambient/group-scheme.ts';
import { type Context, unchecked } from '../computation/context.ts';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
import { type Component, type Element, type ResidueSpace, wordless } from '../finite/residues/residue-space.ts';
import { randomLift } from '../finite/stabilizers/subgroups.ts';
import { buildMatrix, type IntMatrix } from '../linear/integer-matrix.ts';
import { elementaryGenerators, principalGenerators } from '../linear/standard-generators.ts';
import { factor, factorDivisor } from '../numbers/factor.ts';
import { gcd, valuation } from '../numbers/integers.ts';

// The principal congruence subgroups of GL(n,Z/m) and SL(n,Z/m) (paper, section 2.1).

const ATTEMPTS = 400;

export const principalOrder = ({ n, components }: ResidueSpace, scheme: GroupScheme, level: bigint): bigint =>
  ambientOrder(scheme, n, components) / ambientOrder(scheme, n, factorDivisor(level, components));

/** The paper's S_c and T_c for c = pʲ. T₂ needs diag(−1,1,…,1) as well from 8 on. Precondition: j ≥ 1 in GL. */
function localGenerators(n: number, scheme: GroupScheme, { prime, exponent }: Component, level: bigint): IntMatrix[] {
  const j = valuation(level, prime);
  const c = prime ** BigInt(j);
  if (j === exponent) return [];
  if (scheme.isUnimodular) return principalGenerators(n, c);
  const dilation = (position: number, value: bigint): IntMatrix =>
    buildMatrix(n, (row, column) => (row !== column ? 0n : row === position ? value : 1n));
  const dilations = Array.from({ length: n }, (_, i) => dilation(i, 1n + c));
  return [...elementaryGenerators(n, c), ...dilations, ...(c === 2n && exponent >= 3 ? [dilation(0, -1n)] : [])];
}

/** The largest rank of a Sylow subgroup of the largest abelian quotient, in GL. No generating set is smaller. */
function abelianRank({ n, components }: ResidueSpace, level: bigint, context: Context): number {
  const whole = components.filter(({ prime }) => level % prime !== 0n).map(({ prime }) => prime - 1n);
  const tameRank = (r: bigint): number => whole.filter((order) => order % r === 0n).length;
  const wildRank = (component: Component): number => {
    const { prime, exponent } = component;
    if (level % prime === 0n) return localGenerators(n, GL, component, level).length;
    // The determinant, and for GL(2,2) the sign of a permutation of three vectors.
    return Math.min(exponent - 1, prime === 2n ? 2 : 1) + (prime === 2n && n === 2 ? 1 : 0);
  };
  const shared = whole.flatMap((a, i) => whole.slice(0, i).flatMap((b) => factor(gcd(a, b), context)));
  return Math.max(
    ...shared.map(({ prime }) => tameRank(prime)),
    ...components.map((component) => wildRank(component) + tameRank(component.prime)),
  );
}

/** Where a whole GL(n,Z/pᵏ) is a factor the paper gives no least set. Random sets as small as the abelian quotient allows are tried. */
function searchedGenerators(space: ResidueSpace, level: bigint, context: Context): PrincipalGenerators {
  const order = principalOrder(space, GL, level);
  const draw = (): Element =>
    wordless(
      space.components.map((component) => {
        const { identity, ring } = component.matrices;
        return randomLift(component, GL, identity, gcd(level, ring.modulus), context.random);
      }),
    );
  const fewest = Math.max(2, abelianRank(space, level, context));
  for (let attempt = 0; ; attempt++) {
    const generators = Array.from({ length: fewest + Math.floor(attempt / ATTEMPTS) }, draw);
    if (FiniteGroup.fromElements(space, GL, generators, unchecked(context), order).order === order)
      return { generators, isLeast: generators.length === fewest };
  }
}

export interface PrincipalGenerators {
  readonly generators: readonly Element[];
  /** Is it certain that no fewer generate the group? */
  readonly isLeast: boolean;
}

/** Generators of the matrices that are 1 modulo `level`, a divisor of m. Factors with no common quotient share their generators. */
export function leastPrincipalGenerators(
  space: ResidueSpace,
  scheme: GroupScheme,
  level: bigint,
  context: Context,
): PrincipalGenerators {
  const { n, components } = space;
  if (!scheme.isUnimodular && components.some(({ prime }) => level % prime !== 0n))
    return searchedGenerators(space, level, context);
  const lists = components.map((component) => localGenerators(n, scheme, component, level));
  const generators = Array.from({ length: Math.max(0, ...lists.map(({ length }) => length)) }, (_, i) =>
    wordless(
      components.map(({ matrices }, c) => (lists[c][i] ? matrices.fromInteger(lists[c][i]) : matrices.identity)),
    ),
  );
  return { generators, isLeast: true };
}
