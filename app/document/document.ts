import * as z from 'zod/mini';
import { LIMITS } from '../../engine/format.ts';

/** Links and files carry this number. The names and blank values of the fields are promises: old links rely on them. */
export const FORMAT_VERSION = 1;
export const MAX_DOCUMENT_BYTES = LIMITS.textLength;

export const DAMAGED = 'It is damaged, or was cut short on its way here; ask for it again.';
export const TOO_LARGE = `It holds more than the limit of ${MAX_DOCUMENT_BYTES / 1e6} MB of text.`;
const NEWER = 'It was made by a newer release of Congruence Lab; reload the page to update.';

/** A link or a file that cannot be opened. The message starts with "It", and follows a sentence that names it. */
export class UnreadableDocument extends Error {}

const FAMILIES = ['Gamma', 'Gamma_0', 'Gamma_1', 'Gamma^0', 'Gamma^1'] as const;
const SIZE_LIMIT = `It has matrices past the limit of n = ${LIMITS.dimension}.`;
const COUNT_LIMIT = `It has more than the limit of ${LIMITS.generators} generators.`;
const withinSize = z.maxLength(LIMITS.dimension, SIZE_LIMIT);

const gridSchema = z.strictObject({
  name: z.string(),
  cells: z.array(z.array(z.string()).check(z.minLength(1), withinSize)).check(z.minLength(1), withinSize),
});

const documentSchema = z.strictObject({
  /** Which of the next fields define the group. */
  entry: z.enum(['grids', 'text', 'family', 'permutations']),
  grids: z.array(gridSchema).check(z.maxLength(LIMITS.generators, COUNT_LIMIT)),
  text: z.string(),
  /** The size of the matrices, where no generator fixes it. */
  n: z.int().check(z.gte(2), z.lte(LIMITS.dimension, SIZE_LIMIT)),
  modulus: z.string(),
  ambient: z.enum(['SL', 'GL']),
  family: z.enum(FAMILIES),
  level: z.string(),
  /** The permutations by which S and T act. */
  s: z.string(),
  t: z.string(),

  question: z.enum(['', 'member', 'orbit', 'stabilizer', 'normal', 'compare']),
  matrix: z.string(),
  u: z.string(),
  v: z.string(),
  action: z.enum(['column', 'row']),
  /** The second group: generators and a modulus, or for n = 2 a family whose level is `otherModulus`. */
  other: z.string(),
  otherModulus: z.string(),
  otherFamily: z.enum(['', ...FAMILIES]),
  /** For n = 2, anything but `disc` and `cosets` means the domain in the half-plane. */
  picture: z.enum(['tower', 'divisors', 'cosets', 'disc']),
  seed: z.int().check(z.gte(0)),

  title: z.string(),
  note: z.string(),
  view: z.enum(['lab', 'present', 'embed', 'table']),
  /** The open lesson, if any, and its step. */
  lesson: z.string(),
  step: z.int().check(z.gte(0)),
  /** The table of a family: its generators, its modulus, and the range of its parameter. */
  tableText: z.string(),
  tableModulus: z.string(),
  tableRange: z.string(),
});

export type Grid = z.infer<typeof gridSchema>;
/** Everything the user typed or chose, exactly as typed. */
export type LabDocument = z.infer<typeof documentSchema>;

export const BLANK_DOCUMENT: LabDocument = {
  entry: 'grids',
  grids: [],
  text: '',
  n: 3,
  modulus: '',
  ambient: 'SL',
  family: 'Gamma_0',
  level: '',
  s: '',
  t: '',
  question: '',
  matrix: '',
  u: '',
  v: '',
  action: 'column',
  other: '',
  otherModulus: '',
  otherFamily: '',
  picture: 'tower',
  seed: 0,
  title: '',
  note: '',
  view: 'lab',
  lesson: '',
  step: 0,
  tableText: '',
  tableModulus: '',
  tableRange: '',
};

export function checkVersion(version: unknown): void {
  if (version === FORMAT_VERSION) return;
  throw new UnreadableDocument(typeof version === 'number' && version > FORMAT_VERSION ? NEWER : DAMAGED);
}

/** The document with these fields, the others blank. */
export function checkDocument(fields: Record<string, unknown>): LabDocument {
  const result = documentSchema.safeParse({ ...BLANK_DOCUMENT, ...fields });
  if (result.success) return result.data;
  const limit = result.error.issues.find(({ message }) => message === SIZE_LIMIT || message === COUNT_LIMIT);
  throw new UnreadableDocument(limit?.message ?? DAMAGED);
}

/** The editor remembers the ways of entry that are not on show; a link or a file leaves them out. */
export function withoutHiddenInput(document: LabDocument): LabDocument {
  const { entry } = document;
  const { grids, text, family, level, s, t } = BLANK_DOCUMENT;
  return {
    ...document,
    ...(entry !== 'grids' && { grids }),
    ...(entry !== 'text' && { text }),
    ...(entry !== 'family' && { family, level }),
    ...(entry !== 'permutations' && { s, t }),
  };
}
