import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withinSteps } from '../computation/budget.ts';
import { createContext } from '../computation/context.ts';
import { establish } from '../computation/fact.ts';
import { OutOfTime } from '../computation/failures.ts';
import { Random } from '../computation/random.ts';
import { divisors, factor, factorPartly, multiplyOut } from './factor.ts';
import { abs, centeredMod, extendedGcd, floorDivide, gcd, integerRoot, mod, roundDivide } from './integers.ts';
import { isProbablePrime, primesBelow } from './primes.ts';

const integer = fc.bigInt(-(10n ** 30n), 10n ** 30n);
const positive = fc.bigInt(1n, 10n ** 30n);

test("Bézout's identity", () => {
  fc.assert(
    fc.property(integer, integer, (a, b) => {
      const [g, x, y] = extendedGcd(a, b);
      expect([g, a * x + b * y]).toEqual([gcd(a, b), g]);
    }),
  );
});

test('divisions round as they say', () => {
  fc.assert(
    fc.property(integer, positive, (a, m) => {
      expect(floorDivide(a, m) * m + mod(a, m)).toBe(a);
      expect(2n * abs(a - roundDivide(a, -m) * -m)).toBeLessThanOrEqual(m);
      expect(2n * abs(centeredMod(a, m))).toBeLessThanOrEqual(m);
    }),
  );
});

test('integer roots', () => {
  fc.assert(
    fc.property(positive, fc.integer({ min: 2, max: 9 }), (a, k) => {
      const root = integerRoot(a, k);
      expect(root ** BigInt(k) <= a && a < (root + 1n) ** BigInt(k)).toBe(true);
    }),
  );
});

test('primality agrees with the sieve, and sees through strong pseudoprimes', () => {
  expect([...Array(3000).keys()].filter((n) => isProbablePrime(BigInt(n)))).toEqual(primesBelow(3000));
  expect([3215031751n, 3825123056546413051n, 3317044064679887385961981n].filter(isProbablePrime)).toEqual([]);
});

test('a product of primes factors back', () => {
  const prime = fc.constantFrom(2n, 3n, 2039n, 2053n, 2063n, 10007n, 1000003n, 2147483647n);
  fc.assert(
    fc.property(fc.array(prime, { maxLength: 7 }), (primes) => {
      const powers = factor(
        primes.reduce((a, b) => a * b, 1n),
        createContext(),
      );
      expect(powers.flatMap(({ prime, exponent }) => Array(exponent).fill(prime))).toEqual(
        primes.toSorted((a, b) => Number(a - b)),
      );
    }),
  );
});

test('what will not split is left whole', () => {
  const hard = (2n ** 89n - 1n) * (2n ** 107n - 1n);
  const { powers, cofactor } = factorPartly(12n * hard, 1000, createContext());
  expect([multiplyOut(powers), cofactor]).toEqual([12n, hard]);
});

test('a huge prime is only probable until it is proved', () => {
  for (const verify of [false, true]) {
    const fact = establish(createContext({ verify }), (context) => factor(2n ** 89n - 1n, context));
    expect([...fact.evidence]).toEqual(verify ? [] : ['probable prime']);
  }
});

test('divisors', () =>
  expect(divisors(factor(60n, createContext())).map(Number)).toEqual([1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30, 60]));

test('a seed fixes the stream, and the stream covers its range', () => {
  const draw = (seed) =>
    Array.from(
      { length: 200 },
      (
        (random) => () =>
          random.below(10)
      )(new Random(seed)),
    );
  expect(draw(7)).toEqual(draw(7));
  expect(draw(7)).not.toEqual(draw(8));
  expect(new Set(draw(7)).size).toBe(10);
});

test("optional work gives way, but the job's own deadline does not", () => {
  const forever = (context) => {
    for (;;) context.checkpoint();
  };
  expect(withinSteps(1e6, { n: 3, bits: 4 }, createContext(), forever)).toBeNull();
  expect(() => withinSteps(Infinity, { n: 3, bits: 4 }, createContext({ timeoutMs: 0 }), forever)).toThrow(OutOfTime);
});
