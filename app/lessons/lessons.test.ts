import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { createSession, runJob } from '../../engine/jobs/run-job.ts';
import { GLOSSARY } from '../components/glossary.ts';
import { pageOf } from '../examples/recipe.ts';
import { readingJob, readPage } from '../reading/read-page.ts';
import { LESSONS } from './catalog.ts';

/** What the page would answer: the analysis, with the answer to the open question. */
function answers(fields, proofMs) {
  const page = pageOf(fields);
  const { lines, groups, fields: read } = readPage(page.lines, createSession().run(readingJob(page)));
  expect(lines.flatMap(({ notes }) => notes)).toEqual([]);
  const [{ group }] = groups;
  const job = {
    member: { op: 'contains', matrix: read.matrix.matrix },
    orbit: { op: 'orbit', u: read.u.vector, v: read.v.vector, action: fields.action },
    stabilizer: { op: 'stabilizer', u: read.u.vector },
    normal: { op: 'normalClosure' },
  }[page.question];
  const analysis = runJob({ op: 'analyze', group, proofMs });
  return { ...analysis, g: String(read.matrix.matrix), asked: job && runJob({ ...job, group, proofMs }) };
}

const index = (value, level) => ({ index: String(value), ...(level && { level: String(level) }) });
const member = (value) => ({ asked: { member: value } });
const reached = (value) => ({ asked: { sameOrbit: value } });
const [SL2, SL3, SL5] = [7 * 6 * 4, (26 * 24 * 18) / 2, (124 * 120 * 100) / 4];
const ONE = '1,0,0,0,1,0,0,0,1';

/** What the prose of each step claims, as it opens and after its question is tried. */
const CLAIMS = {
  reduction: [
    [member(true), member(false)],
    [index(SL2), index(SL3)],
    [index(SL2 * SL3), index(SL2 * SL3 * SL5)],
    [index(SL2 * 2 ** 8), index(SL2 * 2 ** 16)],
    [index(SL2 / 2), index(SL2 / 6)],
  ],
  'index-and-level': [
    [index(2 ** 3 - 1), index(3 ** 3 - 1)],
    [{ level: '3' }, { level: '6' }],
    [index(7 * 2 ** 3, 4), index(7 * 2 ** 9, 16)],
    [member(true), member(false)],
    [index(2 ** 3 * 3 ** 11 * 13 * 1801, 27 * 73), index(2 ** 3 * 3 ** 11 * 13 * 1801, 27 * 73)],
  ],
  elementary: [
    [index(SL3 * 9, 9), index(SL3, 3)],
    [member(false), member(true)],
    [index(SL3 * 3, 9), index(SL3, 3)],
    [{ g: '4,3,0,-3,-2,0,0,0,1', isNormal: false }, { asked: index(SL3, 3) }],
  ],
  normal: [
    [{ isNormal: true }, { isNormal: false }],
    [
      { isNormal: true, level: '7', scalarLevel: '7' },
      { isNormal: false, level: '49', scalarLevel: '7' },
    ],
    [{ defect: '2' }, { defect: '3' }],
    [{ isSubnormal: false }, { isSubnormal: true, isNormal: false, level: '12', scalarLevel: '6' }],
  ],
  orbits: [
    [reached(true), reached(false)],
    [reached(true), reached(false)],
    [reached(false), reached(true)],
    [reached(false), reached(true)],
    [{ asked: { planarIndex: '24' } }, { asked: { generators: { length: 2 + 1 + (48 * 7) / 12 }, complete: true } }],
  ],
  'two-and-three': [
    [{ ...index(12), ...member(false) }, index(6, 2)],
    [{ finiteIndex: 'infinite' }, { finiteIndex: 'finite' }],
    [
      { finiteIndex: 'finite', g: '1,0,9,0,1,0,0,0,1' },
      { finiteIndex: 'finite', level: '100' },
    ],
    [{ finiteIndex: 'finite', isCongruence: false }, index(1)],
    [index(133, 11), index(133, 11)],
  ],
  thin: [
    [{ dense: false }, index(1)],
    [index(31, 5), index(1)],
    [{ dense: true, finiteIndex: 'unknown', g: ONE }, { g: ONE }],
    [member(false), { closure: { level: '7' }, asked: { status: 'undecided' } }],
  ],
};

describe.each(LESSONS)('$id', ({ id, title, summary, steps }) => {
  test('the engine bears out what each step says', () => {
    // No search can succeed for the thin group, so there it is cut short.
    const proofMs = (step) => (id === 'thin' && step >= 2 ? 50 : 20_000);
    const found = steps.map(({ fields, attempt }, step) =>
      [fields, { ...fields, ...attempt }].map((tried) => answers(tried, proofMs(step))),
    );
    expect(found).toMatchObject(CLAIMS[id]);
  });

  test('its formulas can be typeset, and its terms are in the glossary', () => {
    const texts = steps.flatMap((step) => [step.title, ...step.paragraphs, step.question, step.explanation]);
    for (const text of [title, summary, ...texts]) {
      const parts = text.split('$');
      expect(parts.length % 2, text).toBe(1);
      for (const formula of parts.filter((_, i) => i % 2 === 1)) katex.renderToString(formula);
      for (const [, term] of text.matchAll(/\[\[([^|\]]+)/g)) expect(Object.keys(GLOSSARY)).toContain(term);
    }
  });
});
