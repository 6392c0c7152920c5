import { InvalidInput } from '../../computation/failures.ts';
import { carryIntoDomain } from '../../modular/reduce-point.ts';
import { toRows } from '../../modular/sl2.ts';
import type { ModularSubgroup } from '../../subgroups/kinds/modular.ts';
import { isModular } from '../../subgroups/kinds/modular.ts';
import type { OneGroup } from '../format/job.ts';
import { numberField, oneGroupFields, pagedGroupFields, pageOf, pagingFields } from '../reading/fields.ts';
import type { Frame } from '../reading/frame.ts';
import type { JobContext } from '../reading/open-group.ts';
import { openGroup } from '../reading/open-group.ts';
import { readNumber } from '../reading/read-values.ts';
import type { Operations } from './operation.ts';

const DEFAULT_COSET_LIMIT = 2000;

const limitedFields = { ...oneGroupFields, limit: pagingFields.limit };

function openModular(job: OneGroup, context: JobContext): { group: ModularSubgroup; frame: Frame } {
  const { group, frame } = openGroup(job, context);
  if (isModular(group)) return { group, frame };
  throw new InvalidInput('This operation takes a subgroup of SL(2,Z).', { field: 'group' });
}

export const modularOperations: Operations<
  'independentGenerators' | 'cosetRepresentatives' | 'cusps' | 'permutations' | 'fundamentalDomain' | 'reducePoint'
> = {
  independentGenerators: {
    fields: pagedGroupFields,
    run(job, context) {
      const { group, frame } = openModular(job, context);
      const page = group.independentPage(pageOf(job), context);
      return { ...page, generators: page.generators.map(frame.matrixOut) };
    },
  },
  cosetRepresentatives: {
    fields: pagedGroupFields,
    run(job, context) {
      const { group, frame } = openModular(job, context);
      const { offset, limit } = pageOf(job);
      const tiling = group.tiling(context);
      const representatives = tiling.representatives(offset, offset + limit, context).map(toRows);
      return { count: BigInt(tiling.graph.size), representatives: representatives.map(frame.matrixOut) };
    },
  },
  cusps: {
    fields: pagedGroupFields,
    run(job, context) {
      const { offset, limit } = pageOf(job);
      const tiling = openModular(job, context).group.tiling(context);
      return { count: BigInt(tiling.cuspCount), cusps: tiling.cusps(offset, offset + limit, context) };
    },
  },
  permutations: {
    fields: limitedFields,
    run: (job, context) => openModular(job, context).group.permutations(job.limit ?? DEFAULT_COSET_LIMIT, context),
  },
  fundamentalDomain: {
    fields: limitedFields,
    run: (job, context) => openModular(job, context).group.domain(job.limit ?? DEFAULT_COSET_LIMIT, context),
  },
  reducePoint: {
    fields: { ...oneGroupFields, x: numberField, y: numberField },
    run(job, context) {
      const { group } = openModular(job, context);
      const [x, y] = [readNumber(job.x, 'x', { field: 'x' }), readNumber(job.y, 'y', { field: 'y' })];
      if (y.numerator <= 0n) {
        throw new InvalidInput('The point must lie in the upper half-plane, so y must be positive.', { field: 'y' });
      }
      const { element, point, tile } = carryIntoDomain(group.tiling(context), { x, y }, context);
      return { element: toRows(element), ...point, tile };
    },
  },
};
