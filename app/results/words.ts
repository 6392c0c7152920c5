import type { Program, Wire } from '../../engine/format.ts';
import { nameToLatex, writtenOut } from '../../engine/text.ts';
import { numberTex, tex } from '../components/formulas.ts';

export type Lines = Wire<Program>['lines'];
/** [reference, exponent] pairs. References 1…k are the generators, and k + 1 is the first line. */
export type Line = Lines[number];

const MOST_FACTORS_SHOWN = 80;

/** A program as one product of generators, unless that passes `limit` factors. */
export function inOneLine(lines: Lines, generatorCount: number, limit: number): Line | undefined {
  const program = lines.map((line) =>
    line.map(([reference, exponent]): [number, bigint] => [reference, BigInt(exponent)]),
  );
  return writtenOut(program, generatorCount, limit)?.map(([reference, exponent]) => [reference, String(exponent)]);
}

/** The name of a line of a program, in a letter that no generator uses. */
export function lineNameTex(index: number, names: readonly string[]): string {
  return `${names.some((name) => name.startsWith('w')) ? tex`\mathsf w` : 'w'}_{${index + 1}}`;
}

/** A product, with each base drawn by `baseTex`. It may wrap between its factors. */
export function productTex(line: Line, baseTex: (reference: number) => string): string {
  const factors = line
    .slice(0, MOST_FACTORS_SHOWN)
    .map(([reference, exponent]) => `{${baseTex(reference)}}${exponent === '1' ? '' : `^{${numberTex(exponent)}}`}`);
  const omitted = line.length - factors.length;
  return (factors.join(tex`\allowbreak `) || '1') + (omitted > 0 ? tex`\cdots\text{ (${omitted} more factors)}` : '');
}

export function lineTex(line: Line, names: readonly string[]): string {
  return productTex(line, (reference) =>
    reference <= names.length ? nameToLatex(names[reference - 1]) : lineNameTex(reference - names.length - 1, names),
  );
}
