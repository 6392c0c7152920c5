import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createContext } from '../computation/context.ts';
import {
  determinant,
  identity,
  invertUnimodular,
  multiply,
  reduceMatrix,
  scalarMatrix,
  unflatten,
} from '../linear/integer-matrix.ts';
import { rationalMatrix } from '../linear/rational-matrix.ts';
import { factor } from '../numbers/factor.ts';
import { gcd, mod } from '../numbers/integers.ts';
import { big, unimodular } from '../testing/groups.ts';
import { isOverIntegers } from './ambient.ts';
import { GL, generalLinearModulo } from './general-linear-modulo.ts';
import { ambientOrder } from './group-scheme.ts';
import { SL, specialLinear } from './special-linear.ts';

const allMatrices = (m) =>
  Array.from({ length: m ** 4 }, (_, code) =>
    unflatten(
      [0, 1, 2, 3].map((i) => BigInt(Math.floor(code / m ** i) % m)),
      2,
    ),
  );

test.each([2, 3, 4, 6, 9])('the orders modulo %i are those that a count gives', (m) => {
  const determinants = allMatrices(m).map((g) => mod(determinant(g), BigInt(m)));
  const order = (scheme) => Number(ambientOrder(scheme, 2, factor(BigInt(m), createContext())));
  expect(order(SL)).toBe(determinants.filter((d) => d === 1n).length);
  expect(order(GL)).toBe(determinants.filter((d) => gcd(d, BigInt(m)) === 1n).length);
});

describe.each([specialLinear(3), generalLinearModulo(3, 20n)])('$name', (ambient) => {
  test('inverts its elements, and lifts them from their residues', () =>
    fc.assert(
      fc.property(unimodular(3), fc.constantFrom(1n, -1n, 3n), (g, unit) => {
        const element = isOverIntegers(ambient)
          ? g
          : g.with(
              0,
              g[0].map((x) => unit * x),
            );
        expect(ambient.fault(rationalMatrix(element))).toBeNull();
        expect(ambient.multiply(element, ambient.invert(element))).toEqual(ambient.identity);
        const lift = ambient.lift(reduceMatrix(element, 20n), 20n);
        expect([ambient.fault(rationalMatrix(lift)), reduceMatrix(lift, 20n)]).toEqual([
          null,
          reduceMatrix(element, 20n),
        ]);
      }),
    ));

  test('says why a matrix is no element', () =>
    expect(ambient.fault(rationalMatrix(scalarMatrix(3, 2n)))).toMatch(/determinant 8/));
});

test('the inverse over Z is right for determinant −1, and is refused for any other but 1', () => {
  const reflection = big([
    [2, 1],
    [1, 0],
  ]);
  expect(multiply(reflection, invertUnimodular(reflection))).toEqual(identity(2));
  expect(() => invertUnimodular(scalarMatrix(2, 2n))).toThrow();
});
