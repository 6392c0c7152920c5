import type { Context } from '../../computation/context.ts';
import { NoCommonLattice } from '../../subgroups/descriptions/common-lattice.ts';
import type { Subgroup } from '../../subgroups/kinds/subgroup.ts';
import { centralizer } from '../../subgroups/lattice/centralizer.ts';
import { withProvedLevel } from '../../subgroups/lattice/closure.ts';
import { commutatorSubgroup } from '../../subgroups/lattice/commutator.ts';
import { compare, containment } from '../../subgroups/lattice/compare.ts';
import { core } from '../../subgroups/lattice/core.ts';
import { intersect } from '../../subgroups/lattice/intersect.ts';
import { join } from '../../subgroups/lattice/join.ts';
import { normalClosure } from '../../subgroups/lattice/normal-closure.ts';
import { normalizer } from '../../subgroups/lattice/normalizer.ts';
import { subgroupsWithin, subnormalSeries } from '../../subgroups/lattice/subnormal.ts';
import type { TwoGroups } from '../format/job.ts';
import { oneGroupFields, pagedGroupFields, pageOf, twoGroupsFields } from '../reading/fields.ts';
import type { JobContext } from '../reading/open-group.ts';
import { openGroup, openGroups } from '../reading/open-group.ts';
import type { Operation, Operations } from './operation.ts';

export const ofOneGroup = (operation: (group: Subgroup, context: Context) => Subgroup): Operation<'normalizer'> => ({
  fields: oneGroupFields,
  run(job, context) {
    const { group, frame } = openGroup(job, context);
    return frame.groupOut(operation(group, context), context);
  },
});

const ofTwoGroups = (operation: (a: Subgroup, b: Subgroup, context: Context) => Subgroup): Operation<'intersect'> => ({
  fields: twoGroupsFields,
  run(job, context) {
    const { groups, frame } = openGroups([job.group, job.other], context);
    return frame.groupOut(operation(groups[0], groups[1], context), context);
  },
});

const listOf = (sort: 'normal' | 'subnormal'): Operation<'normalSubgroups'> => ({
  fields: pagedGroupFields,
  run(job, context) {
    const { group, frame } = openGroup(job, context);
    const list = subgroupsWithin(group, sort, pageOf(job), context);
    return { ...list, subgroups: list.subgroups.map((each) => frame.groupOut(each, context)) };
  },
});

/** Null for two groups that no one basis makes integral. */
function openIfComparable(job: TwoGroups, context: JobContext): ReturnType<typeof openGroups> | null {
  try {
    return openGroups([job.group, job.other], context);
  } catch (error) {
    if (error instanceof NoCommonLattice) return null;
    throw error;
  }
}

export const latticeOperations: Operations<
  | 'isSubgroup'
  | 'compare'
  | 'intersect'
  | 'join'
  | 'core'
  | 'derivedSubgroup'
  | 'normalClosure'
  | 'normalizer'
  | 'centralizer'
  | 'normalSubgroups'
  | 'subnormalSubgroups'
  | 'subnormalSeries'
> = {
  isSubgroup: {
    fields: twoGroupsFields,
    run(job, context) {
      const pair = openIfComparable(job, context);
      if (!pair) return { isSubgroup: false };
      const { isSubgroup, outsider } = containment(pair.groups[0], pair.groups[1], context);
      return { isSubgroup, outsider: outsider && pair.frame.matrixOut(outsider) };
    },
  },
  compare: {
    fields: twoGroupsFields,
    run(job, context) {
      const pair = openIfComparable(job, context);
      if (!pair) return { relation: 'neither' };
      const { relation, onlyInGroup, onlyInOther } = compare(pair.groups[0], pair.groups[1], context);
      const { matrixOut } = pair.frame;
      return {
        relation,
        onlyInGroup: onlyInGroup && matrixOut(onlyInGroup),
        onlyInOther: onlyInOther && matrixOut(onlyInOther),
      };
    },
  },
  intersect: ofTwoGroups(intersect),
  join: ofTwoGroups((a, b, context) => withProvedLevel(join([a, b], context), context)),
  core: ofOneGroup(core),
  derivedSubgroup: ofOneGroup((group, context) => withProvedLevel(commutatorSubgroup(group, group, context), context)),
  normalClosure: ofOneGroup(normalClosure),
  normalizer: ofOneGroup(normalizer),
  centralizer: ofOneGroup(centralizer),
  normalSubgroups: listOf('normal'),
  subnormalSubgroups: listOf('subnormal'),
  subnormalSeries: {
    fields: oneGroupFields,
    run(job, context) {
      const { group, frame } = openGroup(job, context);
      const series = subnormalSeries(group, context);
      return {
        isSubnormal: series !== null,
        series: series?.map(({ term, relativeIndex }) => ({ ...frame.groupOut(term, context), relativeIndex })),
      };
    },
  },
};
