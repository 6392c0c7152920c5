import type { Migrate } from './format-1.ts';
import { checkOf, decodePermalink, encodePermalink, LONGEST_LINK } from './permalink.ts';
import { readSavedFile, writeSavedFile } from './saved-file.ts';
import { FORMAT_VERSION, type Sheet } from './sheet.ts';
import { isWithinLimit } from './size.ts';
import { UnreadableDocument } from './unreadable.ts';

/**
 * A sheet as an entry of the browser's history. Mostly its address is the permalink. A sheet that is too large for that
 * goes into the entry's state, which the browser stores with the tab. So it outlasts a reload, Back finds it, no other
 * tab can overwrite it, and it needs no room in a site's storage, which may be full or forbidden.
 */
export interface Entry {
  readonly hash: string;
  /** The sheet as a saved file, if the address does not hold it. */
  readonly state: string | null;
}

const STORED_PREFIX = '#stored=';
const ELSEWHERE = 'It stands for a sheet that is too large for a link, and stays in its own tab; ask for it as a file.';

const hashOfStored = (file: string): string => `${STORED_PREFIX}${checkOf(file)}&version=${FORMAT_VERSION}`;

export function storedEntry(sheet: Sheet): Entry {
  const state = writeSavedFile(sheet);
  return { hash: hashOfStored(state), state };
}

export async function entryOf(sheet: Sheet): Promise<Entry> {
  const fragment = isWithinLimit(sheet) ? await encodePermalink(sheet) : undefined;
  return fragment && fragment.length <= LONGEST_LINK ? { hash: `#${fragment}`, state: null } : storedEntry(sheet);
}

export async function sheetOfEntry({ hash, state }: Entry, migrate: Migrate): Promise<Sheet> {
  if (!hash.startsWith(STORED_PREFIX)) return await decodePermalink(hash.slice(1), migrate);
  if (typeof state !== 'string' || !hash.startsWith(STORED_PREFIX + checkOf(state)))
    throw new UnreadableDocument(ELSEWHERE);
  return await readSavedFile(state, migrate);
}
