import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { runJob } from '../../jobs/run-job.ts';
import { parsed } from '../testing/reading.ts';
import { analysisRows } from './facts.ts';
import { GAP } from './gap.ts';
import { MAGMA } from './magma.ts';
import { rowToText } from './report.ts';
import { SAGE } from './sage.ts';

const matricesOf = (text, n) => parsed(text, { n }).matrices;
const groupOf = (ambient, n, text, modulus) => ({ ambient, n, generators: matricesOf(text, n), modulus });
const checkOf = ({ op, group, matrix }) => ({
  ...group,
  modulus: String(group.modulus),
  names: [],
  remarks: [],
  question: { kind: op, matrix },
});

const SIGNED = [
  groupOf('GL(n,Z)', 2, 't12(1), diag(1,-1)', 6),
  groupOf('GL(n,Z)', 2, 't12(1)', 2),
  groupOf('GL(n,Z)', 3, 't12(1), diag(1,1,-1)', 2),
];
const JOBS = [
  ...[
    groupOf('SL(n,Z)', 2, 't12(1)', 257),
    groupOf('GL(n,Z/m)', 2, 't12(1), t21(3)', 12),
    groupOf('GL(n,Z/m)', 2, 't12(1), t21(1), diag(8,1)', 35),
    groupOf('GL(n,Z/m)', 2, 't12(2), t21(2), diag(3,3), diag(5,1)', 8),
    ...SIGNED,
  ].map((group) => ({ op: 'analyze', group })),
  ...SIGNED.flatMap((group) => [
    { op: 'normalizer', group },
    { op: 'normalClosure', group },
    { op: 'contains', group, matrix: matricesOf(group.n === 2 ? 'diag(1,-1)' : 'diag(-1,1,1)', group.n)[0] },
  ]),
];

const hasGap = spawnSync('gap', ['--version']).error === undefined;

test.skipIf(!hasGap)('GAP, where it is installed, finds our figures in every ambient group', () => {
  const input = JOBS.map((job) => `${GAP.write(checkOf(job))}Print("---\\n");\n`).join('');
  const { stdout, stderr } = spawnSync('gap', ['-q', '-A', '-T'], { input, encoding: 'utf8' });
  expect(stderr).toBe('');
  const printed = stdout.replaceAll('true', 'yes').replaceAll('false', 'no').split('---\n');
  JOBS.forEach((job, i) => {
    const labels = job.op === 'analyze' ? /^(index|level|GL level|normal)$/ : /^(index|member)$/;
    const ours = analysisRows(runJob(job)).filter(({ label }) => labels.test(label));
    const expected = ours.map((row) => rowToText({ ...row, factors: undefined }));
    expect(expected.length).toBeGreaterThan(job.op === 'analyze' ? 2 : 0);
    expect(printed[i].split('\n'), JSON.stringify(job)).toEqual(expect.arrayContaining(expected));
  });
});

test.each([GAP, SAGE, MAGMA])('a script for $name prints both levels in GL(n,Z/m)', (system) => {
  expect(system.write(checkOf(JOBS[1]))).toMatch(/"level:[\s\S]*"GL level:/);
  expect(system.write(checkOf(JOBS[0]))).not.toContain('GL level');
});

test.each([GAP, SAGE, MAGMA])('a script for $name says when its answer holds only modulo m', (system) => {
  const check = checkOf(JOBS.at(-1));
  expect(system.write({ ...check, onlyModulo: true })).toMatch(/"member modulo 2:[\s\S]*"note:.*does not prove/);
  expect(system.write(check)).not.toMatch(/modulo 2:|note:/);
});
