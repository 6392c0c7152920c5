import type { Search } from '../computation/search.ts';
import { balancingBasis } from '../linear/balance.ts';
import { type IntMatrix, invertUnimodular, isIdentity, multiply } from '../linear/integer-matrix.ts';
import type { ExactElement } from '../words/exact-element.ts';
import { bitsOf, keyOf } from '../words/walk.ts';
import { type NielsenSet, reduceGenerators } from './nielsen.ts';

/** H in a basis and with generators that make its entries small. Words still refer to the generators as given. */
export interface ReducedGroup {
  readonly n: number;
  readonly reduced: NielsenSet;
  /** The reduced generators, and those given ones that are nearly as short. */
  readonly moves: readonly ExactElement[];
  /** A vector of the workbench has coordinates basis·v outside. */
  readonly basis: IntMatrix;
  readonly inverseBasis: IntMatrix;
}

const MOST_GIVEN_MOVES = 12;

export const toReducedBasis = (bench: Pick<ReducedGroup, 'basis' | 'inverseBasis'>, matrix: IntMatrix): IntMatrix =>
  multiply(multiply(bench.inverseBasis, matrix), bench.basis);

const matricesOf = (elements: readonly ExactElement[]): IntMatrix[] => elements.map(({ matrix }) => matrix);

function rebased(elements: readonly ExactElement[], basis: IntMatrix): ExactElement[] {
  const bench = { basis, inverseBasis: invertUnimodular(basis) };
  return elements.map(({ matrix, inverse, word }) => ({
    matrix: toReducedBasis(bench, matrix),
    inverse: toReducedBasis(bench, inverse),
    word,
  }));
}

export function* reduceGroup(n: number, generators: readonly ExactElement[]): Search<ReducedGroup> {
  let basis = yield* balancingBasis(n, matricesOf(generators));
  let reduced = yield* reduceGenerators(n, rebased(generators, basis));
  for (;;) {
    const change = yield* balancingBasis(n, matricesOf(reduced.members));
    if (isIdentity(change)) break;
    basis = multiply(basis, change);
    reduced = yield* reduceGenerators(n, rebased(reduced.members, change));
  }
  const moves = [...reduced.members];
  const longest = Math.max(...moves.map(({ matrix }) => bitsOf(matrix)));
  for (const given of rebased(generators.slice(0, MOST_GIVEN_MOVES), basis)) {
    const key = keyOf(given.matrix);
    const twin = moves.findIndex(({ matrix, inverse }) => keyOf(matrix) === key || keyOf(inverse) === key);
    if (twin < 0 && !isIdentity(given.matrix) && bitsOf(given.matrix) <= 2 * longest) moves.push(given);
  }
  return { n, reduced, moves, basis, inverseBasis: invertUnimodular(basis) };
}
