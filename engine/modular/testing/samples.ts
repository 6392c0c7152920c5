import fc from 'fast-check';
import { createContext } from '../../computation/context.ts';
import { factor } from '../../numbers/factor.ts';
import { powerBy } from '../../words/group-law.ts';
import type { CosetGraph } from '../coset-graph.ts';
import { enumerateOrbit } from '../enumerate.ts';
import type { Family } from '../family.ts';
import { generatorsOfGraph } from '../generator-list.ts';
import { negative, ONE, SL2_LAW, type Sl2, timesS, timesT } from '../sl2.ts';

export const context = createContext({ timeoutMs: 600_000 });

export const matrix = (a, b, c, d): Sl2 => ({ a: BigInt(a), b: BigInt(b), c: BigInt(c), d: BigInt(d) });

export const power = (g: Sl2, k: bigint): Sl2 => powerBy(SL2_LAW, g, k);

export const family = (name: Family['name'], level: number | bigint): Family => ({
  name,
  level: BigInt(level),
  powers: factor(BigInt(level), context),
});

export const matrices = (maxLength = 4, largest = 3n): fc.Arbitrary<Sl2> =>
  fc
    .tuple(fc.array(fc.bigInt(-largest, largest), { minLength: 1, maxLength }), fc.boolean())
    .map(([[first, ...rest], negated]) => {
      const g = rest.reduce((h, k) => timesT(timesS(h), k), timesT(ONE, first));
      return negated ? negative(g) : g;
    });

export const allGenerators = (graph: CosetGraph): Sl2[] => generatorsOfGraph(graph).first(Infinity, context).generators;

/** The points in the order of a breadth-first search, so that equal groups give equal lists. */
export function canonical(graph: { s: ArrayLike<number>; t: ArrayLike<number> }, start = 0): CosetGraph {
  const move = (from, letter, to) => to.fill(graph[letter][from[0]]);
  return enumerateOrbit({ start: [start], move, key: (point) => point[0] }, context);
}

export const sameGroup = (first: CosetGraph, second: CosetGraph): boolean =>
  [first, second]
    .map((graph) => `${canonical(graph).s};${canonical(graph).t}`)
    .every((text, _, both) => text === both[0]);

/** Subgroups from random actions, with −1 and without. */
export const graphs = (largest = 24): fc.Arbitrary<CosetGraph> =>
  fc.integer({ min: 1, max: largest }).chain((size) => {
    const points = Array.from({ length: size }, (_, i) => i);
    const order = fc.shuffledSubarray(points, { minLength: size });
    const signs = fc.array(fc.integer({ min: 0, max: 1 }), { minLength: size, maxLength: size });
    return fc
      .tuple(order, signs, fc.nat(1), fc.nat(1), fc.boolean())
      .map(([shuffled, bits, fixedByS, fixedByU, odd]) => {
        const cycles = (list, length, spare) => {
          const images = [...points];
          for (let i = 0; i + length <= size - spare * length; i += length) {
            for (let j = 0; j < length; j++) images[list[i + j]] = list[i + ((j + 1) % length)];
          }
          return images;
        };
        const s = cycles(shuffled, 2, fixedByS);
        const u = cycles(points, 3, fixedByU);
        if (!odd || s.some((image, point) => image === point)) return canonical({ s, t: s.map((point) => u[point]) });
        // On signed points S has order 4, U keeps order 3, and T = SU.
        const signed = points.flatMap((p) =>
          [0, 1].map((sign) => 2 * s[p] + (sign ^ bits[Math.min(p, s[p])] ^ Number(p < s[p]))),
        );
        return canonical({ s: signed, t: signed.map((point) => 2 * u[point >> 1] + (point & 1)) });
      });
  });
