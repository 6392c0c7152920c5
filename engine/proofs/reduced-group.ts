import type { Search } from '../computation/search.ts';
import { balancingBasis } from '../linear/balance.ts';
import { identity, invertUnimodular, isIdentity, sameMatrix } from '../linear/integer-matrix.ts';
import { logSize, productSteps } from '../linear/size.ts';
import type { ExactElement } from '../words/exact-element.ts';
import { bySize, conjugated, multiplied, withInverses } from '../words/exact-element.ts';
import { EMPTY_WORD } from '../words/word.ts';
import { NielsenSet } from './nielsen.ts';

/** H in a basis and with generators that make its entries small. Words still refer to the generators as given. */
export interface ReducedGroup {
  readonly n: number;
  readonly reduced: NielsenSet;
  /** What searches multiply by: the reduced generators, and the given ones that are nearly as short. */
  readonly moves: readonly ExactElement[];
  /** Takes the given coordinates to the reduced ones. It need not lie in H: its word is empty, so conjugates keep theirs. */
  readonly change: ExactElement;
}

const MOST_GIVEN_MOVES = 12;

function* balancingChange(n: number, elements: readonly ExactElement[]): Search<ExactElement> {
  const matrices = elements.map(({ matrix }) => matrix);
  const basis = yield* balancingBasis(n, matrices);
  return { matrix: invertUnimodular(basis), inverse: basis, word: EMPTY_WORD };
}

/** Shortens the basis and the generators in turn, until the basis stays as it is. */
export function* reduceGroup(n: number, generators: readonly ExactElement[]): Search<ReducedGroup> {
  let change = yield* balancingChange(n, generators);
  let reduced = yield* reduceConjugates(generators, change);
  for (;;) {
    const further = yield* balancingChange(n, reduced.members);
    if (isIdentity(further.matrix)) break;
    change = multiplied(further, change);
    reduced = yield* reduceConjugates(reduced.members, further);
  }
  const moves = [...reduced.members];
  const longest = Math.max(...moves.map(({ matrix }) => logSize(matrix)));
  for (const generator of generators.slice(0, MOST_GIVEN_MOVES)) {
    const given = conjugated(generator, change);
    const isKnown = withInverses(moves).some(({ matrix }) => sameMatrix(matrix, given.matrix));
    if (!isKnown && !isIdentity(given.matrix) && logSize(given.matrix) <= 2 * longest) moves.push(given);
  }
  return { n, reduced, moves, change };
}

function* reduceConjugates(elements: readonly ExactElement[], change: ExactElement): Search<NielsenSet> {
  const conjugates: ExactElement[] = [];
  for (const element of elements) {
    yield 4 * productSteps(element.matrix, change.matrix);
    conjugates.push(conjugated(element, change));
  }
  const set = new NielsenSet(identity(change.matrix.length));
  for (const element of conjugates.sort(bySize)) yield* set.insert(element);
  return set;
}
