// Solutions that differ from the identity in few entries. They are small, and they generate the group of a pattern.
// Precondition throughout: the identity is a solution.

import type { Context } from '../../computation/context.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import { buildMatrix, identity, transpose, transvection, unflatten } from '../../linear/integer-matrix.ts';
import { liftToSpecialLinear } from '../../linear/lift.ts';
import { toRows, withFirstColumn } from '../../modular/sl2.ts';
import type { PrimePower } from '../../numbers/factor.ts';
import { multiplyOut, valueOfPower } from '../../numbers/factor.ts';
import { ascending, centeredMod, gcd, idempotent, inverseMod, lcm } from '../../numbers/integers.ts';
import { unitGenerators } from '../../numbers/units.ts';
import type { LinearCongruence } from './linear-congruence.ts';
import { firstBroken } from './linear-congruence.ts';

/** For each entry, the least amount by which it alone can change. */
export const leastChanges = (n: number, congruences: readonly LinearCongruence[]): IntMatrix =>
  buildMatrix(n, (i, j) =>
    congruences.reduce(
      (least, { coefficients, modulus }) => lcm(least, modulus / gcd(coefficients[i][j], modulus)),
      1n,
    ),
  );

const offDiagonal = (n: number): [number, number][] =>
  [...Array(n * n).keys()].map((at): [number, number] => [Math.floor(at / n), at % n]).filter(([i, j]) => i !== j);

export const leastTransvections = (changes: IntMatrix): IntMatrix[] =>
  offDiagonal(changes.length).map(([i, j]) => transvection(changes.length, i, j, changes[i][j]));

/** Those that are needed modulo m: t_ij(ab) is the commutator of t_ik(a) and t_kj(b). */
function neededTransvections(changes: IntMatrix, m: bigint): IntMatrix[] {
  const n = changes.length;
  const kept = changes.map((row, i) => row.map((amount, j) => i !== j && amount < m));
  for (const [i, j] of offDiagonal(n).sort(([a, b], [c, d]) => Math.abs(c - d) - Math.abs(a - b))) {
    const leadsThrough = (k: number): boolean =>
      kept[i][k] && kept[k][j] && changes[i][j] % (changes[i][k] * changes[k][j]) === 0n;
    if (changes.some((_, k) => leadsThrough(k))) kept[i][j] = false;
  }
  return offDiagonal(n).flatMap(([i, j]) => (kept[i][j] ? [transvection(n, i, j, changes[i][j])] : []));
}

/** The identity, with a 2×2 block in the rows and columns i and j. */
export function withBlockAt(n: number, i: number, j: number, block: readonly bigint[]): IntMatrix {
  const g = identity(n);
  [g[i][i], g[i][j], g[j][i], g[j][j]] = block;
  return g;
}

/** Generators of the units modulo pᵏ that are 1 modulo d, a power of p. */
const unitsNearOne = (power: PrimePower, d: bigint, context: Context): bigint[] =>
  d === valueOfPower(power) ? [] : d <= 2n ? unitGenerators(power, context) : [1n + d];

/** Transvections, and matrices of determinant 1 that stand for diag(u, 1/u) in two rows. */
export function plainSolutions(
  changes: IntMatrix,
  congruences: readonly LinearCongruence[],
  powers: readonly PrimePower[],
  context: Context,
): IntMatrix[] {
  const [n, m] = [changes.length, multiplyOut(powers)];
  const dilation = (u: bigint, i: number, j: number): IntMatrix => {
    const upper = toRows(withFirstColumn(u, m));
    const small = [upper, transpose(upper)].map((block) => withBlockAt(n, i, j, block.flat()));
    const diagonal = unflatten([u, 0n, 0n, inverseMod(u, m)], 2);
    return (
      small.find((g) => !firstBroken(congruences, g)) ?? withBlockAt(n, i, j, liftToSpecialLinear(diagonal, m).flat())
    );
  };
  const dilations = powers.flatMap((power) => {
    const q = valueOfPower(power);
    const rows = changes.map((row, i) => ({ i, d: gcd(row[i], q) })).sort((a, b) => ascending(a.d, b.d));
    return rows
      .slice(1)
      .flatMap(({ i, d }, before) =>
        unitsNearOne(power, d, context).map((u) =>
          dilation(centeredMod(1n + (u - 1n) * idempotent(q, m), m), rows[before].i, i),
        ),
      );
  });
  return [...neededTransvections(changes, m), ...dilations];
}
