import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runJob } from '../../jobs/run-job.ts';
import { damagedTexts } from '../testing/damage.ts';
import { brief, parsed, refused } from '../testing/reading.ts';
import { DOUBTFUL, FAULTY, PLAIN } from '../testing/samples.ts';
import { matricesToLatex, matricesToText } from '../write/matrix.ts';

describe('notations', () => {
  const plain = Object.entries(PLAIN).flatMap(([matrices, texts]) => texts.map((text) => [text, matrices]));

  test.each(plain)('reads %j', (text, matrices) => {
    const outcome = parsed(text);
    expect(brief(outcome.matrices)).toBe(matrices);
    expect(outcome.notes).toEqual([]);
  });

  test.each(DOUBTFUL)('says how it reads %j', (text, matrices, note) => {
    const outcome = parsed(text);
    expect(brief(outcome.matrices)).toBe(matrices);
    expect(outcome.notes.map(({ message }) => message).join('\n')).toMatch(note);
  });

  test.each(FAULTY)('refuses %j', (text, message) => {
    expect(refused(text).message).toMatch(message);
  });
});

describe('names and places', () => {
  test.each([
    ['x = [1,1;0,1]\n[1,0;1,1]\na = [1,2;0,1]', ['x', 'b', 'a']],
    ['A, B = [1,1;0,1], [1,0;1,1]', ['A', 'B']],
    ['\\beta_{1} = [1,1;0,1], \\mathbf{M} = [1,0;1,1]', ['β_1', 'M']],
    ['A\n1 1\n0 1\n\nB:\n1 0\n1 1', ['A', 'B']],
    ['gens := [[[1,1],[0,1]], [[1,0],[1,1]]]', ['a', 'b']],
    ['H := Group([[1,1],[0,1]])', ['a']],
  ])('names the matrices of %j', (text, names) => {
    expect(parsed(text).names).toEqual(names);
  });

  test('keeps entries as typed, with the place and the determinant of each matrix', () => {
    const text = '# two\r\nx = [[2^3, −1/2], [0, 1]]\r\ny = x^2';
    const { cells, places, determinants } = parsed(text);
    expect(cells.map((rows) => rows[0])).toEqual([
      ['2^3', '-1/2'],
      ['64', '-9/2'],
    ]);
    expect(places.map(({ start, end }) => text.slice(start, end))).toEqual(['[[2^3, −1/2], [0, 1]]', 'x^2']);
    expect(determinants).toEqual(['8', '64']);
  });

  test('points at a faulty entry', () => {
    const text = '[[1,0],[0,1]],\n[[1,0],[2*q,1]]';
    const start = text.indexOf('2*q');
    expect(refused(text).place).toEqual({ matrix: 2, row: 2, column: 1, start, end: start + 3 });
  });

  test('reports a modulus that the text mentions', () => {
    expect(parsed('[1,1;0,1]\nmodulus = 2^6*3').modulus).toBe('192');
    expect(parsed('H = ⟨[1,1;0,1], Γ(2,12)⟩').modulus).toBe('12');
  });

  test('takes a blank text as no generators once n is known', () => {
    expect(parsed(' \n# nothing yet', { n: 3 }).matrices).toEqual([]);
    expect(refused('soon', { n: 3 }).message).toMatch(/No matrix/);
  });
});

describe('limits', () => {
  const square = (n) => JSON.stringify(Array.from({ length: n }, () => Array(n).fill(0)));
  const nested = (depth) => `[[${'('.repeat(depth - 2)}1${')'.repeat(depth - 2)},0],[0,1]]`;

  test.each([
    ['size', square(16), square(17), /at most 16/],
    ['size of an identity', 'eye(16)', 'eye(10^9)', /at most 16/],
    ['generators', '[1,0;0,1],'.repeat(10_000), '[1,0;0,1],'.repeat(10_001), /10000 generators/],
    ['digits', `[1,${'9'.repeat(10_000)};0,1]`, `[1,1${'0'.repeat(10_000)};0,1]`, /10000 digits/],
    ['digits of a power', '[1,10^9999;0,1]', '[1,10^10000;0,1]', /10000 digits/],
    ['digits of a word', '[2,1;1,1]^20000', '[2,1;1,1]^(10^100)', /10000 digits/],
    ['digits of a decimal', '[1,1e9999;0,1]', '[1,1e999999999;0,1]', /10000 digits/],
    ['nesting', nested(64), nested(65), /64 deep/],
    ['nesting of signs', `[1,${'-'.repeat(60)}1;0,1]`, `[1,${'-'.repeat(50_000)}1;0,1]`, /64 deep/],
    ['text', `[1,0;0,1]#${'x'.repeat(1_999_990)}`, `[1,0;0,1]#${'x'.repeat(1_999_991)}`, /2 MB/],
  ])('%s', (_, within, past, message) => {
    expect(parsed(within).matrices.length).toBeGreaterThan(0);
    expect(refused(past).message).toMatch(message);
  });
});

describe('properties', () => {
  const entry = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.bigInt()).map(String);
  const matrices = fc.integer({ min: 2, max: 5 }).chain((n) => {
    const row = fc.array(entry, { minLength: n, maxLength: n });
    return fc.array(fc.array(row, { minLength: n, maxLength: n }), { minLength: 1, maxLength: 4 });
  });
  const joined = (open, cell, row, close, between) => (list) =>
    list.map((rows) => open + rows.map((cells) => cells.join(cell)).join(row) + close).join(between);
  const writers = [
    JSON.stringify,
    (list) => matricesToText([], list),
    (list) => matricesToLatex(['β', 'x_1', "A'", '}{'], list),
    joined('[', ' ', '; ', ']', ', '),
    joined('[', ' ', ']\n[', ']', '\n\n'),
    joined('{{', ', ', '},\n{', '}}', ',\n'),
    joined('matrix(ZZ, [(', ',', '),(', ')])', '; '),
    joined('', ' ', '\n', '', '\n\n'),
    joined('', '\t', '\r\n', '', '\r\n\t\r\n'),
    joined('', ',', '\n', '', '\n\n'),
    joined('"', '";"', '"\n"', '"', '\n;\n'),
  ];

  test('random matrices come back from every layout', () => {
    fc.assert(
      fc.property(matrices, (list) => {
        for (const write of writers) expect(parsed(write(list)).matrices, write(list)).toEqual(list);
      }),
    );
  });

  const samples = [...Object.values(PLAIN).flat(), ...DOUBTFUL.map(([text]) => text), ...FAULTY.map(([text]) => text)];

  test('damaged and random texts get an answer or a refusal that points into the text', () => {
    const check = (text, { status, message, place }) => {
      expect(['ok', 'invalid'], message).toContain(status);
      expect(message ?? '').not.toMatch(/undefined|\[object/);
      if (place) expect(0 <= place.start && place.start <= place.end && place.end <= text.length).toBe(true);
    };
    fc.assert(
      fc.property(damagedTexts(samples), (text) => {
        check(text, runJob({ op: 'parse', text }));
        const fields = Object.fromEntries(['number', 'vector', 'matrix', 'matrices'].map((as) => [as, { as, text }]));
        for (const field of Object.values(parsed('a = [1,1;0,1], b = [1,0;1,1]', { fields }).fields))
          check(text, field);
      }),
      { numRuns: 2000 },
    );
  });
});
