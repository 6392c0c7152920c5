import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ResidueSpace } from '../finite/residues/residue-space.ts';
import { big } from '../testing/groups.ts';
import { powerBy } from './group-law.ts';
import { evaluateProgram, toProgram } from './program.ts';
import { generatorWord, powerWord, productWord, wordEvaluator } from './word.ts';

const space = new ResidueSpace(2, [{ prime: 1009n, exponent: 1 }]);
const generators = [
  big([
    [1, 2],
    [0, 1],
  ]),
  big([
    [1, 0],
    [3, 1],
  ]),
].map((g) => space.fromInteger(g));

test('a program and a word graph have the value of the products that made them', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(), fc.nat(), fc.bigInt(-3n, 3n)), { maxLength: 200, size: 'max' }),
      (steps) => {
        const made = generators.map((value, i) => ({ value, word: generatorWord(i) }));
        for (const [i, j, e] of steps) {
          const [a, b] = [made.at(-1 - (i % 2)), made[j % made.length]];
          made.push({
            value: space.multiply(a.value, powerBy(space, b.value, e)),
            word: productWord(a.word, powerWord(b.word, e)),
          });
        }
        const { value, word } = made.at(-1);
        expect(evaluateProgram(toProgram(word, 2), generators, space).parts).toEqual(value.parts);
        expect(wordEvaluator(generators, space)(word).parts).toEqual(value.parts);
      },
    ),
  );
});

test('a short word is one line, freely reduced', () => {
  const [a, b] = [generatorWord(0), generatorWord(1)];
  expect(toProgram(productWord(productWord(a, b), powerWord(productWord(powerWord(a, 3n), b), -1n)), 2)).toEqual([
    [[1, -2n]],
  ]);
});

test('a word 100,000 products deep needs no recursion', () => {
  let word = generatorWord(0);
  for (let i = 1; i < 100_000; i++) word = productWord(word, generatorWord(0));
  expect(toProgram(word, 1)).toEqual([[[1, 100_000n]]]);
});
