import type { OldDocument } from '../document/format-1.ts';
import { verbatim } from '../document/markup.ts';
import type { Page, Sheet } from '../document/sheet.ts';
import { BLANK_PAGE } from '../document/sheet.ts';
import type { Parse } from './old-lines.ts';
import { linesOfOld, linesOfOldTable } from './old-lines.ts';

async function pageOfOld(old: OldDocument, parse: Parse): Promise<Page> {
  const note = verbatim(old.note);
  if (old.view === 'table') return { ...BLANK_PAGE, note, lines: await linesOfOldTable(old, parse) };
  const { matrix, u, v, question } = old;
  const typed = Object.entries({ matrix, u, v, action: old.action === 'row' ? 'row' : '' }).filter(
    ([, text]) => text !== '',
  );
  const picture = old.picture === 'tower' ? '' : old.picture;
  return {
    ...BLANK_PAGE,
    ...(await linesOfOld(old, parse)),
    note,
    question,
    picture,
    inputs: Object.fromEntries(typed),
  };
}

/** A document of format 1 as a sheet. One that was a step of a lesson takes that step's place in the lesson. */
export async function sheetOfOld(old: OldDocument, parse: Parse): Promise<Sheet> {
  const page = await pageOfOld(old, parse);
  const sheet: Sheet = {
    title: verbatim(old.title),
    pages: [page],
    at: 1,
    view: old.view === 'table' ? 'lab' : old.view,
    seed: old.seed,
  };
  if (old.lesson === '' || old.view === 'table') return sheet;
  const [{ LESSONS }, { lessonSheet }] = await Promise.all([
    import('../lessons/catalog.ts'),
    import('../lessons/tours/lesson.ts'),
  ]);
  const lesson = LESSONS.find(({ id }) => id === old.lesson);
  if (!lesson) return sheet;
  const { title, pages } = lessonSheet(lesson);
  const step = Math.min(old.step, pages.length - 1);
  const { heading, note, exercise } = pages[step];
  const taken = { ...page, heading, exercise, note: [page.note, note].filter(Boolean).join('\n\n') };
  return { ...sheet, title: sheet.title || title, pages: pages.with(step, taken), at: step + 1 };
}
