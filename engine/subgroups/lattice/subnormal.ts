import type { Context } from '../../computation/context.ts';
import { Undecided } from '../../computation/failures.ts';
import type { CongruenceGroup } from '../../congruence/congruence-group.ts';
import { listSubgroups, normalSections, subnormalSections } from '../../congruence/lists/subgroup-lists.ts';
import { defectBound, iteratedClosures } from '../../congruence/normality.ts';
import type { Page } from '../kinds/answers.ts';
import { subgroupAbove } from '../kinds/choose-kind.ts';
import type { Subgroup } from '../kinds/subgroup.ts';

/** Each listed group holds its stabilizer chain until the page is complete. */
const LONGEST_PAGE = 10_000;

export interface SubgroupList {
  /** Missing when it could not be had. */
  count?: bigint;
  subgroups: Subgroup[];
  more: boolean;
}

function underCriteria(group: Subgroup, subject: string, context: Context): CongruenceGroup {
  if (group.ambient.n >= 3) return group.congruence(context);
  throw new Undecided(`${subject} is not offered for n = 2: the criteria behind it need n ≥ 3.`);
}

/** The iterated normal closures, from ⟨⟨H⟩⟩ down to H. Null for a group that is not subnormal. */
export function subnormalSeries(given: Subgroup, context: Context): { term: Subgroup; relativeIndex: bigint }[] | null {
  const group = underCriteria(given, 'The subnormal series', context);
  if (defectBound(group) === null) return null;
  context.stage('following the subnormal series');
  return iteratedClosures(group, context).map((image, i, images) => ({
    term: subgroupAbove(group.ambient, image, group.generators, context),
    relativeIndex: image.index / (images[i - 1]?.index ?? 1n),
  }));
}

/** The normal, or the subnormal, subgroups of the ambient group that lie in H and contain Γ(m). */
export function subgroupsWithin(
  given: Subgroup,
  sort: 'normal' | 'subnormal',
  { offset, limit }: Page,
  context: Context,
): SubgroupList {
  const group = underCriteria(given, `The list of ${sort} subgroups`, context);
  const sections = sort === 'normal' ? normalSections(group) : subnormalSections(group);
  const quiet = { ...context, stage: (): void => {} };
  context.stage('listing the subgroups');
  const { count, subgroups, more } = listSubgroups(
    group,
    sections,
    { offset, limit: Math.min(limit, LONGEST_PAGE) },
    quiet,
  );
  const lifted = subgroups.map((image) => subgroupAbove(group.ambient, image, group.generators, context));
  return { count: count ?? undefined, subgroups: lifted, more };
}
