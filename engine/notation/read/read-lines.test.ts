import katex from 'katex';
import { expect, test } from 'vitest';
import { nameToLatex } from '../names.ts';
import { surroundings } from '../testing/reading.ts';
import { groupToText } from '../write/group.ts';
import { parseLines } from './read-lines.ts';

const read = (...lines) => parseLines(lines, surroundings());

function brief(line) {
  const value = {
    number: () => line.number,
    matrix: () => line.matrix.numerators.join(';'),
    group: () => groupToText(line.written),
  };
  return [line.name, line.kind, value[line.kind]?.()].filter(Boolean).join(' ');
}

test.each([
  [
    ['N = 4', 'a = [1,N; 0,1]', '', 'b = a^2', 'H = <a, Γ(2N)>', 'K = Γ₀(N) ∩ H', 'N = N + 1', '2^3'],
    [
      'N number 4',
      'a matrix 1,4;0,1',
      'blank',
      'b matrix 1,8;0,1',
      'H group ⟨a = [[1, 4], [0, 1]]⟩ mod 8',
      'K group Gamma0(4) ∩ (⟨a = [[1, 4], [0, 1]]⟩ mod 8)',
      'N number 5',
      'number 8',
    ],
  ],
  [['H = S, T^2'], ['H group ⟨[[0, -1], [1, 0]], [[1, 2], [0, 1]]⟩']],
  [['H = T mod 4'], ['H group ⟨[[1, 1], [0, 1]]⟩ mod 4']],
  [
    ['H = s = (1,2), t = (1,2)', 's = (), t = ()'],
    ['H group s = (1,2), t = (1,2)', 'group s = (), t = ()'],
  ],
  [
    ['c = T', 'c = 0 mod 4', 'H = b = c mod 2', 'c'],
    ['c matrix 1,1;0,1', 'group [*,*; 0,*] mod 4', 'H group n = 2; b - c = 0 mod 2', 'matrix 1,1;0,1'],
  ],
  [
    ['n = 3', 'Gamma0(2)', 't12(2)'],
    ['n number 3', 'group n = 3; Gamma0(2)', 'matrix 1,2,0;0,1,0;0,0,1'],
  ],
  [
    ['level := 6;\ngens := [[1,1,0,1]];', 'level = 3', '<T>'],
    ['group ⟨[[1, 1], [0, 1]]⟩ mod 6', 'level number 3', 'group ⟨[[1, 1], [0, 1]]⟩'],
  ],
  [
    ['H = level := 6;\ngens := [[1,1,0,1]];', 'core(H)'],
    ['H group ⟨[[1, 1], [0, 1]]⟩ mod 6', 'group core(⟨[[1, 1], [0, 1]]⟩ mod 6)'],
  ],
  [
    ['x = [1,1;0,1]\ny = [1,0;1,1]', 'x*y'],
    ['group ⟨x = [[1, 1], [0, 1]], y = [[1, 0], [1, 1]]⟩', 'matrix 2,1;1,1'],
  ],
  [
    ['T = [1,2; 0', '<S, T>', '<S>', 'T = S', 'T'],
    ['T fault', 'fault', 'group ⟨[[0, -1], [1, 0]]⟩', 'T matrix 0,-1;1,0', 'matrix 0,-1;1,0'],
  ],
  [
    ['N = 4', 'N = 1/0', 'Gamma(N)', 'H =', 'H = <x>'],
    ['N number 4', 'N fault', 'fault', 'H fault', 'H fault'],
  ],
])('reads the lines %j', (lines, expected) => {
  expect(read(...lines).map(brief)).toEqual(expected);
});

test('places lie in the line itself', () => {
  const [, user, , spoiled] = read('H = ⟨[1,1;0,1], [2,0;0,1]⟩', 'core(H)', 'K = Gamma0(', '±K');
  expect(user.written.expression.group.matrices[1].place).toEqual({ start: 5, end: 6 });
  expect(spoiled).toMatchObject({ message: expect.stringMatching(/line 3/), place: { start: 1, end: 2 } });
});

test('names that double a group line by line meet a limit', () => {
  const lines = read('H0 = Gamma0(2)', ...Array.from({ length: 60 }, (_, i) => `H${i + 1} = [H${i}, H${i}]`));
  expect(lines.find(({ kind }) => kind === 'fault').message).toMatch(/limit of 1000 groups/);
});

test('a line is typeset with its names, and nothing typed acts as TeX', () => {
  const lines = read(
    'N = 4',
    'ж = [1,N;0,1]',
    'H = <ж^-2, Gamma0(N)> ∩ Gamma^1(3)',
    'c = 0 mod N',
    '\\input = T',
    'see \\input{x}: T, S\n[1,1;0,1]',
  );
  expect(lines[2].latex.replaceAll(' ', '')).toBe(
    'H=\\langle\\textit{ж}^{-2},\\,\\Gamma_{0}(N)\\rangle\\cap\\Gamma^{1}(3)',
  );
  expect(lines[3].latex).toMatch(/^c \\equiv 0.*mod.*N/);
  for (const { latex = '' } of lines) {
    expect(latex).not.toMatch(/\\input/);
    katex.renderToString(latex, { strict: 'ignore' });
  }
});

test.each(['ж', 'é', 'e\u0301', 'Жук_1', 'añ'])('the name %s survives in TeX', (name) => {
  expect(read(`${name} = T`)[0].name).toBe(name);
  expect(read(`${nameToLatex(name)} = T`, `${name}^2`)[1].kind).toBe('matrix');
});

test.each([
  ['Gamma0(4)', [], 2],
  ['±Gamma1(5) ∩ core(Gamma0(2))', [], 2],
  ['Gamma0(4) in SL(4,Z)', [], 4],
  ['Gamma0(4) ∩ H', [], 3],
  ['Gamma0(4) ∩ K', ['K = Gamma(2) in SL(3,Z)'], 3],
  ['<t12(1), Gamma(4)>', [], 3],
  ['Gamma0(4)', ['n = 3'], 3],
])('under 3×3 matrices, %s after %j has size %i', (line, before, n) =>
  expect(read('a = [1,1,0; 0,1,0; 0,0,1]', 'H = <a, Gamma(5)>', ...before, line).at(-1).written.n).toBe(n),
);
