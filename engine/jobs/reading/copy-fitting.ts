import type * as z from 'zod/mini';

type Fields = Record<string, unknown>;

const isObjectSchema = (schema: z.ZodMiniType): schema is z.ZodMiniObject => schema.def.type === 'object';

/**
 * What an object schema makes of a value that fits it, and otherwise undefined. Zod visits every field that could be
 * given, which for a small group takes a tenth of the job, so only those that are given go through it.
 * Precondition: no field has a default, and the objects have no checks of their own.
 */
export function copyFitting({ def }: z.ZodMiniObject, value: unknown): Fields | undefined {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  const shape = def.shape as Record<string, z.ZodMiniType>;
  if (def.catchall) for (const key in value) if (!Object.hasOwn(shape, key)) return undefined;
  const copy: Fields = {};
  for (const key in shape) {
    const schema = shape[key];
    const given = (value as Fields)[key];
    if (given === undefined && schema.def.type === 'optional') continue;
    copy[key] = isObjectSchema(schema) ? copyFitting(schema, given) : schema.safeParse(given).data;
    if (copy[key] === undefined) return undefined;
  }
  return copy;
}
