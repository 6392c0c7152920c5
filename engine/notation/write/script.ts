// A script for another system that answers the same question by working modulo m.
import type { AmbientName } from '../../ambient/ambient.ts';
import { isPlainName } from '../names.ts';
import { matrixToText, type WrittenMatrix, type WrittenVector } from './matrix.ts';

export type CheckedQuestion =
  | { readonly kind: 'analyze' | 'normalClosure' | 'normalizer' }
  | { readonly kind: 'contains'; readonly matrix: WrittenMatrix }
  | CheckedOrbit;

/** Without v it asks for the length of the orbit of u. The vectors are integral and not zero. */
export interface CheckedOrbit {
  readonly kind: 'orbit';
  readonly u: WrittenVector;
  readonly v?: WrittenVector;
  readonly onRows: boolean;
}

export interface Check {
  readonly n: number;
  /** Integer matrices. */
  readonly generators: readonly WrittenMatrix[];
  readonly names: readonly string[];
  /** At least 2. */
  readonly modulus: string;
  readonly ambient: AmbientName;
  readonly question: CheckedQuestion;
  /** Our own words, set as comments at the top. */
  readonly remarks: readonly string[];
}

export interface System {
  readonly name: string;
  readonly extension: string;
  write(check: Check): string;
}

/** The items of a list of generators. A name appears only in a comment, and only if it is plain. */
export function generatorLines(
  { generators, names }: Check,
  comment: string,
  wrap = (rows: string): string => rows,
): string[] {
  return generators.map((matrix, i) => {
    const name = isPlainName(names[i] ?? '') ? `  ${comment} ${names[i]}` : '';
    return `  ${wrap(matrixToText(matrix))}${i + 1 < generators.length ? ',' : ''}${name}`;
  });
}

export function conventionRemark(system: string, { onRows }: CheckedOrbit): string {
  return `${system} acts on rows, ${onRows ? 'and so does this question.' : 'but this question is on columns, so transpose.'}`;
}

export const PRIMITIVE_REMARK = 'An orbit over Z is fixed by the gcd of a vector and the residue of the rest.';

export function scriptOf(check: Check, comment: string, lines: readonly (string | false)[]): string {
  const remarks = check.remarks.map((remark) => `${comment} ${remark}`);
  return `${[...remarks, ...lines.filter((line) => line !== false)].join('\n')}\n`;
}

/** What GAP, Magma and Sage all call the ambient group modulo m. */
export const FINITE_AMBIENT: Readonly<Record<AmbientName, string>> = { 'SL(n,Z)': 'SL', 'GL(n,Z/m)': 'GL' };
