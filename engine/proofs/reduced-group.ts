import type { Search } from '../computation/search.ts';
import { balancingBasis } from '../linear/balance.ts';
import { identity, invertUnimodular, isIdentity, sameMatrix } from '../linear/integer-matrix.ts';
import { logSize, productSteps } from '../linear/size.ts';
import {
  bySize,
  conjugated,
  type ExactElement,
  identityElement,
  multiplied,
  withInverses,
} from '../words/exact-element.ts';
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

/** Shortens the basis and the generators in turn, until the basis stays as it is. */
export function* reduceGroup(n: number, generators: readonly ExactElement[]): Search<ReducedGroup> {
  let change = identityElement(n);
  let reduced: NielsenSet | undefined;
  for (;;) {
    const elements: readonly ExactElement[] = reduced?.members ?? generators;
    const matrices = elements.map(({ matrix }) => matrix);
    const basis = yield* balancingBasis(n, matrices);
    if (reduced && isIdentity(basis)) break;
    const further = { matrix: invertUnimodular(basis), inverse: basis, word: EMPTY_WORD };
    for (const matrix of matrices) yield 4 * productSteps(matrix, basis);
    change = multiplied(further, change);
    reduced = new NielsenSet(identity(n));
    for (const element of elements.map((g) => conjugated(g, further)).sort(bySize)) yield* reduced.insert(element);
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
