import type { Sl2 } from './sl2.ts';

export interface Members {
  contains(g: Sl2): boolean;
}

/** How T moves the cosets of a subgroup H. This is all that orbits and stabilizers of vectors need. */
export interface Cosets extends Members {
  /** Some k with H·from·Tᵏ = H·to, or null when there is none. */
  shiftBetween(from: Sl2, to: Sl2): bigint | null;
  /** The least k > 0 with g·Tᵏ·g⁻¹ in H, or 0 when there is none. */
  periodAt(g: Sl2): bigint;
}
