import { isOverIntegers } from '../../ambient/ambient.ts';
import type { Context } from '../../computation/context.ts';
import { Undecided } from '../../computation/failures.ts';
import { isNormal } from '../../congruence/normality.ts';
import { normalizerOfImage } from '../../finite/search/normalizer.ts';
import { normalizerOfGraph } from '../../modular/normal-structure.ts';
import { subgroupAbove, subgroupFrom, subgroupOfGraph } from '../kinds/choose-kind.ts';
import { isSigned } from '../kinds/signed.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import { withGraphs } from './by-graphs.ts';
import { aroundFinite } from './finite.ts';
import { signedNormalizer } from './signed.ts';

/** The paper's Normalizer. Γ(level) is normal, so the work is done modulo the level. */
export function normalizer(group: Subgroup, context: Context): Subgroup {
  const ofFinite = aroundFinite(group, 'normalizer', context);
  if (ofFinite) return ofFinite;
  if (isSigned(group)) return signedNormalizer(group, normalizer, context);
  const { ambient } = group;
  const whole = (): Subgroup => subgroupFrom(ambient, ambient.principalGenerators(1n), 1n);
  const [modular] = withGraphs([group], context) ?? [];
  if (modular) {
    const graph = modular.graph(context);
    if (graph) return subgroupOfGraph(normalizerOfGraph(graph, context), context);
    throw new Undecided('The group has infinite index, and no normalizer is offered for that. Try giving a modulus.');
  }
  const { reduced, generators } = group.congruence(context);
  if (isOverIntegers(ambient) && isNormal(reduced)) return whole();
  return subgroupAbove(ambient, normalizerOfImage(reduced.image, context), generators, context);
}
