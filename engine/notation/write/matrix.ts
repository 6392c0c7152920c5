import { distinctNames, isPlainName, nameToLatex } from '../names.ts';

/** Entries as jobs and outcomes hold them: integers, or strings such as "-3/4". */
export type WrittenVector = readonly (string | number | bigint)[];
export type WrittenMatrix = readonly WrittenVector[];

/** amsmath's matrices stop at this many columns. */
const MOST_PMATRIX_COLUMNS = 10;

export function vectorToText(vector: WrittenVector): string {
  return `[${vector.join(', ')}]`;
}

/** Nested lists, which GAP, Sage, Magma, Python and our own reader all take. */
export function matrixToText(matrix: WrittenMatrix): string {
  return vectorToText(matrix.map(vectorToText));
}

/** Names that paste back: anything that is missing, repeated or not a plain name gives way to a default. */
export function writableNames(names: readonly string[], count: number): string[] {
  return distinctNames(Array.from({ length: count }, (_, i) => (isPlainName(names[i] ?? '') ? names[i] : undefined)));
}

export function matricesToText(names: readonly string[], matrices: readonly WrittenMatrix[]): string {
  return writableNames(names, matrices.length)
    .map((name, i) => `${name} = ${matrixToText(matrices[i])}`)
    .join('\n');
}

/** Anything but an integer or a fraction becomes "?", so typed text never reaches TeX. */
export function numberToLatex(value: WrittenVector[number]): string {
  const [, sign, numerator, denominator] = /^(-?)(\d+)(?:\/(\d+))?$/.exec(String(value)) ?? ['', '', '?'];
  return sign + (denominator ? `\\frac{${numerator}}{${denominator}}` : numerator);
}

/** Every digit is written. The page abbreviates long numbers before it typesets them. */
function matrixToLatex(matrix: WrittenMatrix): string {
  return cellsToLatex(matrix.map((row) => row.map(numberToLatex)));
}

/** Precondition: the cells are TeX already. */
export function cellsToLatex(matrix: readonly (readonly string[])[]): string {
  const body = matrix.map((row) => row.join(' & ')).join(' \\\\ ');
  const columns = matrix[0]?.length ?? 0;
  return columns > MOST_PMATRIX_COLUMNS
    ? `\\left(\\begin{array}{${'c'.repeat(columns)}} ${body} \\end{array}\\right)`
    : `\\begin{pmatrix} ${body} \\end{pmatrix}`;
}

export function matricesToLatex(names: readonly string[], matrices: readonly WrittenMatrix[]): string {
  return writableNames(names, matrices.length)
    .map((name, i) => `${nameToLatex(name)} = ${matrixToLatex(matrices[i])}`)
    .join(',\\quad\n');
}
