import { percentDecoded, setOnce, splitFields, typedLike } from './link-fields.ts';
import type { Page, Sheet } from './sheet.ts';
import { BLANK_EXERCISE, BLANK_PAGE, BLANK_SHEET, checkSheet } from './sheet.ts';

/**
 * The readable form of a sheet: `line=N~=~4&line=c~=~0~mod~N&question=normal`. Blank fields are left out, and `page=`
 * turns to the next page. A space is `~`, so that a `+` typed by hand stays a plus.
 */

const READABLE = /%(2C|3B|3A|2F|3D|5B|5D|5E)/g;
/** The parts of a page whose fields are written with a prefix, as `inputs.u`. */
const PARTS = ['inputs', 'exercise', 'kept'] as const;

/** Lone surrogates, which `encodeURIComponent` refuses, become U+FFFD. Markdown would read a raw `)` or `*`, and forms a `+`. */
function escaped(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'))
    .replace(/[()~'!*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll('%20', '~')
    .replace(READABLE, decodeURIComponent);
}

function written(values: object, blanks: object, prefix = ''): string[] {
  const blank = new Map(Object.entries(blanks));
  return Object.entries(values)
    .filter(([key, value]) => value !== blank.get(key))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, value]) => `${prefix}${key}=${escaped(String(value))}`);
}

function writePage({ lines, inputs, exercise, kept, ...rest }: Page, index: number): string[] {
  return [
    ...(index > 0 ? [`page=${index + 1}`] : []),
    ...lines.map((line) => `line=${escaped(line)}`),
    ...written(rest, BLANK_PAGE),
    ...written(inputs, {}, 'inputs.'),
    ...(exercise ? written(exercise, { ...BLANK_EXERCISE, prompt: undefined }, 'exercise.') : []),
    ...written(kept, {}, 'kept.'),
  ];
}

/** Equal sheets give equal texts, which the check of a link relies on. */
export function writeLinkText({ pages, ...rest }: Sheet): string {
  return [...written(rest, BLANK_SHEET), ...pages.flatMap(writePage)].join('&');
}

function readPage(entries: readonly [string, string][]): object {
  const fields = new Map<string, unknown>([
    ['lines', entries.filter(([key]) => key === 'line').map(([, text]) => text)],
  ]);
  const parts = new Map(PARTS.map((part) => [part as string, new Map<string, unknown>()]));
  for (const [key, text] of entries.filter(([name]) => name !== 'line')) {
    const [, prefix, name] = /^(\w+)\.(.*)$/.exec(key) ?? [];
    const part = parts.get(prefix);
    if (part) setOnce(part, name, text);
    else setOnce(fields, key, typedLike(BLANK_PAGE[key as keyof Page], text));
  }
  for (const [name, part] of parts) if (part.size > 0) setOnce(fields, name, Object.fromEntries(part));
  return Object.fromEntries(fields);
}

export function readLinkText(link: string): Sheet {
  const pages: [string, string][][] = [[]];
  const fields = new Map<string, unknown>();
  for (const [key, value] of splitFields(link)) {
    const text = percentDecoded(value.replaceAll('~', ' '));
    if (key === 'page') pages.push([]);
    else if (Object.hasOwn(BLANK_SHEET, key)) setOnce(fields, key, typedLike(BLANK_SHEET[key as keyof Sheet], text));
    else pages[pages.length - 1].push([key, text]);
  }
  setOnce(fields, 'pages', pages.map(readPage));
  return checkSheet(Object.fromEntries(fields));
}
