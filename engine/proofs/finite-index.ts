import type { Context } from '../computation/context.ts';
import { ensure } from '../computation/failures.ts';
import { race, type Search } from '../computation/search.ts';
import { asTransvection, type Transvection } from '../density/transvection.ts';
import { type IntMatrix, type IntVector, sameVector } from '../linear/integer-matrix.ts';
import { Span } from '../linear/span.ts';
import { type ExactElement, generatorElement } from '../words/exact-element.ts';
import { unimodularLaw } from '../words/group-law.ts';
import { type Word, wordEvaluator } from '../words/word.ts';
import { enumerateCosets, spellsAllGenerators, tableFits } from './enumeration.ts';
import { completePencil, type Pencil } from './pencil.ts';
import { evidentPencil, findPencil } from './pencil-search.ts';
import { type ReducedGroup, reduceGroup } from './reduced-group.ts';

export interface ProofByCosets {
  readonly method: 'cosets';
  /** How many cosets the table had in the end, and how many were defined on the way. */
  readonly cosets: number;
  readonly defined: number;
  /** Is `cosets` the index of H? If a generator was too long to spell, it is only a multiple. */
  readonly isIndex: boolean;
}

/**
 * n − 1 independent transvections of H with one centre v span a lattice among all with that centre. H is irreducible,
 * so it moves v to a basis v₁…vₙ, and holds such a lattice for each vᵢ. In that basis it therefore holds some E(n,m),
 * which holds Γ(n,m²). For a shared axis, the same goes for the dual action.
 */
export interface ProofByTransvections {
  readonly method: 'transvections';
  readonly shared: 'centre' | 'axis';
  readonly direction: IntVector;
  readonly transvections: readonly { readonly matrix: IntMatrix; readonly word: Word }[];
}

export type FiniteIndexProof = ProofByCosets | ProofByTransvections;

/** A step of the enumeration takes about as long as this many steps of the search for transvections. */
const PENCIL_STEPS = 24;
/** A small table is the proof that is easiest to picture, so it gets enough steps to finish in its first turn. */
const SMALL_INDEX = 1000n;
const SMALL_TABLE_STEPS = 400;

/** Multiplies the words out again over the given generators, and checks every hypothesis on the result. */
function certify({ shared, members }: Pencil, generators: readonly ExactElement[]): ProofByTransvections {
  const n = generators[0].matrix.length;
  const valueOfWord = wordEvaluator(
    generators.map(({ matrix }) => matrix),
    unimodularLaw(n),
  );
  const transvections = members.map(({ element: { word } }) => ({ matrix: valueOfWord(word), word }));
  const parts = transvections.map(({ matrix }) => asTransvection(generatorElement(matrix, 0)));
  ensure(
    parts.every((part): part is Transvection => part !== null),
    'the words are transvections',
  );
  const direction = parts[0][shared];
  const varying = new Span();
  const isPencil = parts.every(
    (t) => sameVector(t[shared], direction) && varying.add(t[shared === 'axis' ? 'centre' : 'axis']),
  );
  ensure(isPencil && varying.rank === n - 1, `n − 1 independent transvections share their ${shared}`);
  return { method: 'transvections', shared, direction, transvections };
}

function* byTransvections(bench: ReducedGroup, generators: readonly ExactElement[]): Search<FiniteIndexProof | null> {
  const pencil = yield* findPencil(bench.n, bench.moves);
  return pencil && certify(yield* completePencil(pencil, bench.moves), generators);
}

function* byCosets(bench: ReducedGroup, closureIndex: bigint, context: Context): Search<FiniteIndexProof | null> {
  const table = yield* enumerateCosets(bench, false, context);
  if (!table) return null;
  ensure(BigInt(table.alive) % closureIndex === 0n, 'the coset table agrees with the closure');
  return {
    method: 'cosets',
    cosets: table.alive,
    defined: table.defined,
    isIndex: spellsAllGenerators(bench, context),
  };
}

/**
 * Searches for a proof that H has finite index, by both routes at once. On a thin group it goes on until its memory
 * is used up. Precondition: n ≥ 3, and H is Zariski dense with a closure of the given index.
 */
export function* proveFiniteIndex(
  generators: readonly ExactElement[],
  closureIndex: bigint,
  context: Context,
): Search<FiniteIndexProof | null> {
  const n = generators[0].matrix.length;
  const evident = yield* evidentPencil(generators);
  if (evident) return certify(yield* completePencil(evident, generators), generators);
  const bench = yield* reduceGroup(n, generators);
  const steps = closureIndex <= SMALL_INDEX ? SMALL_TABLE_STEPS : 1;
  return yield* race([
    ...(tableFits(n, closureIndex, false) ? [{ search: byCosets(bench, closureIndex, context), steps }] : []),
    { search: byTransvections(bench, generators), steps: PENCIL_STEPS },
  ]);
}
