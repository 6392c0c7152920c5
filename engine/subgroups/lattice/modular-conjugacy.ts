import { reflection } from '../../ambient/general-linear.ts';
import type { Context } from '../../computation/context.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import { conjugateMatrix, identity, invertUnimodular, isIdentity, multiply } from '../../linear/integer-matrix.ts';
import { finiteIndexCandidates, infiniteIndexCandidates } from '../../modular/conjugators.ts';
import type { CosetGraph } from '../../modular/coset-graph.ts';
import { FoldedGroup } from '../../modular/folded-group.ts';
import { freeProductOf } from '../../modular/free-product.ts';
import { generatorsOfGraph } from '../../modular/generator-list.ts';
import { mirrorGraph } from '../../modular/mirror.ts';
import { symmetryTest } from '../../modular/normal-structure.ts';
import { signatureOf } from '../../modular/signature.ts';
import type { Sl2 } from '../../modular/sl2.ts';
import { conjugate, fromRows, inverse, MINUS_ONE, toRows } from '../../modular/sl2.ts';
import type { Halves } from '../kinds/halves.ts';
import type { ModularSubgroup } from '../kinds/modular.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import { asSl2 } from './by-graphs.ts';

/** A subgroup of SL(2,Z) or of GL(2,Z), as its part of determinant 1 and perhaps one element more. */
export interface ModularHalves extends Halves {
  readonly special: Subgroup & ModularSubgroup;
}

const SCREENING_GENERATORS = 6;

/** A checked g with g⁻¹·A·g = B and g·last in SL(2,Z), or null. `last` is 1 or diag(−1, 1). */
function conjugatorEndingIn(a: ModularHalves, b: ModularHalves, last: IntMatrix, context: Context): IntMatrix | null {
  const twisted = (g: IntMatrix): Sl2 => fromRows(conjugateMatrix(g, last));
  const reverser = b.reverser && conjugateMatrix(b.reverser, last);
  const members = a.special.members(context);
  const movesReverser = (g: Sl2): boolean =>
    !reverser ||
    members.contains(
      fromRows(multiply(conjugateMatrix(reverser, toRows(inverse(g))), invertUnimodular(a.reverser as IntMatrix))),
    );
  const first = (candidates: Iterable<Sl2>, isRight: (g: Sl2) => boolean): IntMatrix | null => {
    for (const g of candidates) {
      context.checkpoint();
      if (movesReverser(g) && isRight(g)) return multiply(toRows(g), last);
    }
    return null;
  };
  const own = b.special.graph(context);
  if (own) {
    const tiling = a.special.tiling(context);
    const graph = isIdentity(last) ? own : mirrorGraph(own);
    const screen = generatorsOfGraph(graph).first(SCREENING_GENERATORS, context).generators;
    const matches = symmetryTest(graph, tiling.graph);
    return first(finiteIndexCandidates(tiling, graph, screen, context), (g) => matches(tiling.graph.cosetOf(g)));
  }
  const [from, to] = [asSl2(a.special, context), b.special.generators(context).map(twisted)];
  const others = new FoldedGroup(to, context);
  return first(
    infiniteIndexCandidates({ generators: from, reverser: a.reverser }, { generators: to, reverser }, context),
    (g) =>
      to.every((h) => members.contains(conjugate(h, g))) &&
      from.every((h) => others.contains(conjugate(h, inverse(g)))),
  );
}

/**
 * By coset graphs, or for infinite index by folding. Precondition: the parts of determinant 1 have one index, and both
 * groups or neither have a reverser.
 */
export function modularConjugator(
  a: ModularHalves,
  b: ModularHalves,
  eitherSign: boolean,
  context: Context,
): IntMatrix | null {
  context.stage('matching the cosets');
  const special = conjugatorEndingIn(a, b, identity(2), context);
  // With a reverser in A, a conjugator of either determinant gives one of the other.
  return special || !eitherSign || a.reverser ? special : conjugatorEndingIn(a, b, reflection(2), context);
}

/** The first invariant of subgroups of SL(2,Z) in which the two differ. Precondition: they have one index. */
export function modularDifference(
  groups: readonly ModularHalves['special'][],
  context: Context,
): 'minusOne' | 'level' | 'signature' | 'freeProduct' | 'cosets' {
  const differ = (of: (group: ModularHalves['special']) => unknown): boolean =>
    String(of(groups[0])) !== String(of(groups[1]));
  if (differ((group) => group.members(context).contains(MINUS_ONE))) return 'minusOne';
  if (groups[0].index(context) === null) {
    const factors = (group: Subgroup): unknown =>
      Object.values(freeProductOf(new FoldedGroup(asSl2(group, context), context)));
    return differ(factors) ? 'freeProduct' : 'cosets';
  }
  if (differ((group) => Object.values(signatureOf(group.graph(context) as CosetGraph)).join(';'))) return 'signature';
  return differ((group) => group.level(context)) ? 'level' : 'cosets';
}
