import * as z from 'zod/mini';
import { LIMITS } from '../../engine/format.ts';
import { checked, DAMAGED, UnreadableDocument } from './unreadable.ts';

/** Links and files carry this number. The names and blank values of the fields are promises: old links rely on them. */
export const FORMAT_VERSION = 2;
export const MOST_PAGES = 200;
/** Room for a line for every generator, and for the groups made of them. */
export const MOST_LINES = LIMITS.generators + 100;

const counter = z.int().check(z.gte(0));
/** Texts by name. A name that this release does not know is kept and ignored, so new ones need no new version. */
const namedTexts = z.record(z.string().check(z.regex(/^[a-z][a-zA-Z\d]*$/)), z.string());

const exerciseSchema = z.strictObject({
  prompt: z.string(),
  /** What is typed in reply. With `none` the prompt is only something to try. */
  reply: z.enum(['none', 'number', 'yesNo', 'matrix', 'group']),
  /** The question about the page's group by which a reply is judged, such as `index`, `normal` or `member`. */
  asks: z.string(),
  /** What the question is about, if not the page's group: a line in the language, read after the page's own. */
  about: z.string(),
  explanation: z.string(),
});

const pageSchema = z.strictObject({
  heading: z.string(),
  note: z.string(),
  /** Each defines a number, a matrix or a group, and may use the lines before it. */
  lines: z.array(z.string()).check(z.maxLength(MOST_LINES, `It has more than the limit of ${MOST_LINES} lines.`)),
  /** The line whose answers are on show, counted from 1. With 0 it is the last group. */
  show: counter,
  /** The line of the group to compare with, or 0. */
  second: counter,
  /** Whether the second group has its answers beside those of the first. */
  beside: z.boolean(),
  /** The open question, and the picture. A name that this release does not know counts as blank. */
  question: z.string(),
  picture: z.string(),
  /** What is typed into the questions. */
  inputs: namedTexts,
  /** Whether answers wait to be revealed. */
  hidden: z.boolean(),
  exercise: z.optional(exerciseSchema),
  /** Results that are slow to find and quick to check, such as a proof. They are never believed unchecked. */
  kept: namedTexts,
});

const sheetSchema = z.strictObject({
  title: z.string(),
  pages: z
    .array(pageSchema)
    .check(z.minLength(1), z.maxLength(MOST_PAGES, `It has more than the limit of ${MOST_PAGES} pages.`)),
  /** The open page, counted from 1. */
  at: z.int().check(z.gte(1)),
  view: z.enum(['lab', 'present', 'embed']),
  seed: counter,
});

export type Exercise = z.infer<typeof exerciseSchema>;
export type Page = z.infer<typeof pageSchema>;
/** Everything the user typed or chose, exactly as typed. */
export type Sheet = z.infer<typeof sheetSchema>;

export const BLANK_EXERCISE: Exercise = { prompt: '', reply: 'none', asks: '', about: '', explanation: '' };
export const BLANK_PAGE: Page = {
  heading: '',
  note: '',
  lines: [],
  show: 0,
  second: 0,
  beside: false,
  question: '',
  picture: '',
  inputs: {},
  hidden: false,
  kept: {},
};
export const BLANK_SHEET: Sheet = { title: '', pages: [BLANK_PAGE], at: 1, view: 'lab', seed: 0 };

/** A sheet of one page. Fields left out are blank. */
export function sheetOf(page: Partial<Page>): Sheet {
  return { ...BLANK_SHEET, pages: [{ ...BLANK_PAGE, ...page }] };
}

/** The sheet with these fields, the others blank. */
export function checkSheet(fields: Record<string, unknown>): Sheet {
  const complete = (page: Partial<Page> | null): object => ({
    ...BLANK_PAGE,
    ...page,
    ...(page?.exercise && { exercise: { ...BLANK_EXERCISE, ...page.exercise } }),
  });
  const pages = Array.isArray(fields.pages) ? fields.pages.map(complete) : fields.pages;
  const sheet = checked(sheetSchema, { ...BLANK_SHEET, ...fields, pages });
  if (sheet.at > sheet.pages.length) throw new UnreadableDocument(DAMAGED);
  return sheet;
}
