import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { reflection } from '../ambient/general-linear.ts';
import { generalLinearModulo } from '../ambient/general-linear-modulo.ts';
import { createContext } from '../computation/context.ts';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
import {
  apply,
  determinant,
  identity,
  invertUnimodular,
  isIdentity,
  multiply,
  onColumns,
  reduceMatrix,
  trace,
  transpose,
  transvection,
} from '../linear/integer-matrix.ts';
import { content, gcd, mod } from '../numbers/integers.ts';
import { orbitsByTree } from '../orbits/primitive-orbits.ts';
import { big, closure, conjugateAll, generatorsModulo, unimodular } from '../testing/groups.ts';
import { asJson, referenceCases } from '../testing/reference/cases.ts';
import { unimodularLaw } from '../words/group-law.ts';
import { runJob } from './run-job.ts';

function ask(job) {
  const outcome = runJob(asJson(job));
  expect(outcome.status, outcome.message).toBe('ok');
  return outcome;
}

const by = (g, x) => multiply(multiply(invertUnimodular(x), g), x);
function conjugateOf(group, x) {
  const { invert } =
    group.ambient === 'GL(n,Z/m)' ? generalLinearModulo(x.length, BigInt(group.modulus)) : unimodularLaw(x.length);
  return { ...group, generators: group.generators.map((g) => multiply(multiply(invert(x), big(g)), x)) };
}
const signed = (n, length = 6) =>
  fc.tuple(unimodular(n, undefined, length), fc.boolean()).map(([g, flip]) => (flip ? multiply(g, reflection(n)) : g));
const [S, T, U, D] = [
  [
    [0, -1],
    [1, 0],
  ],
  [
    [1, 1],
    [0, 1],
  ],
  [
    [0, -1],
    [1, 1],
  ],
  [
    [-1, 0],
    [0, 1],
  ],
].map(big);
const MINUS = multiply(S, S);

function expectConjugate(group, other) {
  const { isConjugate, conjugator } = ask({ op: 'isConjugate', group, other });
  expect(isConjugate).toBe(true);
  expect(ask({ op: 'compare', group: conjugateOf(group, big(conjugator)), other }).relation).toBe('equal');
  if (!group.ambient) expect(determinant(big(conjugator))).toBe(1n);
}

const tableOne = referenceCases('index').filter(({ id }) => /^table1\/(beta|rho)/.test(id));

describe('isConjugate', () => {
  test.each(tableOne.map(({ id, job }) => [id, job.group]))('%s and a conjugate', (_, group) => {
    expectConjugate(
      group,
      conjugateOf(group, fc.sample(unimodular(3, [7, -12, 31, 100], 12), { numRuns: 1, seed: 5 })[0]),
    );
  });

  test('the stabilizers of a line and of a plane modulo 1009 are not conjugate', () => {
    const generators = [
      transvection(3, 0, 1, 1n),
      transvection(3, 1, 2, 1n),
      transvection(3, 2, 1, 1n),
      big([
        [11, 0, 0],
        [0, 367, 0],
        [0, 0, 1],
      ]),
    ];
    const [group, other] = [generators, generators.map(transpose)].map((each) => ({ generators: each, modulus: 1009 }));
    expect(ask({ op: 'isConjugate', group, other })).toMatchObject({
      isConjugate: false,
      reason: 'subspaces',
      prime: '1009',
    });
  });

  test('mirror images may be conjugate only in GL(2,Z)', () => {
    const group = {
      generators: [
        big([
          [1, 3],
          [0, 1],
        ]),
        big([
          [4, 1],
          [27, 7],
        ]),
      ],
    };
    const other = conjugateOf(group, D);
    expect(ask({ op: 'isConjugate', group, other })).toMatchObject({ isConjugate: false });
    expectConjugate({ ...group, ambient: 'GL(n,Z)' }, { ...other, ambient: 'GL(n,Z)' });
  });

  test('for n = 2, any generators and their conjugates, in other words', () => {
    const element = fc.oneof(signed(2), fc.constantFrom(S, T, U, D, MINUS, multiply(D, T), multiply(T, T)));
    fc.assert(
      fc.property(fc.array(element, { minLength: 1, maxLength: 3 }), signed(2, 10), signed(2), (given, x, y) => {
        const generators = conjugateAll(given, y);
        const group = {
          generators,
          ambient: [...given, x].every((g) => determinant(g) === 1n) ? undefined : 'GL(n,Z)',
        };
        const mixed = generators.map((g, i) => (i === 0 ? invertUnimodular(g) : multiply(g, generators[i - 1])));
        expectConjugate(group, conjugateOf({ ...group, generators: mixed }, x));
      }),
      { numRuns: 150 },
    );
  });

  test.each([2, 3])('in GL(%i,Z) with a modulus', (n) => {
    fc.assert(
      fc.property(
        fc.array(signed(n, 3), { minLength: 1, maxLength: 2 }),
        fc.constantFrom(2, 4, 7, 12, 65),
        signed(n, 12),
        (generators, modulus, x) => {
          const group = { generators, modulus, ambient: 'GL(n,Z)' };
          expectConjugate(group, conjugateOf(group, x));
        },
      ),
      { numRuns: 25 },
    );
  });

  test('permutation groups are conjugate when a relabelling of the cosets says so', () => {
    const size = 6;
    const arrangements = (rest) =>
      rest.length === 0 ? [[]] : rest.flatMap((x, i) => arrangements(rest.toSpliced(i, 1)).map((tail) => [x, ...tail]));
    const all = arrangements([...Array(size).keys()]);
    const ofOrder = (k) =>
      all.filter((p) =>
        p.every(
          (_, i) =>
            Array(k)
              .fill(p)
              .reduce((x, q) => q[x], i) === i,
        ),
      );
    const pairs = fc
      .tuple(fc.constantFrom(...ofOrder(2)), fc.constantFrom(...ofOrder(3)))
      .map(([s, u]) => ({ s, t: s.map((x) => u[x]) }))
      .filter(({ s, t }) => closure(0, (x) => [s[x], t[x]], size).size === size);
    const groupOf = ({ s, t }) => ({ permutations: { s: s.map((x) => x + 1), t: t.map((x) => x + 1) } });
    fc.assert(
      fc.property(pairs, pairs, (a, b) => {
        const expected = all.some((p) => p.every((image, i) => b.s[image] === p[a.s[i]] && b.t[image] === p[a.t[i]]));
        expect(ask({ op: 'isConjugate', group: groupOf(a), other: groupOf(b) }).isConjugate).toBe(expected);
      }),
      { numRuns: 100 },
    );
  });

  test('for n = 2 with a large level, and in GL(n,Z/m)', () => {
    const x = big([
      [17, 5],
      [27, 8],
    ]);
    for (const group of [
      { generators: [T], modulus: 1000003 * 8 },
      {
        generators: [
          big([
            [2, 1],
            [0, 3],
          ]),
        ],
        modulus: 35,
        ambient: 'GL(n,Z/m)',
      },
    ])
      expectConjugate(group, conjugateOf(group, x));
  });
});

describe('abelianization', () => {
  const invariantsOf = (group) => ask({ op: 'abelianization', group }).invariants.map(Number);

  test.each([
    ['Z ⋊ Z/2', 'T, diag(1,-1)', [2, 2]],
    ['(Z ⋊ Z/2) × Z/2', 'T, diag(1,-1), -1', [2, 2, 2]],
    ['a glide reflection', '[0,1; 1,1]', [0]],
    ['the same with −1', '[0,1; 1,1], -1', [2, 0]],
    ['Z ∗ Z/2', 'T^3, [0,1; 1,0]', [2, 0]],
    ['three reflections', 'T^3, [1,0; 3,1], diag(1,-1)', [2, 2, 2]],
  ])('of infinite index in GL(2,Z): %s', (_, text, invariants) => {
    expect(invariantsOf({ text })).toEqual(invariants);
  });

  test('shows at once that a derived subgroup in GL(2,Z) has no finite set of generators', () => {
    const { message } = runJob({ op: 'derivedSubgroup', group: { text: 'T^3, [0,1; 1,0]' } });
    expect(message).toMatch(/of rank 1.*no finite set/);
  });

  test.each([
    [[S, T], [12]],
    [[S], [4]],
    [[U], [6]],
    [[MINUS], [2]],
    [[identity(2)], []],
    [[T], [0]],
    [
      [T, MINUS],
      [2, 0],
    ],
    [
      [
        big([
          [1, 3],
          [0, 1],
        ]),
        big([
          [1, 0],
          [3, 1],
        ]),
        big([
          [10, 3],
          [3, 1],
        ]),
      ],
      [0, 0],
    ],
    [
      [
        S,
        by(
          S,
          big([
            [1, 5],
            [0, 1],
          ]),
        ),
      ],
      [2, 4],
    ],
    [
      [
        S,
        by(
          U,
          big([
            [1, 5],
            [0, 1],
          ]),
        ),
        by(
          big([
            [1, 0],
            [9, 1],
          ]),
          big([
            [1, 20],
            [0, 1],
          ]),
        ),
      ],
      [12, 0],
    ],
  ])('of known subgroups of SL(2,Z), %#', (generators, expected) => {
    expect(invariantsOf({ generators })).toEqual(expected);
  });

  test('of GL(n,Z), and of its subgroup of level 2 for n = 2', () => {
    expect(invariantsOf({ generators: [S, T, D], ambient: 'GL(n,Z)' })).toEqual([2, 2]);
    expect(invariantsOf({ generators: [D, MINUS], modulus: 2, ambient: 'GL(n,Z)' })).toEqual([2, 2, 2, 2]);
    expect(invariantsOf({ generators: [reflection(3)], modulus: 1, ambient: 'GL(n,Z)' })).toEqual([2]);
    expect(invariantsOf({ generators: [identity(3)], modulus: 1 })).toEqual([]);
  });

  test('in GL(n,Z/m) it counts the elements whose k-th power is a product of commutators', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(8n, 9n, 12n, 13n, 16n),
        fc.array(fc.array(fc.nat(15), { minLength: 3, maxLength: 3 }), { minLength: 1, maxLength: 3 }),
        (m, entries) => {
          const unit = (x) => (gcd(BigInt(x), m) === 1n ? x : 1);
          const generators = entries.map(([a, b, d]) =>
            big([
              [unit(a), b],
              [0, unit(d)],
            ]),
          );
          const group = { generators, modulus: m, ambient: 'GL(n,Z/m)' };
          const times = (a, b) => reduceMatrix(multiply(a, b), m);
          const span = (list) => closure(identity(2), (g) => list.map((s) => times(g, big(s))), 1e4);
          const derived = span(ask({ op: 'derivedSubgroup', group }).group.generators);
          const elements = [...span(generators).values()];
          const invariants = invariantsOf(group);
          for (let k = 1n, powers = elements; k <= 16n; k++, powers = powers.map((g, i) => times(g, elements[i]))) {
            const expected = invariants.reduce((count, d) => count * Number(gcd(BigInt(d), k)), derived.size);
            expect(powers.filter((g) => derived.has(String(g))).length).toBe(expected);
          }
        },
      ),
      { numRuns: 25 },
    );
  });

  test('a finite one has the order that the derived subgroup shows', () => {
    const groups = fc
      .tuple(fc.constantFrom(2, 3), fc.constantFrom(2, 3, 4))
      .chain(([n, modulus]) =>
        fc
          .array(signed(n, 3), { minLength: 2, maxLength: 3 })
          .map((generators) => ({ generators, modulus, ambient: 'GL(n,Z)' })),
      );
    fc.assert(
      fc.property(groups, (group) => {
        const order = invariantsOf(group).reduce((a, b) => a * b, 1);
        fc.pre(order > 0);
        expect(Number(ask({ op: 'derivedSubgroup', group }).index)).toBe(
          order * Number(ask({ op: 'analyze', group }).index),
        );
      }),
      { numRuns: 25 },
    );
  });
});

describe('vectorOrbits', () => {
  /** The number of each unimodular vector's orbit, by key. */
  function orbitNumbers(generators, n, m, action) {
    const numbers = new Map();
    let count = 0;
    for (let code = 0n; code < m ** BigInt(n); code++) {
      const u = Array.from({ length: n }, (_, i) => (code / m ** BigInt(i)) % m);
      if (content([...u, m]) !== 1n || numbers.has(String(u))) continue;
      const images = (v) => generators.map((g) => apply(onColumns(g, action), v).map((x) => mod(x, m)));
      for (const key of closure(u, images, Infinity).keys()) numbers.set(key, count);
      count++;
    }
    return { count, numbers };
  }

  function expectOrbits({ count, representatives }, generators, m, action) {
    const expected = orbitNumbers(generators, generators[0].length, BigInt(m), action);
    const vectors = big(representatives);
    expect(Number(count)).toBe(expected.count);
    expect(vectors.every((u) => content(u) === 1n)).toBe(true);
    expect(new Set(vectors.map((u) => expected.numbers.get(String(u.map((x) => mod(x, BigInt(m))))))).size).toBe(
      expected.count,
    );
  }

  const actions = fc.constantFrom('row', 'column');

  test.each([
    [2, 12],
    [3, 6],
    [4, 4],
  ])('by listing: n = %i, m = %i', (n, modulus) => {
    fc.assert(
      fc.property(fc.array(signed(n, 3), { minLength: 1, maxLength: 2 }), actions, (generators, action) => {
        const group = { generators, modulus, ambient: 'GL(n,Z)' };
        expectOrbits(ask({ op: 'vectorOrbits', group, action, limit: 1000 }), generators, modulus, action);
      }),
      { numRuns: 15 },
    );
  });

  test.each([
    [2, 24],
    [2, 47],
    [3, 12],
    [3, 13],
    [3, 16],
    [4, 7],
  ])('by the tree and by fixed vectors: n = %i, m = %i', (n, m) => {
    fc.assert(
      fc.property(generatorsModulo(n, m), actions, (generators, action) => {
        const image = FiniteGroup.generate(n, BigInt(m), generators, createContext());
        const page = (offset, limit) => orbitsByTree(image, action, { offset, limit }, createContext());
        const all = page(0, 1e4);
        expectOrbits(all, generators, m, action);
        expect(page(3, 4).representatives).toEqual(all.representatives.slice(3, 7));
      }),
      { numRuns: 3 },
    );
  });

  test('for n = 2, generators alone have the orbits that they have with their level', () => {
    fc.assert(
      fc.property(signed(2), fc.constantFrom(3, 4, 5), actions, (g, modulus, action) => {
        const principal = ask({ op: 'principalGenerators', n: 2, modulus }).generators.map(big);
        const group = { generators: [g, ...principal], ambient: 'GL(n,Z)' };
        expectOrbits(ask({ op: 'vectorOrbits', group, action }), [g], modulus, action);
      }),
      { numRuns: 40 },
    );
  });

  test('large levels are counted without a list', () => {
    const countOf = (generators, modulus) =>
      BigInt(ask({ op: 'vectorOrbits', group: { generators, modulus }, limit: 3 }).count);
    expect(countOf([identity(3)], 1009)).toBe(1009n ** 3n - 1n);
    expect(countOf([transvection(3, 0, 1, 1n), transvection(3, 1, 2, 1n)], 1000003)).toBe(3n * 1000002n);
    expect(countOf([T], 1000003)).toBe(2n * 1000002n);
    // The symmetric square of SL(2,p) has one orbit for each value of its form, and two on the cone.
    const square = big([
      [1, 1, 1],
      [0, 1, 2],
      [0, 0, 1],
    ]);
    expect(
      countOf(
        [
          square,
          big([
            [0, 0, 1],
            [0, -1, 0],
            [1, 0, 0],
          ]),
        ],
        101,
      ),
    ).toBe(102n);
  });
});

test('cusps are compared up to sign', () => {
  const job = { op: 'orbit', group: { family: { name: 'Gamma_1', level: 5 } }, u: [1, 0], v: [4, 5] };
  expect(ask(job).sameOrbit).toBe(false);
  const { element, sign } = ask({ ...job, upToSign: true });
  expect([sign, apply(big(element), [1n, 0n])]).toEqual([-1, [-4n, -5n]]);
  expect(ask({ ...job, v: [2, 5], upToSign: true }).sameOrbit).toBe(false);
});

describe('analyzeMatrix', () => {
  const range = [-3n, -2n, -1n, 0n, 1n, 2n, 3n];
  const matricesOver = (values) =>
    values
      .flatMap((a) =>
        values.flatMap((b) =>
          values.flatMap((c) =>
            values.map((d) => [
              [a, b],
              [c, d],
            ]),
          ),
        ),
      )
      .filter((g) => determinant(g) ** 2n === 1n);
  const small = matricesOver(range);

  test('small matrices are conjugate when a search finds a conjugator', () => {
    const conjugators = matricesOver([...range, 4n, -4n, 5n, -5n]);
    for (const ambient of ['SL(n,Z)', 'GL(n,Z)']) {
      const allowed = conjugators.filter((x) => ambient === 'GL(n,Z)' || determinant(x) === 1n);
      for (const matrix of small.filter((_, i) => i % 3 === 0)) {
        const conjugates = new Set(allowed.map((x) => String(by(matrix, x))));
        for (const other of small.filter((h) => trace(h) === trace(matrix)))
          expect(ask({ op: 'analyzeMatrix', matrix, other, ambient }).isConjugate).toBe(conjugates.has(String(other)));
      }
    }
  });

  test('long matrices get a conjugator', () => {
    const word = (length, step) =>
      Array.from({ length }, (_, i) => transvection(2, i % 2, 1 - (i % 2), BigInt(1 + ((i * i * step) % 11)))).reduce(
        (g, h) => multiply(g, h),
      );
    const [matrix, x] = [word(1500, 3), word(701, 7)];
    const other = by(matrix, x);
    expect(by(matrix, big(ask({ op: 'analyzeMatrix', matrix, other }).conjugator))).toEqual(other);
  });

  test('fixed points are distinct roots of c·z² + (d − a)·z − b', () => {
    for (const matrix of small) {
      const [[a, b], [c, d]] = matrix;
      const { type, fixedPoints = [] } = ask({ op: 'analyzeMatrix', matrix });
      expect(new Set(fixedPoints.map((z) => JSON.stringify(z))).size).toBe({ central: 0, parabolic: 1 }[type] ?? 2);
      for (const point of fixedPoints) {
        const [p, q, root, r] = [point.p, point.q, point.d, point.r].map(BigInt);
        expect([c * (p * p + q * q * root) + (d - a) * p * r - b * r * r, q * (2n * c * p + (d - a) * r)]).toEqual([
          0n,
          0n,
        ]);
      }
    }
    expect(
      ask({
        op: 'analyzeMatrix',
        matrix: [
          [2, 1],
          [1, 1],
        ],
      }),
    ).toMatchObject({ type: 'hyperbolic', fixedPoints: [{ p: '1', q: '1', d: '5', r: '2' }, { q: '-1' }] });
  });

  test('the order is that found by multiplying', () => {
    const cycles = identity(9).map((_, i, rows) => rows[i < 4 ? (i + 1) % 4 : 4 + ((i - 3) % 5)]);
    for (const matrix of [...small, cycles, multiply(cycles, reflection(9)), transvection(3, 0, 2, 2n ** 61n - 1n)]) {
      let [order, power] = [1, matrix];
      for (; order < 50 && !isIdentity(power); order++) power = multiply(power, matrix);
      expect(ask({ op: 'analyzeMatrix', matrix }).order).toBe(order < 50 ? String(order) : undefined);
    }
  });

  test('a matrix outside GL(n,Z) is refused', () => {
    expect(
      runJob({
        op: 'analyzeMatrix',
        matrix: [
          [2, 0],
          [0, 1],
        ],
      }).message,
    ).toMatch(/determinant 2/);
  });
});
