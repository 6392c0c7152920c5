import * as z from 'zod/mini';
import { AMBIENT_NAMES } from '../../ambient/ambient.ts';
import { FAMILY_NAMES } from '../../modular/family.ts';
import type { Page } from '../../subgroups/kinds/answers.ts';
import type { OneGroup, OneVector, Paging, TwoGroups } from '../format/job.ts';
import type { GroupInput, MatrixInput, NumberInput, VectorInput } from '../format/values.ts';

/** One schema for each field of a job. */
export type Fields<Takes> = { readonly [Field in keyof Takes]-?: z.ZodMiniType<Takes[Field]> };

const LONGEST_PAGE = 1_000_000;
const DEFAULT_PAGE_LENGTH = 100;

/** Numbers, vectors and matrices are only required here. `read-values.ts` checks them and names the entry at fault. */
const present = <T>(): z.ZodMiniType<T> => z.custom<T>((value) => value !== undefined);

export const numberField: z.ZodMiniType<NumberInput> = present();
export const vectorField: z.ZodMiniType<VectorInput> = present();
export const matrixField: z.ZodMiniType<MatrixInput> = present();
export const certificateField: z.ZodMiniType<object | undefined> = z.optional(present<object>());

const permutationField = z.union([z.array(z.int()), z.string()]);

const groupField: z.ZodMiniType<GroupInput> = z.strictObject({
  text: z.optional(z.string()),
  generators: z.optional(z.array(matrixField)),
  modulus: z.optional(numberField),
  n: z.optional(z.int()),
  ambient: z.optional(z.enum(AMBIENT_NAMES)),
  form: z.optional(matrixField),
  family: z.optional(z.strictObject({ name: z.enum(FAMILY_NAMES), level: numberField })),
  permutations: z.optional(z.strictObject({ s: permutationField, t: permutationField })),
  certificate: certificateField,
});

export const pagingFields: Fields<Paging> = {
  limit: z.optional(z.int().check(z.gte(0), z.lte(LONGEST_PAGE))),
  offset: z.optional(z.int().check(z.gte(0))),
};

export const pageOf = ({ limit = DEFAULT_PAGE_LENGTH, offset = 0 }: Paging): Page => ({ limit, offset });

export const oneGroupFields: Fields<OneGroup> = { group: groupField, proofMs: z.optional(z.number().check(z.gte(0))) };
export const pagedGroupFields: Fields<OneGroup & Paging> = { ...oneGroupFields, ...pagingFields };
export const twoGroupsFields: Fields<TwoGroups> = { ...oneGroupFields, other: groupField };
export const oneVectorFields: Fields<OneVector> = {
  ...oneGroupFields,
  u: vectorField,
  action: z.optional(z.enum(['column', 'row'])),
  word: z.optional(z.boolean()),
};
