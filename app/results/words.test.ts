import { expect, it } from 'vitest';
import { inOneLine, lineTex } from './words.ts';

// biome-ignore format: programs on one line.
it('sets a program in one line, or names its lines', () => {
  expect(inOneLine([[[1, '2'], [2, '1']], [[3, '-1'], [1, '5']]], 2, 60)).toEqual([[2, '-1'], [1, '3']]);
  expect(lineTex([[2, '-3'], [3, '1']], ['a', 'b'])).toBe('{b}^{-3}\\allowbreak {w_{1}}');
});
