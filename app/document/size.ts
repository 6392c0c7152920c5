import type { Sheet } from './sheet.ts';
import { MAX_DOCUMENT_BYTES } from './unreadable.ts';

/** The number of characters in all the texts inside a value. */
export function textLength(value: unknown): number {
  if (typeof value === 'string') return value.length;
  const parts = typeof value === 'object' && value !== null ? Object.values(value) : [];
  return parts.reduce((sum: number, part) => sum + textLength(part), 0);
}

/** The limit on a link. The lines are counted apart from the other texts, so that a title does not push a full page past the limit. */
export function isWithinLimit(sheet: Sheet): boolean {
  const inLines = textLength(sheet.pages.map(({ lines }) => lines));
  return Math.max(inLines, textLength(sheet) - inLines) <= MAX_DOCUMENT_BYTES;
}
