import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { ALL_OPERATIONS } from '../operations/all.ts';
import { copyFitting } from './copy-fitting.ts';

const oneOf = (...values) => fc.constantFrom(...values);
const someOf = (fields) => fc.record(fields, { requiredKeys: [] });

const group = someOf({
  generators: oneOf([], [[[1, 0]]], [[[1, 0]]], 'x'),
  modulus: oneOf(5, '7', null),
  n: oneOf(2, 3, 3, 1.5),
  family: oneOf({ name: 'Gamma0', level: 3 }, { name: 'Gamma' }, undefined),
});
const groups = fc.oneof({ arbitrary: group, weight: 6 }, oneOf(null, [], 3, { modulos: 5 }));
const jobs = fc.record(
  {
    group: groups,
    other: groups,
    u: oneOf([1, 0], null),
    limit: oneOf(0, 5, 5, -1),
    action: oneOf('row', 'up'),
    label: oneOf(1),
  },
  { requiredKeys: ['group'] },
);

test('whatever the quick reading of a job takes, its schema takes too, with the same result', () => {
  const schemas = Object.values(ALL_OPERATIONS).map(({ fields }) => z.object(fields));
  let taken = 0;
  const property = fc.property(jobs, (job) => {
    for (const schema of schemas) {
      const copy = copyFitting(schema, job);
      if (!copy) continue;
      taken++;
      expect(copy).toEqual(schema.parse(job));
    }
  });
  fc.assert(property, { numRuns: 200 });
  expect(taken).toBeGreaterThan(200);
});
