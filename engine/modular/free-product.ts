import { Undecided } from '../computation/failures.ts';
import { abbreviate } from '../numbers/integers.ts';
import type { FareyComplex, Position } from './farey-complex.ts';
import { across, positionAt, settled, shifted } from './farey-complex.ts';

/** The image of a group in PSL(2,Z) is the free product of a free group and of groups of order 2 and 3 (Kurosh). */
export interface FreeProduct {
  readonly freeRank: bigint;
  /** How many factors have order 2, and how many order 3. */
  readonly ellipticPoints: readonly [bigint, bigint];
}

/**
 * Reads the factors off a closed complex, whatever the index. Its cusps of width 0 are lines and the others circles.
 * An edge or a triangle that is folded onto itself holds an elliptic point, and the rest gives the Euler characteristic.
 */
export function freeProductOf({ cusps }: FareyComplex): FreeProduct {
  let [lines, ends, corners, two, three] = [0n, 0n, 0n, 0n, 0n];
  for (const cusp of cusps.filter(({ folded }) => !folded)) {
    if (cusp.width === 0n) lines++;
    for (const [offset, target] of cusp.edges) {
      const isHere = (at: Position): boolean => settled(at).cusp === cusp && settled(at).offset === offset;
      if (isHere(target)) two++;
      else ends++;
      if (!across(positionAt(cusp, offset + 1n))) continue;
      if (isHere(shifted(target, -1n))) three++;
      else corners++;
    }
  }
  return { freeRank: 1n - (lines - ends / 2n + corners / 3n + three), ellipticPoints: [two, three] };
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
