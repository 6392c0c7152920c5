import fc from 'fast-check';
import { identity, invertUnimodular, multiply, reduceMatrix, transvection } from '../linear/integer-matrix.ts';

export const big = (rows) => rows.map((row) => row.map(BigInt));

export const conjugateAll = (generators, by) => generators.map((g) => multiply(multiply(by, g), invertUnimodular(by)));

export function elementary(n, m) {
  const pairs = [...Array(n * n).keys()].map((k) => [Math.floor(k / n), k % n]);
  return pairs.filter(([i, j]) => i !== j).map(([i, j]) => transvection(n, i, j, BigInt(m)));
}

/** Elements of SL(n,Z): products of a few transvections whose amounts are drawn from the given list. */
export const unimodular = (n, amounts = [1, -1, 2, 3], maxLength = 6) =>
  fc
    .array(fc.tuple(fc.nat(n - 1), fc.nat(n - 2), fc.constantFrom(...amounts)), { minLength: 1, maxLength })
    .map((steps) =>
      steps.reduce((g, [i, k, a]) => multiply(g, transvection(n, i, (i + 1 + k) % n, BigInt(a))), identity(n)),
    );

/** Generators in a random basis. Amounts that divide m make proper subgroups of every shape likely. */
export function generatorsModulo(n, m) {
  const divisors = [...Array(m + 1).keys()].filter((d) => d > 0 && m % d === 0);
  return fc
    .tuple(fc.array(unimodular(n, [-1, ...divisors], 3), { minLength: 1, maxLength: 3 }), unimodular(n))
    .map(([generators, by]) => conjugateAll(generators, by));
}

/** Everything reachable from `start`, by key. Null past the limit. */
export function closure(start, neighbours, limit) {
  const found = new Map([[String(start), start]]);
  for (const item of found.values()) {
    for (const next of neighbours(item)) if (!found.has(String(next))) found.set(String(next), next);
    if (found.size > limit) return null;
  }
  return found;
}

/** Every element of the group modulo m, by key. Null past the limit. */
export const listElements = (generators, n, m, limit = 6000) =>
  closure(
    reduceMatrix(identity(n), BigInt(m)),
    (g) => generators.map((s) => reduceMatrix(multiply(g, s), BigInt(m))),
    limit,
  );
