import type { Context } from '../../computation/context.ts';
import { ensure } from '../../computation/failures.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import { conjugateSubgroup } from './conjugate.ts';
import { normalizer } from './normalizer.ts';

/**
 * The normalizer of H permutes the groups above H. These are its orbits, as positions, in the order of their first
 * members. The groups have the given `indices`, and are built only where two of them could be conjugate.
 */
export function overgroupClasses(
  group: Subgroup,
  indices: readonly bigint[],
  groupAt: (position: number) => Subgroup,
  context: Context,
): number[][] {
  const above = normalizer(group, context);
  const principal = above.modulus === null ? [] : above.ambient.principalGenerators(above.modulus);
  const movers = [...above.generators(context), ...principal].filter((g) => !group.contains(g, context).member);
  context.stage('sorting the overgroups into classes');
  const unsorted = new Set(indices.keys());
  const classes: number[][] = [];
  for (const first of unsorted) {
    const alike = [...unsorted].filter((i) => indices[i] === indices[first]);
    const orbit = new Set([first]);
    for (const i of orbit) {
      for (const g of orbit.size < alike.length ? movers : []) {
        const moved = conjugateSubgroup(groupAt(i), g, context);
        const image = [i, ...alike].find((j) => groupAt(j).includes(moved, context).isSubgroup);
        ensure(image !== undefined, 'the normalizer permutes the overgroups');
        orbit.add(image);
      }
      unsorted.delete(i);
    }
    classes.push([...orbit].sort((a, b) => a - b));
  }
  return classes;
}
