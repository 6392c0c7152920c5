import type * as z from 'zod/mini';
import { LIMITS } from '../../engine/format.ts';

export const MAX_DOCUMENT_BYTES = LIMITS.textLength;
/** A character takes up to nine in a link, and six in a file. The limit that users meet is on the text itself. */
export const MAX_ENCODED_LENGTH = 10 * MAX_DOCUMENT_BYTES;

export const DAMAGED = 'It is damaged, or was cut short on its way here; ask for it again.';
export const ALTERED =
  'It was damaged on its way here; ask for it again. If you changed it yourself, take out its part "&check=…".';
export const TOO_LARGE = `It holds more than the limit of ${MAX_DOCUMENT_BYTES / 1e6} MB of text.`;
export const NEWER = 'It was made by a newer release of Congruence Lab than this one.';

/** A link or a file that cannot be opened. The message starts with "It", and follows a sentence that names it. */
export class UnreadableDocument extends Error {}

/** A schema words each of its limits as such a message. Any other fault counts as damage. */
export function checked<Value>(schema: z.ZodMiniType<Value>, value: unknown): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const limit = result.error.issues.find(({ message }) => message.startsWith('It has '));
  throw new UnreadableDocument(limit?.message ?? DAMAGED);
}
