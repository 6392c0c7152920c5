import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Random } from '../../computation/random.ts';
import { SquareMatrices } from '../../linear/residue-matrix.ts';
import { ringModulo } from '../../linear/ring.ts';
import { closure } from '../../testing/groups.ts';
import { plainMatrices } from '../testing/brute-force.ts';
import { countUnits, envelope } from './algebra.ts';
import { similitudes } from './similitudes.ts';

it.each([
  [2, 4],
  [2, 5],
  [3, 3],
  [3, 4],
  [5, 3],
])('counts the units of an algebra over F_%i of matrices of size %i, also where traces miss the radical', (p, n) => {
  const matrices = new SquareMatrices(ringModulo(BigInt(p)), n);
  const sparse = fc.array(fc.constantFrom(0, 0, 0, 1, p - 1), { minLength: n * n, maxLength: n * n });
  const holds = (generators) => {
    const algebra = envelope(matrices, generators);
    fc.pre(p ** algebra.length <= 1024);
    const members = closure(algebra[0], (a) => algebra.map((b) => a.map((x, i) => (x + b[i]) % p)), 1024);
    const units = [...members.values()].filter((a) => matrices.determinant(a));
    expect(countUnits(matrices, algebra, new Random(0))).toBe(BigInt(units.length));
  };
  fc.assert(fc.property(fc.array(sparse, { minLength: 1, maxLength: 2 }), holds), { numRuns: 25 });
});

it.each([
  ['a split plane', 5, [0, 1, 1, 0]],
  ['a plane with no isotropic line', 5, [1, 0, 0, 2]],
  ['a ternary form', 3, [1, 0, 0, 0, 1, 0, 0, 0, 2]],
  ['a quaternary form of minus type', 3, [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 2]],
  ['a symplectic form', 2, [0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0]],
])('draws generators of as many similitudes of %s as the formula says', (_, p, form) => {
  const n = Math.sqrt(form.length);
  const { order, sample } = similitudes(new SquareMatrices(ringModulo(BigInt(p)), n), form, new Random(0));
  expect(BigInt(plainMatrices(n, p).span(Array.from({ length: 8 }, sample)).size)).toBe(order);
});
