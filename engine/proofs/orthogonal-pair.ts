import type { Search } from '../computation/search.ts';
import {
  asTransvection,
  fixesCentre,
  shortTransvection,
  type Transvection,
  transvectionPower,
} from '../density/transvection.ts';
import { type IntMatrix, sameVector } from '../linear/integer-matrix.ts';
import { realBalance } from '../linear/real-balance.ts';
import { inBasis } from '../linear/reduced-form.ts';
import { conjugated, type ExactElement, withInverses } from '../words/exact-element.ts';
import type { Word } from '../words/word.ts';
import { EMPTY_WORD, inverseWord, productWord } from '../words/word.ts';
import { PencilSearch } from './pencil-search.ts';
import type { ReducedGroup } from './reduced-group.ts';
import { type Route, SpreadingWalk } from './spreading-walk.ts';

/**
 * A small walk settles most groups. Which cells suit a hard group is a matter of luck, so the later walks differ.
 * `numbers` is the memory, in doubles: a point takes n for itself, and about 6 in the tables.
 */
const WALKS = [
  { fineness: 8, numbers: 2e5 },
  { fineness: 32, numbers: 12e6 },
  { fineness: 48, numbers: 20e6 },
  { fineness: 24, numbers: 20e6 },
];
const MOST_COMPARED = 64;

/** A symplectic transvection's axis is its centre paired by the form, so it fixes the centres orthogonal to its own. */
const areOrthogonal = (a: Transvection, b: Transvection): boolean =>
  fixesCentre(a, b) && !sameVector(a.centre, b.centre);

function* transvectionsAmong(elements: readonly ExactElement[]): Search<Transvection[]> {
  const found: Transvection[] = [];
  for (const element of elements) {
    const transvection = found.length < MOST_COMPARED && (yield* transvectionPower(element));
    if (transvection) found.push(transvection);
  }
  return found;
}

function pairAmong(transvections: readonly Transvection[]): Word[] | null {
  for (const a of transvections) {
    const b = transvections.find((other) => areOrthogonal(a, other));
    if (b) return [a.element.word, b.element.word];
  }
  return null;
}

/** The transvections whose directions start the walks, in the reduced coordinates. */
function* seedsOf(group: ReducedGroup, evident: readonly Transvection[]): Search<Transvection[]> {
  const carried = evident.map(({ element }) => asTransvection(conjugated(element, group.change)) as Transvection);
  const seeds = [...(yield* transvectionsAmong(group.moves)), ...carried];
  if (seeds.length > 0) return seeds;
  const short = yield* shortTransvection(group.moves);
  return short ? [short] : [...((yield* new PencilSearch(group, 1).run())?.members ?? [])];
}

/** The word for the transvection whose direction is the end of the route. */
function wordAlong({ start, moves }: Route, seeds: readonly Transvection[], letters: readonly ExactElement[]): Word {
  const conjugator = moves.reduce((word, move) => productWord(letters[move].word, word), EMPTY_WORD);
  return productWord(productWord(conjugator, seeds[start].element.word), inverseWord(conjugator));
}

/**
 * Words for two transvections of H whose directions are independent and orthogonal for the form.
 * Null when the search has outgrown its memory.
 */
export function* findOrthogonalPair(
  form: IntMatrix,
  generators: readonly ExactElement[],
  reduce: () => Search<ReducedGroup>,
  onCount?: (transvections: number) => void,
): Search<Word[] | null> {
  const n = form.length;
  const evident = yield* transvectionsAmong(generators);
  const given = pairAmong(evident);
  if (given) return given;
  const group = yield* reduce();
  onCount?.(evident.length);
  const seeds = yield* seedsOf(group, evident);
  onCount?.(new Set(seeds.map(({ centre }) => `${centre}`)).size);
  const seeded = pairAmong(seeds);
  if (seeded || seeds.length === 0) return seeded;
  const letters = withInverses(group.moves);
  const moves = letters.map(({ matrix }) => Float64Array.from(matrix.flat(), Number));
  const gauge = yield* realBalance(n, moves);
  const plan = { form: inBasis(form, group.change.inverse), moves, gauge, starts: seeds.map(({ centre }) => centre) };
  for (const { fineness, numbers } of WALKS) {
    const routes = yield* new SpreadingWalk({ ...plan, fineness, mostPoints: Math.floor(numbers / (n + 6)) }).run();
    if (routes) return routes.map((route) => wordAlong(route, seeds, letters));
  }
  return null;
}
