import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { ProgramLine as Line } from './program.ts';
import { writtenOut } from './written-out.ts';

/** The plain way: spell every line as letters ±1, ±2, and cancel. */
function spell(lines: Line[]): number[] {
  const values = [[1], [2]];
  for (const line of lines) {
    const letters: number[] = [];
    for (const [reference, exponent] of line) {
      const base = Number(exponent) < 0 ? values[reference - 1].map((x) => -x).reverse() : values[reference - 1];
      for (const letter of Array(Math.abs(Number(exponent)))
        .fill(base)
        .flat()) {
        if (letters.at(-1) === -letter) letters.pop();
        else letters.push(letter);
      }
    }
    values.push(letters);
  }
  return values[values.length - 1];
}

it('writes a program out as the same element of the free group', () => {
  const factors = fc.array(fc.tuple(fc.nat(), fc.integer({ min: -2, max: 2 })), { maxLength: 4 });
  fc.assert(
    fc.property(fc.array(factors, { minLength: 1, maxLength: 3 }), (drawn) => {
      const lines = drawn.map((line, i): Line => line.map(([pick, power]) => [1 + (pick % (i + 2)), BigInt(power)]));
      expect(spell([writtenOut(lines, 2, 1000) as Line])).toEqual(spell(lines));
    }),
  );
});

// biome-ignore format: programs on one line.
it('keeps a huge power of a generator, and gives up on a huge power of a product', () => {
  const huge = 10n ** 40n;
  expect(writtenOut([[[1, huge]], [[3, -1n]]], 2, 60)).toEqual([[1, -huge]]);
  expect(writtenOut([[[1, 1n], [2, 1n]], [[3, huge]]], 2, 60)).toBeNull();
});
