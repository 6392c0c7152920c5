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
  /** No system has a ready name for the image of GL(n,Z) modulo m. */
  readonly ambient: Exclude<AmbientName, 'GL(n,Z)'>;
  readonly question: CheckedQuestion;
  /** Our own words, set as comments at the top. */
  readonly remarks: readonly string[];
}

export interface System {
  readonly name: string;
  readonly extension: string;
  write(check: Check): string;
}

/** What is false is left out. */
type Lines = readonly (string | false)[];

/** The parts of a script in one system's language. `overResidues` says that the group lives modulo m, and not over Z. */
export interface Dialect {
  readonly comment: string;
  /** A generator, from its nested list. */
  matrix(rows: string): string;
  /** Defines `gens`, `n` and `m`. All three systems call the ambient group modulo m by the name `group`. */
  opening(generators: string, check: Check, group: string): Lines;
  orbit(question: CheckedOrbit, overResidues: boolean): Lines;
  /** Defines the ambient group G and the subgroup H modulo m, for the three questions below. */
  groups(group: string): Lines;
  contains(rows: string, overResidues: boolean): Lines;
  indexOf(operation: 'Normalizer' | 'NormalClosure'): string;
  readonly analyze: Lines;
}

const GROUP_NAMES: Readonly<Record<Check['ambient'], string>> = { 'SL(n,Z)': 'SL', 'GL(n,Z/m)': 'GL' };

export const PRIMITIVE_REMARK = 'An orbit over Z is fixed by the gcd of a vector and the residue of the rest.';

export const conventionRemark = (system: string, onRows: boolean): string =>
  `${system} acts on rows, ${onRows ? 'and so does this question.' : 'but this question is on columns, so transpose.'}`;

function questionLines(dialect: Dialect, { question, ambient }: Check): Lines {
  const overResidues = ambient === 'GL(n,Z/m)';
  if (question.kind === 'orbit') return dialect.orbit(question, overResidues);
  const groups = dialect.groups(GROUP_NAMES[ambient]);
  if (question.kind === 'contains')
    return [...groups, ...dialect.contains(matrixToText(question.matrix), overResidues)];
  if (question.kind === 'analyze') return [...groups, ...dialect.analyze];
  return [...groups, dialect.indexOf(question.kind === 'normalizer' ? 'Normalizer' : 'NormalClosure')];
}

/** A generator's name appears only in a comment, and only if it is plain. */
export function systemOf(name: string, extension: string, dialect: Dialect): System {
  function write(check: Check): string {
    const generators = check.generators.map((matrix, i, { length }) => {
      const label = isPlainName(check.names[i] ?? '') ? `  ${dialect.comment} ${check.names[i]}` : '';
      return `  ${dialect.matrix(matrixToText(matrix))}${i + 1 < length ? ',' : ''}${label}\n`;
    });
    const remarks = check.remarks.map((remark) => `${dialect.comment} ${remark}`);
    const opening = dialect.opening(`[\n${generators.join('')}]`, check, GROUP_NAMES[check.ambient]);
    return `${[...remarks, ...opening, ...questionLines(dialect, check)].filter(Boolean).join('\n')}\n`;
  }
  return { name, extension, write };
}
