import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GL } from '../../ambient/general-linear-modulo.ts';
import { SL } from '../../ambient/special-linear.ts';
import { createContext } from '../../computation/context.ts';
import { certaintyOf, establish } from '../../computation/fact.ts';
import {
  identity,
  invertUnimodular,
  multiply,
  reduceMatrix,
  transpose,
  transvection,
} from '../../linear/integer-matrix.ts';
import { principalGenerators } from '../../linear/standard-generators.ts';
import { big, conjugateAll, elementary, generatorsModulo, listElements, unimodular } from '../../testing/groups.ts';
import { evaluateProgram, toProgram } from '../../words/program.ts';
import { FiniteGroup } from './finite-group.ts';
import { levelOf } from './level.ts';

const generate = (n, m, generators, options = {}, scheme = SL) =>
  FiniteGroup.generate(n, BigInt(m), generators, createContext(options), scheme);

function expectWordFor(group, x) {
  const { space, generators } = group;
  const value = evaluateProgram(toProgram(group.wordOf(x), generators.length), generators, space);
  expect(space.toInteger(value)).toEqual(space.toInteger(x));
}

describe('against a list of all elements', () => {
  const cases = [
    [2, 8],
    [2, 9],
    [2, 12],
    [2, 17],
    [2, 32],
    [3, 2],
    [3, 4],
    [3, 5],
    [3, 6],
    [3, 8],
    [3, 9],
    [3, 16],
    [4, 2],
    [4, 6],
  ];
  test.each(cases)('n = %i, m = %i', (n, m) => {
    const property = fc.property(
      generatorsModulo(n, m),
      unimodular(n),
      unimodular(n),
      fc.boolean(),
      fc.nat(),
      (generators, a, b, verify, seed) => {
        const elements = listElements(generators, n, m, 3000);
        fc.pre(elements !== null);
        const group = generate(n, m, generators, { verify, seed });
        const { space } = group;
        const isListed = (g) => elements.has(String(reduceMatrix(g, BigInt(m))));
        const key = (g) => group.cosetKey(space.fromInteger(g));
        const member = group.randomElement(createContext({ seed }).random);
        expect(group.order).toBe(BigInt(elements.size));
        expect(group.contains(a)).toBe(isListed(a));
        expect(isListed(space.toInteger(member))).toBe(true);
        expectWordFor(group, member);
        expect(key(multiply(a, space.toInteger(member)))).toBe(key(a));
        expect(key(a) === key(b)).toBe(isListed(multiply(invertUnimodular(a), b)));
      },
    );
    fc.assert(property, { numRuns: 20 });
  });

  test('in GL(n,Z/m)', () => {
    const diagonal = (a) =>
      big([
        [a, 0],
        [0, 1],
      ]);
    fc.assert(
      fc.property(generatorsModulo(2, 24), fc.subarray([5, 7, 13, 17, 23]), (special, units) => {
        const generators = [...special, ...units.map(diagonal)];
        const elements = listElements(generators, 2, 24, 3000);
        fc.pre(elements !== null);
        expect(generate(2, 24, generators, { verify: true }, GL).order).toBe(BigInt(elements.size));
      }),
      { numRuns: 20 },
    );
  });
});

describe('against closed formulas, for large primes', () => {
  const disguise = (generators) =>
    conjugateAll(generators, fc.sample(unimodular(generators[0].length, [1, -2, 3], 12), 1)[0]);
  const sl = (n, p) => SL.orderModuloPrime(n, BigInt(p));
  const inBlock = (n, at, g) => identity(n).map((row, i) => row.map((x, j) => g[i - at]?.[j - at] ?? x));
  const twice = (g, h) => multiply(inBlock(2 * g.length, 0, g), inBlock(2 * g.length, g.length, h));
  const symmetricSquare = ([[a, b], [c, d]]) => [
    [a * a, a * b, b * b],
    [2n * a * c, a * d + b * c, 2n * b * d],
    [c * c, c * d, d * d],
  ];
  const wreath = (d, k) => [
    ...elementary(d, 1).map((g) => inBlock(d * k, 0, g)),
    identity(d * k).map((_, i, rows) => rows[(i + d) % (d * k)]),
  ];
  const kronecker = (g, h) => g.flatMap((row) => h.map((other) => row.flatMap((x) => other.map((y) => x * y))));
  const tensor = (d, e) => [
    ...elementary(d, 1).map((g) => kronecker(g, identity(e))),
    ...elementary(e, 1).map((h) => kronecker(identity(d), h)),
  ];
  const cases = [
    ['SL(3) wr 3', 1000003, wreath(3, 3), sl(3, 1000003) ** 3n * 3n],
    ['SL(2) ⊗ SL(3)', 101, tensor(2, 3), sl(2, 101) * sl(3, 101)],
    ['SL(2)', 1000003, elementary(2, 1), sl(2, 1000003)],
    ['SL(3) past doubles', 2147483647, elementary(3, 1), sl(3, 2147483647)],
    ['SL(12,2)', 2, elementary(12, 1), sl(12, 2)],
    ['SL(8,3)', 3, elementary(8, 1), sl(8, 3)],
    ['SL(6,7), whose homologies are scalar', 7, elementary(6, 1), sl(6, 7)],
    [
      'a vector stabilizer',
      10007,
      [...elementary(3, 1).map((g) => inBlock(4, 1, g)), transvection(4, 0, 1, 1n)],
      sl(3, 10007) * 10007n ** 3n,
    ],
    ['SL(3) beside its dual', 211, elementary(3, 1).map((g) => twice(g, transpose(invertUnimodular(g)))), sl(3, 211)],
    ['SL(2) beside itself', 5003, elementary(2, 1).map((g) => twice(g, g)), sl(2, 5003)],
    ['SL(2) × SL(2)', 5003, elementary(2, 1).flatMap((g) => [inBlock(4, 0, g), inBlock(4, 2, g)]), sl(2, 5003) ** 2n],
    ['an orthogonal group', 1009, elementary(2, 1).map(symmetricSquare), sl(2, 1009) / 2n],
    [
      'SL(2) in a corner, modulo a square',
      2003 ** 2,
      elementary(2, 1).map((g) => inBlock(3, 0, g)),
      sl(2, 2003) * 2003n ** 3n,
    ],
    [
      'a rotation modulo a huge prime',
      2n ** 127n - 1n,
      [
        big([
          [0, 0, 1],
          [1, 0, 0],
          [0, 1, 0],
        ]),
        big([
          [0, -1, 0],
          [1, 0, 0],
          [0, 0, 1],
        ]),
      ],
      24n,
    ],
  ];
  test.each(cases)('%s', (_, m, generators, order) => {
    const n = generators[0].length;
    const context = createContext({ verify: true });
    const fact = establish(context, (own) => FiniteGroup.generate(n, BigInt(m), disguise(generators), own));
    const group = fact.value;
    const { space } = group;
    const member = group.randomElement(context.random);
    const g = space.fromInteger(fc.sample(unimodular(n, [1, 2, 5], 20), 1)[0]);
    expect([group.order, certaintyOf(fact)]).toEqual([order, 'proved']);
    expectWordFor(group, member);
    expect(group.cosetKey(space.multiply(g, member))).toBe(group.cosetKey(g));
  });

  test.each([
    ['SL(2) wr 2', 1009, wreath(2, 2), sl(2, 1009) ** 2n * 2n],
    ['SL(2) wr 4', 1009, wreath(2, 4), sl(2, 1009) ** 4n * 4n],
    ['SL(2) ⊗ SL(2)', 1009, tensor(2, 2), sl(2, 1009) ** 2n / 2n],
  ])('%s has a short orbit among long ones, which is found whatever the seed', (_, p, generators, order) => {
    for (let seed = 0; seed < 4; seed++) {
      const group = generate(generators[0].length, p, disguise(generators), { seed });
      expect(group.order).toBe(order);
      expect(group.links[0].step.index).toBeLessThanOrEqual(4 * (p + 1));
    }
  });

  test('a cyclic group has the order of its generator', () => {
    const g = big([
      [0, 0, 1],
      [1, 0, 1],
      [0, 1, 0],
    ]);
    for (const p of [41, 43, 47, 59, 71, 73]) {
      expect(generate(3, p, [g], { verify: true }).order).toBe(BigInt(listElements([g], 3, p).size));
    }
  });
});

describe('with many generators', () => {
  test('an affine group has the order of its formula, and words for its elements', () => {
    const affine = elementary(9, 1).filter((g) => g.slice(1).every((row) => row[0] === 0n));
    const linear = (p, k) => SL.orderModuloPrime(8, p) * p ** BigInt(63 * (k - 1));
    const group = generate(9, 72, [...affine, ...affine.slice(0, 9)]);
    expect(group.order).toBe(linear(2n, 3) * linear(3n, 2) * 72n ** 8n);
    expectWordFor(group, group.randomElement(createContext().random));
  });

  test('none is lost when all are needed', () => {
    const corner = [...Array(72).keys()].map((k) => transvection(17, k % 8, 8 + (k >> 3), 1n));
    expect(generate(17, 3, corner).order).toBe(3n ** 72n);
  });
});

test('sampling and proof agree on deep layers', () => {
  fc.assert(
    fc.property(fc.constantFrom(2 ** 9, 3 ** 5, 8 * 27 * 25), fc.nat(), (m, seed) => {
      const [generators] = fc.sample(generatorsModulo(3, m), { numRuns: 1, seed });
      expect(generate(3, m, generators, { seed }).order).toBe(generate(3, m, generators, { verify: true }).order);
    }),
  );
});

test('a chain that is read modulo a multiple of its level agrees with one that is built there', () => {
  const cases = fc.constantFrom([2, 12, 120], [2, 8, 64], [3, 4, 56], [3, 6, 180], [3, 5, 2 * 5 ** 12]);
  const groups = cases.chain(([n, level, m]) =>
    fc.tuple(fc.constant([n, level, m]), generatorsModulo(n, level), unimodular(n), unimodular(n)),
  );
  fc.assert(
    fc.property(groups, ([[n, level, m], given, a, b]) => {
      const generators = [...given, ...principalGenerators(n, BigInt(level))];
      const built = generate(n, level, generators, { verify: true });
      const read = generate(n, m, generators, { verify: true }).modulo(built.space.components);
      const isOneCoset = (group) =>
        group.cosetKey(group.space.fromInteger(a)) === group.cosetKey(group.space.fromInteger(b));
      const member = read.randomElement(createContext().random);
      expect([read.order, read.contains(a), isOneCoset(read), built.has(member)]).toEqual([
        built.order,
        built.contains(a),
        isOneCoset(built),
        true,
      ]);
      expect(levelOf(read)).toEqual(levelOf(built));
      expectWordFor(read, member);
    }),
    { numRuns: 60 },
  );
});

test('roots that are 1 at the other primes leave the ties between the primes in the group', () => {
  // Modulo 15, the determinant is 1 or −1 at both primes at once.
  const generators = [...principalGenerators(8, 1n), identity(8).with(0, [-1n, 0n, 0n, 0n, 0n, 0n, 0n, 0n])];
  const group = generate(8, 15, generators, {}, GL);
  expect(group.order).toBe(2n * SL.orderModuloPrime(8, 3n) * SL.orderModuloPrime(8, 5n));
  expect(group.contains(identity(8).with(0, [4n, 0n, 0n, 0n, 0n, 0n, 0n, 0n]))).toBe(false);
  expectWordFor(group, group.space.fromInteger(multiply(generators[2], transvection(8, 5, 2, 7n))));
});

test.each([
  [8, 2n],
  [27, 3n],
])('large matrices modulo %i are sifted by runs of pivots, with the right order, members and words', (m, p) => {
  const n = 10;
  const mixing = elementary(n, 1).reduce((a, b, i) => (i % 7 === 0 ? multiply(a, b) : a));
  // The elements of Γ(p) that fix the first axis.
  const fixing = principalGenerators(n, p).filter((g) => g.every((row, i) => row[0] === (i === 0 ? 1n : 0n)));
  const generators = conjugateAll(fixing, mixing);
  const group = generate(n, m, generators);
  expect(group.order).toBe(p ** BigInt(2 * (n * n - n - 1)));
  expect(group.contains(conjugateAll([transvection(n, 3, 0, p * p)], mixing)[0])).toBe(false);
  expectWordFor(group, group.space.fromInteger(generators.reduce((a, b) => reduceMatrix(multiply(b, a), BigInt(m)))));
});
