import { notice } from '../document/notice.ts';
import { readSavedFile } from '../document/saved-file.ts';
import { BLANK_SHEET, type Sheet } from '../document/sheet.ts';
import { UnreadableDocument } from '../document/unreadable.ts';
import { migrate } from '../migration/migrate.ts';
import { SHEET_ID } from './standalone-html.ts';

const slot = document.getElementById(SHEET_ID);

/** Whether the app is running from the single HTML file. */
export const IS_STANDALONE = slot !== null;

/** The sheet that this file was made to carry, if any. */
export async function carriedSheet(): Promise<Sheet | undefined> {
  try {
    return slot?.textContent ? await readSavedFile(slot.textContent, migrate) : undefined;
  } catch (error) {
    if (!(error instanceof UnreadableDocument)) throw error;
    // As a note it outlasts the reading of the address, which clears the problems of earlier links.
    notice.set({ tone: 'note', message: `The sheet in this file cannot be opened. ${error.message}` });
    return BLANK_SHEET;
  }
}
