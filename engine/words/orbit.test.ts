import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Orbit } from './orbit.ts';
import { toProgram } from './program.ts';
import { findShortWord } from './short-word.ts';

const POINTS = [...Array(9).keys()];
const permutations = fc.array(fc.shuffledSubarray(POINTS, { minLength: POINTS.length }), { maxLength: 3 });
const actionOf = (gs) => ({ generatorCount: gs.length, move: (x, i) => gs[i][x], key: (x) => x });

/** The distance of each point from 0, by relaxing every edge again and again. */
function distances(gs) {
  const d = POINTS.map((x) => (x === 0 ? 0 : Number.POSITIVE_INFINITY));
  for (const _ of POINTS) for (const g of gs) for (const x of POINTS) d[g[x]] = Math.min(d[g[x]], d[x] + 1);
  return d;
}

test('an orbit holds the points that can be reached, with the action on them and a shortest path to each', () => {
  fc.assert(
    fc.property(permutations, (gs) => {
      const d = distances(gs);
      const orbit = new Orbit(0, actionOf(gs));
      const images = orbit.permutations(POINTS.length);
      expect(orbit.points.toSorted()).toEqual(POINTS.filter((x) => Number.isFinite(d[x])));
      expect(images).toEqual(gs.map((g) => orbit.points.map((x) => orbit.numberOf(g[x]))));
      for (const [number, x] of orbit.points.entries()) {
        const path = orbit.pathTo(number);
        expect([path.length, path.reduce((y, { generator }) => gs[generator][y], 0)]).toEqual([d[x], x]);
      }
    }),
  );
});

test('the search stops at its limit, and a further start adds its own orbit', () => {
  const action = { generatorCount: 1, move: (x) => (x + 2) % 6, key: (x) => x };
  expect(new Orbit(0, action).permutations(2)).toBeNull();
  const orbit = new Orbit(0, action);
  for (const start of [0, 1]) orbit.addStart(start);
  expect([...orbit.edges()]).toHaveLength(6);
  expect(orbit.pathTo(orbit.numberOf(5)).map(({ point }) => orbit.points[point])).toEqual([3, 5]);
});

test('the search from both ends finds a shortest word, exactly when there is one', () => {
  fc.assert(
    fc.property(permutations, fc.constantFrom(...POINTS), (gs, target) => {
      const move = (i, inverted, x) => (inverted ? gs[i].indexOf(x) : gs[i][x]);
      const distance = distances([...gs, ...gs.map((g) => POINTS.map((x) => g.indexOf(x)))])[target];
      const word = findShortWord({ generatorCount: gs.length, move, key: String }, 0, target, 1000);
      expect(word !== null).toBe(Number.isFinite(distance));
      if (!word) return;
      const [line] = toProgram(word, gs.length);
      const letters = line.flatMap(([i, e]) => Array(Math.abs(Number(e))).fill([i - 1, e < 0n]));
      expect([letters.length, letters.reduceRight((x, letter) => move(...letter, x), 0)]).toEqual([distance, target]);
    }),
  );
});
