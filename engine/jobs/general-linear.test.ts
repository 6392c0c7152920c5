import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generalLinear, generalLinearGenerators, reflection } from '../ambient/general-linear.ts';
import { generalLinearModulo } from '../ambient/general-linear-modulo.ts';
import { createContext } from '../computation/context.ts';
import { apply, determinant, invertUnimodular, multiply, onColumns, reduceMatrix } from '../linear/integer-matrix.ts';
import { subgroupFrom } from '../subgroups/kinds/choose-kind.ts';
import { congruenceClosureOf } from '../subgroups/lattice/closure.ts';
import { commutatorSubgroup } from '../subgroups/lattice/commutator.ts';
import { conjugateSubgroup } from '../subgroups/lattice/conjugate.ts';
import { core } from '../subgroups/lattice/core.ts';
import { join } from '../subgroups/lattice/join.ts';
import { big, closure, elementary, unimodular } from '../testing/groups.ts';
import { signedGenerators, signedModel } from '../testing/signed-model.ts';
import { evaluateProgram } from '../words/program.ts';
import { runJob } from './run-job.ts';

const written = (value) => JSON.parse(JSON.stringify(value, (_, x) => (typeof x === 'bigint' ? String(x) : x)));
const inGL = (generators, modulus) => ({ generators, modulus, ambient: 'GL(n,Z)' });
const open = ({ generators, modulus }, n = generators[0].length) =>
  subgroupFrom(generalLinear(n), generators.map(big), modulus ? BigInt(modulus) : null);
const keys = (group) => [...group.keys()].sort().join(' ');
const product = (...factors) => factors.reduce((a, b) => multiply(a, b));

function ask(op, group, fields = {}) {
  const outcome = runJob(written({ op, group, ...fields }));
  expect(outcome.status, outcome.message).toBe('ok');
  return outcome;
}

/** Over Z if the word is exact, and otherwise up to an element of Γ(m). */
function expectWord({ exact, lines }, { generators, modulus }, matrix) {
  const m = exact ? 2n ** 127n - 1n : 3n * BigInt(modulus);
  const program = lines.map((line) => line.map(([reference, exponent]) => [reference, BigInt(exponent)]));
  const value = evaluateProgram(program, generators.map(big), generalLinearModulo(matrix.length, m));
  const seen = (g) => [reduceMatrix(g, exact ? m : BigInt(modulus)), ((determinant(g) % m) + m) % m];
  expect(seen(value)).toEqual(seen(big(matrix)));
}

describe.each([
  [2, 1, 4],
  [2, 2, 10],
  [2, 3, 10],
  [2, 4, 12],
  [2, 5, 8],
  [2, 6, 8],
  [2, 8, 10],
  [2, 9, 6],
  [3, 1, 4],
  [3, 2, 12],
  [3, 3, 2],
  [3, 4, 1],
])('GL(%i,Z) modulo %i agrees with a list of elements', (n, m, runs) => {
  let cached = null;
  const check = (arbitraries, body) => {
    cached ??= signedModel(n, m);
    const property = fc.property(signedGenerators(n, m), ...arbitraries, (generators, ...rest) => {
      const group = inGL(generators, m);
      body(cached, group, cached.listed(group), ...rest);
    });
    fc.assert(property, { numRuns: runs, endOnFailure: true });
  };
  const expectGroup = ({ whole, listed }, { group, index }, expected) => {
    expect(keys(listed(group))).toBe(keys(expected));
    expect(Number(index)).toBe(whole.size / expected.size);
  };
  const summarized = (group) => {
    const summary = group.summary(createContext());
    return { group: summary, index: summary.index };
  };

  test('on figures, pictures and members', () =>
    check([signedGenerators(n, m)], ({ whole, of, span, letters }, group, H, strangers) => {
      const index = whole.size / H.size;
      const analysis = ask('analyze', group);
      const orderModulo = (G, d) => new Set([...G.values()].map((g) => String(g.slice(0, -1).map((x) => x % d)))).size;
      const divisors = [...Array(m + 1).keys()].filter((d) => m % d === 0);
      const holdsPrincipal = (d) =>
        [...whole].every(
          ([key, g]) => H.has(key) || g.some((x, i) => (i === n * n ? x !== 1 : (x - (i % (n + 1) ? 0 : 1)) % d)),
        );
      expect(analysis).toMatchObject({
        index: String(index),
        level: String(divisors.find(holdsPrincipal)),
        isNormal: span(H.generators, letters).size === H.size,
        imageOrder: String(orderModulo(H, m)),
        ambientOrder: String(orderModulo(whole, m)),
      });
      expect(analysis.indexFactors.reduce((all, [p, e]) => all * p ** e, 1)).toBe(index);
      const indexModulo = (d) => String(orderModulo(whole, Number(d)) / orderModulo(H, Number(d)));
      for (const { divisor, index } of ask('divisorIndices', group).divisors) expect(index).toBe(indexModulo(divisor));
      for (const { prime, index } of ask('tower', group).primes) expect(index).toBe(indexModulo(prime));
      if (index <= 200)
        expect(ask('cosetAction', group).images.map((images) => new Set(images).size)).toEqual([index, index, index]);
      if (n === 2) {
        const { representatives } = ask('cosetRepresentatives', group, { limit: 10_000 });
        const covered = new Set(
          representatives.map(of).flatMap((g) => [...H.values()].map((h) => String(cached.times(h, g)))),
        );
        expect([representatives.length, covered.size]).toEqual([index, whole.size]);
      }
      for (const matrix of [
        ...strangers,
        product(...group.generators, ...group.generators.toReversed(), group.generators[0]),
      ]) {
        const { member, word, separatingModulus: d } = ask('contains', group, { matrix, word: true });
        expect(member).toBe(H.has(String(of(matrix))));
        if (member) expectWord(word, group, matrix);
        if (d) expect(orderModulo(new Map([...H, ['', of(matrix)]]), Number(d))).toBe(orderModulo(H, Number(d)) + 1);
      }
    }));

  test('on the lattice', () =>
    check([signedGenerators(n, m), fc.constantFrom(m, m % 2 ? m : m / 2)], (model, group, H, generators, modulus) => {
      const { span, where, conjugate, letters, listed, of } = model;
      const other = inGL(generators, modulus);
      const B = listed(other);
      expectGroup(
        model,
        ask('intersect', group, { other }),
        where((g) => B.has(String(g)), H),
      );
      expectGroup(model, ask('normalClosure', group), span(H.generators, letters));
      expectGroup(
        model,
        ask('normalizer', group),
        where((g) => H.generators.every((x) => H.has(String(conjugate(x, g))))),
      );
      const { isSubgroup, outsider } = ask('isSubgroup', group, { other });
      expect(isSubgroup).toBe(B.generators.every((g) => H.has(String(g))));
      if (!isSubgroup) expect([H, B].map((G) => G.has(String(of(outsider))))).toEqual([false, true]);
      let C = H;
      for (let size = 0; size !== C.size; ) {
        const last = C;
        [size, C] = [C.size, where((x) => letters.every((g) => last.has(String(conjugate(x, g)))), C)];
      }
      const context = createContext();
      expectGroup(model, summarized(core(open(group), context)), C);
      expectGroup(
        model,
        summarized(join([open(group), open(other)], context)),
        span([...H.generators, ...B.generators]),
      );
      const conjugates = H.generators.map((x) => conjugate(x, of(generators[0])));
      expectGroup(model, summarized(conjugateSubgroup(open(group), generators[0], context)), span(conjugates));
    }));

  test('on orbits and stabilizers', () =>
    check(
      [unimodular(n), unimodular(n), fc.constantFrom('row', 'column'), fc.constantFrom(1n, 2n)],
      ({ of, span, where }, group, H, a, b, action, scale) => {
        const [from, to] = [a[0], b[0]];
        const [u, v] = [from, to].map((w) => w.map((x) => x * scale));
        const reduce = (w, d = m) => w.map((x) => ((Number(x) % d) + d) % d);
        const moved = (g, w) =>
          w.map((_, i) => w.reduce((sum, x, j) => sum + Number(x) * g[action === 'row' ? j * n + i : i * n + j], 0));
        const orbit = (w, d = m) =>
          closure(reduce(w, d), (x) => H.generators.map((g) => reduce(moved(g, x), d)), Infinity);
        const expectMoves = (g, target, word) => {
          expect([apply(onColumns(big(g), action), u), H.has(String(of(g)))]).toEqual([target, true]);
          expectWord(word, group, g);
        };
        const answer = ask('orbit', group, { u, v, action, word: true });
        const separating = [...Array(m + 1).keys()].find(
          (d) => m % d === 0 && !orbit(from, d).has(String(reduce(to, d))),
        );
        expect([answer.sameOrbit, answer.separatingModulus, answer.blocks]).toEqual([
          !separating,
          separating && String(separating),
          String(orbit(from).size),
        ]);
        if (answer.sameOrbit) expectMoves(answer.element, v, answer.word);
        if (m > 1) expect(ask('orbitGraph', group, { u, action, modulus: m }).points).toHaveLength(orbit(from).size);
        const found = ask('stabilizer', group, { u, action, word: true, limit: 1000 });
        expect(found).toMatchObject({
          complete: true,
          blocks: String(orbit(from).size),
          residues: String(orbit(u).size),
        });
        for (const [i, g] of found.generators.entries()) expectMoves(g, u, found.words[i]);
        expect(keys(span(found.generators.map(of)))).toBe(
          keys(where((g) => String(reduce(moved(g, from))) === String(reduce(from)), H)),
        );
        for (let offset = 0; offset <= n; offset++) {
          expect(ask('stabilizer', group, { u, action, offset, limit: 1 })).toMatchObject({
            generators: found.generators.slice(offset, offset + 1),
            more: found.generators.length > offset + 1,
          });
        }
      },
    ));

  if (n === 3)
    test('on subnormal series', () =>
      check([], (model, group, H) => {
        const series = [];
        for (let above = { size: model.whole.size, generators: model.letters }; ; series.push(above)) {
          const next = model.span(H.generators, above.generators);
          if (next.size === above.size) break;
          above = Object.assign(next, { step: above.size / next.size });
        }
        const isSubnormal = (series.at(-1) ?? model.whole).size === H.size;
        const analysis = ask('analyze', group);
        expect([analysis.isSubnormal, analysis.defect]).toEqual([
          isSubnormal,
          isSubnormal ? String(series.length) : undefined,
        ]);
        const found = ask('subnormalSeries', group).series;
        expect(found?.map(({ relativeIndex }) => Number(relativeIndex))).toEqual(
          isSubnormal ? series.map(({ step }) => step) : undefined,
        );
        for (const [i, term] of (found ?? []).entries()) expectGroup(model, term, series[i]);
      }));

  if (n === 2 && m <= 5)
    test('without the modulus, from generators of the same groups', () =>
      check([signedGenerators(n, m)], (model, given, H, generators) => {
        const principal = ask('principalGenerators', undefined, { n, modulus: m }).generators;
        const [group, other] = [given.generators, generators].map((list) => inGL([...list, ...principal]));
        const { index, level, isNormal } = ask('analyze', given);
        expect(ask('analyze', group)).toMatchObject({ index, level, isNormal });
        for (const op of ['normalizer', 'normalClosure'])
          expectGroup(model, ask(op, group), model.listed(ask(op, given).group));
        const B = model.listed(inGL(generators, m));
        for (const first of [group, given])
          expectGroup(
            model,
            ask('intersect', first, { other }),
            model.where((g) => B.has(String(g)), H),
          );
        expectGroup(model, summarized(congruenceClosureOf(open(group), createContext())), H);
      }));
});

describe('subgroups of GL(3,Z) above Γ(4)', () => {
  const { whole, span, listed, letters, times, invert } = signedModel(3, 4);
  const signs = [0, 1, 2].map((k) => [0, 1, 2].map((i) => [0, 1, 2].map((j) => (i !== j ? 0 : i === k ? -1 : 1))));

  test('the lists hold every normal and subnormal one', () => {
    const group = inGL([...signs.slice(1), elementary(3, 2)[0]], 4);
    const H = listed(group);
    const all = closure(
      keys(span([])),
      (key) => [...H.values()].map((g) => keys(span([...key.split(' ').map((x) => x.split(',').map(Number)), g]))),
      Infinity,
    );
    const found = (op, of) => ask(op, of, { limit: 1000 }).subgroups.map((each) => listed(each.group));
    // H is a 2-group that is 1 modulo 2, so all its subgroups are subnormal.
    expect(found('subnormalSubgroups', group).map(keys).sort()).toEqual([...all.keys()].sort());
    const normal = found('normalSubgroups', inGL(generalLinearGenerators(3), 4));
    expect(normal.map(({ size }) => whole.size / size).sort((a, b) => a - b)).toEqual([1, 2, 168, 336, 43008, 86016]);
    for (const N of normal) expect(span(N.generators, letters).size).toBe(N.size);
    expect([1, 2].map((m) => ask('normalSubgroups', inGL(generalLinearGenerators(3), m)).count)).toEqual(['2', '4']);
  });

  test('commutator subgroups of groups of level 2 are those of the lists', () => {
    const property = fc.property(signedGenerators(3, 2), (generators) => {
      const group = inGL(generators, 2);
      const own = listed(group).generators;
      const commutators = own.flatMap((g) => own.map((h) => times(times(g, h), invert(times(h, g)))));
      const found = commutatorSubgroup(open(group), open(group), createContext()).summary(createContext());
      expect(keys(listed(found))).toBe(keys(span(commutators, own)));
    });
    fc.assert(property, { numRuns: 3, endOnFailure: true });
  });
});

describe('subgroups of GL(2,Z) from generators', () => {
  const D = reflection(2);
  const special = (s, t) => ask('independentGenerators', { permutations: { s, t } }).generators.map(big);
  const anyMatrix = signedGenerators(2, 6).map(([g]) => g);
  /** Pairs of an involution and an element of order 3 give the subgroups of small index, congruence or not. */
  const finiteIndex = fc
    .constantFrom(7, 8, 9)
    .chain((size) => fc.tuple(...[0, 1].map(() => fc.shuffledSubarray([...Array(size).keys()], { minLength: size }))))
    .map((orders) => {
      const [s, u] = orders.map((order, k) => {
        const [images, length] = [[], k + 2];
        for (const [i, x] of order.entries())
          images[x] = order[i - (i % length) + length <= order.length ? i - (i % length) + ((i + 1) % length) : i];
        return images;
      });
      return [s, s.map((x) => u[x])];
    })
    .filter(([s, t]) => closure(0, (x) => [s[x], t[x]], Infinity).size === s.length)
    .map(([s, t]) =>
      special(
        s.map((x) => x + 1),
        t.map((x) => x + 1),
      ),
    );

  test('of finite index have the normalizer that a test of every coset finds', () => {
    let [nonCongruence, reversing] = [0, 0];
    const property = fc.property(finiteIndex, anyMatrix, (generators, stranger) => {
      const context = createContext();
      const mirror = ask('normalizer', inGL(generators))
        .group.generators.map(big)
        .filter((g) => determinant(g) < 0n);
      const small = ask('intersect', inGL(generators), { other: inGL([D, stranger], 2) }).group;
      for (const group of [inGL(generators), inGL([...generators, ...mirror]), small]) {
        const H = open(group, 2);
        const holds = (G, g) => G.contains(g, context).member;
        const normalizes = (g) => group.generators.every((x) => holds(H, product(g, big(x), invertUnimodular(g))));
        const N = open(ask('normalizer', group).group, 2);
        if (group.modulus) continue;
        for (const g of ask('cosetRepresentatives', group).representatives.map(big))
          expect(holds(N, g)).toBe(normalizes(g));
        nonCongruence += !ask('analyze', group).isCongruence;
      }
      reversing += mirror.length;
    });
    fc.assert(property, { numRuns: 10, endOnFailure: true });
    expect(Math.min(nonCongruence, reversing)).toBeGreaterThan(0);
  });

  test.each([7, 14])('have as their core the kernel of the action on cosets, at index %i', (index) => {
    const seven = inGL(special([2, 1, 4, 3, 6, 5, 7], [3, 1, 6, 5, 7, 2, 4]));
    const group = index === 7 ? ask('normalizer', seven).group : seven;
    expect(ask('analyze', group)).toMatchObject({ index: String(index), isCongruence: false });
    const context = createContext();
    const [H, cosets] = [open(group), ask('cosetRepresentatives', group).representatives.map(big)];
    const moveBy = (s) =>
      cosets.map((g) => cosets.findIndex((h) => H.contains(product(g, s, invertUnimodular(h)), context).member));
    const moves = generalLinearGenerators(2).map(moveBy);
    const permutations = closure([...cosets.keys()], (p) => moves.map((move) => p.map((x) => move[x])), Infinity);
    const { special: inside, reverser } = core(H, context).halves(context);
    expect(Number(inside.index(context)) * (reverser ? 1 : 2)).toBe(permutations.size);
    expect(reverser && moveBy(reverser)).toEqual(index === 7 ? [...cosets.keys()] : null);
  });

  test('spell their members exactly, and meet groups of finite index in what both hold', () => {
    const property = fc.property(
      signedGenerators(2, 12),
      signedGenerators(2, 3),
      fc.array(fc.nat(), { minLength: 1, maxLength: 6 }),
      (generators, others, letters) => {
        const [group, other] = [inGL(generators), inGL(others, 3)];
        const matrix = product(...letters.map((i) => generators[i % generators.length]));
        const { word } = ask('contains', group, { matrix, word: true });
        expect(word.exact).toBe(true);
        expectWord(word, group, matrix);
        const moved = ask('orbit', group, { u: [1, 2], v: apply(matrix, [1n, 2n]), word: true });
        expect(apply(big(moved.element), [1n, 2n])).toEqual(apply(matrix, [1n, 2n]));
        expectWord(moved.word, group, moved.element);
        const common = ask('intersect', other, { other: group }).group;
        expect(ask('contains', common, { matrix }).member).toBe(ask('contains', other, { matrix }).member);
        for (const above of [group, other]) expect(ask('isSubgroup', above, { other: common }).isSubgroup).toBe(true);
      },
    );
    fc.assert(property, { numRuns: 25, endOnFailure: true });
  });

  test('the abelianization of GL(2,Z) has order 4', () => {
    const whole = open(inGL(generalLinearGenerators(2)));
    expect(commutatorSubgroup(whole, whole, createContext()).summary(createContext())).toMatchObject({
      index: 4n,
      level: 2n,
    });
  });

  test('what needs determinant 1 is refused', () => {
    const group = written(inGL([D], 3));
    expect(runJob({ op: 'independentGenerators', group })).toMatchObject({
      status: 'invalid',
      message: expect.stringMatching(/determinant −1/),
    });
    expect(runJob({ op: 'permutations', group })).toMatchObject({
      status: 'invalid',
      message: expect.stringMatching(/do not generate/),
    });
    expect(
      runJob({
        op: 'analyze',
        group: inGL([
          [
            [2, 0],
            [0, 1],
          ],
        ]),
      }).message,
    ).toMatch(/determinant 2, .* 1 or −1/);
  });
});

describe('subgroups of GL(3,Z) from generators', () => {
  const D = reflection(3);

  test('prove their index, and spell members, over the generators as given', () => {
    const [first, ...rest] = elementary(3, 30);
    const group = inGL([first.with(2, [0n, 0n, -1n]), ...rest]);
    const { proof, index, level, closure: above } = ask('analyze', group);
    expect([above.index, ask('analyze', { ...group, modulus: level }).index]).toEqual([index, index]);
    expect(proof.transvections).toHaveLength(2);
    for (const { matrix, word } of proof.transvections) expectWord(word, group, matrix);
    const matrix = product(group.generators[0], rest[2], rest[4]);
    expectWord(ask('contains', group, { matrix, word: true }).word, group, matrix);
    expect(ask('contains', group, { matrix: D }).member).toBe(false);
    expect(ask('generatorsAlone', { ...group, modulus: level })).toMatchObject({ smaller: false, closure: { index } });
    expect(ask('centralizer', group).group.generators).toEqual(
      written([
        [
          [-1n, 0n, 0n],
          [0n, -1n, 0n],
          [0n, 0n, -1n],
        ],
      ]),
    );
  });

  test('show an obstruction that the elements of determinant −1 keep too', () => {
    const [cycle, swap] = [
      [
        [0, 1, 0],
        [0, 0, 1],
        [1, 0, 0],
      ],
      [
        [0, 1, 0],
        [1, 0, 0],
        [0, 0, 1],
      ],
    ];
    expect(ask('analyze', inGL([cycle, swap, D])).obstruction).toMatchObject({ kind: 'finite', order: '48' });
    const triples = inGL([
      [
        [1, -2, 2],
        [2, -1, 2],
        [2, -2, 3],
      ],
      [
        [1, 2, 2],
        [2, 1, 2],
        [2, 2, 3],
      ],
      [
        [-1, 2, 2],
        [-2, 1, 2],
        [-2, 2, 3],
      ],
    ]);
    const form = big(ask('analyze', triples).obstruction.matrix);
    for (const g of triples.generators.map(big)) expect(product(onColumns(g, 'row'), form, g)).toEqual(form);
    const { element, word } = ask('orbit', triples, { u: [3, 4, 5], v: [119, 120, 169], word: true });
    expect(apply(big(element), [3n, 4n, 5n])).toEqual([119n, 120n, 169n]);
    expectWord(word, triples, element);
  });

  test('may have fractions', () => {
    const generators = [
      [
        [0, 2, 0],
        ['1/2', 0, 0],
        [0, 0, 1],
      ],
      [
        [1, 0, 2],
        [0, 1, 0],
        [0, 0, 1],
      ],
      [
        [1, 0, 0],
        [0, 1, 0],
        [0, 1, 1],
      ],
    ];
    const group = inGL(generators);
    expect(ask('integralize', group).generators.map((g) => determinant(big(g)))).toEqual([-1n, 1n, 1n]);
    expect(ask('analyze', group).index).toBe('1');
    expect(ask('contains', group, { matrix: D }).member).toBe(true);
    expect(ask('analyze', ask('normalizer', group).group).index).toBe('1');
  });
});
