import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { referenceCases } from '../testing/reference/cases.ts';
import { createSession, runJob } from './run-job.ts';

const shear = [
  [1, 1, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const group = { generators: [shear], modulus: 6 };
const withEntry = (entry) => ({
  op: 'analyze',
  group: {
    generators: [
      shear,
      [
        [1, 0, 0],
        [0, 1, entry],
        [0, 0, 1],
      ],
    ],
    modulus: 6,
  },
});
const beta7 = referenceCases('index').find(({ id }) => id === 'table1/beta_7').job;

describe('bad input names its cause and place', () => {
  const entry = { field: 'group.generators', matrix: 2, row: 2, column: 3 };
  test.each([
    [withEntry(2 ** 60), /past 2\^53/, entry],
    [withEntry(0.5), /not exact/, entry],
    [withEntry('1/0'), /divides by zero/, entry],
    [withEntry('x'), /Generator 2, row 2, column 3 is "x"/, entry],
    [withEntry('9'.repeat(10_001)), /limit of 10000 digits/, entry],
    [{ op: 'analyze', group: { generators: [[[1, 0], [0]]] } }, /ragged: row 2/, { matrix: 1, row: 2 }],
    [
      {
        op: 'analyze',
        group: {
          generators: [
            shear,
            [
              [2, 0, 0],
              [0, 1, 0],
              [0, 0, 1],
            ],
          ],
        },
      },
      /Generator 2 has determinant 2/,
      { matrix: 2 },
    ],
    [
      {
        op: 'analyze',
        group: {
          generators: [
            [
              [2, 0],
              [0, 1],
            ],
          ],
          modulus: 6,
          ambient: 'GL(n,Z/m)',
        },
      },
      /not a unit/,
      { matrix: 1 },
    ],
    [{ op: 'analyze', group: { ...group, modulus: String(2n ** 256n) } }, /below 2\^256/, { field: 'group.modulus' }],
    [{ op: 'analyze', group: { ...group, modulus: '3/2' } }, /positive integer/, { field: 'group.modulus' }],
    [{ op: 'analyze', group: { generators: [shear], modulos: 6 } }, /modulos/, { field: 'group' }],
    [
      { op: 'analyze', group: { generators: Array(10_001).fill(shear) } },
      /limit of 10000/,
      { field: 'group.generators' },
    ],
    [{ op: 'analyze', group: { n: 17, modulus: 2 } }, /at most 16/, { field: 'group.n' }],
    [{ op: 'analyze', group: { modulus: 2 } }, /the size n/, { field: 'group' }],
    [{ op: 'analyze' }, /"group" is missing/, { field: 'group' }],
    [{ op: 'orbit', group, u: [1, 0, 0], v: [1, 0] }, /v has length 2/, { field: 'v' }],
    [
      {
        op: 'contains',
        group,
        matrix: [
          [1, 0],
          [0, 1],
        ],
      },
      /2×2/,
      { field: 'matrix' },
    ],
    [
      {
        op: 'isSubgroup',
        group,
        other: {
          generators: [
            [
              [1, 0],
              [0, 1],
            ],
          ],
        },
      },
      /same size/,
      { field: 'other' },
    ],
    [{ op: 'stabilizer', group, u: [1, 0, 0], action: 'left' }, /"action"/, { field: 'action' }],
    [{ op: 'toString' }, /"toString" is unknown/, { field: 'op' }],
  ])('case %#', (job, message, place) => {
    expect(runJob(job)).toMatchObject({ status: 'invalid', message: expect.stringMatching(message), place });
  });

  test('any JSON in any field gets an outcome, and never a fault of the engine', () => {
    const job = { op: 'orbit', group, u: [1, 0, 0], v: [1, 6, 0], seed: 1 };
    const field = fc.constantFrom('op', 'group', 'u', 'v', 'seed', 'generators', 'modulus', 'n');
    fc.assert(
      fc.property(field, fc.jsonValue({ maxDepth: 3 }), (name, value) => {
        const outcome = runJob({
          ...(name in job ? { ...job, [name]: value } : { ...job, group: { ...group, [name]: value } }),
          timeoutMs: 200,
        });
        expect(outcome.message ?? '').not.toMatch(/A fault in/);
      }),
      { numRuns: 300 },
    );
  });
});

test('a matrix outside the ambient group is no member', () => {
  const ask = (matrix) => runJob({ op: 'contains', group, matrix });
  expect(
    ask([
      [7, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ]),
  ).toMatchObject({ member: false, outsideAmbient: 'determinant' });
  expect(
    ask([
      [1, '1/7', 0],
      [0, 1, 0],
      [0, 0, 1],
    ]),
  ).toMatchObject({ member: false, outsideAmbient: 'fractions' });
});

test('a sampled order is probable, a member is proved, and `verify` proves the order', () => {
  const session = createSession();
  expect(session.run(beta7).certainty).toBe('probable');
  expect(session.run(beta7).certainty).toBe('probable');
  expect(session.run({ ...beta7, op: 'contains', matrix: beta7.group.generators[0] }).certainty).toBe('proved');
  expect(session.run({ ...beta7, op: 'contains', matrix: shear })).toMatchObject({
    member: false,
    certainty: 'probable',
  });
  expect(session.run({ ...beta7, verify: true }).certainty).toBe('proved');
});

test('a session builds a group once, and gives the outcomes that a fresh job would', () => {
  const session = createSession();
  const stabilizer = { ...beta7, op: 'stabilizer', u: [1, 0, 0], limit: 5, word: true };
  const stages = [];
  session.run(beta7);
  expect(session.run(stabilizer, (stage) => stages.push(stage))).toEqual(runJob(stabilizer));
  expect(stages).not.toContain('building the stabilizer chain');
  expect(session.run({ ...stabilizer, offset: 3, limit: 2 }).generators).toEqual(
    runJob(stabilizer).generators.slice(3),
  );
});

test('what a long search found does not answer a later job that allows none', () => {
  const session = createSession();
  const job = { op: 'analyze', group: { text: 'n = 3; <t12(1)*t23(1), t21(2), t32(2), t13(3)> ∩ Gamma0(3)' } };
  const verdicts = [2000, 0, 2000].map((proofMs) => session.run({ ...job, proofMs }).status);
  expect(verdicts).toEqual(['ok', 'undecided', 'ok']);

  const stages = [];
  session.run(beta7);
  session.run({ ...beta7, proofMs: 0 }, (stage) => stages.push(stage));
  expect(stages).not.toContain('building the stabilizer chain');
});

test('work past its time limit is undecided', () => {
  const hard = String((2n ** 89n - 1n) * (2n ** 107n - 1n));
  expect(runJob({ op: 'analyze', group: { ...group, modulus: hard }, timeoutMs: 50 })).toMatchObject({
    status: 'undecided',
    message: expect.stringMatching(/time limit of 50 ms passed while factoring the modulus/),
  });
});
