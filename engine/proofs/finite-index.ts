import type { Ambient } from '../ambient/ambient.ts';
import type { MatrixGroup, Transvections } from '../certificates/certificate.ts';
import type { CheckedTransvections } from '../certificates/transvections.ts';
import { checkTransvections } from '../certificates/transvections.ts';
import type { Context, Deadline } from '../computation/context.ts';
import { ensure } from '../computation/failures.ts';
import { STEPS_PER_MS } from '../computation/limits.ts';
import { firstSteps, race, type Search } from '../computation/search.ts';
import type { ExactElement } from '../words/exact-element.ts';
import { toProgram } from '../words/program.ts';
import type { Word } from '../words/word.ts';
import { enumerateCosets, tableFits } from './enumeration.ts';
import { findOrthogonalPair } from './orthogonal-pair.ts';
import { completePencil, type Pencil } from './pencil.ts';
import { evidentPencil, PencilSearch } from './pencil-search.ts';
import { type ReducedGroup, reduceGroup } from './reduced-group.ts';

export type IndexProof =
  /** The table closed with this many cosets, and more were defined on the way. */
  | { method: 'cosets'; cosets: bigint; defined: bigint }
  /** certificates/transvections.ts has the argument. */
  | CheckedTransvections;

/** `index` is that of H, if the proof counts it. */
export type FiniteIndex = { proof: IndexProof; index?: bigint };

/** How far the search has come. A route that was not begun is missing. */
export interface IndexProgress {
  cosetTable?: 'tooLarge' | 'unfinished';
  /** How many were found. */
  transvections?: number;
}

/** A small table is the proof that is easiest to picture, so it gets a start that lets it finish first. */
const SMALL_INDEX = 1000n;
const SMALL_TABLE_STEPS = 200 * STEPS_PER_MS;

/** The checker multiplies the words out again, over the given generators. */
function certify(
  shared: Transvections['shared'],
  words: readonly Word[],
  group: MatrixGroup,
  deadline: Deadline,
): CheckedTransvections {
  const transvections = words.map((word) => ({ word: { lines: toProgram(word, group.generators.length) } }));
  const checked = checkTransvections(group, { method: 'transvections', shared, transvections }, deadline, Infinity);
  ensure(typeof checked !== 'string', `the transvections prove finite index (${checked})`);
  return checked;
}

/** Enlarges a pencil by conjugating with the `moves`, which may be in other coordinates than the generators. */
export function* proofFromPencil(
  pencil: Pencil,
  moves: readonly ExactElement[],
  generators: readonly ExactElement[],
  deadline: Deadline,
): Search<CheckedTransvections> {
  const { shared, members } = yield* completePencil(pencil, moves);
  const words = members.map(({ element }) => element.word);
  return certify(shared, words, { generators: generators.map(({ matrix }) => matrix) }, deadline);
}

/**
 * Searches for a proof that H has finite index, by both routes at once. On a thin group it goes on until its memory
 * is used up. Precondition: n ≥ 3, and H is Zariski dense with a closure of the given index.
 */
export function* proveFiniteIndex(
  ambient: Ambient,
  generators: readonly ExactElement[],
  closureIndex: bigint | null,
  context: Context,
  report: (progress: IndexProgress) => void = (): void => {},
  reduce: () => Search<ReducedGroup> = () => reduceGroup(ambient.n, generators),
): Search<FiniteIndex | null> {
  const { n, form } = ambient;
  if (form) {
    const pair = yield* findOrthogonalPair(form, generators, reduce, (transvections) => report({ transvections }));
    const matrices = generators.map(({ matrix }) => matrix);
    return pair && { proof: certify('isotropicPlane', pair, { generators: matrices, form }, context) };
  }
  ensure(closureIndex !== null, 'a dense subgroup of SL(n,Z) has a closure');
  const evident = yield* evidentPencil(generators);
  if (evident) return { proof: yield* proofFromPencil(evident, generators, generators, context) };
  const group = yield* reduce();
  const fits = tableFits(n, closureIndex, false);
  report({ cosetTable: fits ? 'unfinished' : 'tooLarge', transvections: 0 });
  const byCosets = enumerateCosets(group, false, context);
  const byPencil = new PencilSearch(group, 2, (transvections) => report({ transvections })).run();
  const early = closureIndex <= SMALL_INDEX ? yield* firstSteps(byCosets, SMALL_TABLE_STEPS) : null;
  const found = early ?? (yield* fits ? race(byCosets, byPencil, 1) : byPencil);
  if (!found) return null;
  if ('members' in found) return { proof: yield* proofFromPencil(found, group.moves, generators, context) };
  const [cosets, defined] = [BigInt(found.table.alive), BigInt(found.table.defined)];
  ensure(cosets % closureIndex === 0n, 'the coset table agrees with the closure');
  return { proof: { method: 'cosets', cosets, defined }, index: found.isWhole ? cosets : undefined };
}
