import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Rational } from '../numbers/rational.ts';
import { describeDomain } from './domain.ts';
import { familyGraph } from './family.ts';
import { FoldedGroup } from './folded-group.ts';
import { carryIntoDomain, moved } from './reduce-point.ts';
import { signatureOf } from './signature.ts';
import { fromRows, inverse, isCentral, MINUS_ONE, over, S, T, times, timesT, withFirstColumn } from './sl2.ts';
import { context, family, graphs } from './testing/samples.ts';
import { Tiling } from './tiling.ts';

const BEYOND = { left: inverse(T), right: T, arc: S };
const isSameTile = (g, h) => isCentral(over(g, h));

it('lists one representative of each coset, page by page', () => {
  fc.assert(
    fc.property(graphs(), fc.nat(50), (graph, cut) => {
      const tiling = new Tiling(graph);
      const all = [...tiling.representatives(0, cut, context), ...tiling.representatives(cut, 1000, context)];
      expect(all.length).toBe(graph.size);
      expect(new Set(all.map((g) => graph.cosetOf(g))).size).toBe(graph.size);
    }),
  );
});

it('is connected, and pairs each outer side once by elements that generate ±H', () => {
  fc.assert(
    fc.property(graphs(), (graph) => {
      const tiling = new Tiling(graph);
      const { ellipticPoints, ...domain } = describeDomain(tiling, context);
      const [tiles, pairings] = [domain.tiles, domain.pairings].map((list) =>
        list.map((each) => ({ ...each, matrix: fromRows(each.matrix) })),
      );
      const neighbour = (tile, side) =>
        tiles.findIndex(({ matrix }) => isSameTile(matrix, times(tiles[tile].matrix, BEYOND[side])));
      const reached = new Set([0]);
      const outer = [];
      for (const tile of reached) {
        for (const side of Object.keys(BEYOND)) {
          if (neighbour(tile, side) < 0) outer.push(`${tile}${side}`);
          else reached.add(neighbour(tile, side));
        }
      }
      expect(reached.size).toBe(tiles.length);

      const paired = pairings.flatMap(({ matrix, sides }) =>
        sides.flatMap(({ from, to }) => {
          expect(graph.contains(matrix)).toBe(true);
          expect(
            isSameTile(times(matrix, tiles[from.tile].matrix), times(tiles[to.tile].matrix, BEYOND[to.side])),
          ).toBe(true);
          return [...new Set([from, to].map(({ tile, side }) => `${tile}${side}`))];
        }),
      );
      expect(paired.sort()).toEqual(outer.sort());
      const folded = new FoldedGroup([MINUS_ONE, ...pairings.map(({ matrix }) => matrix)], context);
      expect(folded.toGraph().size).toBe(tiles.length);
      const counts = [2, 3].map((order) => BigInt(ellipticPoints.filter((point) => point.order === order).length));
      expect(counts).toEqual(signatureOf(graph).ellipticPoints);
    }),
  );
});

it('calls a cusp regular unless −T^width generates its stabilizer', () => {
  fc.assert(
    fc.property(graphs(), (graph) => {
      const tiling = new Tiling(graph);
      const cusps = tiling.cusps(0, Infinity, context);
      for (const { point, width, regular } of cusps) {
        const matrix = withFirstColumn(...point);
        expect(graph.contains(over(timesT(matrix, BigInt(width)), matrix))).toBe(regular);
      }
      expect(cusps.map(({ width }) => Number(width)).sort((a, b) => a - b)).toEqual(
        signatureOf(graph).cuspWidths.map(Number),
      );
    }),
  );
});

it('gives Γ₀(12) its usual cusps', () => {
  const tiling = new Tiling(familyGraph(family('Gamma_0', 12), context));
  const denominators = tiling.cusps(0, Infinity, context).map(({ point }) => Number(point[1]));
  expect(denominators).toEqual([0, 1, 2, 3, 4, 6]);
});

it('carries any point into the tile that it names', () => {
  const fractions = (least) =>
    fc.tuple(fc.bigInt(least, 1000n), fc.bigInt(1n, 10n ** 6n)).map(([p, q]) => new Rational(p, q));
  fc.assert(
    fc.property(graphs(), fractions(-1000n), fractions(1n), (graph, x, y) => {
      const tiling = new Tiling(graph);
      const { element, point, tile } = carryIntoDomain(tiling, { x, y }, context);
      expect(graph.contains(element)).toBe(true);
      expect(moved(inverse(element), point)).toEqual({ x, y });
      const standard = moved(inverse(tiling.tiles(tile, tile + 1, context)[0]), point);
      const [square, norm] = [
        standard.x.times(standard.x),
        standard.x.times(standard.x).plus(standard.y.times(standard.y)),
      ];
      expect(4n * square.numerator <= square.denominator && norm.numerator >= norm.denominator).toBe(true);
    }),
  );
});
