import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { welcomeSheet } from '../examples/welcome.ts';
import { piecesOf, verbatim } from './markup.ts';
import { decodePermalink, encodePermalink } from './permalink.ts';
import { isSavedFile, readSavedFile, savedFileIn, writeSavedFile } from './saved-file.ts';
import { sheetOf } from './sheet.ts';
import { sheets, text } from './testing/sheets.ts';

const decode = (link) => decodePermalink(link, async (old) => old);
const packed = (body) => `z=${deflateSync(body).toString('base64url')}&version=1`;

describe('permalinks', () => {
  it('keep a small sheet readable, and can be written by hand', async () => {
    const sheet = sheetOf({ lines: ['N = 4', 'Gamma0(N+1)'], inputs: { u: '1,2' } });
    expect(await encodePermalink(sheet)).toMatch(
      /^line=N~=~4&line=Gamma0%28N%2B1%29&inputs.u=1,2&check=\w+&version=2$/,
    );
    expect(await decode('inputs.u=1,2&line=N%20=%204&line=Gamma0(N+1)&version=2')).toEqual(sheet);
  });

  it('compress a large one', async () => {
    expect(await encodePermalink(sheetOf({ note: 'la '.repeat(5000) }))).toMatch(
      /^z=[\w-]{1,200}&check=\w+&version=2$/,
    );
  });

  it('keep their check from one release to the next', async () => {
    expect(
      await decode('title=%CE%B2~%281%2B1%29%2A&line=N~=~4&line=Gamma0%28N%29&check=1uqpbmr&version=2'),
    ).toMatchObject({ title: 'β (1+1)*', pages: [{ lines: ['N = 4', 'Gamma0(N)'] }] });
  });

  it('say how to change one by hand', async () => {
    const link = (await encodePermalink(sheetOf({ lines: ['Gamma0(4)'] }))).replace('4', '5');
    await expect(decode(link)).rejects.toThrow('take out its part "&check=');
    expect(await decode(link.replace(/&check=\w+/, ''))).toEqual(sheetOf({ lines: ['Gamma0(5)'] }));
  });

  it('are limited by their text, and not by its escapes', async () => {
    const full = '⟨1,0⟩\n'.repeat(333_333);
    const sheet = { ...sheetOf({ lines: [full] }), title: 'A full page' };
    expect(await decode(await encodePermalink(sheet))).toEqual(sheet);
    expect((await decode(packed(`text=${encodeURIComponent(full)}`))).text).toBe(full);
    expect(await readSavedFile(savedFileIn(Buffer.from(writeSavedFile(sheet))).text)).toEqual(sheet);
  });

  it('refuse a link that was cut anywhere', async () => {
    for (const sheet of [welcomeSheet(), sheetOf({ note: 'la '.repeat(500) })]) {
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
    ['entry=text&text=S%250aT&version=1', 'damaged'],
    ['entry=permutations&s=(1+2)%250A(3+4)&version=1', 'damaged'],
    ['entry=te%0Axt&text=t12(1)%0At21(1)&version=1', 'damaged'],
    ['g=a:1%2C2%2C5;0%2C1&version=1', 'damaged'],
    ['version=1&modulus=5', 'damaged'],
    ['utm_source=mailmodulus=5&version=1', 'damaged'],
    ['line=S%26check%3D1x&version=2', 'damaged'],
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
    [`text=${'a'.repeat(2_000_001)}&version=1`, 'limit of 2 MB'],
  ])('refuse bad link %# by name', async (link, cause) => {
    await expect(decode(link)).rejects.toThrow(cause);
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
    await expect(readSavedFile(writeSavedFile(welcomeSheet()).slice(0, 90))).rejects.toThrow('damaged');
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
