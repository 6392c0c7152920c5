import { unitVector } from '../../linear/residue-matrix.ts';
import type { Flat, Ring } from '../../linear/ring.ts';

/** The number of subspaces of dimension k in F_pⁿ. */
export function countSubspaces(n: number, k: number, p: bigint): bigint {
  if (k < 0 || k > n) return 0n;
  let count = 1n;
  for (let i = 0; i < Math.min(k, n - k); i++) count = (count * (p ** BigInt(n - i) - 1n)) / (p ** BigInt(i + 1) - 1n);
  return count;
}

/** The base-p digits of a number, lowest first. */
export const digitsOf = (field: Ring, value: bigint, length: number): Flat =>
  Array.from({ length }, (_, i) => field.of(value / field.modulus ** BigInt(i)));

/** A basis of the subspace with this number, from 0. The last column of its echelon form is free or holds a pivot. */
export function subspaceAt(field: Ring, n: number, k: number, position: bigint): Flat[] {
  if (k === 0) return [];
  const p = field.modulus;
  const shorter = countSubspaces(n - 1, k, p);
  const withFreeColumn = shorter * p ** BigInt(k);
  if (position < withFreeColumn) {
    const column = digitsOf(field, position / shorter, k);
    return subspaceAt(field, n - 1, k, position % shorter).map((row, i) => [...row, column[i]]);
  }
  const rows = subspaceAt(field, n - 1, k - 1, position - withFreeColumn);
  return [...rows.map((row) => [...row, field.zero]), unitVector(field, n, n - 1)];
}

/** Birkhoff's count of the subgroups of an abelian p-group A. ranks[i] is the dimension of pⁱA/pⁱ⁺¹A. */
export function countAbelianSubgroups(ranks: readonly number[], p: bigint): bigint {
  // ways[r] counts the choices so far for subgroups whose own rank at this depth is r.
  let ways = [1n];
  for (const rank of ranks.toReversed()) {
    const deeper = ways;
    ways = Array.from({ length: rank + 1 }, (_, own) =>
      deeper.reduce(
        (sum, count, below) =>
          sum + count * p ** BigInt(below * (rank - own)) * countSubspaces(rank - below, own - below, p),
        0n,
      ),
    );
  }
  return ways.reduce((sum, count) => sum + count);
}
