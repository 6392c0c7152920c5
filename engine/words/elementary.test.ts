import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createContext } from '../computation/context.ts';
import { identity, multiply, scalarMatrix, transvection } from '../linear/integer-matrix.ts';
import { scrambled } from '../testing/dense-groups.ts';
import { unimodular } from '../testing/groups.ts';
import { elementaryFactors } from './elementary.ts';

const factorsOf = (g) => elementaryFactors(g, createContext());
const productOf = (n, factors) =>
  factors.reduce((g, { row, column, amount }) => multiply(g, transvection(n, row, column, amount)), identity(n));

test.each([2, 3, 4, 7])('the factors multiply to the matrix for n = %i', (n) => {
  fc.assert(
    fc.property(unimodular(n, [1, -1, 5, -1000], 30), (g) => {
      expect(productOf(n, factorsOf(g))).toEqual(g);
    }),
    { numRuns: 40 },
  );
});

test('a transvection is one factor, the identity none, and −1 a few', () => {
  expect(factorsOf(transvection(3, 2, 0, 10n ** 50n))).toEqual([{ row: 2, column: 0, amount: 10n ** 50n }]);
  expect(factorsOf(identity(5))).toEqual([]);
  expect(productOf(4, factorsOf(scalarMatrix(4, -1n)))).toEqual(scalarMatrix(4, -1n));
});

test.each([3, 6])('a long product is found again at no more than twice its length for n = %i', (n) => {
  expect(factorsOf(scrambled(n, 1000, 1)).length).toBeLessThan(2000);
});
