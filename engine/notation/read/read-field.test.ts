import { describe, expect, test } from 'vitest';
import { runJob } from '../../jobs/run-job.ts';
import { brief, parsed } from '../testing/reading.ts';

function field(as, text, generators = 'a = [1,1; 0,1], b = [1,0; 1,1]') {
  return parsed(generators, { fields: { only: { as, text } } }).fields.only;
}

describe('words', () => {
  // Worked by hand from a = t12(1) and b = t21(1).
  test.each([
    ['a*b', '2 1; 1 1'],
    ['ab', '2 1; 1 1'],
    ['g = a b;', '2 1; 1 1'],
    ['a·b', '2 1; 1 1'],
    ['ab^2', '3 1; 2 1'],
    ['(ab)^2', '5 3; 3 2'],
    ['a^{-1} b⁻¹', '2 -1; -1 1'],
    ['[a,b]', '3 1; -1 0'],
    ['Comm(a, b)', '3 1; -1 0'],
    ['a*b^-2*[a,b]', '-4 -1; -7 -2'],
    ['a[a,b]', '2 1; -1 0'],
    ['a^b', '2 1; -1 0'],
    ['a/b', '0 1; -1 1'],
    ["a'", '1 0; 1 1'],
    ['-a^0', '-1 0; 0 -1'],
    ['-1', '-1 0; 0 -1'],
    ['I', '1 0; 0 1'],
    ['t12(5)', '1 5; 0 1'],
    ['t_{2,1}(-1/2)', '1 0; -1/2 1'],
    ['t12(2)t21(3)', '7 2; 3 1'],
    ['ST', '0 -1; 1 1'],
    ['a^(10^30)', `1 1${'0'.repeat(30)}; 0 1`],
    ['a * [0,1; -1,0]', '-1 1; -1 0'],
    ['[[0,1],[-1,0]] * a^2', '0 1; -1 -2'],
    ['[0 1; -1 0]', '0 1; -1 0'],
    ['0 1\n-1 0', '0 1; -1 0'],
    [Array(3000).fill('a').join('*'), '1 3000; 0 1'],
  ])('computes %.20s', (text, matrix) => {
    expect(brief([field('matrix', text).matrix])).toBe(matrix);
  });

  test.each([
    ['a*c', /\bc\b/],
    ['a*', /complete/],
    ['a^(1/2)', /exponent/],
    ['a + 1', /identity/],
    ['a, b', /One matrix/],
    ['5', /No matrix/],
    ['[[1,x],[0,1]]', /row 1, column 2/],
    ['', /Type/],
  ])('refuses %j', (text, message) => {
    expect(field('matrix', text)).toMatchObject({ status: 'invalid', message: expect.stringMatching(message) });
  });

  test('a second group may be a list of words', () => {
    const { matrices, names } = field('matrices', 'b, a^2, [a,b]');
    expect(brief(matrices)).toBe('1 0; 1 1 | 1 2; 0 1 | 3 1; -1 0');
    expect(names[0]).toBe('b');
  });
});

describe('vectors and numbers', () => {
  test.each([
    '1, -2, 3/4',
    '1 -2 3/4',
    '(1, -2, 3/4)',
    'u = [1; -2; 3/4];',
    '[1, -2, 3/4]~',
    '(1, −2, ¾)^T',
    '[[1], [-2], [3/4]]',
    '[[1, -2, 3/4]]',
    '1\n-2\n3/4\n',
    '1\t-2\t3/4',
    '[ 1]\n[-2]\n[3/4]',
    'vector(QQ, [1, -2, 3/4])',
    '⟨1, -2, 3/4⟩',
    '\\begin{pmatrix} 1 \\\\ -2 \\\\ \\frac34 \\end{pmatrix}',
  ])('reads the vector %j', (text) => {
    expect(field('vector', text).vector).toEqual(['1', '-2', '3/4']);
  });

  test.each([
    ['1, x', /Entry 2.*\bx\b/],
    ['1,,2', /Entry 2.*empty/],
    ['[1,2; 3,4]', /one row or one column/],
    ['[[1,2],[3,4]]', /list|one row/],
    ['1 '.repeat(17), /at most 16/],
  ])('refuses the vector %j', (text, message) => {
    expect(field('vector', text).message).toMatch(message);
  });

  test.each([
    ['2^6', '64'],
    ['m = 3³·73', '1971'],
    ['1,971', '1971'],
    [' -6/4 ', '-3/2'],
    ['2^2^3', '256'],
    ['2(3+4)', '14'],
  ])('reads the number %j', (text, number) => {
    expect(field('number', text).number).toBe(number);
  });

  test.each(['1 2', '3, 5', 'a', 'twelve', '1/0'])('refuses the number %j', (text) => {
    expect(field('number', text).status).toBe('invalid');
  });
});

test('constants stand for numbers in the text and in the fields', () => {
  const outcome = parsed('[T, T-1; T+1, T]', { constants: { T: -2 }, fields: { m: { as: 'number', text: 'T^2' } } });
  expect([brief(outcome.matrices), outcome.fields.m.number]).toEqual(['-2 -3; -1 -2', '4']);
});

describe('grids', () => {
  const read = (...grids) => runJob({ op: 'parse', grids, fields: { g: { as: 'matrix', text: 'x*a' } } });

  test('cells are expressions, and words use the names of the grids', () => {
    const outcome = read(
      {
        name: 'x',
        cells: [
          ['1', '2^3'],
          [' 0', '1'],
        ],
      },
      {
        cells: [
          ['1', '0'],
          ['−1', '1'],
        ],
      },
    );
    expect(outcome.names).toEqual(['x', 'a']);
    expect(brief([outcome.fields.g.matrix])).toBe('-7 8; -1 1');
  });

  test.each(['', '1]', '1,2;3', 'y'])('the cell %j is refused where it stands', (cell) => {
    expect(
      read({
        cells: [
          ['1', '0'],
          [cell, '1'],
        ],
      }),
    ).toMatchObject({ status: 'invalid', place: { matrix: 1, row: 2, column: 1 } });
  });
});
