import { expect, test } from 'vitest';
import { createSession } from '../../engine/jobs/run-job.ts';
import { needsSpelling, readingOf, readPage } from './read-page.ts';
import { hasFractions } from './reading.ts';

const { run } = createSession();

test.each([
  ['Gamma0(4)^diag(1,3)', true, '6'],
  ['<Gamma(4), [1,1/2; 0,1]>', true, undefined],
  ['SL(2,Z) ∩ SL(2,Z)^diag(5,1)', false, '6'],
  ['Gamma0(4)^S', false, '6'],
])('the views are told whether %s has fractions', (text, expected, index) => {
  const [line] = readPage([text], run({ op: 'readLines', lines: [text] })).groups;
  const spelt = needsSpelling(line) ? run({ op: 'spellOut', group: line.group, verify: true }).group : undefined;
  const reading = readingOf(line, undefined, spelt);
  expect(hasFractions(reading)).toBe(expected);
  expect(run({ op: 'compare', group: reading.group, other: { text } }).relation).toBe('equal');
  if (index) expect(run({ op: 'analyze', group: reading.group }).index).toBe(index);
});
