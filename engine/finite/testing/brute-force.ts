import fc from 'fast-check';
import { SL } from '../../ambient/special-linear.ts';
import { createContext } from '../../computation/context.ts';
import { determinant } from '../../linear/integer-matrix.ts';
import { gcd } from '../../numbers/integers.ts';
import { big, closure } from '../../testing/groups.ts';
import { FiniteGroup } from '../chain/finite-group.ts';

export const context = () => createContext({ verify: true });

export const generate = (n, m, matrices, scheme = SL) =>
  FiniteGroup.generate(n, BigInt(m), matrices.map(big), context(), scheme);

/** Plain arithmetic on n × n matrices modulo m, each a flat list of numbers. */
export function plainMatrices(n, m) {
  const one = Array.from({ length: n * n }, (_, i) => (i % (n + 1) === 0 ? 1 : 0));
  const times = (a, b) =>
    a.map((_, at) => {
      let sum = 0;
      for (let k = 0; k < n; k++) sum += a[at - (at % n) + k] * b[k * n + (at % n)];
      return sum % m;
    });
  const flat = (matrix) => matrix.flat().map((entry) => Number(((BigInt(entry) % BigInt(m)) + BigInt(m)) % BigInt(m)));
  const rows = (a) => Array.from({ length: n }, (_, i) => a.slice(i * n, (i + 1) * n));
  const span = (generators, limit = 1e5) => closure(one, (g) => generators.map((s) => times(g, s)), limit);
  const det = (a) => determinant(big(rows(a)));
  const isUnit = (a) => gcd(det(a), BigInt(m)) === 1n;
  const all = () =>
    Array.from({ length: m ** (n * n) }, (_, code) => one.map((_, i) => Math.floor(code / m ** i) % m)).filter(isUnit);
  const power = (a, e) => (e === 0 ? one : times(a, power(a, e - 1)));
  /** Powers of random matrices have small orders, so the groups are often proper. */
  const element = fc
    .tuple(
      fc.array(fc.nat(m - 1), { minLength: n * n, maxLength: n * n }).filter(isUnit),
      fc.constantFrom(1, 2, 3, 4, 6, 12),
    )
    .map(([a, e]) => power(a, e));
  return { one, times, flat, rows, span, det, all, generators: fc.array(element, { minLength: 1, maxLength: 2 }) };
}
