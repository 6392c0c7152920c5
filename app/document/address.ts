import type { Migrate } from './format-1.ts';
import { type Entry, entryOf, sheetOfEntry, storedEntry } from './history-entry.ts';
import { type Notice, notice } from './notice.ts';
import { BLANK_SHEET, type Sheet } from './sheet.ts';
import { currentSheet, opened, timeline } from './store.ts';
import { record, startTimeline } from './undo.ts';
import { NEWER, UnreadableDocument } from './unreadable.ts';

/** Browsers limit how often a page may rewrite its address. */
const WRITE_DELAY_MS = 150;

const STORED: Notice = {
  tone: 'note',
  message:
    'This sheet does not fit into a link. This tab keeps it, even if you reload. To share it, Save it as a file.',
};
const NOT_KEPT: Notice = {
  tone: 'problem',
  message: 'The browser refuses to keep your latest changes, so a reload would lose them. Save the sheet as a file.',
};
const NOT_LOADED = 'A part of the page failed to load; check the connection, and reload.';

/** The entry as it was last read or written, and its sheet. While `location` differs, a link is being opened. */
let addressed: (Entry & { sheet: Sheet }) | undefined;
/** Whether the current history entry was opened rather than edited: the next edit must not replace it. */
let isOriginal = true;
let pendingWrite: ReturnType<typeof setTimeout> | undefined;
/** How the sheet is kept, if not in its link. It is said once, and not at every edit. */
let warning: Notice | undefined;

function warn(next: Notice | undefined): void {
  if (next !== warning && (next || notice.get() === warning)) notice.set(next);
  warning = next;
}

/** A browser may throw, or ignore the call. */
function isAccepted({ hash, state }: Entry, how: 'pushState' | 'replaceState'): boolean {
  try {
    history[how](state, '', hash);
  } catch {
    return false;
  }
  return location.hash === hash;
}

/** Brings the address up to date, unless another address has been opened meanwhile. */
export async function writeAddress(): Promise<void> {
  const [sheet, before] = [currentSheet(), addressed];
  if (sheet === before?.sheet) return;
  let entry = await entryOf(sheet);
  if (sheet !== currentSheet() || addressed !== before || location.hash !== before?.hash) return;
  const how = isOriginal ? 'pushState' : 'replaceState';
  if (!isAccepted(entry, how)) {
    entry = storedEntry(sheet);
    if (!isAccepted(entry, how)) return warn(sheet.view === 'embed' ? undefined : NOT_KEPT);
  }
  warn(entry.state === null ? undefined : STORED);
  addressed = { ...entry, sheet };
  isOriginal = sheet === opened.get();
}

async function readAddress(welcome: () => Sheet, migrate: Migrate): Promise<void> {
  clearTimeout(pendingWrite);
  const { hash } = location;
  const state = typeof history.state === 'string' ? history.state : null;
  // A link that cannot be opened shows no group: any would be taken for the link's.
  let sheet = BLANK_SHEET;
  let problem: Notice | undefined;
  try {
    sheet = hash.length > 1 ? await sheetOfEntry({ hash, state }, migrate) : welcome();
  } catch (error) {
    if (!(error instanceof UnreadableDocument)) reportError(error);
    const cause = error instanceof UnreadableDocument ? error.message : NOT_LOADED;
    const before = addressed ? ' Undo brings back the sheet that you had.' : '';
    problem = {
      tone: 'problem',
      message: `This link cannot be opened. ${cause}${before}`,
      offersUpdate: cause === NEWER,
    };
  }
  // On a first visit nothing is on show until some address has been read.
  if (location.hash !== hash) return addressed ? undefined : readAddress(welcome, migrate);
  warn(state === null || problem ? undefined : STORED);
  if (problem) notice.set(problem);
  else if (notice.get()?.tone === 'problem') notice.set(undefined);
  const keepsHistory = problem && addressed;
  addressed = { hash, state, sheet };
  isOriginal = true;
  if (sheet !== currentSheet()) timeline.set(keepsHistory ? record(timeline.get(), sheet) : startTimeline(sheet));
}

/** Opening the address that is already there changes no hash. It too prevails over a pending edit, which Undo brings back. */
function reopenAddress(): void {
  if (location.hash !== addressed?.hash) return;
  if (addressed.state !== null) isAccepted(addressed, 'replaceState');
  if (addressed.sheet !== currentSheet()) timeline.set(record(timeline.get(), addressed.sheet));
}

/** Opens the sheet in the address, or `welcome` if there is none, and from then on keeps the two in step. */
export async function followAddress(welcome: () => Sheet, migrate: Migrate): Promise<void> {
  addEventListener('hashchange', () => readAddress(welcome, migrate));
  addEventListener('popstate', reopenAddress);
  await readAddress(welcome, migrate);
  timeline.subscribe(() => {
    clearTimeout(pendingWrite);
    pendingWrite = setTimeout(writeAddress, WRITE_DELAY_MS);
  });
  opened.subscribe(() => {
    warn(undefined);
    isOriginal = true;
    void writeAddress();
  });
}
