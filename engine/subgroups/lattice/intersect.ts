import type { Context } from '../../computation/context.ts';
import { Undecided } from '../../computation/failures.ts';
import { meet } from '../../congruence/meet.ts';
import { intersectionOfGraphs } from '../../modular/enumerate.ts';
import { intersectWithGraph } from '../../modular/infinite-index.ts';
import { toRows } from '../../modular/sl2.ts';
import { subgroupAbove, subgroupOfGraph } from '../kinds/choose-kind.ts';
import type { ModularSubgroup } from '../kinds/modular.ts';
import { ModularByGraph } from '../kinds/modular-by-graph.ts';
import { isSigned } from '../kinds/signed.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import { finiteOf } from '../kinds/subgroup.ts';
import { asSl2, withGraphs } from './by-graphs.ts';
import { besideGroup, finiteIntersection } from './finite.ts';
import { signedIntersect } from './signed.ts';

function intersectByGraphs([a, b]: (Subgroup & ModularSubgroup)[], context: Context): Subgroup {
  const [first, second] = [a.graph(context), b.graph(context)];
  if (first && second) return subgroupOfGraph(intersectionOfGraphs(first, second, context), context);
  const graph = first ?? second;
  if (graph) {
    const matrices = intersectWithGraph(asSl2(first ? b : a, context), graph, context).map(toRows);
    return new ModularByGraph({ matrices, graph: null });
  }
  if (a.includes(b, context).isSubgroup) return b;
  if (b.includes(a, context).isSubgroup) return a;
  throw new Undecided(
    'Both groups have infinite index, and no intersection is offered for that. Try giving a modulus.',
  );
}

/** The paper's Intersect. */
export function intersect(a: Subgroup, b: Subgroup, context: Context): Subgroup {
  for (const [group, other] of [
    [a, b],
    [b, a],
  ]) {
    const finite = finiteOf(group, context);
    if (finite) return besideGroup(group, finiteIntersection(finite, other, context));
  }
  if (isSigned(a) && isSigned(b)) return signedIntersect(a, b, intersect, context);
  const modular = withGraphs([a, b], context);
  if (modular) return intersectByGraphs(modular, context);
  const [first, second] = [a.congruence(context), b.congruence(context, 'The other group')];
  return subgroupAbove(a.ambient, meet(first, second, context), [...first.generators, ...second.generators], context);
}
