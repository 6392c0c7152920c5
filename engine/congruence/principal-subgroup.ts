import { GL } from '../ambient/general-linear-modulo.ts';
import { ambientOrder, type GroupScheme } from '../ambient/group-scheme.ts';
import { type Context, unchecked } from '../computation/context.ts';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
import { type Component, type Element, type ResidueSpace, wordless } from '../finite/residues/residue-space.ts';
import { randomLift } from '../finite/stabilizers/subgroups.ts';
import { buildMatrix, type IntMatrix } from '../linear/integer-matrix.ts';
import { elementaryGenerators } from '../linear/standard-generators.ts';
import { factor, factorDivisor, valueOfPower } from '../numbers/factor.ts';
import { gcd, valuation } from '../numbers/integers.ts';

// The principal congruence subgroups of GL(n,Z/m) and SL(n,Z/m) (paper, section 2.1).

const ATTEMPTS = 400;

export const principalOrder = ({ n, components }: ResidueSpace, scheme: GroupScheme, level: bigint): bigint =>
  ambientOrder(scheme, n, components) / ambientOrder(scheme, n, factorDivisor(level, components));

/**
 * Generators of the matrices over Z/pᵏ that are 1 modulo c = pʲ, the p-part of the level: the paper's S_c, or its T_c
 * in GL. T₂ needs diag(−1,1,…,1) as well if k ≥ 3. Precondition: j ≥ 1 in GL.
 */
function localGenerators(n: number, scheme: GroupScheme, { prime, exponent }: Component, level: bigint): IntMatrix[] {
  const j = valuation(level, prime);
  const c = prime ** BigInt(j);
  if (j === exponent) return [];
  if (scheme.isUnimodular) return scheme.principalGenerators(n, c);
  const dilation = (position: number, value: bigint): IntMatrix =>
    buildMatrix(n, (row, column) => (row !== column ? 0n : row === position ? value : 1n));
  const dilations = Array.from({ length: n }, (_, i) => dilation(i, 1n + c));
  return [...elementaryGenerators(n, c), ...dilations, ...(c === 2n && exponent >= 3 ? [dilation(0, -1n)] : [])];
}

/** The number of generators that the abelianization needs, in GL. No generating set of the group is smaller. */
function abelianRank({ n, components }: ResidueSpace, level: bigint, context: Context): number {
  const unitOrders = components.filter(({ prime }) => level % prime !== 0n).map(({ prime }) => prime - 1n);
  const unitRank = (r: bigint): number => unitOrders.filter((order) => order % r === 0n).length;
  const ownRank = (component: Component): number => {
    const { prime, exponent } = component;
    if (level % prime === 0n) return localGenerators(n, GL, component, level).length;
    // The determinant, and for GL(2,2) the sign of a permutation of three vectors.
    return Math.min(exponent - 1, prime === 2n ? 2 : 1) + (prime === 2n && n === 2 ? 1 : 0);
  };
  const shared = unitOrders.flatMap((a, i) => unitOrders.slice(0, i).flatMap((b) => factor(gcd(a, b), context)));
  return Math.max(
    ...shared.map(({ prime }) => unitRank(prime)),
    ...components.map((component) => ownRank(component) + unitRank(component.prime)),
  );
}

/** Where all of GL(n,Z/pᵏ) is a factor, the paper gives no least set. Random sets are tried, from the least size up. */
function searchedGenerators(space: ResidueSpace, level: bigint, context: Context): PrincipalGenerators {
  const order = principalOrder(space, GL, level);
  const draw = (): Element =>
    wordless(
      space.components.map((part) =>
        randomLift(part, GL, part.matrices.identity, gcd(level, valueOfPower(part)), context.random),
      ),
    );
  const fewest = Math.max(2, abelianRank(space, level, context));
  for (let attempt = 0; ; attempt++) {
    const generators = Array.from({ length: fewest + Math.floor(attempt / ATTEMPTS) }, draw);
    if (FiniteGroup.fromElements(space, GL, generators, unchecked(context), order).order === order)
      return { generators, isLeast: generators.length === fewest };
  }
}

interface PrincipalGenerators {
  readonly generators: readonly Element[];
  /** Is it certain that no fewer generate the group? */
  readonly isLeast: boolean;
}

/** Generators of the matrices that are 1 modulo `level`, a divisor of m. The i-th joins the i-th at each prime. */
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
