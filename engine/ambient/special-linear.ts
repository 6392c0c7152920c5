import { invertibleLift, liftToSpecialLinear } from '../linear/lift.ts';
import { rationalDeterminant } from '../linear/rational-matrix.ts';
import { principalGenerators } from '../linear/standard-generators.ts';
import { abbreviateFraction } from '../numbers/rational.ts';
import { unimodularLaw } from '../words/group-law.ts';
import type { Ambient } from './ambient.ts';
import type { GroupScheme } from './group-scheme.ts';

export const SL: GroupScheme = {
  isUnimodular: true,
  dimension: (n) => n * n - 1,
  orderModuloPrime(n, p) {
    let order = 1n;
    for (let i = 1, power = p; i < n; i++, power *= p) order *= power * (power * p - 1n);
    return order;
  },
  scalarExponent: BigInt,
  randomLift(matrices, base, known, random) {
    const { ring, n } = matrices;
    const { lift, determinant } = invertibleLift(matrices, base, known, random);
    const scale = ring.invert(determinant);
    return lift.map((entry, i) => (i < n ? ring.multiply(scale, entry) : entry));
  },
  principalGenerators,
};

export const specialLinear = (n: number): Ambient => ({
  name: 'SL(n,Z)',
  n,
  scheme: SL,
  characteristic: 0n,
  entries: (fractions) => fractions,
  fault(matrix, deadline) {
    const value = rationalDeterminant(matrix, deadline);
    if (value.numerator === value.denominator) return null;
    return `has determinant ${abbreviateFraction(value)}, but it must have determinant 1.`;
  },
  lift: liftToSpecialLinear,
  principalGenerators: (m) => principalGenerators(n, m),
  // Last, because adding fields after a spread costs microseconds each.
  ...unimodularLaw(n),
});
