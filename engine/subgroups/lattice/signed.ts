// The lattice of GL(n,Z). Each function is handed the same operation in SL(n,Z), which serves K = H ∩ SL(n,Z).

import { generalLinearGenerators, reflection } from '../../ambient/general-linear.ts';
import type { Context } from '../../computation/context.ts';
import { Undecided } from '../../computation/failures.ts';
import { coreOfImage } from '../../congruence/core.ts';
import { scalarLevelOf } from '../../finite/chain/level.ts';
import { withUnitDeterminants } from '../../finite/search/conjugator.ts';
import { intersectionOfImages } from '../../finite/search/intersection.ts';
import { descend } from '../../finite/search/normalizer.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import { invertUnimodular, multiply } from '../../linear/integer-matrix.ts';
import { coreOfGraph } from '../../modular/core.ts';
import { intersectionOfGraphs } from '../../modular/enumerate.ts';
import {
  centralTwists,
  elementReaching,
  mirrorGraph,
  mirroringElement,
  normalizerWithReverser,
} from '../../modular/mirror.ts';
import { fromRows, toRows } from '../../modular/sl2.ts';
import { subgroupAbove, subgroupFrom, subgroupOfGraph } from '../kinds/choose-kind.ts';
import type { ModularSubgroup } from '../kinds/modular.ts';
import { isModular } from '../kinds/modular.ts';
import { SignedSubgroup } from '../kinds/signed.ts';
import { commutatorsWith, mirrored } from '../kinds/signed-figures.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import { asSl2 } from './by-graphs.ts';

type OfOne = (group: Subgroup, context: Context) => Subgroup;
type OfTwo = (a: Subgroup, b: Subgroup, context: Context) => Subgroup;

const timesReflection = (g: IntMatrix): IntMatrix => multiply(g, reflection(g.length));

/** An element of determinant −1 in both groups, where the first is given by generators alone and n = 2. */
function commonReverser(a: SignedSubgroup, b: SignedSubgroup, context: Context): IntMatrix | null {
  const [first, second] = [a, b].map((group) => group.halves(context));
  const [r, s] = [first.reverser, second.reverser] as IntMatrix[];
  if (b.contains(r, context).member) return r;
  if (a.contains(s, context).member) return s;
  // Without a graph, the intersection is offered only where one K holds the other, and then r or s would have served.
  const graph = (second.special as Subgroup & ModularSubgroup).graph(context);
  if (!graph) return null;
  const target = graph.cosetOf(fromRows(multiply(s, invertUnimodular(r))));
  const k = elementReaching(graph, target, asSl2(first.special, context), context);
  return k && multiply(toRows(k), r);
}

export function signedIntersect(a: SignedSubgroup, b: SignedSubgroup, intersect: OfTwo, context: Context): Subgroup {
  const [first, second] = [a, b].map((group) => group.halves(context));
  const inSpecial = (): Subgroup => intersect(first.special, second.special, context);
  if (!first.reverser || !second.reverser) return SignedSubgroup.of({ special: inSpecial(), reverser: null });
  if (a.ambient.n === 2 && (a.modulus === null || b.modulus === null)) {
    const special = inSpecial();
    const isWalked = b.modulus !== null || (isModular(first.special) && !first.special.index(context));
    const reverser = isWalked ? commonReverser(a, b, context) : commonReverser(b, a, context);
    return SignedSubgroup.of({ special, reverser });
  }
  const levels = [first.special.congruence(context), second.special.congruence(context, 'The other group')].map(
    ({ levelFactors }) => levelFactors,
  );
  const image = intersectionOfImages(a.residues(levels, context).image, b.residues(levels, context).image, context);
  return subgroupAbove(a.ambient, image, [...first.generators, ...second.generators], context);
}

/** Modulo the normal closure of K and of the commutators with r, that r is central and has order 2. */
export function signedNormalClosure(group: SignedSubgroup, normalClosure: OfOne, context: Context): Subgroup {
  const { special, reverser } = group.halves(context);
  const needed = [...special.generators(context), ...(reverser ? commutatorsWith(reverser) : [])];
  const above = subgroupFrom(special.ambient, [...needed, ...needed.map(mirrored)], special.modulus);
  const isCentral = group.modulus === null && scalarLevelOf(group.generators(context), 0n) === 0n;
  return isCentral ? group : SignedSubgroup.of({ special: normalClosure(above, context), reverser });
}

export function signedNormalizer(group: SignedSubgroup, normalizer: OfOne, context: Context): Subgroup {
  const { ambient } = group;
  const { special, reverser, generators } = group.halves(context);
  const whole = (): Subgroup => subgroupFrom(ambient, generalLinearGenerators(ambient.n), 1n);
  if (isModular(special) && special.modulus === null) {
    const graph = special.graph(context);
    if (!graph) {
      throw new Undecided('The group has infinite index, and no normalizer is offered for that. Try giving a modulus.');
    }
    if (reverser) {
      const above = normalizerWithReverser(graph, fromRows(timesReflection(reverser)), context);
      return SignedSubgroup.of({ special: subgroupOfGraph(above, context), reverser });
    }
    const g = mirroringElement(graph, context);
    return SignedSubgroup.of({ special: normalizer(special, context), reverser: g && timesReflection(toRows(g)) });
  }
  const { image } = group.leastResidues(context);
  if (generalLinearGenerators(ambient.n).every((g) => image.isNormalizedBy(image.space.fromInteger(g)))) return whole();
  return subgroupAbove(ambient, withUnitDeterminants(descend(image, context), context).normalizer, generators, context);
}

/** Precondition: H is dense. An element of determinant −1 lies in the core when it is central modulo the rest of it. */
export function signedCore(group: SignedSubgroup, context: Context): Subgroup {
  const { ambient } = group;
  const { special, reverser, generators } = group.halves(context);
  if (!isModular(special) || special.level(context) !== null) {
    const residues = group.leastResidues(context);
    const conjugators = generalLinearGenerators(ambient.n).map((g) => residues.image.space.fromInteger(g));
    return subgroupAbove(ambient, coreOfImage(residues, context, conjugators), generators, context);
  }
  const own = special.finiteGraph('coset graph', context);
  const graph = coreOfGraph(reverser ? own : intersectionOfGraphs(own, mirrorGraph(own), context), context);
  const inSpecial = subgroupOfGraph(graph, context);
  for (const twist of reverser ? centralTwists(graph, context) : []) {
    const g = timesReflection(toRows(twist));
    if (group.contains(g, context).member) return SignedSubgroup.of({ special: inSpecial, reverser: g });
  }
  return SignedSubgroup.of({ special: inSpecial, reverser: null });
}

/** H with the modulus that `enlarge` gives to K, if it gives one. */
export function signedWithModulus(group: SignedSubgroup, enlarge: OfOne, context: Context): Subgroup {
  const { special, generators } = group.halves(context);
  const { modulus } = enlarge(special, context);
  return modulus === group.modulus ? group : subgroupFrom(group.ambient, generators, modulus);
}
