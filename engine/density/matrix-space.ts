import type { Context } from '../computation/context.ts';
import { type IntMatrix, trace } from '../linear/integer-matrix.ts';
import { type ExactElement, multiplied } from '../words/exact-element.ts';

/** n times the traceless part. */
export function traceless(x: IntMatrix): IntMatrix {
  const [n, total] = [BigInt(x.length), trace(x)];
  return x.map((row, i) => row.map((entry, j) => (i === j ? n * entry - total : n * entry)));
}

export function randomProduct(generators: readonly ExactElement[], length: number, context: Context): ExactElement {
  let product = context.random.pick(generators);
  for (let i = 1; i < length; i++) {
    context.checkpoint();
    product = multiplied(product, context.random.pick(generators));
  }
  return product;
}
