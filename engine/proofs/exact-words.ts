import type { Context, Deadline } from '../computation/context.ts';
import { ensure } from '../computation/failures.ts';
import { STEPS_PER_MS } from '../computation/limits.ts';
import { firstSteps, type Remembered, race, remembered, type Search, searchFor } from '../computation/search.ts';
import { type IntMatrix, multiply, sameMatrix } from '../linear/integer-matrix.ts';
import type { CosetTable } from '../words/coset-table.ts';
import type { ExactElement } from '../words/exact-element.ts';
import { unimodularLaw } from '../words/group-law.ts';
import { evaluateProgram, type Program, toProgram } from '../words/program.ts';
import { type Enumeration, enumerateCosets, tableFits, wordFromTable } from './enumeration.ts';
import type { ReducedGroup } from './reduced-group.ts';
import { findElement } from './word-search.ts';

/** A word from the table can be as long as the index. One found by walking is short, so the walk goes first. */
export const QUICK_WALK_STEPS = 8 * STEPS_PER_MS;
/** After that, the walk gets this many steps for each step of the table. */
const WALK_SHARE = 0.25;
/** A table with more edges is not kept from one job to the next. */
const LARGEST_KEPT_TABLE = 2 ** 23;
/** Up to this index a table takes a second or two, so it is awaited even past `proofMs`. */
const SMALL_INDEX = 250_000n;
/** No further exact word is sought once an outcome holds this many factors. */
const MOST_FACTORS = 500_000;

/** Checked words for members of H, in order, as far as the budget reaches. H has the given finite index. */
export type WordFinder = (members: readonly IntMatrix[], index: bigint, context: Context) => Program[];

/** Its words hold over Z. It keeps its coset table for the next job. */
export function wordFinder(generators: readonly IntMatrix[], reduced: Remembered<ReducedGroup>): WordFinder {
  let enumeration: Remembered<Enumeration | null> | undefined;
  return (members, index, context) => {
    const programs: Program[] = [];
    function* spell(): Search<void> {
      const group = yield* reduced(context);
      enumeration ??= remembered((own) => enumerateCosets(group, true, own));
      const enumerating = tableFits(group.n, index, true) && enumeration(context);
      let table: CosetTable | undefined;
      let factors = 0;
      for (const matrix of members) {
        const walking = findElement(group, matrix);
        const early = yield* enumerating ? firstSteps(walking, QUICK_WALK_STEPS) : walking;
        const found = early ?? (enumerating && !table ? yield* race(enumerating, walking, WALK_SHARE) : null);
        if (found === 'none') return;
        if (found && 'table' in found) table = found.table;
        if (table && table.edges.length > LARGEST_KEPT_TABLE) enumeration = undefined;
        const word = found && 'word' in found ? found.word : table && wordFromTable(table, group, matrix, context);
        if (!word) return;
        const program = checkedProgram({ matrix, word }, generators, context);
        programs.push(program);
        factors += program.lines.flat().length;
        if (factors >= MOST_FACTORS) return;
      }
    }
    context.stage('looking for exact words');
    searchFor(spell(), index <= SMALL_INDEX ? context.mostSteps : context.searchSteps, context);
    return programs;
  };
}

/** The word as a straight-line program, which is multiplied out over Z and compared with the matrix. */
export function checkedProgram(
  { matrix, word }: Pick<ExactElement, 'matrix' | 'word'>,
  generators: readonly IntMatrix[],
  deadline: Deadline,
): Program {
  const lines = toProgram(word, generators.length);
  const timed = (a: IntMatrix, b: IntMatrix): IntMatrix => {
    deadline.checkpoint();
    return multiply(a, b);
  };
  const value = evaluateProgram(lines, generators, { ...unimodularLaw(matrix.length), multiply: timed });
  ensure(sameMatrix(value, matrix), 'a word has the value of its matrix');
  return { exact: true, lines };
}
