import { expect, test } from 'vitest';
import { createSession } from '../run-job.ts';

const { run } = createSession();
const read = (lines, more = {}) => run({ op: 'readLines', lines, ...more });

test.each([
  'S, T^2',
  '<T, Gamma(4), Gamma(6)>',
  '[3,0; 0,3] mod 8',
  '<[2,0; 0,1], T> mod 5',
  '<diag(-1,1), Gamma(2)>',
  '<diag(-1,1,1), Gamma(3)>',
  'Gamma(2) in GL(3,Z)',
  'Gamma(2) in GL(2,Z/4)',
  'Gamma(6) in SL(3,Z)',
  'Gamma0(5) in SL(3,Z)',
  'Gamma1(5)',
  '±Gamma(5)',
  '[*,*,*; 0,*,*; 0,0,*] mod 4',
  'c = 0 mod 4, b = 0 mod 3',
  's = (1,2), t = (2,3)',
  '<[1,1/2; 0,1], [1,0; 2,1]>',
])('the line %s gives the group of its text, also when spelt out', (text) => {
  const [{ group }] = read([text]).lines;
  for (const other of [group, run({ op: 'spellOut', group }).group]) {
    expect(run({ op: 'compare', group: { text }, other })).toMatchObject({ relation: 'equal' });
    expect(run({ op: 'analyze', group: other }).index).toBe(run({ op: 'analyze', group: { text } }).index);
  }
});

test('a generator never takes the name that a line gives to something else', () => {
  const lines = ['a = [1,5; 0,1]', 'x = [1,0; 3,1]', 'H = <T^2, x>'];
  const answer = read(lines, { fields: { g: { as: 'matrix', text: 'a*b' } } });
  expect(answer.lines[2].names).toEqual(['b', 'x']);
  expect(answer.fields.g.matrix).toEqual([
    ['1', '7'],
    ['0', '1'],
  ]);
  expect(read([...lines, 'x = 7']).lines[2].names).toEqual(['b', 'c']);
});

test('a line with a fault stays on show, and a named group has its pattern', () => {
  const lines = ['Gamma^1(4) in SL(3,Z)', '<diag(2,1,1)>', 'N = 4'];
  expect(read(lines)).toMatchObject({
    shown: 2,
    lines: { 1: { kind: 'fault', message: expect.stringContaining('determinant 2') } },
  });
  expect([1, 3].map((show) => read(lines, { show }).shown)).toEqual([1, 2]);
  expect(read(lines).lines[0].pattern.cells.join(';')).toBe('1,0,0;*,*,*;*,*,*');
});

test.each([
  '[1, ; 0, 1]',
  '[, ; , ]',
  '[1, 0, ; 0, 1, ; , , ]',
  '[1, 2 3; 0, 1]',
  '[1, -; 0, 1]',
  '[*, *; 0, *] mod ',
  '[*, ; 0, *] mod 4',
  '[*, 0; 0, 1]',
])('the unfinished grid %s is a fault, and never another matrix', (grid) => {
  expect(read([`a = ${grid}`]).lines[0].kind).toBe('fault');
});
