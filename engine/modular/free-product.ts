import { Undecided } from '../computation/failures.ts';
import { abbreviate } from '../numbers/integers.ts';
import type { FoldedGroup } from './folded-group.ts';
import type { FreeFactor } from './free-factors.ts';

/** The image of a group in PSL(2,Z) is the free product of a free group and of groups of order 2 and 3 (Kurosh). */
export interface FreeProduct {
  readonly freeRank: bigint;
  /** How many factors have order 2, and how many order 3. */
  readonly ellipticPoints: readonly [bigint, bigint];
}

export function freeProductOf(folded: FoldedGroup): FreeProduct {
  const factors = folded.freeFactors();
  const count = (wanted: FreeFactor['order']): bigint => BigInt(factors.filter(({ order }) => order === wanted).length);
  return { freeRank: count(0), ellipticPoints: [count(2), count(3)] };
}

const MOST_INVARIANTS = 1_000_000n;

/** In SL(2,Z), a factor of order 2 has a generator whose square is −1. Without one, −1 is a direct factor. */
export function abelianInvariants(
  { freeRank, ellipticPoints: [two, three] }: FreeProduct,
  hasMinusOne: boolean,
): bigint[] {
  const evens = two || BigInt(hasMinusOne);
  const count = evens > three ? evens : three;
  if (count + freeRank > MOST_INVARIANTS) {
    throw new Undecided(
      `The abelianization has rank ${abbreviate(freeRank)} and ${abbreviate(count)} finite factors, ` +
        `past the limit of ${MOST_INVARIANTS} for a list of invariants.`,
    );
  }
  const torsion = Array.from({ length: Number(count) }, (_, i) => {
    const even = i >= evens ? 1n : i === 0 && two > 0n ? 4n : 2n;
    return i < three ? 3n * even : even;
  });
  return [...torsion.reverse(), ...Array<bigint>(Number(freeRank)).fill(0n)];
}
