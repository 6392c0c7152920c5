import type { Context } from '../../computation/context.ts';
import { Blocks } from '../../modular/blocks.ts';
import { joinPrincipal } from '../../modular/congruence-test.ts';
import type { CosetGraph } from '../../modular/coset-graph.ts';
import { content } from '../../numbers/integers.ts';
import { subgroupFrom, subgroupOfGraph } from '../kinds/choose-kind.ts';
import { denominatorOf } from '../kinds/generated.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import { asSl2, givenGraph } from './by-graphs.ts';

/** The groups' own matrices, and Γ(modulus), merge cosets of the graph. */
function joinWithGraph(graph: CosetGraph, others: readonly Subgroup[], modulus: bigint, context: Context): Subgroup {
  const blocks = new Blocks(graph);
  for (const g of others.flatMap((group) => asSl2(group, context))) {
    context.checkpoint();
    blocks.merge(0, graph.cosetOf(g));
  }
  return subgroupOfGraph(modulus ? joinPrincipal(blocks.quotient(), modulus, context) : blocks.quotient(), context);
}

/**
 * The group that all of them generate, with their generators in order. Γ(a)Γ(b) = Γ(gcd(a,b)), so it has a modulus as
 * soon as one of them has. Precondition: there is at least one group, and they share their ambient group.
 */
export function join(groups: readonly Subgroup[], context: Context): Subgroup {
  if (groups.length === 1) return groups[0];
  const modulus = content(groups.map((group) => group.modulus ?? 0n));
  for (const [i, group] of groups.entries()) {
    const graph = givenGraph(group);
    if (graph) return joinWithGraph(graph, groups.toSpliced(i, 1), modulus, context);
  }
  const generators = groups.flatMap((group) => group.generators(context));
  return subgroupFrom(groups[0].ambient, generators, modulus || null, denominatorOf(groups[0]));
}
