import type { Deadline } from '../computation/context.ts';
import type { IntMatrix } from '../linear/integer-matrix.ts';
import { determinant, trace } from '../linear/integer-matrix.ts';
import { abs, content } from '../numbers/integers.ts';
import { fromRows, isCentral } from './sl2.ts';

/** The last two have determinant −1, and act on the upper half-plane through the complex conjugate. */
export type MatrixType = 'central' | 'elliptic' | 'parabolic' | 'hyperbolic' | 'reflection' | 'glide reflection';

/** (p + q·√d)/r, with r ≥ 0 and no common factor of p, q and r. A rational has q = 0 and d = 1, and ∞ is 1/0. */
export interface FixedPoint {
  p: bigint;
  q: bigint;
  d: bigint;
  r: bigint;
}

/** Squares of numbers up to this are taken out of a root. Taking out all of them would mean factoring. */
const LARGEST_TRIAL = 10_000n;

export function typeOfMatrix(g: IntMatrix): MatrixType {
  const size = abs(trace(g));
  if (determinant(g) < 0n) return size === 0n ? 'reflection' : 'glide reflection';
  if (size !== 2n) return size < 2n ? 'elliptic' : 'hyperbolic';
  return isCentral(fromRows(g)) ? 'central' : 'parabolic';
}

function inLowestTerms({ p, q, d, r }: FixedPoint, deadline: Deadline): FixedPoint {
  const common = content([p, q, r], deadline) * ((r || p) < 0n ? -1n : 1n);
  return { p: p / common, q: q / common, d, r: r / common };
}

/**
 * The z with (az + b)/(cz + d) = z. Of two, the first is the attracting one or lies in the upper half-plane.
 * Precondition: g is not central.
 */
export function fixedPoints(g: IntMatrix, deadline: Deadline): FixedPoint[] {
  const [[a, b], [c, d]] = g;
  const discriminant = (a - d) ** 2n + 4n * b * c;
  // t² ± 4 is a square only for finite order and for parabolic matrices. Then the eigenvalues are ±1.
  if (discriminant === 0n || discriminant === 4n) {
    return (discriminant === 0n ? [trace(g) / 2n] : [1n, -1n]).map((value) => {
      const [p, r] = b === 0n && a === value ? [value - d, c] : [b, value - a];
      return inLowestTerms(p === 0n && r === 0n ? { p: 1n, q: 0n, d: 1n, r } : { p, q: 0n, d: 1n, r }, deadline);
    });
  }
  let root = content([a - d, b, c], deadline);
  let radicand = discriminant / root ** 2n;
  for (let k = 2n; k <= LARGEST_TRIAL && k * k <= abs(radicand); k++) {
    for (; radicand % (k * k) === 0n; radicand /= k * k) root *= k;
  }
  // cz + d is the eigenvalue (t ± √discriminant)/2, and the larger one attracts.
  const q = (discriminant < 0n ? c : trace(g)) < 0n ? -root : root;
  const first = inLowestTerms({ p: a - d, q, d: radicand, r: 2n * c }, deadline);
  return [first, { ...first, q: -first.q }];
}
