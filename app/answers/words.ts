import type { Program, Wire } from '../../engine/format.ts';
import { nameToLatex } from '../../engine/text.ts';
import { numberTex, tex } from '../components/formulas.ts';

export type Lines = Wire<Program>['lines'];
/** [reference, exponent] pairs. References 1…k are the generators, and k + 1 is the first line. */
export type Line = Lines[number];

const MOST_FACTORS_SHOWN = 80;

function inverted(line: Line): Line {
  return line.toReversed().map(([reference, exponent]) => [reference, String(-BigInt(exponent))]);
}

function appended(word: Line, factors: Line): Line {
  const result = [...word];
  for (const [reference, exponent] of factors) {
    const joins = result.at(-1)?.[0] === reference;
    const total = BigInt(exponent) + (joins ? BigInt(result.pop()?.[1] ?? 0) : 0n);
    if (total !== 0n) result.push([reference, String(total)]);
  }
  return result;
}

/** The program's value as one product of generators, unless some line of it passes `limit` factors. */
export function writtenOut(lines: Lines, generatorCount: number, limit: number): Line | undefined {
  const values: Line[] = Array.from({ length: generatorCount }, (_, i) => [[i + 1, '1']]);
  for (const line of lines) {
    let word: Line = [];
    for (const [reference, exponent] of line) {
      const base = values[reference - 1];
      const times = Math.abs(Number(exponent));
      if (base.length === 1) word = appended(word, [[base[0][0], String(BigInt(base[0][1]) * BigInt(exponent))]]);
      else if (times > limit) return undefined;
      else for (let i = 0; i < times; i++) word = appended(word, exponent.startsWith('-') ? inverted(base) : base);
      if (word.length > limit) return undefined;
    }
    values.push(word);
  }
  return lines.length === 0 ? [] : values.at(-1);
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
