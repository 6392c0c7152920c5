/**
 * Conventions for this folder. S = [[0,−1],[1,0]] and T = [[1,1],[0,1]] generate SL(2,Z), with S² = (ST)³ = −1.
 * Cosets are right cosets Hg, and matrices act on them from the right. A projective coset is one of ±H.
 */

import type { IntMatrix } from '../linear/integer-matrix.ts';
import { extendedGcd, roundDivide } from '../numbers/integers.ts';
import type { GroupLaw } from '../words/group-law.ts';

/** The matrix [[a,b],[c,d]] of determinant 1. */
export interface Sl2 {
  readonly a: bigint;
  readonly b: bigint;
  readonly c: bigint;
  readonly d: bigint;
}

export const translation = (k: bigint): Sl2 => ({ a: 1n, b: k, c: 0n, d: 1n });

export const ONE: Sl2 = translation(0n);
export const MINUS_ONE: Sl2 = { a: -1n, b: 0n, c: 0n, d: -1n };
export const S: Sl2 = { a: 0n, b: -1n, c: 1n, d: 0n };
export const T: Sl2 = translation(1n);

export const fromRows = ([[a, b], [c, d]]: IntMatrix): Sl2 => ({ a, b, c, d });

export const toRows = ({ a, b, c, d }: Sl2): IntMatrix => [
  [a, b],
  [c, d],
];

export const times = (g: Sl2, h: Sl2): Sl2 => ({
  a: g.a * h.a + g.b * h.c,
  b: g.a * h.b + g.b * h.d,
  c: g.c * h.a + g.d * h.c,
  d: g.c * h.b + g.d * h.d,
});

export const inverse = ({ a, b, c, d }: Sl2): Sl2 => ({ a: d, b: -b, c: -c, d: a });

export const negative = ({ a, b, c, d }: Sl2): Sl2 => ({ a: -a, b: -b, c: -c, d: -d });

/** g·h⁻¹, which lies in H exactly when Hg = Hh. */
export const over = (g: Sl2, h: Sl2): Sl2 => times(g, inverse(h));

/** g·h·g⁻¹. */
export const conjugate = (h: Sl2, g: Sl2): Sl2 => over(times(g, h), g);

export const timesS = ({ a, b, c, d }: Sl2): Sl2 => ({ a: b, b: -a, c: d, d: -c });

/** g·U, for U = S⁻¹T of order 3. */
export const timesU = ({ a, b, c, d }: Sl2): Sl2 => ({ a: -b, b: a - b, c: -d, d: c - d });

/** g·Tᵏ. */
export const timesT = ({ a, b, c, d }: Sl2, k: bigint): Sl2 => ({ a, b: b + k * a, c, d: d + k * c });

export const entriesKey = ({ a, b, c, d }: Sl2): string => `${a},${b},${c},${d}`;

export const equal = (g: Sl2, h: Sl2): boolean => g.a === h.a && g.b === h.b && g.c === h.c && g.d === h.d;

export const isCentral = ({ b, c }: Sl2): boolean => b === 0n && c === 0n;

/** Of ±g, the one with c > 0, or with c = 0 and d > 0. */
export const withPositiveRow = (g: Sl2): Sl2 => (g.c > 0n || (g.c === 0n && g.d > 0n) ? g : negative(g));

export const SL2_LAW: GroupLaw<Sl2> = { identity: ONE, multiply: times, invert: inverse };

/** Precondition: a and c are coprime. */
export function withFirstColumn(a: bigint, c: bigint): Sl2 {
  const [, d, minusB] = extendedGcd(a, c);
  return { a, b: -minusB, c, d };
}

/** g = ±T^q₀·S·T^q₁·S ⋯ S·T^qₖ. */
export interface Spelling {
  readonly exponents: readonly bigint[];
  readonly negated: boolean;
}

/** Euclid's algorithm on the first column, with nearest quotients: each S at least halves c. */
export function spell(g: Sl2): Spelling {
  const exponents: bigint[] = [];
  let { a, b, c, d } = g;
  while (c !== 0n) {
    const q = roundDivide(a, c);
    exponents.push(q);
    const nextC = q * c - a;
    const nextD = q * d - b;
    a = c;
    b = d;
    c = nextC;
    d = nextD;
  }
  exponents.push(a * b);
  return { exponents, negated: a < 0n };
}
