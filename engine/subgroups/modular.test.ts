import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runJob } from '../jobs/run-job.ts';
import { toRows } from '../modular/sl2.ts';
import { graphs, matrices } from '../modular/testing/samples.ts';

const run = (op, group, rest = {}) => runJob({ op, group, ...rest });
const named = (name, level) => ({ family: { name, level } });
const generatedBy = (...generators) => ({ n: 2, generators });
const shear = (k) => [
  [1, k],
  [0, 1],
];
const lowerShear = (k) => [
  [1, 0],
  [k, 1],
];
const S = [
  [0, -1],
  [1, 0],
];
const NOT_CONGRUENCE = generatedBy(
  S,
  [
    [-1, 0],
    [3, -1],
  ],
  [
    [-5, 4],
    [6, -5],
  ],
);

const written = (g) => toRows(g).map((row) => row.map(String));
const asPermutations = (graph) => ({
  permutations: { s: Array.from(graph.s, (point) => point + 1), t: Array.from(graph.t, (point) => point + 1) },
});
const isSame = (a, b) => run('isSubgroup', a, { other: b }).isSubgroup && run('isSubgroup', b, { other: a }).isSubgroup;

/** The same group, as its independent generators and as permutations. */
function retold(group) {
  const { generators } = run('independentGenerators', group, { limit: 10_000 });
  const { s, t } = run('permutations', group, { limit: 100_000 });
  return [generatedBy(...generators), { permutations: { s, t } }];
}

const withModulus = fc
  .tuple(fc.array(matrices().map(written), { maxLength: 2 }), fc.integer({ min: 1, max: 10 }))
  .map(([generators, modulus]) => ({ n: 2, generators, modulus }));
const families = fc
  .tuple(fc.constantFrom('Gamma', 'Gamma_0', 'Gamma_1', 'Gamma^0', 'Gamma^1'), fc.integer({ min: 1, max: 9 }))
  .map(([name, level]) => named(name, level));
const groups = fc.oneof(withModulus, families, graphs(12).map(asPermutations));
const vectors = matrices().map(({ a, c }) => [String(2n * a), String(2n * c)]);

describe('a group, however it is given', () => {
  it('has one analysis', () => {
    const facts = (group) => {
      const { imageOrder, ambientOrder, certainty, evidence, closure, ...rest } = run('analyze', group);
      return { ...rest, closure: [closure.index, closure.level] };
    };
    fc.assert(
      fc.property(groups, (group) => {
        const [byMatrices, byPermutations] = retold(group);
        // The families coincide at the levels 1 and 2, where a group keeps the name that it was given.
        const name = Number(group.family?.level) <= 2 ? { family: expect.anything() } : {};
        expect(facts(byMatrices)).toEqual({ ...facts(group), ...name });
        expect(facts(byPermutations)).toEqual(facts(byMatrices));
        expect(facts(group).generatorCount).toBe(String(byMatrices.generators.length));
      }),
      { numRuns: 60 },
    );
  });

  it('has the same members, orbits and stabilizers, on rows and on columns', () => {
    const actions = fc.constantFrom('row', 'column');
    fc.assert(
      fc.property(groups, matrices().map(written), vectors, vectors, actions, (group, matrix, u, v, action) => {
        const answers = [group, ...retold(group)].map((same) => {
          const [generator] = run('stabilizer', same, { u, action }).generators;
          const size = [generator[0][1], generator[1][0]].map((entry) => entry.replace('-', ''));
          return [run('contains', same, { matrix }).member, run('orbit', same, { u, v, action }).sameOrbit, size];
        });
        expect(answers[0]).not.toContain(undefined);
        expect(answers).toEqual([answers[0], answers[0], answers[0]]);
      }),
      { numRuns: 60 },
    );
  });

  it('lies in another exactly when their intersection has its index, or else shows an outsider', () => {
    fc.assert(
      fc.property(groups, groups, (group, other) => {
        const { isSubgroup, outsider } = run('isSubgroup', group, { other });
        const both = run('intersect', group, { other });
        expect(isSubgroup).toBe(both.index === run('analyze', other).index);
        if (!isSubgroup)
          expect([group, other].map((one) => run('contains', one, { matrix: outsider }).member)).toEqual([false, true]);
        const again = run('analyze', both.group);
        expect([again.index, again.level]).toEqual([both.index, both.level]);
      }),
      { numRuns: 40 },
    );
  });
});

describe('a large index', () => {
  it.each([
    named('Gamma_1', 144),
    {
      generators: [
        [
          [2, 1],
          [1, 1],
        ],
      ],
      modulus: 96,
    },
    {
      generators: [
        shear(6),
        [
          [-1, 0],
          [0, -1],
        ],
      ],
      modulus: 72,
    },
  ])('gives the same groups modulo the level as from the graph of %j', (group) => {
    const { s, t } = run('permutations', group, { limit: 100_000 });
    const other = named('Gamma^0', 6);
    for (const op of ['normalizer', 'normalClosure', 'intersect']) {
      const [byLevel, byGraph] = [group, { permutations: { s, t } }].map((same) => run(op, same, { other }));
      expect([byLevel.index, byLevel.level]).toEqual([byGraph.index, byGraph.level]);
      expect(isSame(byLevel.group, byGraph.group)).toBe(true);
    }
  });

  it('is answered without a graph, or refused by name', () => {
    const p = 2n ** 61n - 1n;
    const group = named('Gamma_0', String(p));
    expect(run('analyze', group)).toMatchObject({ index: String(p + 1n), cuspWidths: ['1', String(p)] });
    expect(run('normalClosure', named('Gamma_1', 10 ** 6))).toMatchObject({ index: '1' });
    expect(run('normalizer', named('Gamma_1', 10 ** 4))).toMatchObject({ index: '18000' });
    expect(run('fundamentalDomain', group).message).toMatch(/tiles, past the limit of 2000/);
    expect(run('cusps', group).message).toMatch(/past the limit of 4000000 for a coset graph/);
  });

  it('comes back as permutations when generators would be too many', () => {
    const { group, index } = run('intersect', NOT_CONGRUENCE, { other: named('Gamma_0', 7001) });
    expect([index, group.permutations.s.length]).toEqual([String(9 * 7002), 9 * 7002]);
    expect(run('analyze', group)).toMatchObject({
      index,
      isCongruence: false,
      closure: { index: '7002', level: '7001' },
    });
  });
});

describe('infinite index', () => {
  const free = generatedBy(shear(3), lowerShear(3));

  it('still has exact words, orbits and stabilizers', () => {
    expect(
      run('contains', free, {
        matrix: [
          [-17, 3],
          [-6, 1],
        ],
        word: true,
      }).word,
    ).toEqual({
      exact: true,
      lines: [
        [
          [1, '1'],
          [2, '-2'],
        ],
      ],
    });
    expect(run('orbit', free, { u: [1, 0], v: [10, 3] }).sameOrbit).toBe(true);
    expect(run('orbit', free, { u: [1, 0], v: [4, -3] })).toMatchObject({ sameOrbit: false, reason: 'cusps' });
    expect(run('stabilizer', free, { u: [0, 5] })).toMatchObject({ period: '3', complete: true });
    expect(run('stabilizer', free, { u: [1, 1] })).toMatchObject({ generators: [], period: '0', complete: true });
    expect(run('stabilizer', free, { u: [0, 0], limit: 1 })).toMatchObject({ complete: false, more: true });
  });

  it('finds that the conjugates of Tⁿ generate Γ(n) up to n = 5, and claims nothing beyond', () => {
    for (const n of [3, 4, 5])
      expect(isSame(run('normalClosure', generatedBy(shear(n))).group, named('Gamma', n))).toBe(true);
    expect(run('normalClosure', generatedBy(shear(6))).status).toBe('undecided');
  });

  it('meets a group of finite index, and never holds one', () => {
    const { group } = run('intersect', generatedBy(shear(4)), { other: named('Gamma', 6) });
    expect(isSame(group, generatedBy(shear(12)))).toBe(true);
    const { isSubgroup, outsider } = run('isSubgroup', free, { other: named('Gamma', 3) });
    expect([isSubgroup, run('contains', named('Gamma', 3), { matrix: outsider }).member]).toEqual([false, true]);
    expect(run('fundamentalDomain', free).message).toMatch(/infinite index/);
  });
});

it('pages the lists without gaps', () => {
  const group = named('Gamma_1', 13);
  for (const [op, field] of [
    ['independentGenerators', 'generators'],
    ['cosetRepresentatives', 'representatives'],
    ['cusps', 'cusps'],
  ]) {
    const pages = [{ limit: 5 }, { offset: 5, limit: 1000 }, { offset: 2000 }].map(
      (page) => run(op, group, page)[field],
    );
    expect(pages.flat()).toEqual(run(op, group, { limit: 1000 })[field]);
  }
  expect(run('independentGenerators', group, { offset: 1 })).toMatchObject({ complete: false, more: false });
});

it('gives a short product back as it was made, even in generators with relations', () => {
  const matrix = [
    [3, 1],
    [2, 1],
  ];
  expect(run('contains', generatedBy(shear(1), lowerShear(2)), { matrix, word: true }).word.lines).toEqual([
    [
      [1, '1'],
      [2, '1'],
    ],
  ]);
});

it('writes any matrix in S and T', () => {
  fc.assert(
    fc.property(matrices(6, 10n ** 20n), (g) => runJob({ op: 'standardWord', matrix: written(g) }).status === 'ok'),
  );
  expect(
    runJob({
      op: 'standardWord',
      matrix: [
        [-1, 0],
        [0, -1],
      ],
    }).word.lines,
  ).toEqual([[[1, '2']]]);
  expect(
    runJob({
      op: 'standardWord',
      matrix: [
        [2, 0],
        [0, 1],
      ],
    }).status,
  ).toBe('invalid');
});

it('carries a point exactly, and names bad input', () => {
  expect(run('reducePoint', named('Gamma', 1), { x: 3, y: '1/2' })).toMatchObject({ x: '0', y: '2', tile: 0 });
  expect(run('reducePoint', named('Gamma', 1), { x: 3, y: 0 })).toMatchObject({
    status: 'invalid',
    place: { field: 'y' },
  });
  expect(run('cusps', { n: 3, modulus: 2 }).status).toBe('invalid');
  const broken = { permutations: { s: [2, 1], t: [1, 2] } };
  expect(run('intersect', NOT_CONGRUENCE, { other: broken }).place).toEqual({ field: 'other.permutations' });
});
