import { ensure } from '../computation/failures.ts';
import { negative, type Sl2 } from './sl2.ts';

export interface Members {
  contains(g: Sl2): boolean;
}

/** g if it lies in the group, and otherwise −g. Precondition: one of them does. */
export function signedMember(group: Members, g: Sl2): Sl2 {
  if (group.contains(g)) return g;
  ensure(group.contains(negative(g)), 'a closed path in the coset graph lies in the group, up to sign');
  return negative(g);
}

/** How T moves the cosets of a subgroup H. This is all that orbits and stabilizers of vectors need. */
export interface Cosets extends Members {
  /** Some k with H·from·Tᵏ = H·to, or null when there is none. */
  shiftBetween(from: Sl2, to: Sl2): bigint | null;
  /** The least k > 0 with g·Tᵏ·g⁻¹ in H, or 0 when there is none. */
  periodAt(g: Sl2): bigint;
}
