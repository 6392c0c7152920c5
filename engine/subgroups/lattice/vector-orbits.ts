import type { Context } from '../../computation/context.ts';
import { seekElement } from '../../computation/fact.ts';
import type { Action, IntVector } from '../../linear/integer-matrix.ts';
import { apply } from '../../linear/integer-matrix.ts';
import { withFirstColumn } from '../../modular/sl2.ts';
import type { PrimitiveOrbits } from '../../orbits/primitive-orbits.ts';
import { primitiveOrbits } from '../../orbits/primitive-orbits.ts';
import type { Analysis, Page, Transport } from '../kinds/answers.ts';
import { isModular } from '../kinds/modular.ts';
import { eitherYes, halvesOf, leastImage } from '../kinds/signed.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import type { VectorQuestion } from '../questions.ts';
import { transport } from '../questions.ts';
import type { ModularHalves } from './modular-conjugacy.ts';

/** The orbit of the first column of g is the cycle of T through the coset of g. A reverser joins cycles in pairs. */
function byCosets({ special, reverser }: ModularHalves, action: Action, page: Page, context: Context): PrimitiveOrbits {
  const graph = special.finiteGraph('finite list of orbits on primitive vectors', context);
  const end = page.offset + page.limit;
  const seen = new Set<number>();
  const columns: IntVector[] = [];
  for (const g of special.tiling(context).representatives(0, graph.size, context)) {
    context.checkpoint();
    const cycle = graph.cycleOf[graph.cosetOf(g)];
    if (seen.has(cycle)) continue;
    seen.add(cycle);
    columns.push([g.a, g.c]);
    if (!reverser) continue;
    // The row (c, −a) moves as the column (a, c) does under g⁻¹, times the determinant of g.
    const [a, c] = apply(reverser, action === 'row' ? [-g.a, -g.c] : [g.a, g.c]);
    seen.add(graph.cycleOf[graph.cosetOf(withFirstColumn(a, c))]);
  }
  const representatives = columns.slice(page.offset, end).map(([a, c]) => (action === 'row' ? [c, -a] : [a, c]));
  return { count: BigInt(columns.length), representatives };
}

/** Without −1, a regular cusp of a subgroup of SL(2,Z) is two orbits, those of ±u. */
function countByCusps({ cuspCount, irregularCusps = 0n, containsMinusOne }: Analysis): bigint | undefined {
  return cuspCount && (containsMinusOne ? cuspCount : 2n * cuspCount - irregularCusps);
}

/** The orbits on primitive vectors. In a finite ambient group, those on unimodular vectors. */
export function vectorOrbits(group: Subgroup, action: Action, page: Page, context: Context): PrimitiveOrbits {
  const { special, reverser } = halvesOf(group, context);
  if (isModular(special) && special.modulus === null) return byCosets({ special, reverser }, action, page, context);
  const known = isModular(special) && !reverser ? countByCusps(special.analyze(context)) : undefined;
  return primitiveOrbits(leastImage(group, context), action, { ...page, known }, context);
}

/** Does an element take u to v, or else to −v? For n = 2 that asks whether two cusps are equivalent. */
export function transportUpToSign(group: Subgroup, question: VectorQuestion, context: Context): Transport {
  const { vectors } = question;
  const [u, v] = vectors.numerators;
  const opposite = { ...question, vectors: { ...vectors, numerators: [u, v.map((x) => -x)] } };
  const ask = (own: Context): Transport =>
    eitherYes([
      () => ({ ...transport(group, question, own), sign: 1 }),
      () => ({ ...transport(group, opposite, own), sign: -1 }),
    ]);
  const answer = seekElement(context, ask, ({ sameOrbit }) => sameOrbit);
  // A modulus that parts u from −v need not part it from v.
  return answer.sameOrbit ? answer : { ...answer, sign: undefined, separatingModulus: undefined };
}
