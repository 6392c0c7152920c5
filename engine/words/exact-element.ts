import type { Context, Deadline } from '../computation/context.ts';
import { type IntMatrix, identity, invertUnimodular, multiply, transpose } from '../linear/integer-matrix.ts';
import { logSize } from '../linear/size.ts';
import { powerBy } from './group-law.ts';
import { EMPTY_WORD, generatorWord, inverseWord, powerWord, productWord, type Word } from './word.ts';

/** A member of H = ⟨S⟩ that knows its inverse and its exact word over S. */
export interface ExactElement {
  readonly matrix: IntMatrix;
  readonly inverse: IntMatrix;
  readonly word: Word;
}

export const generatorElement = (matrix: IntMatrix, index: number, deadline?: Deadline): ExactElement => ({
  matrix,
  inverse: invertUnimodular(matrix, deadline),
  word: generatorWord(index),
});

export const identityElement = (n: number): ExactElement => ({
  matrix: identity(n),
  inverse: identity(n),
  word: EMPTY_WORD,
});

export const multiplied = (a: ExactElement, b: ExactElement, deadline?: Deadline): ExactElement => ({
  matrix: multiply(a.matrix, b.matrix, deadline),
  inverse: multiply(b.inverse, a.inverse, deadline),
  word: productWord(a.word, b.word),
});

export const inverted = (a: ExactElement): ExactElement => ({
  matrix: a.inverse,
  inverse: a.matrix,
  word: inverseWord(a.word),
});

export const withInverses = (elements: readonly ExactElement[]): ExactElement[] =>
  elements.flatMap((g) => [g, inverted(g)]);

export const elementLaw = { multiply: multiplied, invert: inverted };

export const raised = (base: ExactElement, exponent: bigint, deadline?: Deadline): ExactElement => ({
  ...powerBy(
    { ...elementLaw, multiply: (a, b) => multiplied(a, b, deadline), identity: identityElement(base.matrix.length) },
    base,
    exponent,
  ),
  word: powerWord(base.word, exponent),
});

export function randomProduct(generators: readonly ExactElement[], length: number, context: Context): ExactElement {
  let product = context.random.pick(generators);
  for (let i = 1; i < length; i++) {
    context.checkpoint();
    product = multiplied(product, context.random.pick(generators));
  }
  return product;
}

export const bySize = (a: ExactElement, b: ExactElement): number => logSize(a.matrix) - logSize(b.matrix);

export const conjugateBy = (h: ExactElement, x: IntMatrix): IntMatrix => multiply(multiply(h.matrix, x), h.inverse);

/** h·g·h⁻¹. */
export const conjugated = (g: ExactElement, h: ExactElement): ExactElement => multiplied(multiplied(h, g), inverted(h));

/** a·b·a⁻¹·b⁻¹. */
export const commutator = (a: ExactElement, b: ExactElement): ExactElement => multiplied(conjugated(b, a), inverted(b));

/** The same element as it acts on linear forms: the inverse transpose. Words stay as they are. */
export const dual = (a: ExactElement): ExactElement => ({
  matrix: transpose(a.inverse),
  inverse: transpose(a.matrix),
  word: a.word,
});
