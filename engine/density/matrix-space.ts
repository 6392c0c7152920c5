import type { Context } from '../computation/context.ts';
import { type IntMatrix, type IntVector, multiply, trace } from '../linear/integer-matrix.ts';
import type { Span } from '../linear/span.ts';
import { type ExactElement, times } from '../words/exact-element.ts';

export const conjugateBy = (h: ExactElement, x: IntMatrix): IntMatrix => multiply(multiply(h.matrix, x), h.inverse);

/** n times the traceless part. */
export function traceless(x: IntMatrix): IntMatrix {
  const [n, total] = [BigInt(x.length), trace(x)];
  return x.map((row, i) => row.map((entry, j) => (i === j ? n * entry - total : n * entry)));
}

/** Enlarges the span until `images` leads out of it no more, or until it has rank `full`. */
export function spin(span: Span, images: (v: IntVector) => Iterable<IntVector>, full: number, context: Context): Span {
  for (const vector of span.basis) {
    for (const image of images(vector)) {
      if (span.rank === full) return span;
      context.checkpoint();
      span.add(image);
    }
  }
  return span;
}

export function randomProduct(generators: readonly ExactElement[], length: number, context: Context): ExactElement {
  let product = context.random.pick(generators);
  for (let i = 1; i < length; i++) {
    context.checkpoint();
    product = times(product, context.random.pick(generators));
  }
  return product;
}
