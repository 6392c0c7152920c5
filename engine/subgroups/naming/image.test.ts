import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runJob } from '../../jobs/run-job.ts';
import {
  apply,
  determinant,
  identity,
  multiply,
  reduceMatrix,
  transpose,
  unflatten,
} from '../../linear/integer-matrix.ts';
import { gcd, mod } from '../../numbers/integers.ts';
import { big, closure, listElements } from '../../testing/groups.ts';

const image = (group, modulus, more = {}) =>
  runJob({ op: 'image', group: typeof group === 'string' ? { text: group } : group, modulus, ...more });

const tuples = (length, m) =>
  length === 0 ? [[]] : tuples(length - 1, m).flatMap((rest) => [...Array(m).keys()].map((x) => [BigInt(x), ...rest]));

/** The type and the orders of the elements, from the multiplication table. */
function byBruteForce(elements, m) {
  const positions = new Map(elements.map((g, i) => [String(g), i]));
  const table = elements.map((g) => elements.map((h) => positions.get(String(reduceMatrix(multiply(g, h), m)))));
  const one = positions.get(String(identity(elements[0].length)));
  const all = [...elements.keys()];
  const span = (list) => [...closure(one, (x) => list.map((y) => table[x][y]), 1000).values()];
  const inverses = table.map((row) => row.indexOf(one));
  const bracket = (a, b) =>
    span([...new Set(a.flatMap((x) => b.map((y) => table[table[x][y]][inverses[table[y][x]]])))]);
  const ends = (step, term = all) => {
    const next = step(term);
    return next.length < term.length ? ends(step, next) : term.length === 1;
  };
  const orders = all.map((x) => span([x]).length);
  const types = {
    trivial: all.length === 1,
    cyclic: orders.includes(all.length),
    abelian: bracket(all, all).length === 1,
    nilpotent: ends((term) => bracket(term, all)),
    solvable: ends((term) => bracket(term, term)),
  };
  return { type: Object.keys(types).find((type) => types[type]) ?? 'not solvable', orders };
}

const groups = (n, m) =>
  fc.array(
    fc
      .array(fc.oneof(fc.constant(0), fc.nat(m - 1)), { minLength: n * n, maxLength: n * n })
      .map((entries) => unflatten(entries.map(BigInt), n))
      .filter((g) => gcd(determinant(g), BigInt(m)) === 1n),
    { minLength: 1, maxLength: 2 },
  );
const finite = (generators, modulus) => ({
  generators: generators.map((g) => g.map((row) => row.map(String))),
  modulus,
  ambient: 'GL(n,Z/m)',
});

describe('the image modulo d', () => {
  it('has the elements, type and invariants that brute force finds', () => {
    const seen = new Set();
    for (const [n, m] of [
      [2, 3],
      [2, 4],
      [2, 5],
      [2, 6],
      [2, 8],
      [2, 15],
      [3, 2],
      [3, 4],
    ]) {
      for (const generators of fc.sample(groups(n, m), 25)) {
        const elements = listElements(generators, n, m, 170);
        if (!elements) continue;
        const { type, orders } = byBruteForce([...elements.values()], BigInt(m));
        const found = image(finite(generators, m), m, { limit: 200 });
        expect(found).toMatchObject({ type, order: String(elements.size) });
        expect(found.elements.map(String).sort()).toEqual([...elements.keys()].sort());
        seen.add(type);
        const invariants = found.invariants?.map(BigInt);
        expect(invariants !== undefined).toBe(['trivial', 'cyclic', 'abelian'].includes(type));
        if (!invariants) continue;
        expect(invariants.every((d, i) => d > 1n && (invariants[i + 1] ?? d) % d === 0n)).toBe(true);
        for (const k of new Set(orders)) {
          const solutions = invariants.reduce((count, d) => count * gcd(d, BigInt(k)), 1n);
          expect(Number(solutions)).toBe(orders.filter((order) => k % order === 0).length);
        }
      }
    }
    expect([...seen]).toEqual(expect.arrayContaining(['cyclic', 'abelian', 'nilpotent', 'solvable', 'not solvable']));
  });

  it.each([
    [2, 2],
    [2, 3],
    [2, 5],
    [3, 2],
    [3, 3],
    [4, 2],
  ])('keeps the lines, subspaces and forms that a search finds, for n = %i and p = %i', (n, p) => {
    const m = BigInt(p);
    const vectors = tuples(n, p).slice(1);
    const spanOf = (seeds, maps = []) =>
      closure(
        Array(n).fill(0n),
        (v) => [
          ...seeds.map((u) => u.map((x, i) => mod(x + v[i], m))),
          ...maps.map((g) => apply(g, v).map((x) => mod(x, m))),
        ],
        1000,
      );
    const formsOf = (sign) =>
      tuples((n * (n + sign)) / 2, p).map((entries) => {
        const form = identity(n).map((row) => row.map(() => 0n));
        for (let i = 0; i < n; i++)
          for (let j = sign > 0 ? i : i + 1; j < n; j++) {
            form[i][j] = entries.pop();
            form[j][i] = mod(BigInt(sign) * form[i][j], m);
          }
        return form;
      });
    const forms = { symmetric: formsOf(1), alternating: formsOf(-1) };
    for (const generators of fc.sample(groups(n, p), 20)) {
      const { keeps } = image(finite(generators, p), p);
      const sizes = vectors.map((v) => spanOf([v], generators).size);
      const onLines = keeps.eigenspaces.flatMap((basis) => [...spanOf(big(basis)).keys()].slice(1));
      expect(onLines.sort()).toEqual(
        vectors
          .filter((_, i) => sizes[i] === p)
          .map(String)
          .sort(),
      );
      expect(keeps.subspace !== undefined).toBe(sizes.some((size) => size < p ** n));
      if (keeps.subspace) expect(spanOf(big(keeps.subspace), generators).size).toBe(p ** keeps.subspace.length);
      for (const [kind, all] of Object.entries(forms)) {
        const kept = all.filter((f) =>
          generators.every((g) => String(reduceMatrix(multiply(multiply(transpose(g), f), g), m)) === String(f)),
        );
        const proper = kept.filter((f) =>
          f.some((row, i) => (kind === 'symmetric' && p === 2 ? row[i] : row.some(Boolean))),
        );
        const form = keeps.forms.find((each) => each.kind === kind);
        expect(form !== undefined).toBe(proper.length > 0);
        if (!form) continue;
        expect(p ** form.dimension).toBe(kept.length);
        expect(proper.map(String)).toContain(String(form.matrix));
      }
    }
  });

  it.each([
    ['Gamma(4)', 1, { order: '1', index: '1', type: 'trivial', invariants: [] }],
    ['Gamma(4)', 2, { order: '1', index: '6', type: 'trivial' }],
    ['Gamma(4)', 16, { type: 'abelian', invariants: ['4', '4', '4'] }],
    ['Gamma(2)', 8, { order: '64', type: 'nilpotent' }],
    ['Gamma0(11)', 7, { order: '336', index: '1', containsSpecialLinear: true, type: 'not solvable' }],
    ['Gamma0(11)', 11, { order: '110', type: 'solvable', keeps: { eigenspaces: [[['1', '0']]] } }],
    ['Gamma0(11)', 77, { index: '12', containsSpecialLinear: false }],
    ['T^3, [1,0; 3,1]', 9, { invariants: ['3', '3'] }],
    ['T', '1000000000039', { type: 'cyclic', order: '1000000000039' }],
    ['[1,1,0; 0,1,0; 0,0,1], [1,0,0; 0,1,1; 0,0,1]', 10, { order: '1000', type: 'nilpotent' }],
    ['GL(2,Z)', 5, { order: '240', index: '1' }],
    ['SL(2,Z) in GL(2,Z)', 5, { order: '120', index: '2' }],
    ['GL(3,Z)', 2, { order: '168', index: '1' }],
    ['Gamma0(5) in GL(2,Z/15)', 3, { order: '48', index: '1', type: 'solvable' }],
    ['[1,1/2; 0,1]', 3, { order: '3', basis: expect.any(Array) }],
    ['Gamma0(5) in GL(2,Z/15)', 4, { status: 'invalid', place: { field: 'modulus' } }],
    ['T', 0, { status: 'invalid', place: { field: 'modulus' } }],
  ])('of %s modulo %s', (text, d, expected) => {
    expect(image(text, d)).toMatchObject(expected);
  });

  it('of a non-congruence subgroup of index 7 is everything', () => {
    const group = { permutations: { s: '(1,2)(3,4)(5,6)', t: '(1,4,5,6)(2,3,7)' } };
    expect(runJob({ op: 'analyze', group })).toMatchObject({ index: '7', isCongruence: false });
    expect(image(group, 12)).toMatchObject({ index: '1', containsSpecialLinear: true });
    expect(runJob({ op: 'identify', group })).toMatchObject({ named: false });
  });
});
