import { InvalidInput } from '../../computation/failures.ts';
import { carryIntoDomain } from '../../modular/reduce-point.ts';
import { toRows } from '../../modular/sl2.ts';
import type { Halves } from '../../subgroups/kinds/halves.ts';
import type { ModularSubgroup } from '../../subgroups/kinds/modular.ts';
import { isModular } from '../../subgroups/kinds/modular.ts';
import { isSigned, specialPart } from '../../subgroups/kinds/signed.ts';
import type { OneGroup } from '../format/job.ts';
import { numberField, oneGroupFields, pagedGroupFields, pageOf, pagingFields } from '../reading/fields.ts';
import type { Frame } from '../reading/frame.ts';
import type { JobContext } from '../reading/open-group.ts';
import { openGroup } from '../reading/open-group.ts';
import { readNumber } from '../reading/read-values.ts';
import type { Operations } from './operation.ts';

const DEFAULT_COSET_LIMIT = 2000;

const limitedFields = { ...oneGroupFields, limit: pagingFields.limit };

/** For H in GL(2,Z) the group is H ∩ SL(2,Z), the part that acts on the upper half-plane, and `halves` has the rest. */
function openModular(job: OneGroup, context: JobContext): { group: ModularSubgroup; frame: Frame; halves?: Halves } {
  const { group: given, frame } = openGroup(job, context);
  const group = specialPart(given, context);
  if (isModular(group)) return { group, frame, halves: isSigned(given) ? given.halves(context) : undefined };
  throw new InvalidInput('This operation takes a subgroup of SL(2,Z).', { field: 'group' });
}

export const modularOperations: Operations<
  'independentGenerators' | 'cusps' | 'permutations' | 'fundamentalDomain' | 'reducePoint'
> = {
  independentGenerators: {
    fields: pagedGroupFields,
    run(job, context) {
      const { group, frame, halves } = openModular(job, context);
      if (halves?.reverser) {
        const message =
          'Independent generators are for groups of determinant 1, and this one has an element of determinant −1.';
        throw new InvalidInput(message, { field: 'group' });
      }
      const page = group.independentPage(pageOf(job), context);
      return { ...page, generators: page.generators.map(frame.matrixOut) };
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
    run(job, context) {
      const { group, halves } = openModular(job, context);
      if (!halves) return group.permutations(job.limit ?? DEFAULT_COSET_LIMIT, context);
      const message =
        'S and T do not generate GL(2,Z), so their permutations describe no subgroup of it. Try cosetAction.';
      throw new InvalidInput(message, { field: 'group.ambient' });
    },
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
