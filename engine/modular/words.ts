import { ensure } from '../computation/failures.ts';
import { height } from '../linear/integer-matrix.ts';
import type { GroupLaw } from '../words/group-law.ts';
import { appendFactors, evaluateProgram, type Program, type ProgramLine, toProgram } from '../words/program.ts';
import { findShortWord } from '../words/short-word.ts';
import { type Word, wordEvaluator } from '../words/word.ts';
import { entriesKey, equal, ONE, S, SL2_LAW, type Sl2, spell, T, times, toRows } from './sl2.ts';
import { LARGEST_SEARCHED_ENTRY, wordSearch } from './word-search.ts';

const LONGEST_LINE = 200;

/** Freely reduced words, with null for one that has grown too long. */
const LINE_LAW: GroupLaw<ProgramLine | null> = {
  identity: [],
  invert: (line) => line?.map(([letter, exponent]): [number, bigint] => [letter, -exponent]).reverse() ?? null,
  multiply(left: ProgramLine | null, right: ProgramLine | null): ProgramLine | null {
    const line = left && right && appendFactors([...left], right);
    return line && line.length <= LONGEST_LINE ? line : null;
  },
};

/** The word as one freely reduced line, where that is short. In free generators there is no other. */
function reducedLine(word: Word, generatorCount: number): ProgramLine | null {
  const letters = Array.from({ length: generatorCount }, (_, i): ProgramLine => [[i + 1, 1n]]);
  return wordEvaluator<ProgramLine | null>(letters, LINE_LAW)(word);
}

const MOVES_SEARCHED = 3000;

/**
 * A short program for g, given one word for it. Where the generators have relations, the word from folding may be far
 * too long, so short products are searched as well.
 */
export function shortProgram(g: Sl2, word: Word, generators: readonly Sl2[]): ProgramLine[] {
  const generatorCount = generators.length;
  const folded = reducedLine(word, generatorCount);
  if (folded && folded.length <= 2) return [folded];
  const isSmall = [g, ...generators].every((h) => height(toRows(h)) <= LARGEST_SEARCHED_ENTRY);
  const found = isSmall
    ? findShortWord(wordSearch(generators, SL2_LAW, times, entriesKey), ONE, g, MOVES_SEARCHED)
    : null;
  const searched = found && reducedLine(found, generatorCount);
  const line = searched && !(folded && folded.length <= searched.length) ? searched : folded;
  return line ? [line] : toProgram(word, generatorCount);
}

/** g as a product of powers of S (reference 1) and T (reference 2). A sign goes into the first S, as −S = S⁻¹. */
export function standardWord(g: Sl2): Program {
  const { exponents, negated } = spell(g);
  const line: ProgramLine = negated && exponents.length === 1 ? [[1, 2n]] : [];
  exponents.forEach((k, i) => {
    if (i > 0) line.push([1, i === 1 && negated ? -1n : 1n]);
    if (k !== 0n) line.push([2, k]);
  });
  ensure(equal(evaluateProgram([line], [S, T], SL2_LAW), g), 'the word in S and T has the value asked for');
  return { exact: true, lines: [line] };
}
