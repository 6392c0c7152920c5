import type { Ok } from '../../engine/format.ts';
import { numberTex } from '../components/formulas.ts';

/** Sentences about a congruence on the entries of a matrix, for `MathText`. */

type Congruence = NonNullable<Ok<'plainReason'>['broken']>;

function entryTex(letter: string, n: number, i: number, j: number): string {
  return n === 2 ? 'abcd'[2 * i + j] : `${letter}_{${i + 1}${n > 9 ? ',' : ''}${j + 1}}`;
}

function sentence({ coefficients, value, constant, modulus }: Congruence, verb: string, letter: string): string {
  const terms = coefficients.flatMap((row, i) =>
    row.map((x, j) => (x === '0' ? '' : `+${coefficientTex(x)}${entryTex(letter, row.length, i, j)}`)),
  );
  const sum = terms.join('').replaceAll('+-', '-').replace(/^\+/, '') || '0';
  return `$${sum}=${numberTex(value)}$ ${verb} $${numberTex(constant)}$ modulo $${numberTex(modulus)}$`;
}

/** A factor before a letter, where 1 is left out. */
export const coefficientTex = (x: string): string => numberTex(x).replace(/^(-?)1$/, '$1');

/** "c = 2 is not 0 modulo 5". For n ≥ 3 the entries are named after the matrix's `letter`. */
export const breachSentence = (congruence: Congruence, letter = 'g'): string => sentence(congruence, 'is not', letter);

/** "c = 10 is 0 modulo 5". */
export const keptSentence = (congruence: Congruence): string => sentence(congruence, 'is', 'g');
