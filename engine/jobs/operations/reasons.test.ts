import { expect, test } from 'vitest';
import { multiply } from '../../linear/integer-matrix.ts';
import { parsed } from '../../notation/testing/reading.ts';
import { createSession } from '../run-job.ts';

const { run } = createSession();
const matrixOf = (text, n = 2) => parsed(text, { n }).matrices[0];
const exact = (matrix) => matrix.map((row) => row.map(BigInt));
const reasonOf = (text, matrix, n) => run({ op: 'plainReason', group: { text }, matrix: matrixOf(matrix, n) });

test('a matrix is explained by the congruence that it breaks, or by all those that it keeps', () => {
  expect(reasonOf('Gamma0(5)', '[1,1; 2,3]').broken).toEqual({
    coefficients: matrixOf('[0,0; 1,0]'),
    value: '2',
    constant: '0',
    modulus: '5',
  });
  expect(reasonOf('Gamma1(5) ∩ Gamma^0(3)', '[1,3; 5,16]').kept.map(({ value }) => value)).toEqual([
    '1',
    '5',
    '16',
    '3',
  ]);
  expect(reasonOf('Gamma0(5) in SL(3,Z)', 't31(7)', 3).broken.value).toBe('7');
  expect(reasonOf('Gamma0(3) in GL(2,Z/9)', '[2,0; 3,1]').kept).toHaveLength(1);
  expect(reasonOf('Gamma0(5) in GL(2,Z)', 'diag(-1,1)')).toMatchObject({ determinant: '-1' });
  expect(reasonOf('c = 0 mod 5 in GL(2,Z)', 'diag(-1,1)').determinant).toBeUndefined();
  const principal = run({ op: 'plainReason', group: { n: 3, modulus: 4 }, matrix: matrixOf('t12(6)', 3) });
  expect(principal.broken).toMatchObject({ value: '6', modulus: '4' });
});

test.each([
  ['<T, Gamma(4)>', '[1,1; 2,3]'],
  ['normalizer(Gamma1(5))', '[1,1; 2,3]'],
  ['Gamma0(5)', '[2,0; 0,1]'],
])('%s has no plain reason for %s', (text, matrix) => {
  const { status, broken, kept } = reasonOf(text, matrix);
  expect([status, broken, kept]).toEqual(['ok', undefined, undefined]);
});

test.each([
  ['Gamma0(4)', false],
  ['Gamma(4)', true],
  ['[SL(2,Z), SL(2,Z)]', true],
  ['T^2, S*T^2*S^-1', false],
  ['-1, T^2, S*T^2*S^-1', true],
  ['T^3, S*T^3*S^-1', false],
  ['s = (1,2), t = (2,3)', false],
  ['Gamma0(5) in SL(3,Z)', false],
  ['±Gamma(3) in SL(4,Z)', true],
  ['t12(1), t23(1) in SL(3,Z)', false],
  ['<diag(-1,1), Gamma(2)>', true],
  ['<diag(-1,1), Gamma(4)>', false],
  ['<diag(-1,1,1), Gamma(3)>', false],
  ['S, T in GL(2,Z/5)', true],
  ['Gamma0(3) in GL(2,Z/9)', false],
])('%s has a conjugate that leaves it, unless it is normal', (text, isNormal) => {
  const group = { text };
  const { status, witness } = run({ op: 'escapingConjugate', group });
  expect([status, witness === undefined]).toEqual(['ok', isNormal]);
  if (isNormal) return expect(run({ op: 'normalizer', group }).index).toBe('1');
  const [g, h, conjugate] = [witness.g, witness.h, witness.conjugate].map(exact);
  const reduced = (x) => x.flat().map((entry) => (text.includes('Z/9') ? ((entry % 9n) + 9n) % 9n : entry));
  expect(reduced(multiply(conjugate, g))).toEqual(reduced(multiply(g, h)));
  const members = [witness.h, witness.conjugate].map((matrix) => run({ op: 'contains', group, matrix }).member);
  expect(members).toEqual([true, false]);
});

test('the witness for Γ₀(4) is the one from a textbook', () => {
  const { witness } = run({ op: 'escapingConjugate', group: { text: 'Gamma0(4)' } });
  expect(witness).toEqual({ g: matrixOf('S'), h: matrixOf('T'), conjugate: matrixOf('[1,0; -1,1]') });
});

test('Sanov’s group lacks −1, and Γ(2) holds it', () => {
  const job = { op: 'holdMinusOne', group: { text: 'T^2, S*T^2*S^-1' }, other: { text: 'Gamma(2)' } };
  expect(run(job)).toMatchObject({ group: false, other: true });
});

test.each([
  ['Gamma0(5) in GL(2,Z)', false],
  ['c = 0 mod 5 in GL(2,Z)', true],
])('the part of determinant 1 in %s is Γ₀(5)', (text, isProper) => {
  expect(run({ op: 'specialPart', group: { text } })).toMatchObject({ isProper, index: '6' });
});
