import type { IntMatrix } from '../linear/integer-matrix.ts';
import { determinant, multiply, reduceMatrix } from '../linear/integer-matrix.ts';
import { liftToSpecialLinear } from '../linear/lift.ts';
import { rationalDeterminant } from '../linear/rational-matrix.ts';
import { dilation, principalGenerators, specialLinearGenerators } from '../linear/standard-generators.ts';
import { abs, mod } from '../numbers/integers.ts';
import { abbreviateFraction } from '../numbers/rational.ts';
import { unimodularLaw } from '../words/group-law.ts';
import type { Ambient } from './ambient.ts';
import { GL } from './general-linear-modulo.ts';

/** diag(−1, 1, …, 1). It is its own inverse, and with SL(n,Z) it generates GL(n,Z). */
export const reflection = (n: number): IntMatrix => dilation(n, -1n);

export const generalLinearGenerators = (n: number): IntMatrix[] => [...specialLinearGenerators(n), reflection(n)];

/** Is the determinant −1? Precondition: it is ±1 modulo m ≥ 3. The default m serves all of GL(n,Z). */
export const reverses = (g: IntMatrix, m = 3n): boolean => mod(determinant(reduceMatrix(g, m)), m) !== 1n;

/** GL(n,Z). A modulus adds the Γ(m) of SL(n,Z), so the modulus 1 does not give the whole group. */
export const generalLinear = (n: number): Ambient => ({
  name: 'GL(n,Z)',
  n,
  scheme: GL,
  characteristic: 0n,
  entries: (fractions) => fractions,
  fault(matrix, deadline) {
    const value = rationalDeterminant(matrix, deadline);
    if (abs(value.numerator) === value.denominator) return null;
    return `has determinant ${abbreviateFraction(value)}, but it must have determinant 1 or −1.`;
  },
  lift(residue, m) {
    if (m < 3n || !reverses(residue, m)) return liftToSpecialLinear(residue, m);
    return multiply(liftToSpecialLinear(multiply(residue, reflection(n)), m), reflection(n));
  },
  principalGenerators: (m) => principalGenerators(n, m),
  ...unimodularLaw(n),
});
