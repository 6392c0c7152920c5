import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plainMatrices } from '../finite/testing/brute-force.ts';
import { height, invertUnimodular, multiply, transvection } from '../linear/integer-matrix.ts';
import { big, conjugateAll, elementary, generatorsModulo, unimodular } from '../testing/groups.ts';
import { asJson, referenceCases } from '../testing/reference/cases.ts';
import { signedGenerators, signedModel } from '../testing/signed-model.ts';
import { runJob } from './run-job.ts';

const attempt = (op, group, fields = {}) => runJob(asJson({ op, group, ...fields }));

function ask(op, group, fields) {
  const outcome = attempt(op, group, fields);
  expect(outcome.status, outcome.message).toBe('ok');
  return outcome;
}

const whole = (n) => ({ n, generators: [], modulus: 1 });
const gamma0 = (level) => ({ family: { name: 'Gamma_0', level } });
const nameOf = (group) => [...group.keys()].sort().join(' ');
const holds = (upper, lower) => [...lower.keys()].every((key) => upper.has(key));
const tally = (indices, most) =>
  Array.from({ length: most }, (_, i) => indices.filter((x) => Number(x) === i + 1).length);
const tableOne = (name) => referenceCases('index').find(({ id }) => id === `table1/${name}`).job.group;

/** The groups between `bottom` and `top`, by adding one element at a time. */
function between({ span, times }, bottom, top) {
  const found = new Map([[nameOf(bottom), bottom]]);
  for (const group of found.values()) {
    const tried = new Set(group.keys());
    for (const [key, g] of top) {
      if (tried.has(key)) continue;
      for (const h of group.values()) tried.add(String(times(h, g))).add(String(times(g, h)));
      const larger = span([...group.generators, g]);
      if (!found.has(nameOf(larger))) found.set(nameOf(larger), larger);
    }
  }
  return [...found.values()];
}

function expectLattice(group, model, top) {
  const bottom = model.listed(group);
  fc.pre(top.size * top.size <= 6000 * bottom.size);
  const expected = between(model, bottom, top);
  const { indices, subgroups, covers } = ask('overgroups', group, { limit: 2000 });
  const groups = subgroups.map((each) => model.listed(each.group));
  expect(groups.map(nameOf).sort()).toEqual(expected.map(nameOf).sort());
  expect(indices.map(Number)).toEqual(groups.map(({ size }) => top.size / size));
  const table = groups.map((a) => groups.map((b) => holds(a, b)));
  const isCover = (upper, lower) => groups.filter((_, k) => table[upper][k] && table[k][lower]).length === 2;
  const pairs = groups.flatMap((_, lower) => groups.map((_, upper) => ({ upper, lower })));
  expect(covers).toEqual(pairs.filter(({ upper, lower }) => isCover(upper, lower)));
}

const specialIn = (model) => model.where((g) => g.at(-1) === 1);

describe('overgroups', () => {
  test.each([
    [2, 4],
    [2, 6],
    [2, 5],
    [3, 2],
  ])('agree with brute force for n = %i modulo %i', (n, modulus) => {
    const model = signedModel(n, modulus);
    fc.assert(
      fc.property(generatorsModulo(n, modulus), signedGenerators(n, modulus), (special, signed) => {
        expectLattice({ generators: special, modulus }, model, specialIn(model));
        expectLattice({ generators: signed, modulus, ambient: 'GL(n,Z)' }, model, model.whole);
      }),
      { numRuns: 4 },
    );
  });

  test.each([4, 6])('agree with brute force in GL(2,Z/%i)', (modulus) => {
    const plain = plainMatrices(2, modulus);
    const span = (generators) => Object.assign(plain.span(generators), { generators });
    const model = { span, times: plain.times, listed: ({ generators }) => span(generators.map(plain.flat)) };
    const top = new Map(plain.all().map((g) => [String(g), g]));
    fc.assert(
      fc.property(plain.generators, (list) =>
        expectLattice({ generators: list.map(plain.rows), modulus, ambient: 'GL(n,Z/m)' }, model, top),
      ),
      { numRuns: 3 },
    );
  });

  // In GL(n,Z) the same group is answered by another method, and its overgroups of determinant 1 have twice the index.
  const triangular = (unit, inverse) => [
    transvection(3, 0, 1, 1n),
    transvection(3, 1, 2, 1n),
    big([
      [unit, 0, 0],
      [0, inverse, 0],
      [0, 0, 1],
    ]),
    big([
      [1, 0, 0],
      [0, unit, 0],
      [0, 0, inverse],
    ]),
  ];
  test.each([
    ['Γ₀(100)', gamma0(100)],
    ['Γ₀(875)', gamma0(875)],
    ['the triangular group modulo 10', { generators: triangular(3, 7), modulus: 10 }],
    ['a net group modulo 25', { generators: [...triangular(2, 13), transvection(3, 1, 0, 5n)], modulus: 25 }],
  ])('of %s are the same by nets as by cosets', (_, given) => {
    const byNets = ask('overgroups', given);
    const byCosets = ask('overgroups', { ...byNets.subgroups.at(-1).group, ambient: 'GL(n,Z)' }, { proofMs: 20_000 });
    const special = byCosets.subgroups.filter(
      ({ group }) => !ask('isSubgroup', whole(group.n), { other: group }).outsider,
    );
    const figures = (list, scale) => list.map(({ index, level }) => `${BigInt(index) * scale} ${level}`).sort();
    expect(figures(byNets.subgroups, 2n)).toEqual(figures(special, 1n));
    expect(byNets.subgroups.map(({ index }) => index)).toEqual(byNets.indices);
  });

  test('of Γ₀(N) are the Γ₀(d) for the divisors d', () => {
    const { subgroups, covers } = ask('overgroups', gamma0(12n * 1_000_003n ** 2n));
    const levels = subgroups.map(({ level }) => BigInt(level));
    expect(new Set(levels).size).toBe(18);
    expect(new Set(covers.map(({ upper, lower }) => levels[lower] / levels[upper]))).toEqual(
      new Set([2n, 3n, 1_000_003n]),
    );
    for (const { group, level } of subgroups)
      expect(ask('compare', group, { other: gamma0(level) }).relation).toBe('equal');
  });

  test('of the stabilizer of any line modulo a large prime are two', () => {
    const p = 10_007n;
    const keeping = [...triangular(5, 4003), transvection(3, 2, 1, 1n)];
    fc.assert(
      fc.property(unimodular(3), (by) => {
        const { indices } = ask('overgroups', { generators: conjugateAll(keeping, by), modulus: p });
        expect(indices).toEqual(['1', String(p * p + p + 1n)]);
      }),
      { numRuns: 5 },
    );
  });

  test('come in pages that do not depend on the seed', () => {
    const group = { n: 2, generators: [], modulus: 5 };
    const [all, page] = [{}, { offset: 20, limit: 3, seed: 7 }].map((fields) => ask('overgroups', group, fields));
    expect([all.indices.length, all.more, page.more]).toEqual([76, false, true]);
    expect(page.covers).toEqual(all.covers);
    for (const [i, each] of page.subgroups.entries()) {
      expect(ask('compare', each.group, { other: all.subgroups[20 + i].group }).relation).toBe('equal');
    }
  });

  test('in GL(n,Z) are those whose part of determinant 1 is kept by an element of determinant −1', () => {
    const p = 10_007n;
    const ambient = 'GL(n,Z)';
    const lifted = ask('intersect', gamma0(p), { other: { n: 2, generators: [], modulus: 4 } }).group;
    const mirror = big([
      [-1, 0],
      [0, 1],
    ]);
    const [small, large] = [{ generators: [], modulus: 4 }, lifted].map(({ generators, modulus }) =>
      ask('overgroups', { generators: [...generators, mirror], modulus, ambient }, { limit: 0 }),
    );
    const doubled = small.indices.flatMap((index) => [Number(index), Number(BigInt(index) * (p + 1n))]);
    expect(large.indices.map(Number)).toEqual(doubled.sort((a, b) => a - b));
    expect(large.covers).toHaveLength(2 * small.covers.length + small.indices.length);
  });

  test('of a group of huge index are found through its layers', () => {
    const group = tableOne('rho_1');
    const { indices, subgroups, covers } = ask('overgroups', group, { offset: 38 });
    expect(subgroups.map(({ index }) => index)).toEqual(indices.slice(38));
    expect(ask('compare', subgroups.at(-1).group, { other: group }).relation).toBe('equal');
    for (const { upper, lower } of covers.filter(({ upper }) => upper >= 38)) {
      expect(ask('isSubgroup', subgroups[upper - 38].group, { other: subgroups[lower - 38].group }).isSubgroup).toBe(
        true,
      );
    }
  });

  test('need a proof of finite index, and a lattice within reach', () => {
    expect(ask('overgroups', { generators: tableOne('beta_1').generators }).indices).toEqual(['1', '31']);
    expect(attempt('overgroups', { generators: [transvection(2, 0, 1, 1n)] }).message).toMatch(/infinite index/);
    expect(attempt('overgroups', { generators: [transvection(3, 0, 1, 1n)] }).status).toBe('undecided');
    expect(attempt('overgroups', { n: 3, generators: [], modulus: 101 }).message).toMatch(/cosets/);
  });
});

describe('subgroups of small index', () => {
  test('of SL(2,Z) add up to the numbers of Hall’s formula', () => {
    const MOST = 14;
    const factorial = (n) => (n ? BigInt(n) * factorial(n - 1) : 1n);
    // An action of SL(2,Z) = C₄ ∗_C₂ C₆ is an involution z with a square root and a commuting element of order 3.
    const ways = (n, lengths, weight) =>
      n === 0
        ? 1n
        : lengths
            .filter((l) => l <= n)
            .reduce(
              (sum, l) => sum + (factorial(n - 1) / factorial(n - l)) * weight(l) * ways(n - l, lengths, weight),
              0n,
            );
    const withPairs = (n, k) =>
      (factorial(n) / (factorial(n - 2 * k) * factorial(k) * 2n ** BigInt(k))) *
      ways(n - 2 * k, [1, 2], () => 1n) *
      ways(n - 2 * k, [1, 3], () => 1n) *
      ways(k, [2], () => 2n) *
      ways(k, [1, 3], (l) => 2n ** BigInt(l - 1));
    const actions = (n) => Array.from({ length: (n >> 1) + 1 }, (_, k) => withPairs(n, k)).reduce((a, b) => a + b);
    const hall = [];
    for (let n = 1; n <= MOST; n++) {
      const rest = hall.reduce(
        (sum, count, i) => sum + (count * actions(n - i - 1) * factorial(n - 1)) / factorial(n - i - 1),
        0n,
      );
      hall.push((actions(n) - rest) / factorial(n - 1));
    }
    const counts = hall.map(() => 0n);
    const projective = [];
    for (const { group, index } of ask('lowIndexSubgroups', whole(2), { maxIndex: MOST, limit: 1000 }).subgroups) {
      counts[Number(index) - 1] += BigInt(ask('normalizer', group).index);
      if (
        ask('contains', group, {
          matrix: [
            [-1, 0],
            [0, -1],
          ],
        }).member
      )
        projective.push(index);
    }
    expect(counts).toEqual(hall);
    expect(tally(projective, 12)).toEqual([1, 1, 2, 2, 1, 8, 6, 7, 14, 27, 26, 80]);
  });

  test('are congruence subgroups of SL(2,Z) below index 7', () => {
    const { subgroups } = ask('lowIndexSubgroups', whole(2), { maxIndex: 7 });
    expect(subgroups.filter(({ isCongruence }) => !isCongruence).map(({ index }) => index)).toEqual([
      '7',
      '7',
      '7',
      '7',
    ]);
  });

  test('of a free group of rank 2 are counted by the pairs of permutations', () => {
    const free = { generators: [transvection(2, 0, 1, 2n), transvection(2, 1, 0, 2n)] };
    expect(tally(ask('lowIndexSubgroups', free, { maxIndex: 6, limit: 0 }).indices, 6)).toEqual([1, 3, 7, 26, 97, 624]);
  });

  test('may have new primes in their level', () => {
    const levels = (group, maxIndex) =>
      ask('lowIndexSubgroups', group, { maxIndex }).subgroups.map(({ level }) => Number(level));
    expect(levels(whole(3), 6)).toEqual([1]);
    expect(levels(whole(3), 13)).toEqual([1, 2, 2, 2, 3, 3]);
  });

  test.each([
    [2, 4, 3],
    [2, 3, 4],
    [3, 2, 2],
  ])('agree with brute force for n = %i modulo %i', (n, modulus, maxIndex) => {
    const model = signedModel(n, modulus);
    const classOf = (group, top) =>
      [...top.values()]
        .map((g) =>
          [...group.values()]
            .map((x) => String(model.conjugate(x, g)))
            .sort()
            .join(' '),
        )
        .sort()[0];
    const check = (group) => {
      const top = model.listed(group);
      fc.pre(top.size <= 48 && top.size * (n === 2 ? 8 : 28) >= model.whole.size);
      const small = between(model, model.span([]), top).filter(({ size }) => size * maxIndex >= top.size);
      const { subgroups, indices } = ask('lowIndexSubgroups', group, { maxIndex, limit: 2000 });
      const own = BigInt(subgroups[0].index);
      expect(subgroups.map(({ index }) => String(BigInt(index) / own))).toEqual(indices);
      const seen = subgroups
        .filter(({ level }) => modulus % level === 0)
        .map((each) => classOf(model.listed(each.group), top));
      expect(seen.sort()).toEqual([...new Set(small.map((each) => classOf(each, top)))].sort());
    };
    fc.assert(
      fc.property(generatorsModulo(n, modulus), (generators) => check({ generators, modulus })),
      { numRuns: 2 },
    );
    fc.assert(
      fc.property(signedGenerators(n, modulus), (generators) => check({ generators, modulus, ambient: 'GL(n,Z)' })),
      { numRuns: 2 },
    );
  });

  test.each([4, 6])('agree with brute force in GL(2,Z/%i)', (modulus) => {
    const { span, times, flat, rows, generators } = plainMatrices(2, modulus);
    const model = { times, span: (list) => Object.assign(span(list), { generators: list }) };
    const check = (list) => {
      const top = model.span(list);
      fc.pre(top.size <= 32);
      const cosetName = (elements, move) =>
        [...elements.values()]
          .map((x) => String(move(x)))
          .sort()
          .join(' ');
      const areConjugate = (a, b) =>
        [...top.values()].some((g) => cosetName(a, (x) => times(x, g)) === cosetName(b, (x) => times(g, x)));
      const group = { generators: list.map(rows), modulus, ambient: 'GL(n,Z/m)' };
      const found = ask('lowIndexSubgroups', group, { maxIndex: 4 }).subgroups.map((each) =>
        model.span(each.group.generators.map(flat)),
      );
      const small = between(model, model.span([]), top).filter(({ size }) => 4 * size >= top.size);
      expect(small.map((each) => found.filter((other) => areConjugate(each, other)).length)).toEqual(
        small.map(() => 1),
      );
      expect(found.every((each) => small.some((other) => nameOf(other) === nameOf(each)))).toBe(true);
    };
    fc.assert(fc.property(generators, check), { numRuns: 5, examples: [[[flat(elementary(2, 0)[0])]]] });
  });

  test('of the trivial group are one', () => {
    const group = { n: 2, generators: [], modulus: 1, ambient: 'GL(n,Z/m)' };
    expect(ask('lowIndexSubgroups', group, { maxIndex: 5 }).indices).toEqual(['1']);
  });

  test('of index 2 in Γ(3,2) match its eight generators', () => {
    expect(
      tally(ask('lowIndexSubgroups', { n: 3, generators: [], modulus: 2 }, { maxIndex: 2, limit: 0 }).indices, 2),
    ).toEqual([1, 255]);
  });

  test('stop at the budget, and refuse a bad bound', () => {
    expect(attempt('lowIndexSubgroups', tableOne('beta_5'), { maxIndex: 2 }).message).toMatch(/too large/);
    expect(attempt('lowIndexSubgroups', whole(2), { maxIndex: 1e9 }).message).toMatch(/smaller maxIndex/);
    expect(attempt('lowIndexSubgroups', whole(2), { maxIndex: 0 }).status).toBe('invalid');
  });
});

describe('cosets', () => {
  test.each([
    [2, 5],
    [2, 6],
    [3, 2],
    [3, 3],
  ])('are listed once each and found again, for n = %i modulo %i', (n, modulus) => {
    const model = signedModel(n, modulus);
    const check = (group, top, matrix) => {
      const members = [...model.listed(group).values()];
      const cosetOf = (g) => members.map((h) => String(model.times(h, model.of(g))));
      const { count, representatives, coset } = ask('cosetRepresentatives', group, { limit: 20_000, matrix });
      expect(representatives).toHaveLength(Number(count));
      expect(representatives.flatMap(cosetOf).sort()).toEqual([...top.keys()].sort());
      expect(coset.representative).toEqual(representatives[coset.number]);
      expect(cosetOf(coset.representative)).toContain(String(model.of(matrix)));
    };
    fc.assert(
      fc.property(
        generatorsModulo(n, modulus),
        signedGenerators(n, modulus),
        unimodular(n),
        signedGenerators(n, modulus),
        (special, signed, g, [h]) => {
          check({ generators: special, modulus }, specialIn(model), g);
          for (const generators of [special, signed])
            check({ generators, modulus, ambient: 'GL(n,Z)' }, model.whole, h);
        },
      ),
      { numRuns: n === 2 ? 15 : 1 },
    );
  });

  test('are listed in GL(n,Z/m)', () => {
    const plain = plainMatrices(2, 12);
    const group = { generators: elementary(2, 1), modulus: 12, ambient: 'GL(n,Z/m)' };
    const { representatives, coset } = ask('cosetRepresentatives', group, {
      matrix: [
        [7, 1],
        [0, 1],
      ],
    });
    const determinantOf = (g) => (Number(plain.det(plain.flat(g))) + 144) % 12;
    expect(representatives.map(determinantOf).sort((a, b) => a - b)).toEqual([1, 5, 7, 11]);
    expect(determinantOf(coset.representative)).toBe(7);
  });

  test('have a first page of small matrices at a huge index', () => {
    const group = tableOne('beta_5');
    const { count, representatives } = ask('cosetRepresentatives', group, { offset: 100, limit: 20 });
    expect(count).toBe('1962547031250000');
    expect(representatives.every((g) => height(big(g)) <= 3n)).toBe(true);
    const matrix = multiply(invertUnimodular(big(group.generators[0])), big(representatives[7]));
    expect(ask('cosetRepresentatives', group, { matrix, limit: 0 }).coset.number).toBe('107');
  });

  test('hold no matrix from outside the ambient group', () => {
    for (const [matrix, cause] of [
      [
        [
          [2, 0],
          [0, 1],
        ],
        /determinant 2/,
      ],
      [
        [
          ['1/2', 0],
          [0, 2],
        ],
        /fractions/,
      ],
      [elementary(3, 1)[0], /3×3/],
    ]) {
      expect(attempt('cosetRepresentatives', gamma0(5), { matrix })).toMatchObject({
        status: 'invalid',
        message: expect.stringMatching(cause),
      });
    }
  });
});
