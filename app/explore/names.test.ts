import katex from 'katex';
import { expect, it } from 'vitest';
import { createSession } from '../../engine/jobs/run-job.ts';
import { isTypedAs, nameTex } from './names.ts';

const { run } = createSession();

it.each([
  ['Gamma0(11)', true],
  ['Gamma(4) in SL(3,Z)', true],
  ['Gamma1(3) ∩ Gamma0(4)', true],
  ['±Gamma1(5)', true],
  ['theta', true],
  ['GammaH(13, [3])', true],
  ['[*,*,*; 0,*,*; 0,0,*] mod 4', true],
  ['a = d mod 3, b + c = 0 mod 3', true],
  ['[*,*; 0,*] mod 4', false],
  ['Gamma0(2) ∩ Gamma0(3)', false],
  ['Gamma0(5)^[1,0; 1,1]', false],
  ['<t12(1), t23(1), Gamma(5)> in SL(3,Z)', false],
])('typesets the name of %s, and knows whether it was typed so', (line, expected) => {
  const [{ group }] = run({ op: 'readLines', lines: [line] }).lines;
  const { name } = run({ op: 'name', group });
  expect(isTypedAs(group, name)).toBe(expected);
  expect(katex.renderToString(nameTex(name))).not.toContain('\\text{in}');
});
