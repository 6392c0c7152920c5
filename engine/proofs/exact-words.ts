import type { Context } from '../computation/context.ts';
import { ensure } from '../computation/failures.ts';
import { firstSteps, race, type Search, searchFor } from '../computation/search.ts';
import { type IntMatrix, type IntVector, multiply, sameMatrix } from '../linear/integer-matrix.ts';
import type { CosetTable } from '../words/coset-table.ts';
import type { ExactElement } from '../words/exact-element.ts';
import { unimodularLaw } from '../words/group-law.ts';
import type { Program } from '../words/program.ts';
import { evaluateProgram, toProgram } from '../words/program.ts';
import type { Word } from '../words/word.ts';
import { enumerateCosets, tableFits, wordFromTable } from './enumeration.ts';
import { type ReducedGroup, reduceGroup } from './reduced-group.ts';
import { type Finding, findElement, findTransporter } from './word-search.ts';

/** A word from the table can be about as long as the index. One found by walking is short, so the walk has a start. */
const HEAD_START = 150;
const WALKING_STEPS = 8;
/** A larger table is not kept from one job to the next. */
const LARGEST_KEPT_TABLE = 2 ** 23;
/** Up to this index a table takes a second or two, so it is awaited even past the budget of a search. */
const SMALL_INDEX = 250_000n;
/** No further exact word is sought once an outcome holds this many factors. */
const MOST_FACTORS = 500_000;

/** Finds words over S that hold over Z, and keeps what it built for the next one. */
export class WordFinder {
  private bench: ReducedGroup | null = null;
  private enumeration: Search<CosetTable | null> | null = null;
  private table: CosetTable | null = null;

  constructor(
    private readonly n: number,
    private readonly generators: readonly ExactElement[],
  ) {}

  *prepared(): Search<ReducedGroup> {
    this.bench ??= yield* reduceGroup(this.n, this.generators);
    return this.bench;
  }

  *element(matrix: IntMatrix): Search<Finding> {
    return yield* findElement(yield* this.prepared(), matrix);
  }

  *transporter(u: IntVector, v: IntVector, onRows: boolean): Search<Finding> {
    return yield* findTransporter(yield* this.prepared(), u, v, onRows);
  }

  private *byWalking(matrix: IntMatrix): Search<Word | null> {
    const found = yield* this.element(matrix);
    return found === null || found === 'none' ? null : found.word;
  }

  private *byTable(matrix: IntMatrix, context: Context): Search<Word | null> {
    const bench = yield* this.prepared();
    this.enumeration ??= enumerateCosets(bench, true, context);
    this.table ??= (yield* this.enumeration) ?? null;
    return this.table && wordFromTable(this.table, bench, matrix, context);
  }

  /** For a known member of H, which has the given finite index. */
  *word(matrix: IntMatrix, index: bigint, context: Context): Search<Word | null> {
    yield* this.prepared();
    const walking = this.byWalking(matrix);
    if (!tableFits(this.n, index, true)) return yield* walking;
    const early = yield* firstSteps(walking, HEAD_START);
    if (early) return early;
    const table = this.byTable(matrix, context);
    if (early === null || this.table) return yield* table;
    return yield* race([
      { search: table, steps: 1 },
      { search: walking, steps: WALKING_STEPS },
    ]);
  }

  /** Checked words for the first of some members of H, as far as the budget and the size of an outcome allow. */
  programs(members: readonly IntMatrix[], index: bigint, context: Context): Program[] {
    context.stage('looking for exact words');
    const programs: Program[] = [];
    try {
      searchFor(
        this.spellInto(programs, members, index, context),
        index <= SMALL_INDEX ? context.mostSteps : context.searchSteps,
        context,
      );
    } finally {
      this.enumeration = null;
      if (this.table && this.table.edges.length > LARGEST_KEPT_TABLE) this.table = null;
    }
    return programs;
  }

  private *spellInto(
    programs: Program[],
    members: readonly IntMatrix[],
    index: bigint,
    context: Context,
  ): Search<void> {
    const generators = this.generators.map(({ matrix }) => matrix);
    let factors = 0;
    for (const matrix of members) {
      const word = factors < MOST_FACTORS && (yield* this.word(matrix, index, context));
      if (!word) return;
      const program = checkedProgram(word, generators, matrix, context);
      factors += program.lines.reduce((count, line) => count + line.length, 0);
      programs.push(program);
    }
  }
}

/** The word as a straight-line program, which is multiplied out over Z and compared with the matrix. */
export function checkedProgram(
  word: Word,
  generators: readonly IntMatrix[],
  matrix: IntMatrix,
  context: Context,
): Program {
  const lines = toProgram(word, generators.length);
  const timed = (a: IntMatrix, b: IntMatrix): IntMatrix => {
    context.checkpoint();
    return multiply(a, b);
  };
  const value = evaluateProgram(lines, generators, { ...unimodularLaw(matrix.length), multiply: timed });
  ensure(sameMatrix(value, matrix), 'a word has the value of its matrix');
  return { exact: true, lines };
}
