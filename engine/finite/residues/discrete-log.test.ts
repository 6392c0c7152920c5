import { expect, test } from 'vitest';
import { createContext } from '../../computation/context.ts';
import { ringModulo } from '../../linear/ring.ts';
import { factor } from '../../numbers/factor.ts';
import { logarithmTo, orderOf, primeFieldUnits } from './discrete-log.ts';

// 12288 = 2¹²·3, 8100 = 2²·3⁴·5² and 10006 = 2·5003.
test.each([
  [101, 4],
  [12289, 11],
  [12289, 121],
  [8101, 6],
  [8101, 36],
  [10007, 25],
])('modulo %i, the powers of %i have their exponents as logarithms, and no other unit has one', (p, base) => {
  const context = createContext();
  const units = primeFieldUnits(ringModulo(BigInt(p)));
  const exponents = Array(p).fill(null);
  for (let e = 0n, power = 1; exponents[power] === null; power = (power * base) % p) exponents[power] = e++;
  const logarithm = logarithmTo(units, base, orderOf(units, base, factor(units.order, context)), context);
  expect(exponents.map((_, a) => (a === 0 ? null : logarithm(a)))).toEqual(exponents);
});
