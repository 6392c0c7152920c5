import type { Context } from '../computation/context.ts';
import { type IntMatrix, multiply, trace } from '../linear/integer-matrix.ts';
import { type ExactElement, times } from '../words/exact-element.ts';

export const conjugateBy = (h: ExactElement, x: IntMatrix): IntMatrix => multiply(multiply(h.matrix, x), h.inverse);

/** n times the traceless part. */
export function traceless(x: IntMatrix): IntMatrix {
  const [n, total] = [BigInt(x.length), trace(x)];
  return x.map((row, i) => row.map((entry, j) => (i === j ? n * entry - total : n * entry)));
}

export function randomProduct(generators: readonly ExactElement[], length: number, context: Context): ExactElement {
  let product = context.random.pick(generators);
  for (let i = 1; i < length; i++) {
    context.checkpoint();
    product = times(product, context.random.pick(generators));
  }
  return product;
}
