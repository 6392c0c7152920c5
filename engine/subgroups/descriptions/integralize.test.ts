import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createContext } from '../../computation/context.ts';
import { identity, trace, transvection } from '../../linear/integer-matrix.ts';
import { invertRational, multiplyRational, rationalMatrix } from '../../linear/rational-matrix.ts';
import { unimodular } from '../../testing/groups.ts';
import { wordEvaluator } from '../../words/word.ts';
import { integralize } from './integralize.ts';

const square = (n) =>
  fc.array(fc.array(fc.bigInt(-9n, 9n), { minLength: n, maxLength: n }), { minLength: n, maxLength: n });
const bases = (n) =>
  square(n)
    .map((rows) => rationalMatrix(rows))
    .filter((g) => invertRational(g) !== null);
const conjugate = (s, g) => multiplyRational(multiplyRational(g, rationalMatrix(s)), invertRational(g));

test.each([2, 3, 5])('undoes a rational change of basis for n = %i', (n) => {
  fc.assert(
    fc.property(fc.array(unimodular(n), { maxLength: 3 }), bases(n), (hidden, g) => {
      const given = hidden.map((s) => conjugate(s, g));
      const { integral, conjugator, generators } = integralize(n, given, createContext());
      expect(integral).toBe(true);
      expect(generators.map((s) => conjugate(s, conjugator))).toEqual(given);
    }),
    { numRuns: 40 },
  );
});

test.each([2, 3, 4])('for matrices integral in different bases, either answer has its witness for n = %i', (n) => {
  const law = { identity: rationalMatrix(identity(n)), multiply: multiplyRational, invert: invertRational };
  fc.assert(
    fc.property(fc.array(fc.tuple(unimodular(n), bases(n)), { minLength: 2, maxLength: 3 }), (pairs) => {
      const given = pairs.map(([s, g]) => conjugate(s, g));
      const found = integralize(n, given, createContext());
      if (found.integral) expect(found.generators.map((s) => conjugate(s, found.conjugator))).toEqual(given);
      else {
        const { numerators, denominator } = wordEvaluator(given, law)(found.word);
        expect(trace(numerators) % denominator).not.toBe(0n);
      }
    }),
    { numRuns: 40 },
  );
});

test('finds a fractional trace that only a long cycle of generators shows', () => {
  const n = 7;
  const shears = Array.from({ length: n }, (_, i) => rationalMatrix(transvection(n, i, (i + 1) % n, 1n)));
  const half = rationalMatrix(
    transvection(n, 0, 1, 1n).map((row, i) => row.with(i, 2n)),
    2n,
  );
  expect(integralize(n, shears.with(0, half), createContext()).trace.denominator % 2n).toBe(0n);
  expect(integralize(n, shears.with(0, half).slice(0, -1), createContext()).integral).toBe(true);
});
