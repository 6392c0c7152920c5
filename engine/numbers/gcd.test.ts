import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createContext } from '../computation/context.ts';
import { OutOfTime } from '../computation/failures.ts';
import { extendedGcd, gcd } from './integers.ts';

test('agrees with Euclid on numbers of very different lengths', () => {
  const number = fc.tuple(fc.bigInt(-(2n ** 64n), 2n ** 64n), fc.nat(150), fc.bigInt(0n, 99n));
  const long = number.map(([base, exponent, offset]) => base ** BigInt(exponent) + offset);
  fc.assert(
    fc.property(long, long, long, (a, b, c) => gcd(a * c, b * c) === extendedGcd(a * c, b * c)[0]),
    { numRuns: 40 },
  );
});

test('keeps the deadline', () => {
  expect(() => gcd(3n ** 9000n, 5n ** 6000n, createContext({ timeoutMs: -1 }))).toThrow(OutOfTime);
});
