import { decodeFile, InvalidInput } from '../../engine/text.ts';
import { download } from '../components/download.ts';
import { replaceLines } from '../document/edit-lines.ts';
import { withoutMarkup } from '../document/markup.ts';
import { notice } from '../document/notice.ts';
import { isSavedFile, readSavedFile, writeSavedFile } from '../document/saved-file.ts';
import { currentSheet, openSheet } from '../document/store.ts';
import { MAX_DOCUMENT_BYTES, TOO_LARGE, UnreadableDocument } from '../document/unreadable.ts';
import { migrate } from '../migration/migrate.ts';

/** UTF-16 takes two bytes a character, and starts with a mark. */
const LARGEST_FILE = 2 * MAX_DOCUMENT_BYTES + 2;
const LONGEST_FILE_NAME = 60;

export function saveDocument(): void {
  const sheet = currentSheet();
  const stem =
    withoutMarkup(sheet.title)
      .match(/[\p{L}\d]+/gu)
      ?.join('-')
      .slice(0, LONGEST_FILE_NAME) ?? 'sheet';
  download(`${stem}.congruence.json`, writeSavedFile(sheet), 'application/json');
}

/** A saved sheet replaces the current one. Any other text replaces the lines of the open page. Both can be undone. */
export async function openFile(file: File): Promise<void> {
  try {
    if (file.size > LARGEST_FILE) throw new UnreadableDocument(TOO_LARGE);
    const { text, note } = decodeFile(new Uint8Array(await file.arrayBuffer()));
    if (isSavedFile(text)) openSheet(await readSavedFile(text, migrate));
    else replaceLines(text);
    notice.set(note === undefined ? undefined : { tone: 'note', message: note });
  } catch (error) {
    const isExplained = error instanceof UnreadableDocument || error instanceof InvalidInput;
    const cause = isExplained ? error.message : 'The browser could not read it.';
    notice.set({ tone: 'problem', message: `The file ${file.name} cannot be opened. ${cause}` });
  }
}

export function acceptDroppedFiles(): void {
  const { classList } = document.documentElement;
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    classList.add('is-dropping');
  });
  addEventListener('dragleave', (event) => event.relatedTarget || classList.remove('is-dropping'));
  addEventListener('drop', (event) => {
    classList.remove('is-dropping');
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    openFile(file);
  });
}
