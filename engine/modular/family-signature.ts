import { divisors, type PrimePower, valueOfPower } from '../numbers/factor.ts';
import { gcd, product } from '../numbers/integers.ts';
import { type Family, familyIndex, shapeOf } from './family.ts';
import { listWidths, type Signature } from './signature.ts';

/** Below this level the formulas have exceptions. */
export const FIRST_REGULAR_LEVEL = 5n;

/** The number of roots of x² + 1 (order 4, ramified at 2) or x² + x + 1 (order 3, ramified at 3) modulo N. */
function rootCount(powers: readonly PrimePower[], order: bigint, ramified: bigint): bigint {
  const local = ({ prime, exponent }: PrimePower): bigint =>
    prime === ramified ? BigInt(exponent === 1) : prime % order === 1n ? 2n : 0n;
  return product(powers.map(local));
}

/** The classical formulas, which need no graph. Precondition: the level is at least `FIRST_REGULAR_LEVEL`. */
export function familySignature(family: Family): Signature {
  const { level, powers } = family;
  const isTriangular = shapeOf(family) === 'triangular';
  const isPrincipal = shapeOf(family) === 'principal';
  const signs = isTriangular ? 1n : 2n;
  const projectiveIndex = familyIndex(family) / signs;
  const phi = (d: bigint): bigint => powers.reduce((x, { prime }) => (d % prime === 0n ? x - x / prime : x), d);
  // At level n, the number of cusps a/c with gcd(c, n) = d, times `signs`. It is multiplicative in (d, n).
  const cuspsAt = (d: bigint, n: bigint): bigint => (isTriangular ? phi(gcd(d, n / d)) : phi(d) * phi(n / d));
  const localCount = (q: PrimePower): bigint => divisors([q]).reduce((sum, d) => sum + cuspsAt(d, valueOfPower(q)), 0n);
  const cuspCount = isPrincipal ? projectiveIndex / level : product(powers.map(localCount)) / signs;
  const widthAt = (d: bigint): bigint => level / (isTriangular ? gcd(d * d, level) : d);
  const cuspWidths = listWidths(cuspCount, () =>
    isPrincipal ? [[level, cuspCount]] : divisors(powers).map((d) => [widthAt(d), cuspsAt(d, level) / signs]),
  );
  const [two, three] = isTriangular ? [rootCount(powers, 4n, 2n), rootCount(powers, 3n, 3n)] : [0n, 0n];
  return { projectiveIndex, cuspCount, cuspWidths, irregularCusps: 0n, ellipticPoints: [two, three] };
}
