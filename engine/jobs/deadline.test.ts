// The clock is replaced by a counter, so these tests count checkpoints and measure no time.

import { afterEach, expect, test, vi } from 'vitest';
import { buildMatrix, determinant, identity, invertUnimodular, multiply } from '../linear/integer-matrix.ts';
import { fromEntries, invertRational, multiplyRational, toEntries } from '../linear/rational-matrix.ts';
import { reducePairwise } from '../linear/short-vectors.ts';
import { rationalKernel } from '../linear/span.ts';
import { Calculator } from '../notation/read/values.ts';
import { Rational } from '../numbers/rational.ts';
import { readMatrix } from './reading/read-values.ts';
import { runJob } from './run-job.ts';

afterEach(() => vi.restoreAllMocks());

function checkpointsIn(work) {
  let count = 0;
  work({ checkpoint: () => count++ });
  return count;
}

function checkpointsOfJob(job) {
  let count = 0;
  const clock = vi.spyOn(performance, 'now');
  clock.mockImplementation(() => count++);
  const outcome = runJob({ ...job, timeoutMs: 1e7 });
  clock.mockRestore();
  expect(outcome.status, outcome.message).toBe('ok');
  return count;
}

const N = 4;
const LONG = 7n ** 1500n;
const dense = buildMatrix(N, (i, j) => BigInt(2 + i * N + j) ** 4200n + 1n);
const triangular = buildMatrix(N, (i, j) => (i < j ? dense[i][j] : BigInt(i === j)));
const fractions = { numerators: dense, denominator: LONG };

test.each([
  ['a product', N * N, (deadline) => multiply(dense, dense, deadline)],
  ['a determinant', 9 + 4 + 1, (deadline) => determinant(dense, deadline)],
  ['an inverse whose pivots are all 1', 6, (deadline) => invertUnimodular(triangular, deadline)],
  ['an inverse with fractions', 3 * N * N, (deadline) => invertRational(fractions, deadline)],
  ['a product with fractions', 2 * N * N, (deadline) => multiplyRational(fractions, fractions, deadline)],
  ['a kernel', 8, (deadline) => rationalKernel(dense, N, deadline)],
  ['a lattice reduction', N, (deadline) => reducePairwise(dense, deadline)],
  ['lowest terms', N * N, (deadline) => toEntries(fractions, deadline)],
  ['a common denominator', N, (deadline) => fromEntries([dense[0].map((x) => new Rational(1n, x))], deadline)],
  ['a matrix in a job', N * N, (deadline) => readMatrix(Array(N).fill(Array(N).fill('1/2')), 'It', {}, deadline)],
  ['a sum in a text', N * N, (deadline) => new Calculator(deadline).add(fractions, fractions)],
])('%s has a checkpoint for each long entry', (_, least, work) => {
  expect(checkpointsIn(work)).toBeGreaterThanOrEqual(least);
});

test('short numbers cost no checkpoints, which would use up budgets of steps', () => {
  expect(checkpointsIn((deadline) => invertUnimodular(multiply(identity(9), identity(9), deadline), deadline))).toBe(0);
});

test('a time limit that has passed stops the reader before it finds a fault in the text', () => {
  expect(runJob({ op: 'parse', text: '[[1,2]' }).status).toBe('invalid');
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => 1000 * now++);
  expect(runJob({ op: 'parse', text: '[[1,2]', timeoutMs: 500 }).message).toMatch(/time limit.*reading the input/);
});

test('an answer is written out with a checkpoint for each long number', () => {
  const count = (exponent) => checkpointsOfJob({ op: 'parse', text: `[[1,7^${exponent}],[0,1]]` });
  expect(count(2000)).toBeGreaterThan(count(1000));
});

test('the change of basis of a group with fractions keeps the deadline', () => {
  const half = [
    [1, '1/2'],
    [0, 1],
  ];
  const count = (entry) => {
    const matrix = [
      [1, `${entry}/3`],
      [0, 1],
    ];
    return checkpointsOfJob({ op: 'contains', group: { generators: [half] }, matrix });
  };
  expect(count(LONG)).toBeGreaterThan(count(7n) + 2);
});
