import fc from 'fast-check';
import { expect, test } from 'vitest';
import { abs } from '../numbers/integers.ts';
import { determinant, dot } from './integer-matrix.ts';
import { rationalKernel, Span } from './span.ts';

const rows = (minLength, maxLength) =>
  fc.array(fc.array(fc.bigInt(-2n, 2n), { minLength: 4, maxLength: 4 }), { minLength, maxLength });

const gramOf = (vectors) => vectors.map((u) => vectors.map((v) => dot(u, v)));

test('takes a vector exactly when the Gram determinant stays non-zero', () => {
  fc.assert(
    fc.property(rows(0, 7), (vectors) => {
      const span = new Span();
      for (const v of vectors) {
        const isNew = determinant(gramOf([...span.basis, v])) !== 0n;
        expect(span.add(v)).toBe(isNew);
      }
    }),
  );
});

test('the kernel and the rows are complements', () => {
  fc.assert(
    fc.property(rows(0, 5), (vectors) => {
      const kernel = rationalKernel(vectors, 4);
      const span = new Span();
      for (const v of vectors) span.add(v);
      expect(kernel.every((x) => vectors.every((v) => dot(v, x) === 0n))).toBe(true);
      expect(kernel.every((x) => span.add(x))).toBe(true);
      expect(span.rank).toBe(4);
    }),
  );
});

test('the last residue is the determinant', () => {
  fc.assert(
    fc.property(rows(4, 4), (matrix) => {
      const span = new Span();
      fc.pre(matrix.slice(0, 3).every((v) => span.add(v)));
      expect(abs(span.residue(matrix[3]).reduce((a, b) => a + b))).toBe(abs(determinant(matrix)));
    }),
  );
});
