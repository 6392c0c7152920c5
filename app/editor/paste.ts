import { replaceLines, setLine } from '../document/edit-lines.ts';
import { gridLine, gridOf } from '../document/line-text.ts';
import { currentPage, currentSheet } from '../document/store.ts';
import { sendJob } from '../jobs/pools.ts';

/** Pasted text that is more than one entry. */
export const SEVERAL_ENTRIES = /[[{,;&\t\n]|\d\s+[-−]?\d/;

/** One matrix of the right size fills the grid that it was pasted into. Anything else replaces all the lines. */
export async function pasteIntoGrid(text: string, number: number): Promise<void> {
  const { lines } = currentPage();
  const outcome = await sendJob({ op: 'parse', text });
  if (currentPage().lines !== lines) return;
  const grid = gridOf(lines[number - 1]);
  const isPlain = outcome.status === 'ok' && outcome.notes.length === 0 && outcome.modulus === undefined;
  const matrices = isPlain ? outcome.matrices : [];
  if (grid && matrices.length === 1 && matrices[0].length === grid.cells.length)
    setLine(number, gridLine({ ...grid, cells: matrices[0] }), 'paste');
  else replaceLines(text);
}

/** Text that is pasted while no field has the focus replaces the lines. */
export function acceptPastedText(): void {
  addEventListener('paste', ({ target, clipboardData }) => {
    const text = clipboardData?.getData('text').trim();
    const hasOwner = target instanceof Element && target.closest('input, textarea, dialog') !== null;
    if (text && !hasOwner && currentSheet().view === 'lab') replaceLines(text);
  });
}
