import { expect, it } from 'vitest';
import { createSession } from '../../engine/jobs/run-job.ts';
import { layOut, overlap, placeLabels } from './layout.ts';

it.each(['Gamma(4) in SL(2,Z)', 'Gamma1(12)', 'Gamma(1) in SL(2,Z)'])(
  'draws the lattice above %s downwards, with no line through a box',
  (text) => {
    const { indices, covers } = createSession().run({ op: 'overgroups', group: { text }, limit: 0 });
    const drawn = layOut(
      indices.map((_, i) => ({ width: 60 + 25 * (i % 4), height: 42 })),
      covers,
    );
    const { places, lines, width, height } = drawn;
    expect(places.filter((a) => places.some((b) => a !== b && overlap(a, b)))).toEqual([]);
    expect(places.every(({ x, y }) => x > 0 && x < width && y > 0 && y < height)).toBe(true);
    const labels = placeLabels(
      drawn,
      covers.map(() => 10),
    );
    for (const [i, { upper, lower }] of covers.entries()) {
      const line = lines[i];
      expect([line[0].x, line.at(-1).x]).toEqual([places[upper].x, places[lower].x]);
      expect(line.every(({ y }, k) => k === 0 || y > line[k - 1].y)).toBe(true);
      expect(labels[i].y > line[0].y && labels[i].y < line.at(-1).y).toBe(true);
      const middles = line.slice(1).map(({ x, y }, k) => ({ x: (x + line[k].x) / 2, y: (y + line[k].y) / 2 }));
      expect(places.filter((place) => middles.some((at) => overlap({ ...at, width: 0, height: 0 }, place)))).toEqual(
        [],
      );
    }
  },
);
