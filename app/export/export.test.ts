import { spawnSync } from 'node:child_process';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { runJob } from '../../engine/jobs/run-job.ts';
import { parsed } from '../../engine/notation/testing/reading.ts';
import { analysisRows, GAP, MAGMA, reportToLatex, reportToText, rowToText, SAGE } from '../../engine/text.ts';
import { checkOf, questionOf } from './check.ts';
import { reportOf } from './report.ts';

const groupOf = (text, n, modulus, more = {}) => ({ n, generators: parsed(text, { n }).matrices, modulus, ...more });

// Its orbits on rows and on columns differ, so a script with the wrong convention gives other answers.
const parabolic = groupOf('t12(1), t13(1), t23(1), t32(1)', 3, 4);
const GROUPS = [
  parabolic,
  groupOf('[0,-1,1; 0,-1,2; -1,0,1], [-1,0,0; -1,1,-1; 1,0,-1], [0,0,1; 1,0,1; 0,1,0]', 3),
  groupOf('t12(3)', 2, 6),
  groupOf('', 2, 5),
  groupOf('diag(3,1,1), t12(1), t21(2)', 3, 4, { ambient: 'GL(n,Z/m)' }),
];
const JOBS = [
  ...GROUPS.map((group) => ({ op: 'analyze', group })),
  ...['t12(5)*t21(4)', 't21(2)', 'diag(5,1,1)'].map((text) => ({
    op: 'contains',
    group: parabolic,
    matrix: parsed(text, { n: 3 }).matrices[0],
  })),
  ...['row', 'column'].flatMap((action) => [
    { op: 'orbit', group: parabolic, u: ['1/2', 0, 0], v: ['1/2', '1/2', 1], action },
    { op: 'orbit', group: parabolic, u: [0, 2, 0], v: [2, 2, 4], action },
    { op: 'stabilizer', group: parabolic, u: [3, 0, 0], action, limit: 5 },
  ]),
  { op: 'orbit', group: parabolic, u: [1, 0, 0], v: [5, 0, 0] },
  { op: 'stabilizer', group: groupOf('t12(1)', 4, 2), u: [0, 1, 0, 0] },
  { op: 'stabilizer', group: GROUPS[3], u: [1, 2] },
  { op: 'normalClosure', group: groupOf('t12(2)', 3, 4) },
  { op: 'normalizer', group: GROUPS[2] },
];
const HOSTILE = ['x_1', '\\input{a}\nQUIT;', 'β', 'x_1'];

const cases = JOBS.map((job) => {
  const [answer, analysis] = [runJob(job), runJob({ op: 'analyze', group: job.group })];
  if (answer.status !== 'ok') throw new Error(answer.message);
  const subject = { group: job.group, analysis, generators: job.group.generators, names: HOSTILE };
  return { job, answer, report: reportOf(job, answer, HOSTILE), check: checkOf(questionOf(job), answer, subject) };
});

describe('exports', () => {
  test('a result pastes back as its matrices, from text and from LaTeX', () => {
    const reports = cases.map(({ report }) => report).filter(({ matrices }) => matrices.length > 0);
    expect(reports.length).toBeGreaterThan(10);
    for (const report of reports) {
      for (const write of [reportToText, reportToLatex])
        expect(parsed(write(report)).matrices).toEqual(report.matrices);
    }
  });

  test('the LaTeX of a result can be typeset', () => {
    const job = { op: 'contains', group: parabolic, matrix: parabolic.generators[1], word: true };
    for (const report of [...cases.map(({ report }) => report), reportOf(job, runJob(job), HOSTILE)]) {
      expect(katex.renderToString(reportToLatex(report), { displayMode: true })).toContain('<math');
    }
  });

  test('a result says what it is about, and how sure it is', () => {
    expect(reportToText(cases[2].report)).toContain('x_1 = [[1, 3], [0, 1]]\nmodulus = 6\n# index: 72 = 2^3 * 3^2\n');
    const unproved = {
      status: 'ok',
      certainty: 'probable',
      finiteIndex: 'unknown',
      closure: { index: '7', level: '2' },
    };
    expect(reportToText(reportOf({ op: 'analyze', group: {} }, unproved, [])).split('\n')).toEqual([
      'index: unknown, and may be infinite',
      'index of the closure: 7',
      'level of the closure: 2',
      'certainty: probable, not proved',
    ]);
  });

  test.each([GAP, SAGE, MAGMA])(
    'a script for $name pastes back as its matrices, and keeps names out of the code',
    (system) => {
      for (const { check } of cases.filter(({ check }) => check.generators.length > 0)) {
        const script = system.write(check);
        expect(parsed(script).matrices).toEqual(check.generators);
        expect(script).not.toMatch(/QUIT|input/);
      }
    },
  );

  const hasGap = spawnSync('gap', ['--version']).error === undefined;

  test.skipIf(!hasGap)('GAP, where it is installed, agrees with us', () => {
    const input = cases.map(({ check }) => `${GAP.write(check)}Print("---\\n");\n`).join('');
    const { stdout, stderr } = spawnSync('gap', ['-q', '-A', '-T'], { input, encoding: 'utf8' });
    expect(stderr).toBe('');
    const printed = stdout.replaceAll('true', 'yes').replaceAll('false', 'no').split('---\n').slice(0, -1);
    expect(printed).toHaveLength(cases.length);
    cases.forEach(({ answer }, i) => {
      const ours = analysisRows(answer).map((fact) => rowToText({ ...fact, factors: undefined }));
      expect(ours, JSON.stringify(JOBS[i])).toEqual(expect.arrayContaining(printed[i].trim().split('\n')));
    });
  });
});
