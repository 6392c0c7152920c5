import type { Context } from '../computation/context.ts';
import type { Search } from '../computation/search.ts';
import { type IntMatrix, identity } from '../linear/integer-matrix.ts';
import { abs } from '../numbers/integers.ts';
import { CosetTable } from '../words/coset-table.ts';
import type { ElementaryFactor } from '../words/elementary.ts';
import { elementaryFactors } from '../words/elementary.ts';
import type { ExactElement } from '../words/exact-element.ts';
import { Labels } from '../words/labels.ts';
import { letterCount, rotationsByLetter, signedLetter, steinbergRelators } from '../words/steinberg.ts';
import { bitsOf, type Point, Walk } from '../words/walk.ts';
import { EMPTY_WORD, powerWord, productWord, type Word } from '../words/word.ts';
import { type ReducedGroup, toReducedBasis } from './reduced-group.ts';

const MOST_BYTES = 480e6;
/** A generator with more letters is left out. If the rest have finite index, so has H. */
const LONGEST_SPELLING = 4096;
/** Short elements add nothing to H, but they close its cycles with far fewer cosets. */
const SHORT_ELEMENTS = 40;

/** Could a table with this many cosets fit in memory, with some to spare? */
export const tableFits = (n: number, index: bigint, withWords: boolean): boolean =>
  1.25 * Number(index) * 4 * (letterCount(n) + 1) * (withWords ? 3 : 1) < MOST_BYTES;

function* shortElements({ n, moves }: ReducedGroup): Search<ExactElement[]> {
  const walk = new Walk(moves, identity(n));
  const met: { point: Point; bits: number }[] = [];
  for (let steps = walk.advance(); steps && met.length < 10 * SHORT_ELEMENTS; steps = walk.advance()) {
    for (const { point, vectors, earlier } of steps) if (!earlier) met.push({ point, bits: bitsOf(vectors) });
    yield;
  }
  const shortest = met.sort((a, b) => a.bits - b.bits).slice(0, SHORT_ELEMENTS);
  return shortest.map(({ point }) => walk.elementAt(point));
}

const isShortEnough = (factors: readonly ElementaryFactor[]): boolean =>
  factors.reduce((length, { amount }) => length + abs(amount), 0n) <= LONGEST_SPELLING;

/** Will the table be that of H itself? */
export const spellsAllGenerators = ({ moves }: ReducedGroup, context: Context): boolean =>
  moves.every(({ matrix }) => isShortEnough(elementaryFactors(matrix, context)));

/** The finished coset table of H, or of a subgroup of H if a generator was too long to spell. */
export function* enumerateCosets(bench: ReducedGroup, withWords: boolean, context: Context): Search<CosetTable | null> {
  const { n } = bench;
  const spellings: Int32Array[] = [];
  const words: Word[] = [];
  for (const { matrix, word } of [...bench.moves, ...(yield* shortElements(bench))]) {
    const factors = elementaryFactors(matrix, context);
    if (!isShortEnough(factors)) continue;
    const letters = factors.flatMap((factor) => new Array(Number(abs(factor.amount))).fill(signedLetter(n, factor)));
    spellings.push(Int32Array.from(letters));
    words.push(word);
  }
  const rotations = rotationsByLetter(steinbergRelators(n), letterCount(n));
  const table = new CosetTable(letterCount(n), rotations, MOST_BYTES, withWords ? new Labels(words) : null);
  return (yield* table.enumerate(spellings)) ? table : null;
}

/** Follows a letter `count` times. A large count goes round the letter's cycle once, and takes a power. */
function follow(table: CosetTable, start: number, letter: number, count: bigint): { end: number; word: Word } {
  let end = start;
  let word = EMPTY_WORD;
  for (let done = 0n; done < count; ) {
    const edge = end * table.letters + letter;
    word = productWord(word, (table.labels as Labels).word(table.edgeLabels[edge]));
    end = table.edges[edge];
    done++;
    if (end !== start) continue;
    word = powerWord(word, count / done);
    done = count - (count % done);
  }
  return { end, word };
}

/** A word over S for the matrix, read from a table with words. Null if its path does not come back to H. */
export function wordFromTable(
  table: CosetTable,
  bench: ReducedGroup,
  matrix: IntMatrix,
  context: Context,
): Word | null {
  let coset = 1;
  let word = EMPTY_WORD;
  for (const factor of elementaryFactors(toReducedBasis(bench, matrix), context)) {
    context.checkpoint();
    const leg = follow(table, coset, signedLetter(bench.n, factor), abs(factor.amount));
    coset = leg.end;
    word = productWord(word, leg.word);
  }
  return coset === 1 ? word : null;
}
