import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createContext } from '../computation/context.ts';
import { unimodular } from '../testing/groups.ts';
import { wordEvaluator } from '../words/word.ts';
import { FoldedGroup } from './folded-group.ts';
import { freeProductOf } from './free-product.ts';
import { freeRankOf, signatureOf } from './signature.ts';
import {
  conjugate,
  fromRows,
  inverse,
  MINUS_ONE,
  negative,
  ONE,
  S,
  SL2_LAW,
  spell,
  T,
  times,
  timesS,
  timesT,
  translation,
} from './sl2.ts';
import { allGenerators, canonical, context, graphs, matrices, matrix, power, sameGroup } from './testing/samples.ts';
import { transporter, vectorStabilizer } from './vectors.ts';

const fold = (generators) => new FoldedGroup(generators, context);
const productOf = (generators, letters) =>
  letters.reduce((g, [i, k]) => times(g, power(generators[i % generators.length], k)), ONE);
const letters = fc.array(fc.tuple(fc.nat(50), fc.bigInt(-3n, 3n)), { maxLength: 6 });
const applied = (g, [x, y]) => [g.a * x + g.b * y, g.c * x + g.d * y];

it('spells a matrix in S and T', () => {
  fc.assert(
    fc.property(matrices(8, 10n ** 20n), (g) => {
      const { exponents, negated } = spell(g);
      const value = exponents.reduce((h, k, i) => timesT(i === 0 ? h : timesS(h), k), ONE);
      expect(negated ? negative(value) : value).toEqual(g);
    }),
  );
});

describe('folding', () => {
  it('recovers a coset graph from its generators, however they are mixed', () => {
    fc.assert(
      fc.property(graphs(), fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 12 }), (graph, moves) => {
        const generators = allGenerators(graph);
        for (const [i, j] of moves.map((move) => move.map((k) => k % generators.length))) {
          if (i !== j) generators[i] = times(generators[i], generators[j]);
        }
        expect(sameGroup(fold(generators).toGraph(), graph)).toBe(true);
      }),
      { numRuns: 300 },
    );
  });

  it('finds infinite index once an independent generator is left out', () => {
    fc.assert(
      fc.property(graphs(), (graph) => {
        const [dropped, ...rest] = allGenerators(graph);
        expect(fold(rest).contains(dropped)).toBe(false);
        expect(fold(rest).toGraph()).toBeNull();
      }),
    );
  });

  it('commutes with conjugation by a matrix with huge partial quotients', () => {
    fc.assert(
      fc.property(graphs(), matrices(4, 10n ** 30n), (graph, g) => {
        const conjugated = allGenerators(graph).map((h) => conjugate(h, inverse(g)));
        expect(sameGroup(fold(conjugated).toGraph(), canonical(graph, graph.cosetOf(g)))).toBe(true);
      }),
    );
  });

  it('gives an exact word for every product of the generators', () => {
    const generatorLists = fc.array(fc.oneof(matrices(), matrices(3, 10n ** 12n)), { minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(generatorLists, letters, (generators, word) => {
        const g = productOf(generators, word);
        expect(wordEvaluator(generators, SL2_LAW)(fold(generators).wordFor(g))).toEqual(g);
      }),
      { numRuns: 500 },
    );
  });

  it("agrees with Sanov's description of his group", () => {
    fc.assert(
      fc.property(matrices(5, 4n), (g) => {
        const member = g.b % 2n === 0n && g.c % 2n === 0n && (g.a - 1n) % 4n === 0n;
        expect(fold([matrix(1, 2, 0, 1), matrix(1, 0, 2, 1)]).contains(g)).toBe(member);
      }),
      { numRuns: 300 },
    );
  });

  it('takes the gcd of long translations', () => {
    const big = 10n ** 300n;
    expect(fold([translation(big), translation(big + 1n), S]).toGraph().size).toBe(1);
    expect(fold([translation(6n * big), translation(9n * big + 3n), S]).toGraph()).toBeNull();
    expect(fold([translation(6n * big), translation(9n * big + 3n)]).periodAt(ONE)).toBe(3n);
  });

  it('finds −1 exactly where the signs of a relation disagree', () => {
    const hasMinusOne = (...generators) => fold(generators).contains(MINUS_ONE);
    expect(hasMinusOne(negative(translation(3n)), translation(2n))).toBe(false);
    expect(hasMinusOne(translation(3n), negative(translation(2n)))).toBe(true);
    expect(hasMinusOne(matrix(0, 1, -1, -1))).toBe(false);
    expect(hasMinusOne(times(S, T))).toBe(true);
    expect(hasMinusOne()).toBe(false);
  });
});

describe('vectors', () => {
  const vectors = matrices().map(({ a, c }) => [6n * a, 6n * c]);

  it('are carried to each of their images, at any index', () => {
    fc.assert(
      fc.property(fc.array(matrices(), { minLength: 1, maxLength: 3 }), letters, vectors, (generators, word, u) => {
        const v = applied(productOf(generators, word), u);
        const element = transporter(fold(generators), u, v);
        expect(applied(element, u)).toEqual(v);
        expect(fold(generators).contains(element)).toBe(true);
      }),
      { numRuns: 300 },
    );
  });

  it('have the same orbits and stabilizers by folding as by the graph', () => {
    fc.assert(
      fc.property(graphs(), vectors, vectors, (graph, u, v) => {
        const folded = fold(allGenerators(graph));
        expect(transporter(folded, u, v) === null).toBe(transporter(graph, u, v) === null);
        const { generator } = vectorStabilizer(folded, u);
        expect(generator).toEqual(vectorStabilizer(graph, u).generator);
        expect([applied(generator, u), graph.contains(generator)]).toEqual([u, true]);
      }),
      { numRuns: 300 },
    );
  });
});

it('the free factors of the complex have the Euler characteristic and the elliptic points of the coset graph', () => {
  let compared = 0;
  const property = (matrices) => {
    const [folded, again] = [0, 1].map(() => new FoldedGroup(matrices.map(fromRows), createContext()));
    const graph = again.toGraph();
    if (!graph) return;
    const signature = signatureOf(graph);
    const { ellipticPoints } = signature;
    expect(freeProductOf(folded)).toEqual({ freeRank: freeRankOf(signature), ellipticPoints });
    compared++;
  };
  fc.assert(fc.property(fc.array(unimodular(2, [1, -1, 2, -2, 3], 4), { minLength: 2, maxLength: 4 }), property), {
    numRuns: 500,
  });
  expect(compared).toBeGreaterThan(100);
});
