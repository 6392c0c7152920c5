import { z } from 'zod';
import { InvalidInput } from '../../computation/failures.ts';
import { cosetAction } from '../../congruence/cosets.ts';
import { divisorIndices, tower } from '../../congruence/pictures.ts';
import { orbitGraph } from '../../orbits/orbit-graph.ts';
import { numberField, oneGroupFields, oneVectorFields, vectorField } from '../reading/fields.ts';
import { openGroup, openVectors } from '../reading/open-group.ts';
import { readModulus } from '../reading/read-values.ts';
import type { Operations } from './operation.ts';

const ORBIT_POINTS = 120;
const COSETS = 200;

const limit = z.int().min(1).max(10_000).optional();
const { word: _, ...drawnVectorFields } = oneVectorFields;

export const pictureOperations: Operations<'tower' | 'divisorIndices' | 'orbitGraph' | 'cosetAction'> = {
  tower: {
    fields: oneGroupFields,
    run: (job, context) => tower(openGroup(job, context).group.congruence(context), context),
  },
  divisorIndices: {
    fields: oneGroupFields,
    run: (job, context) => divisorIndices(openGroup(job, context).group.congruence(context), context),
  },
  orbitGraph: {
    fields: { ...drawnVectorFields, v: vectorField.optional(), modulus: numberField.optional(), limit },
    run(job, context) {
      const { action = 'column', limit = ORBIT_POINTS } = job;
      const open = openGroup(job, context);
      const [u, v] = openVectors(
        open,
        job.v === undefined ? { u: job.u } : { u: job.u, v: job.v },
        action,
        context,
      ).numerators;
      const group = open.group.congruence(context);
      const modulus = job.modulus === undefined ? undefined : readModulus(job.modulus, 'modulus');
      if (modulus !== undefined && group.modulus % modulus !== 0n) {
        throw new InvalidInput(`The picture's modulus must divide the group's, which is ${group.modulus}.`, {
          field: 'modulus',
        });
      }
      return orbitGraph(group, { u, v, modulus, action, limit }, context);
    },
  },
  cosetAction: {
    fields: { ...oneGroupFields, limit },
    run(job, context) {
      const { group, frame } = openGroup(job, context);
      const { generators, images } = cosetAction(group.congruence(context), job.limit ?? COSETS);
      return { generators: generators.map(frame.matrixOut), images };
    },
  },
};
