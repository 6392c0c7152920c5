import { currentSheet, editSheet, redo, undo } from '../document/store.ts';

/** Undo and redo act on the whole sheet, also from inside a field. Escape ends a presentation. */
export function listenForShortcuts(): void {
  addEventListener('keydown', (event) => {
    const key = event.key?.toLowerCase();
    const inDialog = event.target instanceof Element && event.target.closest('dialog') !== null;
    if (inDialog || event.defaultPrevented) return;
    if (key === 'escape' && currentSheet().view === 'present') editSheet({ view: 'lab' });
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) redo();
    else undo();
  });
}
