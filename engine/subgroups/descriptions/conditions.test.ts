import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ambientByName } from '../../ambient/by-name.ts';
import { createContext } from '../../computation/context.ts';
import { InvalidInput, Undecided } from '../../computation/failures.ts';
import { entryAsInIdentity } from '../../congruence/conditions/linear-congruence.ts';
import { determinant, multiply, unflatten } from '../../linear/integer-matrix.ts';
import { gcd } from '../../numbers/integers.ts';
import { big } from '../../testing/groups.ts';
import { groupOfConditions } from './named.ts';

const lists = new Map();

/** Every residue of the ambient group, as plain numbers. Over Z it comes once for each determinant that it can have. */
function residues(name, n, m) {
  const key = [name, n, m].join();
  if (lists.has(key)) return lists.get(key);
  const list = [];
  for (let code = 0; code < m ** (n * n); code++) {
    const g = Array.from({ length: n * n }, (_, i) => Math.floor(code / m ** i) % m);
    const [a, b, c, d, e, f, p, q, r] = g;
    const det = n === 2 ? a * d - b * c : a * (e * r - f * q) - b * (d * r - f * p) + c * (d * q - e * p);
    if (name === 'GL(n,Z/m)') {
      if (gcd(BigInt(det), BigInt(m)) === 1n) list.push({ g });
    } else for (const sign of name === 'GL(n,Z)' ? [1, -1] : [1]) if ((det - sign) % m === 0) list.push({ g });
  }
  lists.set(key, list);
  return list;
}

const times = (x, y, n, m) =>
  x.map((_, k) => {
    let sum = 0;
    for (let l = 0; l < n; l++) sum += x[k - (k % n) + l] * y[l * n + (k % n)];
    return sum % m;
  });

/** Grows a group from the solutions, one generator at a time, and looks whether it stays among them. */
function isGroup(solutions, holds, n, m) {
  const one = Array.from({ length: n * n }, (_, k) => (k % (n + 1) === 0 ? 1 : 0));
  const reached = new Map([[String(one), one]]);
  const generators = [];
  for (const { g } of solutions) {
    if (reached.has(String(g))) continue;
    generators.push(g);
    for (const x of reached.values()) {
      for (const y of generators) {
        const xy = times(x, y, n, m);
        if (!holds(xy)) return false;
        reached.set(String(xy), xy);
      }
    }
  }
  return true;
}

const congruence = (form, modulus) => {
  const n = Math.sqrt(form.length);
  const constant = form.reduce((sum, c, k) => sum + (k % (n + 1) === 0 ? c : 0), 0);
  return { coefficients: unflatten(form.map(BigInt), n), constant: BigInt(constant), modulus: BigInt(modulus) };
};

function systems(n, m) {
  const divisors = [...Array(m + 1).keys()].filter((d) => d > 1 && m % d === 0);
  const term = fc.tuple(fc.nat(n * n - 1), fc.constantFrom(1, 1, -1, -1, 2, 3));
  const form = fc
    .array(term, { minLength: 1, maxLength: 3 })
    .map((terms) => Array.from({ length: n * n }, (_, k) => terms.find(([at]) => at === k)?.[1] ?? 0));
  const modulus = fc.constantFrom(m, ...divisors);
  const loose = (minLength, maxLength) => fc.array(fc.tuple(form, modulus), { minLength, maxLength, size: 'max' });
  // Few random systems give a group for n = 3, so some start from a pattern that does.
  const zeros = fc.constantFrom([3, 6], [3, 6, 7], [1, 2, 3, 6], [1, 2, 3, 5, 6, 7], [0, 3, 6]);
  const entry = (at) => Array.from({ length: n * n }, (_, k) => Number(k === at));
  const patterned = fc
    .tuple(zeros, modulus, loose(0, 2))
    .map(([ats, d, more]) => [...ats.map((at) => [entry(at), d]), ...more]);
  return n === 2 ? loose(1, 4) : fc.oneof(loose(1, 9), patterned);
}

function checkAgainstBruteForce(name, n, m, system) {
  const congruences = system.map(([form, modulus]) => congruence(form, modulus));
  const holds = (g) =>
    system.every(
      ([form, d], i) => form.reduce((sum, c, k) => sum + c * g[k], -Number(congruences[i].constant)) % d === 0,
    );
  const all = residues(name, n, m);
  const solutions = all.filter(({ g }) => holds(g));
  const context = createContext();
  const solve = () => groupOfConditions(ambientByName(name, n, BigInt(m)), congruences, context);
  if (!isGroup(solutions, holds, n, m)) {
    expect(solve).toThrow(/no group.*satisf/);
    return false;
  }
  const group = solve();
  expect(group.summary(context).index).toBe(BigInt(all.length / solutions.length));
  for (const g of group.generators(context)) expect(holds(g.flat().map((x) => Number(x % BigInt(m))))).toBe(true);
  const { g } = solutions.at(-1);
  const last = unflatten(g.map(BigInt), n);
  expect(group.contains(group.ambient.lift(last, BigInt(m)), context).member).toBe(true);
  return true;
}

const SIZES = [...[4, 5, 6, 8, 9, 12, 16].map((m) => [2, m]), [3, 2], [3, 3], [3, 4]];

test.each(['SL(n,Z)', 'GL(n,Z)', 'GL(n,Z/m)'].flatMap((name) => SIZES.map((size) => [name, ...size])))(
  'conditions in %s agree with brute force for n = %i modulo %i',
  (name, n, m) => {
    const verdicts = new Set();
    const agrees = (system) => void verdicts.add(checkAgainstBruteForce(name, n, m, system));
    fc.assert(fc.property(systems(n, m), agrees), { numRuns: n === 2 ? 30 : 20 });
    expect(verdicts.size).toBe(2);
  },
);

const inSpecial = (congruences, context = createContext()) =>
  groupOfConditions(ambientByName('SL(n,Z)', congruences[0].coefficients.length, null), congruences, context);

const P = 1000003n;

test('only solutions of determinant 1 count, also for a large modulus', () => {
  // The determinant makes (a − 1)² vanish, so a is 1 modulo p, and b is free.
  const congruences = [congruence([1, 0, 0, 1], P * P), congruence([0, 0, 1, 0], P * P)];
  const context = createContext();
  expect(inSpecial(congruences).summary(context).index).toBe(P * (P * P - 1n));
});

test('conditions with too many matrices to try are left undecided', () => {
  // (a − 1)² + b² = 0 has only one solution modulo this prime, but no rule here shows that.
  expect(() => inSpecial([congruence([1, 0, 0, 1], P), congruence([0, 1, -1, 0], P)])).toThrow(Undecided);
});

test.each([
  [4, P, 2],
  [8, P, 2],
  [12, 2n, 1],
])('triangular matrices of size %i modulo %i^%i have one coset for each flag', (n, p, k) => {
  const pairs = [...Array(n * n).keys()].map((at) => [Math.floor(at / n), at % n]).filter(([i, j]) => i > j);
  const context = createContext();
  const group = inSpecial(pairs.map(([i, j]) => entryAsInIdentity(n, i, j, p ** BigInt(k))));
  let flags = p ** BigInt(pairs.length * (k - 1));
  for (let i = 2n; i <= n; i++) flags *= (p ** i - 1n) / (p - 1n);
  expect(group.summary(context).index).toBe(flags);
});

test.each([
  [[1, 0, 0, 0], 5n],
  [[0, 1, -1, 0], P],
  [[1, 0, 0, 1], 4n],
  [[0, 0, 0, 0, 0, 0, 1, 0, 0], P * P],
])('the refusal of %j shows small solutions and their product', (form, modulus) => {
  let message = '';
  try {
    inSpecial([congruence(form, modulus)]);
  } catch (error) {
    if (error instanceof InvalidInput) message = error.message;
  }
  const shown = message.match(/\[[^\]]*\]/g).map((text) => big(JSON.parse(`[${text.replaceAll(';', '],[')}]`)));
  const product = shown.pop();
  expect(multiply(shown[0], shown.at(-1))).toEqual(product);
  expect(shown.map((g) => determinant(g))).toEqual(shown.map(() => 1n));
  expect(shown.flat(2).every((x) => x * x <= 9n)).toBe(true);
});

test('conditions that the identity breaks say so', () => {
  const shifted = { ...congruence([1, 0, 0, -2], 5), constant: 3n };
  expect(() => inSpecial([shifted])).toThrow(/no group, as the identity .* a - 2d = -1 is not 3 modulo 5/);
});
