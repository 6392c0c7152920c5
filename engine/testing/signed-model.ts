import fc from 'fast-check';
import { generalLinearGenerators, reflection } from '../ambient/general-linear.ts';
import { plainMatrices } from '../finite/testing/brute-force.ts';
import { determinant, invertUnimodular, multiply } from '../linear/integer-matrix.ts';
import { principalGenerators } from '../linear/standard-generators.ts';
import { big, closure, conjugateAll, unimodular } from './groups.ts';

/** GL(n,Z)/Γ(m) by brute force. An element is its entries modulo m, followed by its determinant. Groups are maps by key. */
export function signedModel(n, m) {
  const plain = plainMatrices(n, m);
  const times = (a, b) => [...plain.times(a.slice(0, -1), b), a.at(-1) * b.at(-1)];
  const of = (matrix) => [...plain.flat(matrix), Number(determinant(big(matrix)))];
  const one = [...plain.one.map((x) => x % m), 1];
  const inverses = new Map([[String(one), one]]);
  const letters = generalLinearGenerators(n).map((g) => [of(g), of(invertUnimodular(g))]);
  const step = (g) =>
    letters.map(([s, back]) => {
      const next = times(g, s);
      if (!inverses.has(String(next))) inverses.set(String(next), times(back, inverses.get(String(g))));
      return next;
    });
  const whole = closure(one, step, Infinity);
  const invert = (g) => inverses.get(String(g));
  const conjugate = (x, g) => times(times(invert(g), x), g);
  /** The least group that holds the elements and is normalized by `by`. It remembers its `generators`. */
  function span(elements, by = []) {
    const generators = [];
    let group = new Map([[String(one), one]]);
    const pending = [...elements];
    for (const x of pending) {
      if (group.has(String(x))) continue;
      generators.push(x);
      group = closure(one, (g) => generators.map((s) => times(g, s)), Infinity);
      pending.push(...by.map((g) => conjugate(x, g)));
    }
    return Object.assign(group, { generators });
  }
  const where = (test, within = whole) => new Map([...within].filter(([, g]) => test(g)));
  /** A group as a job gives or returns it. Precondition: its modulus divides m. */
  const listed = ({ generators, modulus }) => span([...generators, ...principalGenerators(n, BigInt(modulus))].map(of));
  return { whole, letters: letters.map(([s]) => s), times, of, invert, conjugate, span, where, listed };
}

/** Generators in a random basis, of which about half have determinant −1. */
export function signedGenerators(n, m) {
  const divisors = [...Array(m + 1).keys()].filter((d) => d > 0 && m % d === 0);
  const element = fc
    .tuple(unimodular(n, [0, -1, ...divisors], 2), fc.boolean(), fc.boolean())
    .map(([g, mirror, negate]) =>
      (mirror ? multiply(g, reflection(n)) : g).map((row) => row.map((x) => (negate ? -x : x))),
    );
  return fc
    .tuple(fc.array(element, { minLength: 1, maxLength: 3 }), unimodular(n))
    .map(([list, by]) => conjugateAll(list, by));
}
