/** Signatures in closed form, for groups of scalars modulo the level N, and for those between Γ₁(N) and Γ₀(N). */

import type { Context } from '../computation/context.ts';
import { divisors, multiplyOut, type PrimePower, valueOfPower } from '../numbers/factor.ts';
import { gcd, idempotent, mod, powerMod, product } from '../numbers/integers.ts';
import type { Members } from './cosets.ts';
import { type Family, familyContains, familyIndex, isLower, shapeOf } from './family.ts';
import { lineCount, primitiveCount } from './projective-line.ts';
import { listWidths, type Signature } from './signature.ts';
import type { Sl2 } from './sl2.ts';
import { conjugate, MINUS_ONE, ONE, S, withFirstColumn } from './sl2.ts';

/** A congruence subgroup of SL(2,Z). */
export interface WithLevel extends Members {
  readonly index: bigint;
  readonly levelFactors: readonly PrimePower[];
}

/** Each further prime doubles the number of roots of unity to test. */
const MOST_ROOTS_TESTED = 4096n;

const projectiveIndexOf = (group: WithLevel): bigint => (group.contains(MINUS_ONE) ? group.index : group.index / 2n);

/** Precondition: N > 1, and every element is scalar modulo N. Then every cusp has width N. */
export function scalarSignature(group: WithLevel): Signature {
  const level = multiplyOut(group.levelFactors);
  const projectiveIndex = projectiveIndexOf(group);
  const cuspCount = projectiveIndex / level;
  const cuspWidths = listWidths(cuspCount, () => [[level, cuspCount]]);
  return { projectiveIndex, cuspCount, cuspWidths, irregularCusps: 0n, ellipticPoints: [0n, 0n] };
}

/** The roots of x² + 1 (order 4) or of x² + x + 1 (order 3) modulo a prime power. */
function localRoots(power: PrimePower, order: 3n | 4n): bigint[] {
  const { prime, exponent } = power;
  if (order % prime === 0n) return exponent === 1 ? [1n] : [];
  if (prime % order !== 1n) return [];
  const q = valueOfPower(power);
  for (let base = 2n; ; base++) {
    const root = powerMod(base, (q - q / prime) / order, q);
    if ((root * root) % q !== 1n) return [root, powerMod(root, order - 1n, q)];
  }
}

/** The group D of the diagonal entries modulo N. `sheets` is the index of ±D among the units. */
interface Diagonal {
  readonly powers: readonly PrimePower[];
  readonly sheets: bigint;
  has(unit: bigint): boolean;
}

/** The elliptic points of Γ₀(N) are the roots modulo N. One that lies in D has `sheets` points above it, any other none. */
function ellipticCount({ powers, sheets, has }: Diagonal, order: 3n | 4n, context: Context): bigint | null {
  if ((primitiveCount(1n, powers) / sheets) % order !== 0n && sheets > 1n) return 0n;
  const local = powers.map((power) => localRoots(power, order));
  const total = product(local.map(({ length }) => BigInt(length)));
  if (sheets === 1n || total === 0n) return total;
  if (total > MOST_ROOTS_TESTED) return null;
  const level = multiplyOut(powers);
  let roots = [0n];
  powers.forEach((power, i) => {
    const weight = idempotent(valueOfPower(power), level);
    roots = roots.flatMap((root) => local[i].map((part) => mod(root + part * weight, level)));
  });
  const inside = roots.filter((root) => {
    context.checkpoint();
    return has(root);
  });
  return sheets * BigInt(inside.length);
}

/** The largest e with e² | N for which the unit 1 + N/e passes. Its order is e, and `passes` describes a group. */
function largestPassing(powers: readonly PrimePower[], passes: (unit: bigint) => boolean): bigint {
  const level = multiplyOut(powers);
  const local = ({ prime, exponent }: PrimePower): bigint => {
    let e = prime ** BigInt(exponent >> 1);
    while (e > 1n && !passes(1n + level / e)) e /= prime;
    return e;
  };
  return product(powers.map(local));
}

/**
 * Γ₀(N) has φ(e) cusps x/y with gcd(y, N) = d, where e = gcd(d, N/d), each of width N/de. The diagonal entries of their
 * stabilizers are ± the powers of 1 + N/e. If j is the least exponent that leads into ±D, then `sheets`/j cusps lie
 * above each, and they are j times as wide. They are irregular when that power is not in D itself.
 */
function cuspsOf({ powers, sheets, has }: Diagonal): Pick<Signature, 'cuspCount' | 'cuspWidths' | 'irregularCusps'> {
  const level = multiplyOut(powers);
  const upToSign = largestPassing(powers, (unit) => has(unit) || has(-unit));
  const exactly = largestPassing(powers, has);
  const phi = (e: bigint): bigint => powers.reduce((x, { prime }) => (e % prime === 0n ? x - x / prime : x), e);
  const stretch = (e: bigint): bigint => e / gcd(e, upToSign);
  // φ(e)/j is multiplicative, so the sum over d is a product over the primes. Each factor is scaled by q to keep it whole.
  const count = (isCounted: (e: bigint) => boolean): bigint => {
    const local = (power: PrimePower): bigint => {
      const q = valueOfPower(power);
      const counted = divisors([power])
        .map((d) => gcd(d, q / d))
        .filter(isCounted);
      return counted.reduce((sum, e) => sum + (q * phi(e)) / stretch(e), 0n);
    };
    return (sheets * product(powers.map(local))) / level;
  };
  const cuspCount = count(() => true);
  const cuspWidths = listWidths(cuspCount, () =>
    divisors(powers).map((d) => {
      const e = gcd(d, level / d);
      return [(level / (d * e)) * stretch(e), (sheets * phi(e)) / stretch(e)];
    }),
  );
  return { cuspCount, cuspWidths, irregularCusps: cuspCount - count((e) => gcd(e, upToSign) === gcd(e, exactly)) };
}

/**
 * Precondition: basis⁻¹·group·basis lies between Γ₁(N) and Γ₀(N). Null when there are too many roots of unity to
 * test.
 */
export function triangularSignature(group: WithLevel, basis: Sl2, context: Context): Signature | null {
  const powers = group.levelFactors;
  const level = multiplyOut(powers);
  const projectiveIndex = projectiveIndexOf(group);
  const has = (unit: bigint): boolean => group.contains(conjugate(withFirstColumn(unit, level), basis));
  const diagonal = { powers, sheets: projectiveIndex / lineCount(powers), has };
  const [two, three] = [ellipticCount(diagonal, 4n, context), ellipticCount(diagonal, 3n, context)];
  if (two === null || three === null) return null;
  return { projectiveIndex, ...cuspsOf(diagonal), ellipticPoints: [two, three] };
}

/** A named group has all the units on its diagonal or only 1, so no root is tested. */
export function familySignature(family: Family, context: Context): Signature {
  const group: WithLevel = {
    index: familyIndex(family),
    levelFactors: family.powers,
    contains: (g) => familyContains(family, g),
  };
  if (shapeOf(family) === 'principal' && family.level > 1n) return scalarSignature(group);
  return triangularSignature(group, isLower(family) ? S : ONE, context) as Signature;
}
