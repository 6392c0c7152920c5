import type { Context } from '../../computation/context.ts';
import type { CosetGraph } from '../../modular/coset-graph.ts';
import type { Sl2 } from '../../modular/sl2.ts';
import { fromRows } from '../../modular/sl2.ts';
import { product } from '../../numbers/integers.ts';
import type { ModularSubgroup } from '../kinds/modular.ts';
import { isModular } from '../kinds/modular.ts';
import { ModularByGraph } from '../kinds/modular-by-graph.ts';
import type { Subgroup } from '../kinds/subgroup.ts';

/** Past this many cosets, groups with a level are handled modulo that level, where the index does not matter. */
const LARGEST_QUICK_GRAPH = 10_000n;

/** The groups, if they lie in SL(2,Z) and their coset graphs are the better way to work with them. */
export function withGraphs(groups: readonly Subgroup[], context: Context): (Subgroup & ModularSubgroup)[] | null {
  if (!groups.every(isModular)) return null;
  const indices = groups.map((group) => (group.modulus === null ? 0n : (group.index(context) as bigint)));
  return product(indices) > LARGEST_QUICK_GRAPH ? null : [...groups];
}

export const asSl2 = (group: Subgroup, context: Context): Sl2[] => group.generators(context).map(fromRows);

/** The graph of a group that was given by it, and so has no generators of its own to keep. */
export const givenGraph = (group: Subgroup): CosetGraph | null =>
  (group instanceof ModularByGraph && group.source.graph) || null;
