import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { WELCOME } from '../examples/welcome.ts';
import { piecesOf, verbatim } from './markup.ts';
import { decodePermalink, encodePermalink } from './permalink.ts';
import { isSavedFile, readSavedFile, writeSavedFile } from './saved-file.ts';
import { BLANK_EXERCISE, checkSheet, sheetOf } from './sheet.ts';
import { UnreadableDocument } from './unreadable.ts';

const awkward = fc.constantFrom(...'&=#%+,;: \n"\\/[]()~$«»^-1z', 'version=2', '&amp;', '%41', '[[level]]', 'β', '😀');
const text = fc.oneof(fc.string({ unit: awkward }), fc.string({ unit: 'grapheme' }));
const page = fc.record(
  {
    lines: fc.array(text, { maxLength: 3 }),
    note: fc.tuple(text, fc.constantFrom(1, 1, 200)).map(([piece, times]) => piece.repeat(times)),
    show: fc.nat(3),
    hidden: fc.boolean(),
    question: text,
    inputs: fc.dictionary(fc.constantFrom('u', 'matrix', 'later'), text),
    kept: fc.dictionary(fc.constant('proof'), text),
    exercise: fc.oneof(
      fc.constant(BLANK_EXERCISE),
      fc.record({ prompt: text, reply: fc.constant('matrix'), asks: text }),
    ),
  },
  { requiredKeys: [] },
);
const sheets = fc
  .record({
    title: text,
    pages: fc.array(page, { minLength: 1, maxLength: 3 }),
    seed: fc.nat(),
    view: fc.constantFrom('lab', 'embed'),
  })
  .map(checkSheet);

const decode = (link) => decodePermalink(link, async (old) => old);
const packed = (body) => `z=${deflateSync(body).toString('base64url')}&version=1`;

describe('permalinks', () => {
  it('keep a small sheet readable, and can be written by hand', async () => {
    const sheet = sheetOf({ lines: ['N = 4', 'Gamma0(N+1)'], inputs: { u: '1,2' } });
    expect(await encodePermalink(sheet)).toMatch(/^line=N~=~4&line=Gamma0%28N\+1%29&inputs.u=1,2&check=\w+&version=2$/);
    expect(await decode('inputs.u=1,2&line=N%20=%204&line=Gamma0(N+1)&version=2')).toEqual(sheet);
  });

  it('compress a large one', async () => {
    expect(await encodePermalink(sheetOf({ note: 'la '.repeat(5000) }))).toMatch(
      /^z=[\w-]{1,200}&check=\w+&version=2$/,
    );
  });

  it('hold any sheet, also after a browser or a mail program has handled the address', async () => {
    await fc.assert(
      fc.asyncProperty(sheets, async (sheet) => {
        const link = new URL(`https://example.org/#${await encodePermalink(sheet)}`).hash.slice(1);
        expect(link).not.toMatch(/[()]/);
        for (const sent of [
          link,
          `${link}).`,
          `${link}&utm_source=mail`,
          link.replaceAll('&', '&amp;'),
          link.replaceAll(',', '%2C'),
        ]) {
          expect(await decode(sent)).toEqual(sheet);
        }
      }),
    );
  });

  it('refuse a link that was cut anywhere', async () => {
    for (const sheet of [WELCOME, sheetOf({ note: 'la '.repeat(500) })]) {
      const link = await encodePermalink(sheet);
      for (let end = 1; end < link.length; end++) await expect(decode(link.slice(0, end))).rejects.toThrow('cut short');
    }
  });

  it.each([
    ['line=S&version=3', 'newer release'],
    ['show=1&show=2&version=2', 'damaged'],
    ['lines=S&version=2', 'damaged'],
    ['at=2&version=2', 'damaged'],
    ['inputs.no-name=5&version=2', 'damaged'],
    ['line=S%250AT&version=2', 'damaged'],
    [`${'page=&'.repeat(200)}version=2`, 'limit of 200 pages'],
    ['entry=text&text=S%250AT&version=1', 'damaged'],
    ['modulus=5&modulus=7&version=1', 'damaged'],
    ['modulas=5&version=1', 'damaged'],
    ['__proto__=5&version=1', 'damaged'],
    ['title=%E0%A4&version=1', 'damaged'],
    ['seed=&version=1', 'damaged'],
    ['z=AAAA&version=1', 'damaged'],
    ['n=17&version=1', 'limit of n = 16'],
    [`g=a:${'1,'.repeat(16)}1&version=1`, 'limit of n = 16'],
    [packed(Array(10_001).fill('g=a:1,0;0,1').join('&')), 'limit of 10000 generators'],
    [packed(`note=${'a'.repeat(30_000_000)}`), 'limit of 2 MB'],
    [`note=${'a'.repeat(2_000_001)}&version=2`, 'limit of 2 MB'],
  ])('refuse bad link %# by name', async (link, cause) => {
    await expect(decode(link)).rejects.toThrow(cause);
  });

  it('never open as another sheet when their body is mangled', async () => {
    await fc.assert(
      fc.asyncProperty(sheets, fc.nat(), fc.nat(3), text, async (sheet, at, length, put) => {
        const [body, ending] = (await encodePermalink(sheet)).split(/(?=&check=\w+&version=2$)/);
        fc.pre(ending !== undefined);
        const cut = at % body.length;
        for (const mangled of [body.slice(0, cut) + put + body.slice(cut + length), encodeURI(body)]) {
          const result = await decode(mangled + ending).catch((error) => error);
          if (!(result instanceof UnreadableDocument)) expect(result).toEqual(sheet);
        }
      }),
      { numRuns: 300 },
    );
  });
});

describe('saved files', () => {
  it('hold any sheet', async () => {
    await fc.assert(
      fc.asyncProperty(sheets, async (sheet) => {
        const file = writeSavedFile(sheet);
        expect(isSavedFile(file)).toBe(true);
        expect(await readSavedFile(file)).toEqual(sheet);
      }),
    );
  });

  it('are told from matrices, and refused when cut or newer', async () => {
    expect(isSavedFile('{{1,2},{0,1}}')).toBe(false);
    await expect(readSavedFile(writeSavedFile(WELCOME).slice(0, 90))).rejects.toThrow('damaged');
    await expect(readSavedFile('{"format":"congruence-lab","version":3}')).rejects.toThrow('newer');
  });
});

it('any text can be kept out of the markup of a note', () => {
  fc.assert(
    fc.property(text, (plain) => {
      const pieces = piecesOf(verbatim(plain));
      expect(pieces.filter(({ kind }) => kind !== 'text')).toEqual([]);
      expect(pieces.map((piece) => piece.text).join('')).toBe(plain);
    }),
    { numRuns: 500 },
  );
});
