import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createContext } from '../computation/context.ts';
import { content } from '../numbers/integers.ts';
import { closure, unimodular } from '../testing/groups.ts';
import { axisFrame } from './first-axis.ts';
import { HermiteLattice } from './hermite.ts';
import {
  apply,
  determinant,
  height,
  identity,
  invertUnimodular,
  multiply,
  reduceMatrix,
  scalarMatrix,
  solve,
} from './integer-matrix.ts';
import { liftToSpecialLinear } from './lift.ts';
import { SquareMatrices } from './residue-matrix.ts';
import { ringModulo } from './ring.ts';

const size = fc.integer({ min: 2, max: 5 });
const vector = (n, bound) => fc.array(fc.bigInt(-bound, bound), { minLength: n, maxLength: n });
const square = (n, bound) => fc.array(vector(n, bound), { minLength: n, maxLength: n });
const byCofactors = (a) =>
  a.length === 0
    ? 1n
    : a[0].reduce(
        (sum, x, j) => sum + (j % 2 ? -x : x) * byCofactors(a.slice(1).map((row) => row.toSpliced(j, 1))),
        0n,
      );

test('determinant and solve agree with cofactors', () => {
  fc.assert(
    fc.property(
      size.chain((n) => square(n, 2n)),
      (a) => {
        expect(determinant(a)).toBe(byCofactors(a));
        if (determinant(a) !== 0n)
          expect(multiply(a, solve(a, identity(a.length)).numerators)).toEqual(scalarMatrix(a.length, determinant(a)));
      },
    ),
    { numRuns: 300 },
  );
});

test.each([2n, 81n, 16777213n, 67108859n, 2n ** 26n, 2n ** 64n])('matrices modulo %s agree with those over Z', (q) => {
  const pair = size.chain((n) => fc.tuple(unimodular(n, [1, -1, 99999989, 7], 12), square(n, 2n ** 70n)));
  fc.assert(
    fc.property(pair, ([g, a]) => {
      const matrices = new SquareMatrices(ringModulo(q), g.length);
      const reduce = (matrix) => matrices.fromInteger(matrix);
      expect(matrices.multiply(reduce(a), reduce(a))).toEqual(reduce(multiply(a, a)));
      expect(matrices.invert(reduce(g))).toEqual(reduce(invertUnimodular(g)));
      expect(BigInt(matrices.determinant(reduce(g)))).toBe(1n);
    }),
  );
});

test('a frame takes a vector to the first axis', () => {
  const nonZero = fc
    .tuple(size, fc.constantFrom(1n, 10n ** 100n))
    .chain(([n, bound]) => vector(n, bound))
    .filter(content);
  fc.assert(
    fc.property(nonZero, (u) => {
      const { basis, inverse } = axisFrame(u, createContext());
      expect(apply(inverse, u)).toEqual(u.map((_, i) => (i === 0 ? content(u) : 0n)));
      expect([determinant(basis), multiply(basis, inverse)]).toEqual([1n, identity(u.length)]);
    }),
  );
});

test('a lift has determinant 1, the given residue and entries of about m²', () => {
  const modulus = fc.constantFrom(2n, 6n, 64n, 1971n, 30030n, 2n ** 64n);
  fc.assert(
    fc.property(
      size.chain((n) => unimodular(n, [1, -5, 1000003, 2 ** 40 + 15], 30)),
      modulus,
      (g, m) => {
        const lift = liftToSpecialLinear(reduceMatrix(g, m), m);
        expect([determinant(lift), reduceMatrix(lift, m)]).toEqual([1n, reduceMatrix(g, m)]);
        expect(height(lift)).toBeLessThanOrEqual(4n * m * m);
      },
    ),
    { numRuns: 200 },
  );
});

test("a Hermite lattice's index agrees with a list of its points", () => {
  fc.assert(
    fc.property(fc.array(vector(3, 20n), { maxLength: 3 }), (vectors) => {
      const lattice = new HermiteLattice(3, 12n);
      for (const v of vectors) lattice.add(v);
      const points = closure(
        [0n, 0n, 0n],
        (w) =>
          reduceMatrix(
            vectors.map((v) => v.map((x, i) => x + w[i])),
            12n,
          ),
        2000,
      );
      expect(lattice.index * BigInt(points.size)).toBe(12n ** 3n);
      expect(vectors.some((v) => lattice.add(v))).toBe(false);
    }),
  );
});
