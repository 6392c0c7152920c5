import type { ElementaryFactor } from './elementary.ts';
import { rotationsOf } from './presentation.ts';

/** A letter is a column of the coset table: t_ij at an even number, and its inverse at the next. */
const letterOf = (n: number, i: number, j: number): number => 2 * (i * (n - 1) + (j < i ? j : j - 1));

export const letterCount = (n: number): number => 2 * n * (n - 1);

export const signedLetter = (n: number, { row, column, amount }: ElementaryFactor): number =>
  letterOf(n, row, column) + (amount < 0n ? 1 : 0);

/**
 * Relators of SL(n,Z) for n ≥ 3 (Milnor, Introduction to Algebraic K-Theory, Corollary 10.3): [t_ij, t_kl] = 1 for
 * j ≠ k and i ≠ l, [t_ij, t_jk] = t_ik, and (t_12 t_21⁻¹ t_12)⁴ = 1.
 */
export function steinbergRelators(n: number): number[][] {
  const indices = Array.from({ length: n }, (_, i) => i);
  const pairs = indices.flatMap((i) => indices.filter((j) => j !== i).map((j) => [i, j]));
  const relators: number[][] = [];
  for (const [i, j] of pairs) {
    const a = letterOf(n, i, j);
    for (const [k, l] of pairs) {
      const b = letterOf(n, k, l);
      if (j !== k && i !== l && a < b) relators.push([a, b, a + 1, b + 1]);
      if (j === k && i !== l) relators.push([a, b, a + 1, b + 1, letterOf(n, i, l) + 1]);
    }
    if (i > j) continue;
    const b = letterOf(n, j, i) + 1;
    if (j === 1) relators.push([a, b, a, a, b, a, a, b, a, a, b, a]);
    // The braid relation follows from the others, and saves many cosets.
    relators.push([a, b, a, b ^ 1, a ^ 1, b ^ 1]);
  }
  return relators;
}

/** For each letter, the distinct rotations of the relators and of their inverses that begin with it. */
export const steinbergRotations = (n: number): Int32Array[][] => rotationsOf(letterCount(n), steinbergRelators(n));
