import type { IntMatrix } from '../linear/integer-matrix.ts';
import { determinant, identity, mapEntries, multiply, reduceMatrix, solve } from '../linear/integer-matrix.ts';
import { invertibleLift } from '../linear/lift.ts';
import { type RationalMatrix, rationalMatrix } from '../linear/rational-matrix.ts';
import { principalGenerators } from '../linear/standard-generators.ts';
import { abbreviate, centeredMod, gcd, inverseMod, mod } from '../numbers/integers.ts';
import type { Ambient } from './ambient.ts';
import type { GroupScheme } from './group-scheme.ts';
import { SL } from './special-linear.ts';

/** Its Γ(m) is that of SL(n,Z), so a level says nothing about determinants. */
export const GL: GroupScheme = {
  isUnimodular: false,
  dimension: (n) => n * n,
  orderModuloPrime: (n, p) => (p - 1n) * SL.orderModuloPrime(n, p),
  scalarExponent: () => 0n,
  randomLift: (matrices, base, known, random) => invertibleLift(matrices, base, known, random).lift,
  principalGenerators,
};

/** GL(n,Z/m). Its elements are held as integer matrices, which stand for their residues. */
export function generalLinearModulo(n: number, m: bigint): Ambient {
  const divided = ({ numerators, denominator }: RationalMatrix): IntMatrix => {
    const scale = inverseMod(denominator, m);
    return mapEntries(numerators, (x) => mod(x * scale, m));
  };
  return {
    name: 'GL(n,Z/m)',
    n,
    scheme: GL,
    characteristic: m,
    identity: identity(n),
    multiply: (a, b) => reduceMatrix(multiply(a, b), m),
    invert: (a) => (m === 1n ? a : divided(solve(reduceMatrix(a, m), identity(n)))),
    entries(fractions) {
      if (fractions.denominator === 1n) return fractions;
      return gcd(fractions.denominator, m) === 1n ? rationalMatrix(divided(fractions)) : null;
    },
    fault({ numerators }) {
      const value = mod(determinant(reduceMatrix(numerators, m)), m);
      if (gcd(value, m) === 1n) return null;
      const shared = `it shares the factor ${abbreviate(gcd(value, m))} with the modulus`;
      return `has determinant ${abbreviate(value)} modulo ${abbreviate(m)}, which is not a unit: ${shared}.`;
    },
    lift: (residue) => mapEntries(residue, (entry) => centeredMod(entry, m)),
    principalGenerators: () => [],
  };
}
