import type { IntMatrix } from '../../linear/integer-matrix.ts';
import { buildMatrix, dot } from '../../linear/integer-matrix.ts';
import { abbreviate, abs } from '../../numbers/integers.ts';

/** Σ coefficients[i][j]·g[i][j] ≡ constant (mod modulus), as a condition on the matrix g. */
export interface LinearCongruence {
  readonly coefficients: IntMatrix;
  readonly constant: bigint;
  readonly modulus: bigint;
}

/** The entry at (row, column), counted from 0, is that of the identity. */
export const entryAsInIdentity = (n: number, row: number, column: number, modulus: bigint): LinearCongruence => ({
  coefficients: buildMatrix(n, (i, j) => (i === row && j === column ? 1n : 0n)),
  constant: row === column ? 1n : 0n,
  modulus,
});

export const leftSide = ({ coefficients }: LinearCongruence, g: IntMatrix): bigint =>
  coefficients.reduce((sum, row, i) => sum + dot(row, g[i]), 0n);

export const firstBroken = (congruences: readonly LinearCongruence[], g: IntMatrix): LinearCongruence | undefined =>
  congruences.find((congruence) => (leftSide(congruence, g) - congruence.constant) % congruence.modulus !== 0n);

const entryName = (n: number, i: number, j: number): string =>
  n === 2 ? 'abcd'[2 * i + j] : n < 10 ? `g${i + 1}${j + 1}` : `g_${i + 1}_${j + 1}`;

function writeLeftSide({ coefficients }: LinearCongruence): string {
  const term = (x: bigint, name: string): string =>
    x === 0n ? '' : ` ${x < 0n ? '-' : '+'} ${abs(x) === 1n ? '' : abbreviate(abs(x))}${name}`;
  const terms = coefficients.flatMap((row, i) => row.map((x, j) => term(x, entryName(row.length, i, j))));
  return terms.join('').replace(/^ \+ /, '').replace(/^ - /, '-') || '0';
}

/** The first congruence that g breaks, in words: "c = 2 is not 0 modulo 5". Null for a solution. */
export function breachBy(congruences: readonly LinearCongruence[], g: IntMatrix): string | null {
  const broken = firstBroken(congruences, g);
  if (!broken) return null;
  const [value, constant, modulus] = [leftSide(broken, g), broken.constant, broken.modulus].map(abbreviate);
  return `${writeLeftSide(broken)} = ${value} is not ${constant} modulo ${modulus}`;
}
