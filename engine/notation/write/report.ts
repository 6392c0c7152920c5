import { nameToLatex } from '../names.ts';
import { matricesToLatex, matricesToText, numberToLatex, type WrittenMatrix, writableNames } from './matrix.ts';

/** A product of powers: [base, exponent] pairs. */
export type Powers = readonly (readonly [string, string])[];

export interface ReportRow {
  /** Our own words, never a user's. */
  readonly label: string;
  /** A number, or more of our own words. */
  readonly value: string;
  readonly factors?: Powers;
}

/** A line that names a group and defines it. It may use the matrices of its report. */
export interface Definition {
  readonly text: string;
  /** Missing if it would be too long. */
  readonly latex?: string;
}

/** A result, ready to be written. */
export interface Report {
  readonly facts: readonly ReportRow[];
  readonly definition?: Definition;
  /** Lines of comment that say what the result belongs to. */
  readonly about?: readonly string[];
  readonly names: readonly string[];
  readonly matrices: readonly WrittenMatrix[];
  /** A straight-line program over the named generators. */
  readonly word?: {
    readonly names: readonly string[];
    readonly lines: readonly (readonly (readonly [number, string])[])[];
  };
}

/** The lines of the word, with every reference written by `writeName`. */
function wordLines({ word }: Report, writeName: (name: string) => string): [string, Powers][] {
  if (!word) return [];
  const wishes = [...word.names, ...word.lines.map((_, i) => `w${i + 1}`)];
  const names = writableNames(wishes, wishes.length).map(writeName);
  return word.lines.map((line, i) => [
    names[word.names.length + i],
    line.map(([reference, exponent]) => [names[reference - 1], exponent]),
  ]);
}

export function powersToText(powers: Powers): string {
  return powers.map(([base, exponent]) => (exponent === '1' ? base : `${base}^${exponent}`)).join(' * ') || '1';
}

function powersToLatex(powers: Powers, between: string): string {
  return powers.map(([base, exponent]) => (exponent === '1' ? base : `{${base}}^{${exponent}}`)).join(between) || '1';
}

function isWorthFactoring({ value, factors }: ReportRow): boolean {
  return factors !== undefined && factors.length > 0 && factors[0][0] !== value;
}

export function rowToText(fact: ReportRow): string {
  return `${fact.label}: ${fact.value}${isWorthFactoring(fact) ? ` = ${powersToText(fact.factors ?? [])}` : ''}`;
}

function factToLatex(fact: ReportRow): string {
  if (!/^-?\d+(?:\/\d+)?$/.test(fact.value)) return `\\text{${fact.label}: ${fact.value}}`;
  const factored = isWorthFactoring(fact) ? ` = ${powersToLatex(fact.factors ?? [], ' \\cdot ')}` : '';
  // “level = 5” would paste back as a modulus.
  return `\\text{${fact.label}: } ${numberToLatex(fact.value)}${factored}`;
}

/** Beside matrices or a group the other lines are comments, so that the whole can be pasted back or into another system. */
export function reportToText(report: Report): string {
  const { facts, names, matrices, definition, about = [] } = report;
  const words = wordLines(report, (name) => name).map(([name, powers]) => `${name} = ${powersToText(powers)}`);
  const isCode = matrices.length > 0 || definition !== undefined;
  const lines = [...about, ...facts.map(rowToText), ...words].map((line) => (isCode ? `# ${line}` : line));
  return [matricesToText(names, matrices), definition?.text, ...lines].filter(Boolean).join('\n');
}

const MATRIX_COLUMNS_A_LINE = 9;

/** A display for amsmath. */
export function reportToLatex(report: Report): string {
  const { matrices, facts, definition, about = [] } = report;
  const names = writableNames(report.names, matrices.length);
  const perLine = Math.max(1, Math.floor(MATRIX_COLUMNS_A_LINE / (matrices[0]?.length ?? 1)));
  const lines: string[] = [];
  for (let i = 0; i < matrices.length; i += perLine) {
    lines.push(matricesToLatex(names.slice(i, i + perLine), matrices.slice(i, i + perLine)));
  }
  if (definition?.latex) lines.push(definition.latex);
  const comments = [...about, ...(definition && !definition.latex ? [definition.text] : [])].map(
    (line) => `% ${line}\n`,
  );
  const words = wordLines(report, nameToLatex).map(([name, powers]) => `${name} = ${powersToLatex(powers, ' ')}`);
  return `${comments.join('')}\\begin{gather*}\n${[...lines, ...facts.map(factToLatex), ...words].join(' \\\\\n')}\n\\end{gather*}`;
}
