import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generalLinearModulo } from '../../ambient/general-linear-modulo.ts';
import { createContext } from '../../computation/context.ts';
import { breachBy } from '../../congruence/conditions/linear-congruence.ts';
import { createSession, runJob } from '../../jobs/run-job.ts';
import { reduceMatrix } from '../../linear/integer-matrix.ts';
import { parseGroup } from '../../notation/read/read-group-text.ts';
import { rho } from '../../testing/dense-groups.ts';
import { big, unimodular } from '../../testing/groups.ts';
import { asJson } from '../../testing/reference/cases.ts';
import { evaluateProgram } from '../../words/program.ts';
import { congruencesOf } from './congruences.ts';

const analyze = (text, more = {}) => runJob({ op: 'analyze', group: { text, ...more } });
const relation = (text, other, n) => runJob({ op: 'compare', group: { text, n }, other: { text: other } }).relation;
const written = (text, n) => parseGroup(text, { values: new Map(), n, context: createContext() }).written;
const rows = (text) => JSON.parse(text);

describe('names', () => {
  const column = (n, entry) => Array.from({ length: n - 1 }, (_, i) => `${entry(i + 2)} = 0`).join(', ');

  test.each([2, 3, 4].flatMap((n) => [1, 2, 8, 15].map((level) => [n, level])))(
    'are their conditions for n = %i and level %i',
    (n, level) => {
      const [down, across] = [column(n, (i) => `g${i}1`), column(n, (i) => `g1${i}`)];
      expect(relation(`Gamma0(${level})`, `${down} mod ${level}`, n)).toBe('equal');
      expect(relation(`Gamma^0(${level})`, `${across} mod ${level}`, n)).toBe('equal');
      expect(relation(`Gamma1(${level})`, `g11 = 1, ${down} mod ${level}`, n)).toBe('equal');
      expect(relation(`Gamma^1(${level})`, `g11 = 1, ${across} mod ${level}`, n)).toBe('equal');
      expect(relation(`GammaH(${level}, [-1])`, `<Gamma1(${level}), diag(-1,-1${',1'.repeat(n - 2)})>`, n)).toBe(
        'equal',
      );
    },
  );

  test.each([
    ['E(3,4)', { level: '16', index: String(43008 * 16) }],
    ['E(2,2)', { index: '12' }],
    ['E(2,3)', { finiteIndex: 'infinite' }],
    ['Gamma0(5) in GL(2,Z)', { index: '12' }],
    ['c = 0 mod 5 in GL(2,Z)', { index: '6' }],
    ['Gamma0(5) in GL(2,Z/15)', { order: String(4 * 4 * 5 * 48) }],
    ['Gamma1(5) in GL(2,Z/5)', { order: String(5 * 4) }],
    ['GammaH(13, [3]) in GL(2,Z/26)', { order: String(3 * 13 * 12 * 6) }],
    ['Gamma(3) in GL(2,Z/6)', { order: '6' }],
    ['theta in GL(2,Z/4)', { index: '3' }],
    ['SL(2,Z) in GL(2,Z/5)', { index: '4' }],
    ['Gamma0(7) in GL(2,Z/15)', { status: 'invalid', message: expect.stringContaining('7 does not divide 15') }],
  ])('%s', (text, expected) => expect(analyze(text)).toMatchObject(expected));

  test.each([
    ['Gamma1(5)', 2],
    ['theta', 2],
    ['Gamma^0(4) ∩ Gamma1(2)', 3],
  ])('the congruences of %s tell its members', (text, n) => {
    const congruences = congruencesOf(written(text, n));
    const agrees = (g) => {
      const matrix = g.map((row) => row.map(String));
      expect(runJob({ op: 'contains', group: { text, n }, matrix }).member).toBe(breachBy(congruences, g) === null);
    };
    fc.assert(fc.property(unimodular(n, [1, -1, 2, 4, 5], 3), agrees), { numRuns: 30 });
  });

  test('a broken congruence is told in words, and other groups have none', () => {
    expect(breachBy(congruencesOf(written('Gamma0(5)')), big(rows('[[1,0],[2,1]]')))).toBe('c = 2 is not 0 modulo 5');
    expect(congruencesOf(written('Gamma0(5) ∩ <S, T^2>'))).toBeNull();
  });
});

describe('the ambient group', () => {
  test.each([
    ['[[3,1],[0,3]] mod 8', { ambient: 'SL(n,Z)' }],
    ['[[0,1],[1,0]] mod 2', { ambient: 'SL(n,Z)' }],
    ['[[0,1],[1,0]] mod 5', { ambient: 'GL(n,Z)' }],
    ['<Gamma0(5), diag(1,-1)>', { ambient: 'GL(n,Z)', index: '6' }],
    ['[[1,1],[0,1]], [[2,0],[0,1]] mod 5', { ambient: 'GL(n,Z/m)', modulus: '5', order: '20' }],
    ['(<diag(2,1)> mod 5) ∩ Gamma(3)', { ambient: 'GL(n,Z/m)', modulus: '15', order: '4' }],
    ['T, [[2,0],[0,1]]', { status: 'invalid', place: { field: 'group.text', start: 3, end: 16 } }],
  ])('of %s', (text, expected) => expect(analyze(text)).toMatchObject(expected));

  test('holds −1 where that is asked for', () => {
    expect(analyze('±Gamma(3)', { n: 3 })).toMatchObject({ ambient: 'GL(n,Z)', index: '5616' });
  });

  test('is shared by two groups where that is natural', () => {
    expect(relation('Gamma0(4) in SL(3,Z)', 'Gamma1(4)')).toBe('supergroup');
    expect(relation('Gamma0(5)', 'c = 0 mod 5 in GL(2,Z)')).toBe('subgroup');
    expect(relation('c = 0 mod 5 in GL(2,Z)', 'c = 0 mod 5')).toBe('supergroup');
    expect(relation('Gamma0(5) in GL(2,Z/5)', 'c = 0 mod 5')).toBe('equal');
    const apart = { op: 'compare', group: { text: 'Gamma0(5)' }, other: { text: 'Gamma0(5) in GL(2,Z/5)' } };
    expect(runJob(apart)).toMatchObject({ status: 'invalid', place: { field: 'other' } });
  });

  test('of a list of generators is never guessed', () => {
    const { message } = runJob({ op: 'analyze', group: { generators: [rows('[[0,1],[1,0]]')], modulus: 5 } });
    expect(message).toMatch(/determinant -1.*GL\(n,Z\)/);
  });
});

describe('generators that are only residues', () => {
  const group = { generators: rows('[[[3,1,0],[0,3,0],[0,0,1]], [[1,0,0],[0,1,1],[0,0,1]]]'), modulus: 8 };

  test.each(['[[3,1,0],[8,3,0],[0,0,1]]', '[[1,0,0],[0,1,1],[0,0,1]]', '[[1,0,1],[0,1,0],[0,0,1]]'])(
    'give a word for %s that holds modulo m',
    (text) => {
      const { word, wordGenerators } = runJob({ op: 'contains', group, matrix: rows(text), word: true });
      const lines = word.lines.map((line) => line.map(([reference, exponent]) => [reference, BigInt(exponent)]));
      const value = evaluateProgram(lines, group.generators.map(big), generalLinearModulo(3, 8n));
      expect([word.exact, wordGenerators]).toEqual([false, undefined]);
      expect(reduceMatrix(value, 8n)).toEqual(reduceMatrix(big(rows(text)), 8n));
    },
  );

  test('give no group without their modulus', () => {
    expect(runJob({ op: 'generatorsAlone', group })).toMatchObject({ status: 'invalid' });
  });
});

test('a word in a group without a list of generators comes with one', () => {
  const matrix = rows('[[1,0,1],[4,1,4],[0,0,1]]');
  const { word, wordGenerators } = runJob({ op: 'contains', group: { text: 'Gamma0(4)', n: 3 }, matrix, word: true });
  const lines = word.lines.map((line) => line.map(([reference, exponent]) => [reference, BigInt(exponent)]));
  const value = evaluateProgram(lines, wordGenerators.map(big), generalLinearModulo(3, 4n));
  expect(reduceMatrix(value, 4n)).toEqual(reduceMatrix(big(matrix), 4n));
});

describe('conjugates by rational matrices', () => {
  test.each([
    ['SL(2,Z) ∩ SL(2,Z)^diag(12,1)', 'Gamma0(12)'],
    ['SL(2,Z)^diag(1/2,2) ∩ SL(2,Z)', 'Gamma^0(4)'],
    ['Gamma0(5)^[[0,-1],[5,0]]', 'Gamma0(5)'],
    ['Gamma(3)^diag(3,1)', 'Gamma0(9) ∩ Gamma1(3)'],
    ['Gamma0(3) ∩ Gamma1(4)^diag(5,1)', 'c = 0 mod 60, a = 1 mod 4'],
    ['SL(2,Z) ∩ (SL(2,Z)^diag(2,1) ∩ SL(2,Z)^diag(1,3))', 'Gamma0(2) ∩ Gamma^0(3)'],
    ['SL(3,Z) ∩ SL(3,Z)^diag(5,1,1)', 'Gamma0(5)'],
    ['SL(3,Z) ∩ SL(3,Z)^diag(4,2,1)', 'g21 = g32 = 0 mod 2, g31 = 0 mod 4'],
    ['GL(2,Z) ∩ GL(2,Z)^diag(5,1)', 'c = 0 mod 5 in GL(2,Z)'],
    ['SL(2,Z) ∩ <T^2>^diag(3,1)', '<T^2>'],
    ['transpose(theta^diag(3,1))^diag(3,1)', 'theta'],
  ])('%s is %s', (text, other) => expect(relation(text, other)).toBe('equal'));

  test('stand alone as groups with fractions', () => {
    const isMember = (matrix) => runJob({ op: 'contains', group: { text: 'Gamma0(2)^diag(5,1)' }, matrix }).member;
    expect(['[[1,"1/5"],[0,1]]', '[[1,0],[10,1]]', '[[1,0],[5,1]]'].map(rows).map(isMember)).toEqual([
      true,
      true,
      false,
    ]);
    expect(analyze('Gamma0(2)^diag(5,1)').index).toBe('3');
  });
});

test.each([
  [{ text: 'Gamma0(4)', modulus: 4 }, { field: 'other' }],
  [{ text: 'Gamma0(4)', family: { name: 'Gamma', level: 2 } }, { field: 'other' }],
  [{ text: 'Gamma0(4) ∩ (a = 1 mod 5)' }, { field: 'other.text', start: 13 }],
  [{ text: 'Gamma0(4)^diag(0,1)' }, { field: 'other.text', start: 10, end: 19 }],
  [{ text: '[[2,0],[0,1/2]]' }, { field: 'other.text', start: 0 }],
  [{ permutations: { s: '(1,2)(2,3)', t: '' } }, { field: 'other.permutations.s', start: 5, end: 10 }],
  [{ permutations: { s: '(1,2)', t: '(1,x)' } }, { field: 'other.permutations.t', start: 0 }],
  [{ permutations: { s: '(1,2,3)', t: [] } }, { field: 'other.permutations' }],
])('a fault in %j has its place', (other, place) => {
  expect(runJob({ op: 'intersect', group: { text: 'theta' }, other })).toMatchObject({ status: 'invalid', place });
});

test('what a part of an expression rests on reaches the outcome, also from a kept group', () => {
  const listed = JSON.stringify(asJson(rho(2)))
    .replaceAll('"', '')
    .slice(1, -1);
  const job = { op: 'analyze', group: { text: `H = <${listed}> mod 140\ncore(H)` } };
  const session = createSession();
  for (const outcome of [session.run(job), session.run(job)]) expect(outcome.evidence).toContain('sampled order');
  expect(session.run({ ...job, verify: true }).certainty).toBe('proved');
});
