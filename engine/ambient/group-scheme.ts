import type { Random } from '../computation/random.ts';
import type { IntMatrix } from '../linear/integer-matrix.ts';
import type { SquareMatrices } from '../linear/residue-matrix.ts';
import type { Flat } from '../linear/ring.ts';
import type { PrimePower } from '../numbers/factor.ts';

/** Equations for matrices, such as det = 1, that cut out a group over every ring Z/m. It is all that a chain needs. */
export interface GroupScheme {
  /** Exactly for Sp: the alternating form whose keeping is the equation. */
  readonly form?: IntMatrix;
  /** Is every determinant 1? */
  readonly isUnimodular: boolean;
  /** The dimension of the Lie algebra. Over F_p that is each layer Γ(pⁱ)/Γ(pⁱ⁺¹), i ≥ 1. */
  dimension(n: number): number;
  orderModuloPrime(n: number, p: bigint): bigint;
  /** A unit λ is a scalar of the group exactly when λ to this power is 1. */
  scalarExponent(n: number): bigint;
  /** A uniformly random element over Z/pᵏ that is `base` modulo `known`, a power of p. */
  randomLift(matrices: SquareMatrices, base: Flat, known: bigint, random: Random): Flat;
  /** Integer matrices that generate Γ(m) modulo each multiple of m. For m > 1 they are a basis of its first layer. */
  principalGenerators(n: number, m: bigint): IntMatrix[];
}

/** The number of elements over Z/m (paper, section 2.1). */
export function ambientOrder(scheme: GroupScheme, n: number, modulus: readonly PrimePower[]): bigint {
  let order = 1n;
  for (const { prime, exponent } of modulus) {
    order *= scheme.orderModuloPrime(n, prime);
    if (exponent > 1) order *= prime ** BigInt(scheme.dimension(n) * (exponent - 1));
  }
  return order;
}
