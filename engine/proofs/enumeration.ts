import type { Context } from '../computation/context.ts';
import type { Search } from '../computation/search.ts';
import { type IntMatrix, identity } from '../linear/integer-matrix.ts';
import { logSize, productSteps } from '../linear/size.ts';
import { abs } from '../numbers/integers.ts';
import { CosetTable } from '../words/coset-table.ts';
import { elementaryFactors } from '../words/elementary.ts';
import { conjugateBy, type ExactElement } from '../words/exact-element.ts';
import { Labels } from '../words/labels.ts';
import { letterCount, signedLetter, steinbergRotations } from '../words/steinberg.ts';
import { type Arrival, Walk } from '../words/walk.ts';
import { EMPTY_WORD, powerWord, productWord, type Word } from '../words/word.ts';
import type { ReducedGroup } from './reduced-group.ts';

const MOST_BYTES = 480e6;
/** A generator that takes more letters t_ij to spell is left out. If the rest have finite index, so has H. */
const LONGEST_SPELLING = 4096;
/** This many short elements are added as generators. H stays the same, but its table closes with far fewer cosets. */
const SHORT_ELEMENTS = 40;

/** Could a table with this many cosets fit in memory, with some to spare? */
export const tableFits = (n: number, index: bigint, withWords: boolean): boolean =>
  1.25 * Number(index) * 4 * (letterCount(n) + 1) * (withWords ? 3 : 1) < MOST_BYTES;

function* shortElements({ n, moves }: ReducedGroup): Search<ExactElement[]> {
  const walk = new Walk(moves, identity(n));
  const met: Arrival[] = [];
  for (let next = yield* walk.advance(); next && met.length < 10 * SHORT_ELEMENTS; next = yield* walk.advance()) {
    met.push(...next.filter(({ earlier }) => !earlier));
  }
  met.sort((a, b) => logSize(a.vectors) - logSize(b.vectors));
  return met.slice(0, SHORT_ELEMENTS).map(({ visit }) => walk.elementAt(visit));
}

export interface Enumeration {
  readonly table: CosetTable;
  /** False if a generator was left out, so that the table may belong to a subgroup of H. */
  readonly isWhole: boolean;
}

/** The finished coset table, or null if it outgrows its memory. */
export function* enumerateCosets(
  group: ReducedGroup,
  withWords: boolean,
  context: Context,
): Search<Enumeration | null> {
  const { n, moves } = group;
  const spellings: Int32Array[] = [];
  const words: Word[] = [];
  let isWhole = true;
  for (const [i, { matrix, word }] of [...moves, ...(yield* shortElements(group))].entries()) {
    yield (4 * n + logSize(matrix)) * productSteps(matrix);
    const factors = elementaryFactors(matrix, context);
    if (factors.reduce((length, { amount }) => length + abs(amount), 0n) > LONGEST_SPELLING) {
      if (i < moves.length) isWhole = false;
      continue;
    }
    const letters = factors.flatMap((factor) => new Array(Number(abs(factor.amount))).fill(signedLetter(n, factor)));
    spellings.push(Int32Array.from(letters));
    words.push(word);
  }
  // Listing the rotations of the relators takes about this long.
  yield 50 * letterCount(n) ** 2;
  const table = new CosetTable(steinbergRotations(n), MOST_BYTES, withWords ? new Labels(words) : null);
  return (yield* table.enumerate(spellings)) ? { table, isWhole } : null;
}

/** A word over S for the matrix, read from a table with words. Null if its path does not come back to H. */
export function wordFromTable(
  table: CosetTable,
  group: ReducedGroup,
  matrix: IntMatrix,
  context: Context,
): Word | null {
  let coset = 1;
  let word = EMPTY_WORD;
  for (const factor of elementaryFactors(conjugateBy(group.change, matrix), context)) {
    context.checkpoint();
    const [start, letter, count] = [coset, signedLetter(group.n, factor), abs(factor.amount)];
    let leg = EMPTY_WORD;
    for (let done = 1n; done <= count; done++) {
      const edge = coset * table.letters + letter;
      leg = productWord(leg, (table.labels as Labels).word(table.edgeLabels[edge]));
      coset = table.edges[edge];
      // Once the path is back at its start, all its whole rounds are one power.
      if (coset === start) [leg, done] = [powerWord(leg, count / done), count - (count % done)];
    }
    word = productWord(word, leg);
  }
  return coset === 1 ? word : null;
}
