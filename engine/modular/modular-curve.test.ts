import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
import { runJob } from '../jobs/run-job.ts';
import { gcd } from '../numbers/integers.ts';
import { signatureOfPreimage } from './modular-curve.ts';
import { graphOfPreimage } from './preimage.ts';
import { genusOf, signatureOf } from './signature.ts';
import { conjugate, ONE, S, T, times, toRows, withFirstColumn } from './sl2.ts';
import { context, matrices } from './testing/samples.ts';
import { triangularBasis } from './triangular-basis.ts';

const range = (length) => Array.from({ length }, (_, i) => i);
const isUnit = (x, m) => gcd(BigInt(x), BigInt(m)) === 1n;

/** Every group of units modulo m, as a list of generators. */
function unitGroups(m) {
  const found = new Map([[String(1 % m), []]]);
  for (const generators of found.values()) {
    for (const unit of range(m).filter((x) => isUnit(x, m))) {
      const elements = new Set([1 % m]);
      for (const x of elements) for (const g of [...generators, unit]) elements.add((x * g) % m);
      const key = String([...elements].sort());
      if (!found.has(key)) found.set(key, [...generators, unit]);
    }
  }
  return [...found.values()];
}

const gammaH = (level, units) => [T, ...units.map((unit) => withFirstColumn(BigInt(unit), BigInt(level)))];
const noGraph = () => expect.unreachable('a formula applies');

describe('the groups between Γ₁(N) and Γ₀(N)', () => {
  it('have the signature of their coset graph, and so have their conjugates', () => {
    for (const level of [...range(51).slice(2), 63, 64, 65, 72, 81, 91, 100]) {
      unitGroups(level).forEach((units, i) => {
        const by = [ONE, S, ...fc.sample(matrices(), { seed: level + i, numRuns: 4 })][(i + level) % 6];
        // The same group, but no generator need be a shear.
        const [shear, ...others] = gammaH(level, units);
        const mixed = [others.reduce(times, shear), ...others];
        const generators = mixed.map((g) => toRows(conjugate(g, by)));
        const image = FiniteGroup.generate(2, BigInt(level), generators, context);
        expect(triangularBasis(image, context), `${units} modulo ${level}`).not.toBeNull();
        const expected = signatureOf(graphOfPreimage(image, context));
        expect(signatureOfPreimage(image, context, noGraph), `${units} modulo ${level}`).toEqual(expected);
      });
    }
  });

  it('need no graph at a large level', () => {
    // 100003 is a prime, and 7120 is a cube root of 1 modulo it. So ±H has index 16667 among the units.
    const generators = gammaH(100003, [7120]).map((g) => toRows(g).map((row) => row.map(String)));
    expect(runJob({ op: 'analyze', group: { generators, modulus: 100003 } })).toMatchObject({
      projectiveIndex: String(16667 * 100004),
      cuspCount: String(2 * 16667),
      ellipticPoints: ['0', String(2 * 16667)],
      cuspWidths: [...Array(16667).fill('1'), ...Array(16667).fill('100003')],
    });
  });
});

it('gives a group of scalars the signature of its coset graph', () => {
  for (const level of [2, 3, 4, 8, 12, 15, 16]) {
    for (const unit of range(level).filter((x) => (x * x) % level === 1)) {
      const scalar = toRows({ a: BigInt(unit), b: 0n, c: 0n, d: BigInt(unit) });
      const image = FiniteGroup.generate(2, BigInt(level), [scalar], context);
      expect(signatureOfPreimage(image, context, noGraph)).toEqual(signatureOf(graphOfPreimage(image, context)));
    }
  }
});

describe('a subgroup of GL(2,Z/m)', () => {
  const rows = ([a, b, c, d]) => [
    [a, b],
    [c, d],
  ];
  const analyze = (generators, modulus) =>
    runJob({ op: 'analyze', group: { n: 2, generators: generators.map(rows), modulus, ambient: 'GL(n,Z/m)' } });
  const determinant = ([a, b, c, d], m) => (((a * d - b * c) % m) + m) % m;
  const invertible = (m) =>
    range(m ** 4)
      .map((x) => range(4).map((i) => Math.floor(x / m ** i) % m))
      .filter((g) => isUnit(determinant(g, m), m));
  const isOneModulo = (g, d) => g.every((x, i) => (x - (i % 3 === 0 ? 1 : 0)) % d === 0);

  it.each([2, 3, 4, 6, 8, 9, 10])('has the GL level and the curve that brute force finds, for m = %i', (m) => {
    const all = invertible(m);
    const divisors = range(m + 1).filter((d) => m % d === 0);
    const element = fc.constantFrom(...divisors).chain((d) => {
      const kernel = all.filter((g) => isOneModulo(g, d));
      return fc.nat(kernel.length - 1).map((i) => kernel[i]);
    });
    fc.assert(
      fc.property(fc.array(element, { maxLength: 6 }), (generators) => {
        const elements = new Map([['1,0,0,1', [1, 0, 0, 1]]]);
        for (const [a, b, c, d] of elements.values()) {
          for (const [e, f, g, h] of generators) {
            const next = [a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h].map((x) => x % m);
            elements.set(String(next), next);
          }
        }
        const glLevel = divisors.find((d) => all.every((g) => !isOneModulo(g, d) || elements.has(String(g))));
        const special = [...elements.values()].filter((g) => determinant(g, m) === 1);
        const lifted = special.map((g) => rows(g.map(BigInt)));
        const curve = signatureOf(graphOfPreimage(FiniteGroup.generate(2, BigInt(m), lifted, context), context));
        expect(analyze(generators, m)).toMatchObject({
          glLevel: String(glLevel),
          genus: String(genusOf(curve)),
          cuspCount: String(curve.cuspCount),
        });
      }),
      { numRuns: 20 },
    );
  });

  it('has a level that ignores determinants, and a GL level that does not', () => {
    const special = [
      [1, 1, 0, 1],
      [1, 0, 1, 1],
    ];
    expect(analyze(special, 35)).toMatchObject({ level: '1', glLevel: '35', genus: '0', cuspCount: '1' });
    expect(analyze([...special, [8, 0, 0, 1]], 35)).toMatchObject({ level: '1', glLevel: '7' });
  });

  it('gives X₁(N) and X(N) at a level past every graph', () => {
    const p = 100003n;
    expect(
      analyze(
        [
          [1, 1, 0, 1],
          [1, 0, 0, 2],
        ],
        Number(p),
      ).genus,
    ).toBe(String(((p - 5n) * (p - 7n)) / 24n));
    expect(analyze([[1, 0, 0, 2]], Number(p)).genus).toBe(String(((p + 2n) * (p - 3n) * (p - 5n)) / 24n));
  });
});
