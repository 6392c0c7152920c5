import type { GroupLaw } from './group-law.ts';
import { powerBy } from './group-law.ts';

/**
 * A word in generators, as a graph whose parts are shared: a product costs one node however long it is.
 * Generators count from 0.
 */
export type Word =
  | { readonly kind: 'identity' }
  | { readonly kind: 'generator'; readonly index: number }
  | { readonly kind: 'product'; readonly left: Word; readonly right: Word }
  | { readonly kind: 'power'; readonly base: Word; readonly exponent: bigint };

/** A product of [reference, exponent] pairs. References 1…k are the generators, k+1 is the first line, and so on. */
export type ProgramLine = [number, bigint][];

/** A straight-line program. The value of its last line is the matrix that it stands for. */
export interface Program {
  /** When false, the two are equal only modulo the modulus. */
  exact: boolean;
  lines: ProgramLine[];
}

export const EMPTY_WORD: Word = { kind: 'identity' };

export const generatorWord = (index: number): Word => ({ kind: 'generator', index });

export const productWord = (left: Word, right: Word): Word =>
  left === EMPTY_WORD ? right : right === EMPTY_WORD ? left : { kind: 'product', left, right };

export function powerWord(base: Word, exponent: bigint): Word {
  if (exponent === 0n || base === EMPTY_WORD) return EMPTY_WORD;
  if (exponent === 1n) return base;
  return base.kind === 'power' ? powerWord(base.base, base.exponent * exponent) : { kind: 'power', base, exponent };
}

export const inverseWord = (word: Word): Word => powerWord(word, -1n);

const partsOf = (word: Word): Word[] =>
  word.kind === 'product' ? [word.left, word.right] : word.kind === 'power' ? [word.base] : [];

/** Gives each node not yet in `values` its value, parts first. Words are too deep for recursion. */
function fold<T>(root: Word, values: Map<Word, T>, valueAt: (node: Word) => T): T {
  const pending = [root];
  while (pending.length > 0) {
    const node = pending[pending.length - 1];
    const missing = values.has(node) ? undefined : partsOf(node).find((part) => !values.has(part));
    if (missing) pending.push(missing);
    else if (!values.has(pending.pop() as Word)) values.set(node, valueAt(node));
  }
  return values.get(root) as T;
}

/** The map that sends generator i to images[i]. It remembers shared parts from one word to the next. */
export function wordEvaluator<T>(images: readonly T[], law: GroupLaw<T>): (word: Word) => T {
  const values = new Map<Word, T>();
  const known = (word: Word): T => values.get(word) as T;
  const valueAt = (node: Word): T => {
    if (node.kind === 'identity') return law.identity;
    if (node.kind === 'generator') return images[node.index];
    if (node.kind === 'power') return powerBy(law, known(node.base), node.exponent);
    return law.multiply(known(node.left), known(node.right));
  };
  return (word) => fold(word, values, valueAt);
}

/** Appends in place, cancelling at the seam. */
export function appendFactors(line: ProgramLine, factors: ProgramLine): ProgramLine {
  for (const [reference, exponent] of factors) {
    const total = line.at(-1)?.[0] === reference ? (line.pop() as [number, bigint])[1] + exponent : exponent;
    if (total !== 0n) line.push([reference, total]);
  }
  return line;
}

const LONGEST_INLINED_LINE = 64;

/** A straight-line program whose last line is the word. Only shared or long parts get lines of their own. */
export function toProgram(word: Word, generatorCount: number): ProgramLine[] {
  const uses = new Map<Word, number>();
  fold(word, new Map<Word, null>(), (node) => {
    for (const part of partsOf(node)) uses.set(part, (uses.get(part) ?? 0) + 1);
    return null;
  });
  const lines: ProgramLine[] = [];
  const named = (line: ProgramLine): ProgramLine =>
    line.length < 2 ? line : [[generatorCount + lines.push(line), 1n]];
  const spelled = new Map<Word, ProgramLine>();
  const known = (part: Word): ProgramLine => spelled.get(part) as ProgramLine;
  const spell = (node: Word): ProgramLine => {
    if (node.kind === 'identity') return [];
    if (node.kind === 'generator') return [[node.index + 1, 1n]];
    if (node.kind === 'product') return appendFactors([...known(node.left)], known(node.right));
    const base = node.exponent === -1n ? known(node.base).toReversed() : named(known(node.base));
    return base.map(([reference, exponent]) => [reference, exponent * node.exponent]);
  };
  const last = fold(word, spelled, (node) => {
    const line = spell(node);
    return node !== word && ((uses.get(node) as number) > 1 || line.length > LONGEST_INLINED_LINE) ? named(line) : line;
  });
  return [...lines, last];
}

/** The value of a program, for checking it before it is returned. */
export function evaluateProgram<T>(lines: readonly ProgramLine[], generators: readonly T[], law: GroupLaw<T>): T {
  const values = [...generators];
  for (const line of lines) {
    const powers = line.map(([reference, exponent]) => powerBy(law, values[reference - 1], exponent));
    values.push(powers.reduce((a, b) => law.multiply(a, b), law.identity));
  }
  return values[values.length - 1];
}
