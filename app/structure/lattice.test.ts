import { expect, it } from 'vitest';
import { layOutLattice, widthOf } from './lattice.ts';

it('draws seven groups downwards and without overlaps', () => {
  const names = [...'GCNKHMP'];
  const covers = 'GC GN GK CH NH HM KM HP'
    .split(' ')
    .map(([upper, lower]) => ({ upper: names.indexOf(upper), lower: names.indexOf(lower), index: '12' }));
  const { vertices, edges } = layOutLattice(
    names.map((name) => [name]),
    covers,
  );
  expect(vertices.map(({ row }) => row)).toEqual([0, 1, 1, 1, 2, 3, 3]);
  expect(edges.map(({ upper, lower }) => upper.label + lower.label).join(' ')).toBe('GC GN GK CH NH HM KM HP');
  const overlaps = (a, b) => a !== b && a.row === b.row && Math.abs(a.x - b.x) < (widthOf(a) + widthOf(b)) / 2;
  expect(vertices.filter((a) => vertices.some((b) => overlaps(a, b)))).toEqual([]);
});
