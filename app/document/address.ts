import type { Migrate } from './format-1.ts';
import { type Notice, notice } from './notice.ts';
import { decodePermalink, encodePermalink } from './permalink.ts';
import { BLANK_SHEET, type Sheet } from './sheet.ts';
import { currentSheet, opened, timeline } from './store.ts';
import { record, startTimeline } from './undo.ts';
import { NEWER, UnreadableDocument } from './unreadable.ts';

/** Browsers limit how often a page may rewrite its address. */
const WRITE_DELAY_MS = 150;

/** The address as it was last read or written, and its sheet. While `location` differs, a link is being opened. */
let addressed: { hash: string; sheet: Sheet } | undefined;
/** Whether the current history entry was opened rather than edited: the next edit must not replace it. */
let isOriginal = true;
let pendingWrite: ReturnType<typeof setTimeout> | undefined;

/** Brings the address up to date. */
export async function writeAddress(): Promise<void> {
  const [sheet, before] = [currentSheet(), addressed];
  if (sheet === before?.sheet) return;
  const fragment = await encodePermalink(sheet);
  if (sheet !== currentSheet() || addressed !== before || location.hash !== before?.hash) return;
  history[isOriginal ? 'pushState' : 'replaceState'](null, '', `#${fragment}`);
  addressed = { hash: location.hash, sheet };
  isOriginal = sheet === opened.get();
}

async function readAddress(welcome: Sheet, migrate: Migrate): Promise<void> {
  clearTimeout(pendingWrite);
  const { hash } = location;
  // A link that cannot be opened shows no group: any would be taken for the link's.
  let sheet = BLANK_SHEET;
  let problem: Notice | undefined;
  try {
    sheet = hash.length > 1 ? await decodePermalink(hash.slice(1), migrate) : welcome;
  } catch (error) {
    if (!(error instanceof UnreadableDocument)) throw error;
    const before = addressed ? ' Undo brings back the sheet that you had.' : '';
    const message = `This link cannot be opened. ${error.message}${before}`;
    problem = { tone: 'problem', message, offersUpdate: error.message === NEWER };
  }
  if (location.hash !== hash) return;
  if (problem) notice.set(problem);
  else if (notice.get()?.tone === 'problem') notice.set(undefined);
  const keepsHistory = problem && addressed;
  addressed = { hash, sheet };
  isOriginal = true;
  if (sheet !== currentSheet()) timeline.set(keepsHistory ? record(timeline.get(), sheet) : startTimeline(sheet));
}

/** Opens the sheet in the address, or `welcome` if there is none, and from then on keeps the two in step. */
export async function followAddress(welcome: Sheet, migrate: Migrate): Promise<void> {
  addEventListener('hashchange', () => readAddress(welcome, migrate));
  await readAddress(welcome, migrate);
  timeline.subscribe(() => {
    clearTimeout(pendingWrite);
    pendingWrite = setTimeout(writeAddress, WRITE_DELAY_MS);
  });
  opened.subscribe(() => {
    isOriginal = true;
    void writeAddress();
  });
}
