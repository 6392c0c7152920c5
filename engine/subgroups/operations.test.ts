import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { generalLinearModulo } from '../ambient/general-linear-modulo.ts';
import { specialLinear } from '../ambient/special-linear.ts';
import { CongruenceGroup } from '../congruence/congruence-group.ts';
import { context, plainMatrices } from '../finite/testing/brute-force.ts';
import { runJob } from '../jobs/run-job.ts';
import { invertUnimodular, multiply, transpose, transvection } from '../linear/integer-matrix.ts';
import { fromRows, toRows } from '../modular/sl2.ts';
import { allGenerators, graphs, matrices, sameGroup } from '../modular/testing/samples.ts';
import { factor } from '../numbers/factor.ts';
import { big, closure, generatorsModulo, unimodular } from '../testing/groups.ts';
import { referenceCases } from '../testing/reference/cases.ts';
import { subgroupFrom } from './kinds/choose-kind.ts';
import { ModularByGraph } from './kinds/modular-by-graph.ts';
import { ModularWithLevel } from './kinds/modular-with-level.ts';
import { congruenceClosureOf } from './lattice/closure.ts';
import { commutatorSubgroup } from './lattice/commutator.ts';
import { compare } from './lattice/compare.ts';
import { conjugateSubgroup, transposeSubgroup } from './lattice/conjugate.ts';
import { core } from './lattice/core.ts';
import { join } from './lattice/join.ts';
import { normalClosure } from './lattice/normal-closure.ts';

const shear = (i, j, amount = 1, n = 3) => transvection(n, i - 1, j - 1, BigInt(amount));
const inSL = (n, generators, m = null) => subgroupFrom(specialLinear(n), generators.map(big), m && BigInt(m));
const indexOf = (group) => group.summary(context()).index;
const derived = (group) => commutatorSubgroup(group, group, context());
const expectEqual = (a, b) => expect(compare(a, b, context()).relation).toBe('equal');
const keys = (members) => [...members.keys()].sort();
const check = (numRuns, ...parts) => fc.assert(fc.property(...parts), { numRuns });

/** Lists of elements modulo m, with no chain. */
function bruteForce(n, m) {
  const plain = plainMatrices(n, m);
  const { times, span, flat, one } = plain;
  const inverse = (g) => [...span([g]).values()].find((h) => String(times(g, h)) === String(one));
  const generated = (elements) => {
    const generators = [];
    let members = span([]);
    for (const g of elements) if (!members.has(String(g))) members = span(generators.push(g) && generators);
    return members;
  };
  return {
    ...plain,
    inverse,
    membersOf(group) {
      const principal = group.ambient.principalGenerators(group.modulus);
      return generated([...group.generators(context()), ...principal].map(flat));
    },
    core(members, conjugators) {
      const pairs = conjugators.map((g) => [g, inverse(g)]);
      const left = new Map(members);
      for (let size = 0; size !== left.size; ) {
        size = left.size;
        for (const [key, x] of left)
          if (pairs.some(([g, h]) => !left.has(String(times(times(g, x), h))))) left.delete(key);
      }
      return left;
    },
    /** From the commutators of all pairs of elements. */
    commutator(a, b) {
      const [first, second] = [a, b].map((list) => [...span(list).values()].map((g) => [g, inverse(g)]));
      return generated(first.flatMap(([g, gi]) => second.map(([h, hi]) => times(times(g, h), times(gi, hi)))));
    },
  };
}

describe.each([
  [2, 2],
  [2, 3],
  [2, 4],
  [2, 6],
  [2, 8],
  [2, 9],
  [2, 10],
  [3, 2],
])('in GL(%i,Z/%i)', (n, m) => {
  const brute = bruteForce(n, m);
  const groupOf = (list) => subgroupFrom(generalLinearModulo(n, BigInt(m)), list.map(brute.rows).map(big), BigInt(m));
  const conjugators = [
    ...specialLinear(n).principalGenerators(1n).map(brute.flat),
    ...[...Array(m).keys()].map((u) => brute.one.with(0, u)).filter(([u]) => [2, 3, 5].every((p) => m % p || u % p)),
  ];

  it('the core is what conjugation never leads out of', () => {
    check(25, brute.generators, (list) => {
      expect(keys(brute.membersOf(core(groupOf(list), context())))).toEqual(
        keys(brute.core(brute.span(list), conjugators)),
      );
    });
  });

  it('joins, commutators, conjugates and transposes have the elements that they should', () => {
    const small = brute.generators.filter((list) => brute.span(list, 170) !== null);
    check(12, small, small, (a, b) => {
      const expectMembers = (group, members) => expect(keys(brute.membersOf(group))).toEqual(keys(members));
      const [first, second] = [a, b].map(groupOf);
      expectMembers(join([first, second], context()), brute.span([...a, ...b]));
      expectMembers(commutatorSubgroup(first, second, context()), brute.commutator(a, b));
      expectMembers(derived(first), brute.commutator(a, a));
      const conjugates = a.map((g) => brute.times(brute.times(brute.inverse(b[0]), g), b[0]));
      expectMembers(conjugateSubgroup(first, big(brute.rows(b[0])), context()), brute.span(conjugates));
      expectMembers(
        transposeSubgroup(first, context()),
        brute.span(a.map((g) => brute.flat(transpose(brute.rows(g))))),
      );
    });
  });
});

describe('with a level', () => {
  it.each([
    [2, 4],
    [2, 8],
    [2, 12],
    [2, 15],
    [2, 16],
    [2, 18],
    [2, 25],
    [3, 3],
  ])('the core in SL(%i,Z) modulo %i is what conjugation never leads out of', (n, m) => {
    const brute = bruteForce(n, m);
    const conjugators = specialLinear(n).principalGenerators(1n).map(brute.flat);
    check(15, generatorsModulo(n, m), (list) => {
      const expected = brute.core(brute.span(list.map(brute.flat)), conjugators);
      expect(keys(brute.membersOf(core(inSL(n, list, m), context())))).toEqual(keys(expected));
    });
  });

  it('a join has the gcd of the moduli, and needs no proof for a group without one', () => {
    const joined = join([inSL(3, [], 12), inSL(3, [shear(1, 2)]), inSL(3, [shear(2, 3)], 18)], context());
    expect([joined.modulus, joined.generators(context())]).toEqual([6n, [shear(1, 2), shear(2, 3)]]);
    expect(indexOf(joined)).toBe((168n * 5616n) / 6n ** 3n);
  });

  it.each([
    [2, 2],
    [2, 3],
    [4, 6],
    [1, 5],
  ])('[Γ(%i),Γ(%i)] is Γ of the product', (r, s) => {
    expectEqual(commutatorSubgroup(inSL(3, [], r), inSL(3, [], s), context()), inSL(3, [], r * s));
  });

  it.each([
    [3, 2, 2],
    [3, 4, 6],
    [3, 3, 9],
    [4, 2, 4],
  ])('for n = %i and moduli %i and %i, [A,B] is the same modulo a higher power', (n, r, s) => {
    check(5, generatorsModulo(n, r), generatorsModulo(n, s), (a, b) => {
      const complete = (list, m) => [...list, ...specialLinear(n).principalGenerators(BigInt(m))];
      const result = commutatorSubgroup(inSL(n, a, r), inSL(n, b, s), context());
      expectEqual(commutatorSubgroup(inSL(n, a, r), inSL(n, complete(b, s)), context()), result);
    });
  });

  it('[SL(3,Z), B] is the Γ(l) modulo which B is scalar, whatever the index of B', () => {
    expectEqual(commutatorSubgroup(inSL(3, [shear(1, 2, 12)]), inSL(3, [], 1), context()), inSL(3, [], 12));
    expectEqual(commutatorSubgroup(inSL(3, [], 5), inSL(3, []), context()), inSL(3, []));
  });
});

it('each group of Table 1 holds its derived subgroup, and its core, which is normal', () => {
  for (const { job } of referenceCases('index').filter(({ id }) => /^table1\/(beta|rho)/.test(id))) {
    for (const op of ['core', 'derivedSubgroup']) {
      const other = runJob({ op, group: job.group }).group;
      expect(runJob({ op: 'isSubgroup', group: job.group, other }).isSubgroup).toBe(true);
      if (op === 'core') expect(runJob({ op: 'analyze', group: other }).isNormal).toBe(true);
    }
  }
});

describe('from generators alone, for n = 3', () => {
  const heisenberg = inSL(3, [shear(1, 2, 2), shear(2, 3, 3)]);

  it('finds the derived subgroups of a unipotent and of a finite group', () => {
    expectEqual(derived(heisenberg), inSL(3, [shear(1, 3, 6)]));
    const cube = inSL(3, [
      [
        [0, 1, 0],
        [0, 0, 1],
        [1, 0, 0],
      ],
      [
        [0, -1, 0],
        [1, 0, 0],
        [0, 0, 1],
      ],
    ]);
    expect(derived(cube).analyze(context()).obstruction.order).toBe(12n);
    expect(derived(derived(cube)).analyze(context()).obstruction.order).toBe(4n);
  });

  it('gives a group that is not dense a central core, and no closure', () => {
    expect(core(heisenberg, context()).generators(context())).toEqual([]);
    expect(() => congruenceClosureOf(heisenberg, context())).toThrow(/not Zariski dense/);
  });

  it('gives a join its index where a proof is found', () => {
    const [group, other] = [[shear(1, 2), shear(2, 3)], [shear(3, 1, 2)]].map((list) => ({
      generators: list.map((g) => g.map((row) => row.map(Number))),
    }));
    const joined = runJob({ op: 'join', group, other });
    expect(joined).toMatchObject({ status: 'ok', index: '21', level: '2' });
    expect(runJob({ op: 'join', group, other: group }).index).toBeUndefined();
  });

  it('refuses a conjugator that is not invertible over Z', () => {
    expect(() => conjugateSubgroup(heisenberg, shear(1, 2).with(2, [0n, 0n, 2n]), context())).toThrow(/determinant 2/);
  });
});

describe('in SL(2,Z)', () => {
  const ofGraph = (graph) => new ModularByGraph({ graph });
  const ofMatrices = (list) => inSL(2, list.map(toRows));
  const expectGraph = (group, graph) => expect(sameGroup(group.graph(context()), graph)).toBe(true);
  const permutationGroup = ({ s, t }, limit) =>
    closure([...s.keys()], (g) => [s, t].map((x) => g.map((p) => x[p])), limit);

  it('the core is normal, lies in the group, and has the order of the permutation group as its index', () => {
    check(60, graphs(7), (graph) => {
      const elements = permutationGroup(graph, 6000);
      fc.pre(elements !== null);
      const found = core(ofGraph(graph), context());
      expect(found.analyze(context())).toMatchObject({ isNormal: true, index: BigInt(elements.size) });
      expect(ofGraph(graph).includes(found, context()).isSubgroup).toBe(true);
    });
  });

  it('a core that is too large for a graph is refused', () => {
    check(
      5,
      graphs(40).filter(({ size }) => size >= 16),
      (graph) => {
        fc.pre(ofGraph(graph).level(context()) === null && permutationGroup(graph, 3000) === null);
        expect(() => core(ofGraph(graph), context())).toThrow(/no congruence subgroup, and its index is at least/);
      },
    );
  });

  it('graphs and generators give the same joins, conjugates and transposes', () => {
    check(40, graphs(12), matrices(), unimodular(2), fc.boolean(), (graph, g, h, reflect) => {
      const listed = ofMatrices(allGenerators(graph));
      const by = reflect
        ? multiply(
            h,
            big([
              [0, 1],
              [1, 0],
            ]),
          )
        : h;
      for (const operation of [
        (group) => join([ofMatrices([g]), group], context()),
        (group) => join([group, inSL(2, [], 6)], context()),
        (group) => conjugateSubgroup(group, by, context()),
        (group) => transposeSubgroup(group, context()),
        (group) => congruenceClosureOf(group, context()),
      ])
        expectGraph(operation(ofGraph(graph)), operation(listed).graph(context()));
      const conjugate = conjugateSubgroup(listed, by, context());
      const moved = multiply(multiply(invertUnimodular(by), toRows(g)), by);
      expect(conjugate.contains(moved, context()).member).toBe(graph.contains(g));
    });
  });

  it('the derived subgroup has the index of the abelianization, or else no answer', () => {
    check(60, graphs(10), (graph) => {
      const group = ofGraph(graph);
      const { index, genus, cuspCount, ellipticPoints } = group.analyze(context());
      if (genus > 0n || cuspCount > 1n) expect(() => derived(group)).toThrow(/infinite index and no finite set/);
      else {
        const order = 2n ** ellipticPoints[0] * 3n ** ellipticPoints[1] * (graph.hasMinusOne ? 2n : 1n);
        expect(derived(group).index(context())).toBe(index * order);
      }
    });
    expect(derived(inSL(2, [], 1)).summary(context())).toMatchObject({ index: 12n, level: 12n });
    expect(() => derived(ModularWithLevel.named('Gamma', 10n ** 6n))).toThrow(/infinite index/);
  });

  it('finds commutators of two groups', () => {
    const whole = inSL(2, [], 1);
    // Modulo [G,⟨T⟩], T is central, and then so is all of its normal closure G.
    expectEqual(commutatorSubgroup(whole, inSL(2, [shear(1, 2, 1, 2)]), context()), derived(whole));
    const [a, b] = [2n, 3n].map((level) => ModularWithLevel.named('Gamma', level));
    const found = commutatorSubgroup(a, b, context());
    expectEqual(normalClosure(found, context()), found);
    // Γ(6) ∩ [G,G] has index 288, and is no larger: the Schur multiplier of SL(2,Z/6) is trivial.
    expect(found.index(context())).toBe(288n);
  });

  it('handles groups of infinite index', () => {
    const dihedral = inSL(2, [
      [
        [0, -1],
        [1, 0],
      ],
      [
        [1, -2],
        [1, -1],
      ],
    ]);
    const [g, h] = dihedral.generators(context());
    expectEqual(derived(dihedral), inSL(2, [multiply(multiply(g, h), invertUnimodular(multiply(h, g)))]));
    expect(core(dihedral, context()).generators(context())).toEqual([
      big([
        [-1, 0],
        [0, -1],
      ]),
    ]);
    expect(() => congruenceClosureOf(dihedral, context())).toThrow(/not Zariski dense/);
    expect(() => derived(inSL(2, [shear(1, 2, 3, 2), shear(2, 1, 3, 2)]))).toThrow(/of rank 2.*no finite set/);
  });

  it('the closure of a thin group has the index that every further modulus gives', () => {
    const further = 2n ** 6n * 3n ** 3n * 25n * 49n * 11n * 13n * 17n * 19n * 23n * 29n * 31n;
    check(25, matrices(4, 6n), matrices(4, 6n), (g, h) => {
      const group = ofMatrices([g, h]);
      const { a, d } = fromRows(
        multiply(multiply(toRows(g), toRows(h)), invertUnimodular(multiply(toRows(h), toRows(g)))),
      );
      fc.pre(a + d !== 2n && [g, h].every((x) => x.a + x.d !== 0n));
      const found = congruenceClosureOf(group, context());
      const modulus = factor(found.modulus * further, context());
      expect(CongruenceGroup.generate(group.ambient, modulus, [g, h].map(toRows), context()).index).toBe(
        indexOf(found),
      );
    });
  });
});
