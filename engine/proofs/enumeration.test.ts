import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ambientOrder } from '../ambient/group-scheme.ts';
import { SL } from '../ambient/special-linear.ts';
import { createContext } from '../computation/context.ts';
import { identity, isIdentity, multiply, reduceMatrix, transvection } from '../linear/integer-matrix.ts';
import { principalGenerators } from '../linear/standard-generators.ts';
import { factor } from '../numbers/factor.ts';
import { beta, elements, scrambled, TRIANGLE, valueOfLines, within } from '../testing/dense-groups.ts';
import { conjugateAll, elementary, generatorsModulo, listElements, unimodular } from '../testing/groups.ts';
import { CosetTable } from '../words/coset-table.ts';
import { toProgram } from '../words/program.ts';
import { steinbergRelators, steinbergRotations } from '../words/steinberg.ts';
import { enumerateCosets, wordFromTable } from './enumeration.ts';
import { reduceGroup } from './reduced-group.ts';

const context = createContext();

function enumerate(generators, ms = 1e6) {
  const group = within(1e6, reduceGroup(generators[0].length, elements(generators)));
  return { group, table: within(ms, enumerateCosets(group, true, context))?.table };
}

test.each([3, 4, 5])('the relators hold in SL(%i,Z)', (n) => {
  const letters = elementary(n, 1).flatMap((t, i) => [t, elementary(n, -1)[i]]);
  const relators = steinbergRelators(n);
  expect(relators.length).toBeGreaterThan(n * (n - 1) * (n - 2));
  for (const relator of relators) {
    expect(isIdentity(relator.reduce((g, letter) => multiply(g, letters[letter]), identity(n)))).toBe(true);
  }
});

test.each([2, 3])('the table counts cosets and spells members as listing modulo %i does', (m) => {
  const whole = ambientOrder(SL, 3, factor(BigInt(m), context));
  fc.assert(
    fc.property(generatorsModulo(3, m), unimodular(3, [1, -1, 1000], 6), (given, candidate) => {
      const generators = [...given, ...principalGenerators(3, BigInt(m))];
      const listed = listElements(given, 3, m);
      const { group, table } = enumerate(generators);
      expect(BigInt(table.alive * listed.size)).toBe(whole);
      for (const g of [candidate, ...conjugateAll([transvection(3, 0, 1, BigInt(m))], candidate)]) {
        const word = wordFromTable(table, group, g, context);
        expect(word !== null).toBe(listed.has(String(reduceMatrix(g, BigInt(m)))));
        if (word) expect(valueOfLines(toProgram(word, generators.length), generators)).toEqual(g);
      }
    }),
    { numRuns: 8 },
  );
});

test('words survive a collapse of the table, and a huge exponent', () => {
  const generators = conjugateAll(beta(-1), scrambled(3, 10, 2));
  const { group, table } = enumerate(generators);
  const g = transvection(3, 2, 0, 11n * 10n ** 30n);
  expect([table.alive, table.defined > table.alive]).toEqual([133, true]);
  expect(valueOfLines(toProgram(wordFromTable(table, group, g, context), 3), generators)).toEqual(g);
});

test('Γ(4,2) has as many cosets as SL(4,2) has elements', () => {
  expect(enumerate(principalGenerators(4, 2n)).table.alive).toBe(20160);
});

test('the table of a thin group does not close', () => {
  expect(enumerate(TRIANGLE, 200).table).toBeUndefined();
});

test('the table stops at its memory cap', () => {
  const table = new CosetTable(steinbergRotations(3), 1e5, null);
  expect(within(1e6, table.enumerate([]))).toBe(false);
  expect(table.edges.byteLength).toBeLessThan(1e5);
});
