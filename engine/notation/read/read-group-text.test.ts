import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { InvalidInput } from '../../computation/failures.ts';
import { runJob } from '../../jobs/run-job.ts';
import { toEntries } from '../../linear/rational-matrix.ts';
import { damagedTexts } from '../testing/damage.ts';
import { GROUPS, NOT_GROUPS } from '../testing/group-samples.ts';
import { brief, groupOf, parsed, surroundings } from '../testing/reading.ts';
import { DOUBTFUL, PLAIN } from '../testing/samples.ts';
import { GAP } from '../write/gap.ts';
import { groupToText } from '../write/group.ts';
import { MAGMA } from '../write/magma.ts';
import { SAGE } from '../write/sage.ts';
import { parseGroup } from './read-group-text.ts';
import { parseLines } from './read-lines.ts';

const underKeys = (table) => Object.entries(table).flatMap(([key, texts]) => texts.map((text) => [text, key]));

function refusal(text) {
  try {
    return groupOf(text);
  } catch (error) {
    if (error instanceof InvalidInput) return error;
    throw error;
  }
}

const documented = readFileSync(new URL('../../../docs/guide/groups.md', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => line.startsWith('| `'))
  .flatMap((line) => {
    const [, texts, , index] = line.split(/(?<!\\)\|/);
    return [...texts.matchAll(/`(.+?)`/g)].map(([, text]) => [text.replaceAll('\\|', '|'), index.trim()]);
  });

test.each(documented)('the manual is right that %s has index %s', (text, index) => {
  expect(runJob({ op: 'analyze', group: { text } })).toMatchObject({ status: 'ok', index });
});

test.each(underKeys(GROUPS))('reads %j', (text, printed) => {
  expect(groupToText(groupOf(text))).toBe(printed);
});

test.each(NOT_GROUPS)('refuses %j', (text, part, message) => {
  const { place, message: said } = refusal(text);
  expect(said).toMatch(message);
  expect(text.slice(place.start, place.end)).toBe(part);
});

test('every text of matrices is the group that they generate, with its modulus', () => {
  for (const [text, matrices, note] of [...underKeys(PLAIN), ...DOUBTFUL].filter(([text]) => !text.startsWith('±'))) {
    const { expression } = groupOf(text);
    expect(brief(expression.matrices.map(({ matrix }) => toEntries(matrix))), text).toBe(matrices);
    expect(expression.modulus !== null, text).toBe(note?.source === 'modulus');
  }
});

test.each(['T # mod 8', 'T % 8', '// in GL(2,Z/8)\nT', 'T\nIs it of level 8?', 'N = 8\nT'])(
  'a note tells of the modulus that %j only hints at',
  (text) => {
    const { written, notes } = parseGroup(text, surroundings());
    expect(written.expression.modulus).toBe(null);
    expect(notes.map(({ message }) => message).join()).toContain('add “mod 8”');
  },
);

test.each([GAP, SAGE, MAGMA])('every script for $name reads back as the group that it is about', (system) => {
  const questions = [
    ...['analyze', 'normalizer', 'normalClosure'].map((kind) => ({ kind })),
    { kind: 'contains', matrix: parsed('[1,7; 0,1]').matrices[0] },
    { kind: 'orbit', u: [1, 0], v: [1, 2], onRows: false },
    { kind: 'orbit', u: [1, 0], onRows: true },
  ];
  for (const [ambient, determinant] of Object.entries({ 'SL(n,Z)': 1, 'GL(n,Z)': -1, 'GL(n,Z/m)': 5 })) {
    const generators = parsed(`[1,2; 0,1], [${determinant},0; 2,1]`).matrices;
    const { index } = runJob({ op: 'analyze', group: { generators, modulus: 12, ambient } });
    expect(index).toMatch(/^\d+$/);
    for (const [i, question] of questions.entries()) {
      const check = { n: 2, generators, modulus: '12', ambient, question, names: ['a', 'b'], remarks: ['level 6'] };
      const text = system.write({ ...check, onlyModulo: i % 2 === 1 });
      const { matrices, modulus } = groupOf(text).expression;
      expect([brief(matrices.map(({ matrix }) => toEntries(matrix))), modulus], text).toEqual([brief(generators), 12n]);
      expect(runJob({ op: 'analyze', group: { text } }).index, text).toBe(index);
    }
  }
});

test('any two of Sage’s generators give the same action as S and T', () => {
  // SL(2,Z) acts from the right on the 8 non-zero rows modulo 3, where −1 moves each.
  const rows = [0, 1, 2].flatMap((x) => [0, 1, 2].map((y) => [x, y])).slice(1);
  const action = ([a, b, c, d]) => rows.map(([x, y]) => 3 * ((x * a + y * c + 9) % 3) + ((x * b + y * d + 9) % 3));
  const sage = Object.entries({ S2: [0, -1, 1, 0], S3: [0, 1, -1, 1], L: [1, 1, 0, 1], R: [1, 0, 1, 1] });
  const permutations = { s: action(sage[0][1]), t: action(sage[2][1]) };
  for (const chosen of [sage, ...sage.flatMap((one, i) => sage.slice(0, i).map((other) => [one, other]))]) {
    const text = chosen.map(([name, matrix]) => `${name} = [${action(matrix)}]`).join(', ');
    expect(groupOf(text).expression.permutations, text).toEqual(permutations);
  }
});

describe('damaged and random texts', () => {
  const samples = [...Object.values(GROUPS).flat(), ...[...NOT_GROUPS, ...documented].map(([text]) => text)];
  const placesIn = (value) =>
    value && typeof value === 'object'
      ? Object.entries(value).flatMap(([key, inner]) => (key === 'place' ? [inner] : placesIn(inner)))
      : [];

  test('get a group that reads back, or a refusal that points into the text', () => {
    fc.assert(
      fc.property(damagedTexts(samples), (text) => {
        const outcome = refusal(text);
        const [line] = parseLines([text], surroundings());
        for (const { start, end } of placesIn([outcome, line]))
          expect(start >= 0 && start <= end && end <= text.length).toBe(true);
        if (line.latex) katex.renderToString(line.latex, { strict: 'ignore' });
        if (outcome instanceof InvalidInput) expect(outcome.message).not.toMatch(/undefined|\[object/);
        else if (outcome.n > 1) expect(groupOf(groupToText(outcome)).n).toBe(outcome.n);
      }),
      { numRuns: 3000 },
    );
  });
});
