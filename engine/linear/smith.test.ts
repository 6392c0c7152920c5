import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createContext } from '../computation/context.ts';
import { content } from '../numbers/integers.ts';
import { determinant } from './integer-matrix.ts';
import { smithInvariants } from './smith.ts';

const subsets = (size, k, from = 0) =>
  k === 0
    ? [[]]
    : [...Array(size).keys()].slice(from).flatMap((i) => subsets(size, k - 1, i + 1).map((rest) => [i, ...rest]));

test('the invariants are the ratios of the gcds of the minors', () => {
  const row = fc.array(fc.constantFrom(0n, 0n, 1n, 2n, -4n, 6n, 9n, -12n), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(row, { maxLength: 4 }), (rows) => {
      const minors = (k) =>
        subsets(rows.length, k).flatMap((is) =>
          subsets(3, k).map((js) => determinant(is.map((i) => js.map((j) => rows[i][j])))),
        );
      const gcds = [1n, ...[1, 2, 3].map((k) => content(minors(k)))];
      const expected = gcds
        .slice(1)
        .map((value, i) => value && value / gcds[i])
        .filter((value) => value !== 1n);
      const relations = rows.map((entries) => new Map([...entries.entries()].filter(([, entry]) => entry !== 0n)));
      expect(smithInvariants(3, relations, createContext())).toEqual(expected);
    }),
    { numRuns: 300 },
  );
});
