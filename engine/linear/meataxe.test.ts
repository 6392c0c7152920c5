import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../computation/random.ts';
import { Echelon } from './echelon.ts';
import { findSubmodule } from './meataxe.ts';
import { SquareMatrices } from './residue-matrix.ts';
import { ringModulo } from './ring.ts';

test.each([
  [2, 5],
  [3, 3],
  [3, 5],
])('for n = %i modulo %i, a submodule is found exactly when a list of the vectors shows one', (n, p) => {
  const matrices = new SquareMatrices(ringModulo(BigInt(p)), n);
  const keeps = (generators, basis) => {
    const span = new Echelon(matrices.ring, basis);
    return generators.every((g) => basis.every((v) => !span.add(matrices.apply(g, v))));
  };
  const vectors = Array.from({ length: p ** n - 1 }, (_, k) =>
    Array.from({ length: n }, (_, i) => Math.floor((k + 1) / p ** i) % p),
  );
  const hasLine = (generators) => vectors.some((v) => keeps(generators, [v]));
  const entries = fc.array(fc.nat(p - 1), { minLength: n * n, maxLength: n * n });
  const basisChange = entries.filter((x) => matrices.determinant(x) !== 0);
  const property = fc.property(fc.array(entries, { minLength: 2 }), fc.nat(n - 1), basisChange, (list, cut, x) => {
    const generators = list
      .map((g) => g.map((entry, k) => (k >= cut * n && k % n < cut ? 0 : entry)))
      .map((g) => matrices.multiply(matrices.multiply(x, g), matrices.invert(x)));
    const found = findSubmodule(matrices, generators, new Random(0));
    expect(found !== null).toBe(hasLine(generators) || hasLine(generators.map((g) => matrices.transpose(g))));
    if (found) expect(found.length > 0 && found.length < n && keeps(generators, found)).toBe(true);
  });
  fc.assert(property, { numRuns: 150 });
});
