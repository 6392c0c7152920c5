import * as z from 'zod/mini';
import english from 'zod/v4/locales/en.js';
import type { ContextOptions } from '../computation/context.ts';
import { InvalidInput } from '../computation/failures.ts';
import { copyFitting } from './reading/copy-fitting.ts';
import type { JobContext } from './reading/open-group.ts';
import { certificatesIn } from './reading/read-certificates.ts';
import { quote } from './reading/read-values.ts';

interface AnyOperation {
  readonly fields: z.core.$ZodShape;
  run(job: never, context: JobContext): object;
}

export type Table = Readonly<Record<string, AnyOperation>>;

const OPTION_FIELDS: z.core.$ZodShape = {
  timeoutMs: z.optional(z.number().check(z.gte(0))),
  seed: z.optional(z.int()),
  verify: z.optional(z.boolean()),
};

const IN_ENGLISH = english().localeError;

const schemas = new Map<AnyOperation, z.ZodMiniObject>();

/** Fields that an operation does not take are ignored, so a job may carry its sender's own labels. */
function schemaOf(operation: AnyOperation): z.ZodMiniObject {
  const schema = schemas.get(operation) ?? z.object({ ...OPTION_FIELDS, ...operation.fields });
  schemas.set(operation, schema);
  return schema;
}

function complaint(job: object, { path, message }: z.core.$ZodIssue): InvalidInput {
  const field = path.join('.');
  const value = path.reduce<unknown>((part, key) => (part as Record<PropertyKey, unknown>)[key], job);
  const cause = value === undefined ? 'is missing' : `is not valid (${message.slice(0, 200)})`;
  return new InvalidInput(`The field "${field}" ${cause}.`, { field });
}

function fieldsOf(job: object, schema: z.ZodMiniObject): object {
  const fitting = copyFitting(schema, job);
  if (fitting) return fitting;
  const parsed = schema.safeParse(job, { error: IN_ENGLISH });
  if (!parsed.success) throw complaint(job, parsed.error.issues[0]);
  return parsed.data;
}

/** Checks a job's shape. Returns its options, and the work that answers it. */
export function readJob(job: unknown, table: Table): { options: ContextOptions; run: (context: JobContext) => object } {
  if (typeof job !== 'object' || job === null || Array.isArray(job)) {
    throw new InvalidInput(`A job must be an object with an "op" field, but this is ${quote(job)}.`);
  }
  const op = 'op' in job ? job.op : undefined;
  const operation = typeof op === 'string' && Object.hasOwn(table, op) && table[op];
  if (!operation) {
    const cause = op === undefined ? 'The field "op" is missing' : `The operation ${quote(op)} is unknown`;
    throw new InvalidInput(`${cause}. The operations are: ${Object.keys(table).join(', ')}.`, { field: 'op' });
  }
  const fields = fieldsOf(job, schemaOf(operation));
  const certificates = certificatesIn(fields as never);
  return {
    options: fields as ContextOptions,
    run: (context) => operation.run(fields as never, { certificates, ...context }),
  };
}
