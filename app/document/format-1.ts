import * as z from 'zod/mini';
import { LIMITS } from '../../engine/format.ts';
import { percentDecoded, refuseIfEncodedTwice, setOnce, splitFields, typedLike } from './link-fields.ts';
import { ESCAPED_BREAK } from './link-repair.ts';
import type { Sheet } from './sheet.ts';
import { textLength } from './size.ts';
import { checked, DAMAGED, MAX_DOCUMENT_BYTES, TOO_LARGE, UnreadableDocument } from './unreadable.ts';

/** The links and files of the first release. They are only read, and `app/migration` turns them into sheets. */

const FAMILIES = ['Gamma', 'Gamma_0', 'Gamma_1', 'Gamma^0', 'Gamma^1'] as const;
const SIZE_LIMIT = `It has matrices past the limit of n = ${LIMITS.dimension}.`;
const COUNT_LIMIT = `It has more than the limit of ${LIMITS.generators} generators.`;
const withinSize = z.maxLength(LIMITS.dimension, SIZE_LIMIT);

const text = z._default(z.string(), '');
const counter = z._default(z.int().check(z.gte(0)), 0);
/** The first value is the default. */
const oneOf = <const Values extends readonly string[]>(...values: Values): z.ZodMiniType<Values[number]> =>
  z._default(z.enum(values as readonly string[]), values[0]);

const gridSchema = z.strictObject({
  name: z.string(),
  cells: z.array(z.array(z.string()).check(z.minLength(1), withinSize)).check(z.minLength(1), withinSize),
});

const schema = z.strictObject({
  /** Which of the next fields define the group. */
  entry: oneOf('grids', 'text', 'family', 'permutations'),
  grids: z._default(z.array(gridSchema).check(z.maxLength(LIMITS.generators, COUNT_LIMIT)), []),
  text,
  /** The size of the matrices, where no generator fixes it. */
  n: z._default(z.int().check(z.gte(2), z.lte(LIMITS.dimension, SIZE_LIMIT)), 3),
  modulus: text,
  ambient: oneOf('SL', 'GL'),
  family: oneOf('Gamma_0', ...FAMILIES),
  level: text,
  s: text,
  t: text,
  question: oneOf('', 'member', 'orbit', 'stabilizer', 'normal', 'compare'),
  matrix: text,
  u: text,
  v: text,
  action: oneOf('column', 'row'),
  /** The second group: generators and a modulus, or for n = 2 a family whose level is `otherModulus`. */
  other: text,
  otherModulus: text,
  otherFamily: oneOf('', ...FAMILIES),
  picture: oneOf('tower', 'divisors', 'cosets', 'disc'),
  seed: counter,
  title: text,
  note: text,
  view: oneOf('lab', 'present', 'embed', 'table'),
  lesson: text,
  step: counter,
  tableText: text,
  tableModulus: text,
  tableRange: text,
});

export type OldDocument = z.infer<typeof schema>;
/** It takes the engine, to read the texts as the first release did. */
export type Migrate = (old: OldDocument) => Promise<Sheet>;

export function checkOldDocument(fields: Record<string, unknown>): OldDocument {
  const old = checked(schema, fields);
  const isTooLarge = Object.values(old).some((value) => textLength(value) > MAX_DOCUMENT_BYTES);
  if (isTooLarge) throw new UnreadableDocument(TOO_LARGE);
  return old;
}

const unescaped = (value: string): string => percentDecoded(value.replaceAll('+', ' '));

/**
 * `a:1,2;0,1`. A separator that was typed into a cell is escaped, but so is one that was escaped on the way. The grids
 * were square, which tells the two apart.
 */
function readGrid(value: string): OldDocument['grids'][number] {
  const parts = (value.includes(':') ? value : value.replace(/%3A/i, ':')).split(':');
  if (parts.length !== 2) throw new UnreadableDocument(DAMAGED);
  const [name, rows] = parts;
  const readings = [rows, ...[/%2C/gi, /%3B/gi, /%2C|%3B/gi].map((signs) => rows.replace(signs, decodeURIComponent))];
  const grids = readings.map((reading) => reading.split(';').map((row) => row.split(',')));
  const square = grids.find((grid) => grid.length > 1 && grid.every((row) => row.length === grid.length));
  if (!square && new Set(readings).size > 1) throw new UnreadableDocument(DAMAGED);
  return { name: unescaped(name), cells: (square ?? grids[0]).map((row) => row.map(unescaped)) };
}

/** The fields that could hold several lines. In any other, a line break was put in on the way. */
const LONG_MATHEMATICS = ['text', 'matrix', 'other', 'tableText', 's', 't'];
const PROSE = ['title', 'note'];

function unwrappedFields(link: string): [string, string][] {
  const fields = splitFields(link);
  const unwrapped = fields.map(([wrappedKey, value]): [string, string] => {
    const key = wrappedKey.replace(ESCAPED_BREAK, '');
    return [key, [...LONG_MATHEMATICS, 'note'].includes(key) ? value : value.replace(ESCAPED_BREAK, '')];
  });
  // In a link that was wrapped, nobody can tell which breaks of a text are its own.
  const wasWrapped = textLength(unwrapped) < textLength(fields);
  if (wasWrapped && unwrapped.some(([key, value]) => LONG_MATHEMATICS.includes(key) && value.match(ESCAPED_BREAK)))
    throw new UnreadableDocument(DAMAGED);
  return unwrapped;
}

/** `g=a:1,2;0,1&g=b:1,0;2,1&modulus=8` */
export function readOldLink(link: string): OldDocument {
  const blank: Record<string, unknown> = checkOldDocument({});
  const grids: OldDocument['grids'] = [];
  const fields = new Map<string, unknown>([['grids', grids]]);
  for (const [key, value] of unwrappedFields(link)) {
    if (key === 'g') grids.push(readGrid(value));
    else if (Object.hasOwn(blank, key)) setOnce(fields, key, typedLike(blank[key], unescaped(value)));
    else throw new UnreadableDocument(DAMAGED);
  }
  const old = checkOldDocument(Object.fromEntries(fields));
  refuseIfEncodedTwice([
    ...Object.entries(old).flatMap(([key, value]) => (typeof value === 'string' && !PROSE.includes(key) ? value : [])),
    ...grids.flatMap(({ name, cells }) => [name, ...cells.flat()]),
  ]);
  return old;
}
