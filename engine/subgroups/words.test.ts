import { expect, test } from 'vitest';
import { generalLinearModulo } from '../ambient/general-linear-modulo.ts';
import { runJob } from '../jobs/run-job.ts';
import { reduceMatrix } from '../linear/integer-matrix.ts';
import { parsed } from '../notation/testing/reading.ts';
import { unimodularLaw } from '../words/group-law.ts';
import { evaluateProgram } from '../words/program.ts';

const big = (matrix) => matrix.map((row) => row.map(BigInt));
const matrixOf = (text, n = 2) => parsed(text, { n }).matrices[0];

function generatorsFor(group, { wordGenerators }) {
  if (Array.isArray(wordGenerators)) return wordGenerators.map(big);
  const { generators, complete } = runJob({ op: wordGenerators.op, group, limit: Number(wordGenerators.count) });
  expect([complete, String(generators.length)]).toEqual([true, wordGenerators.count]);
  return generators.map(big);
}

/** Evaluates the word as a caller would, who has only the outcome. */
function expectValue(group, outcome, { exact, lines }, matrix) {
  const n = matrix.length;
  const program = lines.map((line) => line.map(([reference, exponent]) => [reference, BigInt(exponent)]));
  const m = exact ? 0n : BigInt(outcome.wordModulus);
  const reduced = (g) => (exact ? g : reduceMatrix(g, m));
  const law = exact ? unimodularLaw(n) : generalLinearModulo(n, m);
  expect(reduced(evaluateProgram(program, generatorsFor(group, outcome), law))).toEqual(reduced(big(matrix)));
}

test.each([
  { family: { name: 'Gamma_0', level: 11 } },
  { family: { name: 'Gamma', level: 6 } },
  { family: { name: 'Gamma^1', level: 4 } },
  { permutations: { s: [2, 1, 3], t: [1, 3, 2] } },
  { text: 'GammaH(13, [3])' },
  { text: 'theta ∩ Gamma0(3)' },
])('%j has exact words over its independent generators', (group) => {
  const matrix = matrixOf('t12(12*10^30) * t21(-1716) * t12(-12) * t21(1716*10^20)');
  const [u, v] = [[1, 0], matrix.map(([entry]) => entry)];
  const member = runJob({ op: 'contains', group, matrix, word: true });
  const orbit = runJob({ op: 'orbit', group, u, v, word: true });
  const stabilizer = runJob({ op: 'stabilizer', group, u: [2, 3], word: true });
  for (const [outcome, word, value] of [
    [member, member.word, matrix],
    [orbit, orbit.word, orbit.element],
    [stabilizer, stabilizer.words[0], stabilizer.generators[0]],
  ]) {
    expect([word.exact, outcome.wordGenerators.op]).toEqual([true, 'independentGenerators']);
    expectValue(group, outcome, word, value);
  }
});

test.each([
  ['Gamma0(10^9 + 7)', 2, 't12(5) * t21(10^9 + 7) * t12(10^30)'],
  ['Gamma0(6) in SL(3,Z)', 3, 't12(5) * t21(6) * t32(7)'],
  ['Gamma0(4) ∩ Gamma^0(3) in SL(3,Z)', 3, 't12(3) * t21(4) * t32(7)'],
  ['<Gamma0(5), diag(1,-1)>', 2, 't21(5) * t12(3) * diag(1,-1)'],
])('%s lists the generators of its words', (text, n, member) => {
  const [group, matrix] = [{ text }, matrixOf(member, n)];
  const outcome = runJob({ op: 'contains', group, matrix, word: true });
  expect(outcome.wordGenerators).toBeInstanceOf(Array);
  expectValue(group, outcome, outcome.word, matrix);
});

test('a list of matrices keeps its own generators', () => {
  const outcome = runJob({ op: 'contains', group: { text: 'S, T^2' }, matrix: matrixOf('t12(6)'), word: true });
  expect([outcome.word.lines, outcome.wordGenerators]).toEqual([[[[2, '3']]], undefined]);
});

test.each(['<T^3, <S*T^3*S^-1>>', 'H = <S*T^3*S^-1>; <T^3, H>', '<T^3, ±<S*T^3*S^-1>>'])(
  'a word in %s, whose lists are nested, comes with its generators',
  (text) => {
    const matrix = matrixOf('T^3');
    const outcome = runJob({ op: 'contains', group: { text }, matrix, word: true });
    expectValue({ text }, outcome, outcome.word, matrix);
  },
);
