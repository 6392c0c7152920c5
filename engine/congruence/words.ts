import { isOverIntegers } from '../ambient/ambient.ts';
import { ensure } from '../computation/failures.ts';
import { type Element, residueKey } from '../finite/residues/residue-space.ts';
import { type IntMatrix, reduceMatrix, sameMatrix } from '../linear/integer-matrix.ts';
import { wordSearch } from '../modular/word-search.ts';
import { evaluateProgram, type Program, toProgram } from '../words/program.ts';
import { findShortWord } from '../words/short-word.ts';
import type { CongruenceGroup } from './congruence-group.ts';

const SEARCH_MOVES = 6000;
const LONGEST_EXACT_WORD = 64;

/**
 * A checked straight-line program over S for a member of H, modulo m. With `seekShort`, a word of a few letters is
 * looked for first, and is called exact if it also holds over Z.
 */
export function wordModulo(group: CongruenceGroup, matrix: IntMatrix, seekShort: boolean): Program {
  const { image, modulus, ambient } = group;
  const { space, generators } = image;
  const target = space.fromInteger(matrix);
  const key = (x: Element): string => residueKey(x.parts);
  const search = wordSearch(generators, space, space.multiply.bind(space), key);
  const short = seekShort ? findShortWord(search, space.identity, target, SEARCH_MOVES) : null;
  const word = short ?? image.wordOf(target);
  ensure(word !== null, 'a member has a word');
  const lines = toProgram(word, generators.length);
  const value = space.toInteger(evaluateProgram(lines, generators, space));
  ensure(sameMatrix(value, reduceMatrix(matrix, modulus)), 'a word has the value of its matrix');
  const letters = lines.flat().reduce((sum, [, exponent]) => sum + Math.abs(Number(exponent)), 0);
  const isCheckable = short !== null && isOverIntegers(ambient) && letters <= LONGEST_EXACT_WORD;
  return { exact: isCheckable && sameMatrix(evaluateProgram(lines, group.generators, ambient), matrix), lines };
}
