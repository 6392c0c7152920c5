import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { plainMatrices } from '../finite/testing/brute-force.ts';
import { runJob } from '../jobs/run-job.ts';
import { transvection } from '../linear/integer-matrix.ts';

const GL = 'GL(n,Z/m)';
const shear = (i, j, amount, n = 3) => transvection(n, i - 1, j - 1, BigInt(amount)).map((row) => row.map(Number));
const diagonal = (...entries) => entries.map((entry, i) => entries.map((_, j) => (i === j ? entry : 0)));
const keyOf = (members) => [...members.keys()].sort().join(' ');

/** Every subgroup of a small group, as a list of generators, by adding one element at a time. */
function allSubgroups({ span }, members) {
  const found = new Map([[keyOf(span([])), []]]);
  for (const generators of found.values()) {
    for (const g of members.values()) {
      const key = keyOf(span([...generators, g]));
      if (!found.has(key)) found.set(key, [...generators, g]);
    }
  }
  return found;
}

describe.each([
  ['a Heisenberg group', 8, [shear(1, 2, 2), shear(2, 3, 2)]],
  ['a group with scalars', 8, [shear(1, 2, 2), diagonal(3, 1, 1), diagonal(-1, -1, -1)]],
  ['a group over two primes', 28, [shear(1, 2, 14), diagonal(3, 3, 3), shear(2, 1, 7)]],
  ['a group of odd order', 27, [shear(1, 2, 3), diagonal(10, 1, 1)]],
])('the lists for %s', (_, modulus, generators) => {
  const plain = plainMatrices(3, modulus);
  const group = { generators, modulus, ambient: GL };
  const analyze = (list) => runJob({ op: 'analyze', group: { ...group, n: 3, generators: list.map(plain.rows) } });
  const keysOf = ({ subgroups }) => subgroups.map((each) => keyOf(plain.span(each.group.generators.map(plain.flat))));

  it('hold exactly the subgroups that pass the criteria, once each', () => {
    const subgroups = [...allSubgroups(plain, plain.span(generators.map(plain.flat)))];
    const analysed = subgroups.map(([key, list]) => ({ key, ...analyze(list) }));
    for (const [op, test] of [
      ['normalSubgroups', 'isNormal'],
      ['subnormalSubgroups', 'isSubnormal'],
    ]) {
      const expected = analysed.filter((each) => each[test]).map(({ key }) => key);
      const outcome = runJob({ op, group, limit: 1000 });
      expect(keysOf(outcome).sort()).toEqual(expected.sort());
      expect(outcome).toMatchObject({ count: String(expected.length), more: false });
    }
  });

  it('keep their order across pages and seeds', () => {
    const page = (offset, limit, seed) => runJob({ op: 'subnormalSubgroups', group, offset, limit, seed });
    expect([...keysOf(page(0, 3, 1)), ...keysOf(page(3, 4, 2))]).toEqual(keysOf(page(0, 7, 3)));
    expect(page(0, 3, 0).more).toBe(true);
    expect(page(10_000, 3, 0)).toMatchObject({ subgroups: [], more: false });
  });
});

describe('long lists', () => {
  const whole = (modulus, ambient) => ({
    generators: [shear(1, 2, 1), shear(2, 3, 1), shear(3, 1, 1)],
    modulus,
    ambient,
  });

  it('counts the subspaces of Γ(2)/Γ(4), and reaches the end of the list at once', () => {
    const outcome = runJob({ op: 'subnormalSubgroups', group: whole(4), offset: 417_198 });
    expect(outcome.count).toBe('417200');
    expect(outcome.subgroups.map(({ index }) => index)).toEqual(['168', '1']);
  });

  it('gives a page, but no count, where the count is out of reach', () => {
    const outcome = runJob({ op: 'subnormalSubgroups', group: whole(16), limit: 2 });
    expect(outcome).toMatchObject({ status: 'ok', more: true, subgroups: { length: 2 } });
    expect(outcome.count).toBeUndefined();
  });

  it('tells apart normal subgroups of GL that differ only in their determinants', () => {
    const group = { ...whole(5, GL), generators: [...whole().generators, diagonal(2, 1, 1)] };
    const orders = runJob({ op: 'normalSubgroups', group }).subgroups.map(({ order }) => Number(order));
    expect(orders).toEqual([1, 2, 4, 372_000, 744_000, 1_488_000]);
  });

  it('does not apply the criteria to n = 2', () => {
    const group = { generators: [shear(1, 2, 1, 2)], modulus: 4, ambient: GL };
    for (const op of ['normalSubgroups', 'subnormalSubgroups', 'subnormalSeries'])
      expect(runJob({ op, group })).toMatchObject({ status: 'undecided', message: expect.stringContaining('n ≥ 3') });
  });
});

describe('principal congruence subgroups', () => {
  /** The largest rank of a quotient by commutators and r-th powers. No generating set is smaller. */
  function abelianRank({ span, times }, members, generators) {
    const inverse = (g) => [...span([g]).values()].at(-1);
    const ranks = [2, 3].map((r) => {
      const relators = generators.flatMap((a) => [
        Array(r).fill(a).reduce(times),
        ...generators.map((b) => times(times(a, b), inverse(times(b, a)))),
      ]);
      const needed = [];
      let normal = span([]);
      for (const relator of relators) {
        if (normal.has(String(relator))) continue;
        normal = span([...needed, relator]);
        needed.push(relator);
        relators.push(...generators.map((g) => times(times(g, relator), inverse(g))));
      }
      return Math.round(Math.log(members.size / normal.size) / Math.log(r));
    });
    return Math.max(...ranks);
  }

  it.each([
    [2, 8, 2],
    [2, 16, 2],
    [2, 16, 4],
    [2, 24, 6],
    [2, 27, 3],
    [2, 8, 1],
    [2, 12, 2],
    [2, 12, 3],
    [2, 6, 1],
    [3, 4, 2],
    [3, 18, 18],
  ])('have the stated order and no smaller generating set for n = %i, modulo %i, at level %i', (n, modulus, level) => {
    const plain = plainMatrices(n, modulus);
    for (const ambient of [GL, 'SL(n,Z/m)']) {
      const outcome = runJob({ op: 'principalSubgroup', n, modulus, level, ambient });
      const generators = outcome.generators.map(plain.flat);
      const members = plain.span(generators);
      const isInside = (g) =>
        g.every((x, i) => (x - plain.one[i]) % level === 0) &&
        (ambient === GL || (plain.det(g) - 1n) % BigInt(modulus) === 0n);
      expect(generators.every(isInside)).toBe(true);
      if (n === 2 && modulus <= 12) expect(plain.all().filter(isInside)).toHaveLength(members.size);
      expect(outcome).toMatchObject({ order: String(members.size), isLeast: true });
      expect(generators.length).toBe(level === modulus ? 0 : Math.max(2, abelianRank(plain, members, generators)));
    }
  });

  it('refuses a level that does not divide the modulus', () => {
    const outcome = runJob({ op: 'principalSubgroup', n: 3, modulus: 12, level: 5 });
    expect(outcome).toMatchObject({ status: 'invalid', place: { field: 'level' } });
  });
});

describe('comparison', () => {
  const relation = (group, other) => runJob({ op: 'compare', group, other }).relation;

  it('orders principal congruence subgroups by divisibility, for n = 2 too', () => {
    const holds = (n, a, b) => {
      const expected = a === b ? 'equal' : a % b === 0 ? 'subgroup' : b % a === 0 ? 'supergroup' : 'neither';
      expect(relation({ n, modulus: a }, { modulus: b })).toBe(expected);
    };
    const level = fc.integer({ min: 1, max: 8 });
    fc.assert(fc.property(fc.constantFrom(2, 3, 4), level, level, holds), { numRuns: 25 });
  });

  it('sees through different generators and moduli', () => {
    const group = { generators: [shear(1, 2, 1)], modulus: 2 };
    const principal = runJob({ op: 'principalGenerators', n: 3, modulus: 2 }).generators;
    expect(relation(group, { generators: [shear(1, 2, 3), ...principal], modulus: 10 })).toBe('equal');
  });

  it('names an element on each side, and lets the second group inherit GL(n,Z/m)', () => {
    const group = { generators: [diagonal(2, 1, 1)], modulus: 5, ambient: GL };
    const outcome = runJob({ op: 'compare', group, other: { generators: [shear(1, 2, 1)] } });
    expect(outcome.onlyInGroup.map((row) => row.map(Number))).toEqual(diagonal(2, 1, 1));
    expect(outcome.onlyInOther.map((row) => row.map(Number))).toEqual(shear(1, 2, 1));
  });
});

it('gives a subnormal series whose terms each lie in the normalizer of the next', () => {
  const group = { generators: [shear(1, 2, 2), shear(2, 3, 2), shear(3, 1, 4)], modulus: 16 };
  const { series } = runJob({ op: 'subnormalSeries', group });
  expect(String(series.length)).toBe(runJob({ op: 'analyze', group }).defect);
  expect(runJob({ op: 'compare', group, other: series.at(-1).group }).relation).toBe('equal');
  series.forEach((term, i) => {
    const above = series[i - 1]?.group ?? { n: 3, modulus: 1 };
    expect(BigInt(term.relativeIndex) * BigInt(series[i - 1]?.index ?? 1)).toBe(BigInt(term.index));
    const normalizer = runJob({ op: 'normalizer', group: term.group }).group;
    expect(runJob({ op: 'isSubgroup', group: normalizer, other: above }).isSubgroup).toBe(true);
  });
  const thick = { generators: [shear(1, 2, 1)], modulus: 4 };
  expect(runJob({ op: 'subnormalSeries', group: thick })).toMatchObject({ isSubnormal: false });
});

it('gives the centre as the centralizer of a group of finite index, and of no other', () => {
  const count = (group) => runJob({ op: 'centralizer', group }).group?.generators.length;
  expect([2, 3, 4].map((n) => count({ n, modulus: 6 }))).toEqual([1, 0, 1]);
  expect([2, 3].map((n) => count({ generators: [shear(1, 2, 1, n)] }))).toEqual([undefined, undefined]);
});
