import { describe, expect, test } from 'vitest';
import { readMatrix } from '../jobs/reading/read-values.ts';
import { runJob } from '../jobs/run-job.ts';
import { transpose, transvection } from '../linear/integer-matrix.ts';
import { invertRational, multiplyRational, rationalMatrix, toEntries } from '../linear/rational-matrix.ts';
import { beta, cycle, ROTATIONS } from '../testing/dense-groups.ts';
import { big } from '../testing/groups.ts';

// biome-ignore format: one matrix a line.
const BASES = {
  2: rationalMatrix(big([[2, 1], [0, 3]])),
  3: rationalMatrix(big([[2, 1, 0], [0, 3, 1], [0, 0, 1]])),
};
const written = (matrix) => toEntries(matrix).map((row) => row.map(String));
const read = (matrix) => readMatrix(matrix, 'A matrix', {});
const times = (...matrices) => matrices.reduce(multiplyRational);
const outside = (g) => written(times(BASES[g.length], rationalMatrix(g), invertRational(BASES[g.length])));
const groupOf = (generators, modulus?) => ({ generators: generators.map(outside), modulus });
const column = (v) => rationalMatrix(transpose([v.map(BigInt)]));
const act = (g, v, action) =>
  written(action === 'row' ? times(rationalMatrix([v.map(BigInt)]), read(g)) : times(read(g), column(v))).flat();
const run = (job) => runJob({ proofMs: 30_000, ...job });

const GAMMA0_5 = [
  transvection(2, 0, 1, 1n),
  big([
    [2, -1],
    [5, -2],
  ]),
  big([
    [3, -2],
    [5, -3],
  ]),
];

describe.each([
  ['β₁', beta(1), '31'],
  ['Γ₀(5)', GAMMA0_5, '6'],
])('%s in rational coordinates', (_, generators, index) => {
  const n = generators[0].length;
  const group = groupOf(generators);
  const isMember = (matrix) => run({ op: 'contains', group, matrix }).member;
  const member = written(times(...[0, 1, 2, 0].map((i) => read(group.generators[i]))));
  const u = [1, 2, 5].slice(0, n);

  test('has the same index and members', () => {
    expect(run({ op: 'analyze', group }).index).toBe(index);
    const strangers = [transvection(n, 1, 0, 1n), transvection(n, 0, 1, 1n)].map(outside);
    const plain = { generators: generators.map((g) => written(rationalMatrix(g))) };
    const expected = [transvection(n, 1, 0, 1n), transvection(n, 0, 1, 1n)].map(
      (g) => run({ op: 'contains', group: plain, matrix: written(rationalMatrix(g)) }).member,
    );
    expect([member, ...strangers].map(isMember)).toEqual([true, ...expected]);
    expect(expected).toContain(false);
  });

  test.each(['column', 'row'])('moves and fixes %ss in the given coordinates', (action) => {
    const v = act(member, u, action);
    const { element } = run({ op: 'orbit', group, u, v, action });
    expect([act(element, u, action), isMember(element)]).toEqual([v, true]);
    const fixing = run({ op: 'stabilizer', group, u, action, limit: 3 }).generators;
    expect(fixing.length).toBeGreaterThan(0);
    for (const g of fixing) expect([act(g, u, action), isMember(g)]).toEqual([u.map(String), true]);
  });

  test('returns groups that can be sent back', () => {
    const found = run({ op: 'normalizer', group });
    expect(run({ op: 'analyze', group: found.group }).index).toBe(found.index);
    expect(run({ op: 'isSubgroup', group: found.group, other: group }).isSubgroup).toBe(true);
  });

  test('takes a modulus to mean Γ(m) of the given coordinates', () => {
    const principal = { n, modulus: 6 };
    const larger = { ...group, modulus: 6 };
    expect(run({ op: 'isSubgroup', group: larger, other: principal }).isSubgroup).toBe(true);
    expect(run({ op: 'isSubgroup', group, other: principal }).isSubgroup).toBe(false);
    expect(run({ op: 'analyze', group: larger }).index).toBe('1');
    expect(run({ op: 'analyze', group: { ...group, modulus: 5 } })).toMatchObject({
      status: 'invalid',
      message: expect.stringMatching(/trace .*Γ\(5\).*multiple of 6/),
    });
  });
});

test('the modulus of the closure gives the closure, and the proof is in the given coordinates', () => {
  const group = groupOf(cycle(3, 2));
  const { index, closure, proof } = run({ op: 'analyze', group });
  expect(run({ op: 'analyze', group: { ...group, modulus: closure.modulus } }).index).toBe(index);
  const action = proof.shared === 'axis' ? 'row' : 'column';
  for (const { matrix } of proof.transvections) expect(act(matrix, proof.direction, action)).toEqual(proof.direction);
});

test('no word is given where it would need elements of Γ(m) as letters', () => {
  const group = groupOf([transvection(3, 1, 0, 1n)], 6);
  const job = { op: 'contains', group, matrix: written(rationalMatrix(transvection(3, 2, 1, 6n))) };
  expect(run(job).member).toBe(true);
  expect(run({ ...job, word: true })).toMatchObject({ status: 'undecided', message: expect.stringMatching(/word/) });
});

test('an invariant form is given in the given coordinates', () => {
  const group = groupOf(ROTATIONS);
  const form = read(run({ op: 'analyze', group }).obstruction.matrix);
  for (const s of group.generators) expect(times(read(transpose(s)), form, read(s))).toEqual(form);
});

test('groups with no common lattice are not contained in each other', () => {
  const [group, other] = [groupOf(beta(1)), { n: 3, modulus: 1 }];
  expect(run({ op: 'isSubgroup', group, other }).isSubgroup).toBe(false);
  expect(run({ op: 'intersect', group, other })).toMatchObject({ status: 'invalid', place: { field: 'other' } });
});

test('a group with unbounded denominators is refused, and integralize shows why', () => {
  const group = {
    generators: [
      [
        [1, '1/2'],
        [0, 1],
      ],
      [
        [1, 0],
        [1, 1],
      ],
    ],
  };
  expect(runJob({ op: 'integralize', group })).toMatchObject({ integral: false, witness: { trace: '5/2' } });
  expect(run({ op: 'analyze', group })).toMatchObject({
    status: 'invalid',
    message: expect.stringMatching(/trace 5\/2/),
  });
});
