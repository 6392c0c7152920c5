import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkOldDocument } from './format-1.ts';
import { decodePermalink, encodePermalink } from './permalink.ts';
import { sheetOf } from './sheet.ts';
import { sheets, text } from './testing/sheets.ts';
import { UnreadableDocument } from './unreadable.ts';

/** What a link opens as, once a browser has had it. */
const opened = (link) =>
  decodePermalink(new URL(`https://example.org/#${link}`).hash.slice(1), async (old) => old).catch((error) => {
    if (!(error instanceof UnreadableDocument)) throw error;
    return 'refused';
  });

/** The link as the first release wrote it. */
function oldLink({ grids, ...fields }, isPacked) {
  const escaped = (value, readable) =>
    encodeURIComponent(value).replaceAll('%20', '+').replace(readable, decodeURIComponent);
  const cell = (value) => escaped(value, /%(2F|5E)/g);
  const body = [
    ...grids.map(({ name, cells }) => `g=${name}:${cells.map((row) => row.map(cell)).join(';')}`),
    ...Object.entries(fields).map(([key, value]) => `${key}=${escaped(value, /%(2C|3B|3A|2F|3D|5B|5D|5E)/g)}`),
  ].join('&');
  return `${isPacked ? `z=${deflateSync(body).toString('base64url')}` : body}&version=1`;
}

const mathematics = (signs) => fc.string({ unit: fc.constantFrom(...signs, 't12(1)', '^-2', '⟨') });
const entry = mathematics('0123 +-*/');
const grid = fc.integer({ min: 2, max: 3 }).chain((n) => {
  const size = { minLength: n, maxLength: n };
  return fc.record({ name: fc.constantFrom('a', 'x_1'), cells: fc.array(fc.array(entry, size), size) });
});
const oldFields = (more) =>
  fc.record({ grids: fc.array(grid, { maxLength: 2 }), modulus: entry, u: mathematics('01, '), ...more });
const oldLinks = (fields, isPacked) =>
  fields.map((each) => ({ link: oldLink(each, isPacked), holds: checkOldDocument(each) }));
const withTexts = oldFields({ text: mathematics('012 +,;=[]\n'), s: mathematics('()12 \n'), note: text });
const linksOf = (some) => some.map((sheet) => ({ link: encodePermalink(sheet), holds: sheet }));

const NEW = linksOf(sheets);
const OLD = oldLinks(withTexts, false);
const OLD_PACKED = oldLinks(withTexts, true);

const swap = (from, to) => (link) => link.replaceAll(from, to);
const wrapped = (...breaks) =>
  fc
    .tuple(fc.integer({ min: 7, max: 76 }), fc.constantFrom(...breaks))
    .map(([width, lineBreak]) => swap(new RegExp(`.{${width}}`, 'gu'), `$&${lineBreak}`));
const appended = (...endings) => fc.constantFrom(...endings).map((ending) => (link) => link + ending);
const maybe = (manglings) => fc.oneof(manglings, fc.constant(String));

/** These lose nothing, in any format and in any combination. */
const HARMLESS = fc
  .tuple(
    fc.subarray([swap(',', '%2C'), swap(';', '%3b'), swap(':', '%3A'), swap('[', '%5B'), swap('(', '%28')]),
    maybe(fc.constant((link) => `utm_medium=chat&${link}`)),
    maybe(appended('&utm_source=mail', '?utm_source=a.b&utm_campaign=week%204', '&fbclid=Iw_A-1', '&')),
    maybe(appended('.', ')', ').', ',', '>', '"', '**', '”', '。', ' ', '/', '&gt;')),
    maybe(fc.constantFrom(swap('&', '&amp;'), swap('&', '&amp;amp;'), swap('&', '&#038;'))),
    maybe(wrapped('\n', '\r\n')),
  )
  .map((steps) => (link) => steps.flat().reduce((mangled, step) => step(mangled), link));

/** These need a checksum to be undone. */
const ESCAPED_AGAIN = fc.constantFrom(encodeURI, encodeURIComponent, swap('%', '%25'), swap('_', '\\_'));
const REWRAPPED = wrapped('%0D%0A', ' ', '\n> ', '\u200B');
const CUT = fc.nat().map((at) => (link) => [...link].slice(0, at % link.length).join(''));
const SPLICED = fc.tuple(fc.nat(), fc.nat(3), text).map(([at, length, put]) => (link) => {
  return [...link].toSpliced(at % link.length, length, put).join('');
});

function forEvery(links, manglings, check) {
  const property = fc.asyncProperty(links, manglings, async ({ link, holds }, mangle) => {
    const mangled = mangle(await link);
    check(await opened(mangled), holds, mangled);
  });
  return fc.assert(property, { numRuns: 200 });
}

describe('a link that holds all its data opens', () => {
  const oneLine = sheetOf({ lines: ['N = 4', 'x_1 = S*T^2 + I', 'H = ⟨x_1, Γ(N)⟩'], note: 'Why (not)?' });
  it.each([
    ['any sheet', NEW, HARMLESS],
    ['format 1', OLD, HARMLESS],
    ['format 1, packed', OLD_PACKED, fc.oneof(HARMLESS, ESCAPED_AGAIN, REWRAPPED, wrapped('%0A'))],
    ['format 1, spaces', OLD, fc.constant(swap('+', '%20'))],
    ['format 1, escaped breaks', oldLinks(oldFields({}), false), fc.constant(swap(/(?<=[,;]|&mod)/g, '%0D%0A'))],
    [
      'any sheet, other escapes',
      NEW,
      fc.oneof(
        fc.constantFrom(encodeURI, swap('%', '%25'), swap('~', '%7E'), swap('~', '%20'), swap('+', '%20')),
        fc.constantFrom(swap('%2B', '+'), swap('&note', '¬e'), (link) => String(new URLSearchParams(link))),
        wrapped(' ', '\u200B'),
      ),
    ],
    ['a plain sheet', linksOf(fc.constant(oneLine)), fc.oneof(ESCAPED_AGAIN, REWRAPPED, wrapped('%0A'))],
  ])('%s', (_, links, manglings) =>
    forEvery(links, manglings, (found, holds, mangled) => expect(found, mangled).toEqual(holds)),
  );

  it('and nothing in it ends a Markdown link', () =>
    forEvery(NEW, fc.constant(String), (_, __, link) => expect(link).not.toMatch(/[()*\s<>"'`\\]/)));
});

describe('a mangled link opens as itself, or is refused', () => {
  const several = (...manglings) =>
    fc
      .array(fc.oneof(...manglings), { minLength: 1, maxLength: 3 })
      .map((steps) => (link) => steps.reduce((mangled, step) => step(mangled), link));
  const anything = several(HARMLESS, ESCAPED_AGAIN, REWRAPPED, wrapped('%0A'), CUT, SPLICED);
  it.each([
    ['any sheet', NEW, anything],
    ['format 1, packed', OLD_PACKED, anything],
    // Without a checksum, a changed digit is simply another link. And a note may be about escapes.
    [
      'format 1',
      oldLinks(
        withTexts.map(({ note: _, ...rest }) => rest),
        false,
      ),
      fc.oneof(several(HARMLESS, CUT), fc.constantFrom(encodeURI, encodeURIComponent, swap('%', '%25'))),
    ],
  ])('%s', (_, links, manglings) =>
    forEvery(links, manglings, (found, holds, mangled) => expect([holds, 'refused'], mangled).toContainEqual(found)),
  );
});
