import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { createContext } from '../../computation/context.ts';
import { runJob } from '../../jobs/run-job.ts';
import { buildMatrix, height } from '../../linear/integer-matrix.ts';
import { factor } from '../../numbers/factor.ts';
import { gcd } from '../../numbers/integers.ts';
import { big, conjugateAll, generatorsModulo, unimodular } from '../../testing/groups.ts';
import { congruencesOfPattern, indexOfPattern, patternAround } from './pattern.ts';

const written = (matrices) => matrices.map((g) => g.map((row) => row.map(String)));

/** The answer, once its text has been read back as the group. */
function named(group) {
  const found = runJob({ op: 'identify', group });
  expect(found, JSON.stringify([group, found])).toMatchObject({ status: 'ok' });
  if (!found.named) return found;
  expect(runJob({ op: 'compare', group, other: { text: found.text } }), found.text).toMatchObject({
    relation: 'equal',
  });
  katex.renderToString(found.latex, { strict: 'ignore' });
  return found;
}

function conjugated(text, by) {
  const { group } = runJob({ op: 'join', group: { text }, other: { text } });
  return { ...group, generators: written(conjugateAll(group.generators.map(big), by)) };
}

const LEVELS = [2, 3, 4, 5, 6, 7, 8, 9, 12, 15, 16, 25, 27, 32, 36, 64, 101];
const level = fc.constantFrom(...LEVELS);
const family = fc
  .tuple(fc.constantFrom('Gamma', 'Gamma0', 'Gamma1', 'Gamma^0', 'Gamma^1'), level)
  .map(([name, N]) => `${name}(${N})`);
const names = fc.oneof(
  family,
  family.map((name) => `±${name}`),
  fc
    .tuple(level, fc.nat(50))
    .filter(([N, u]) => gcd(BigInt(N), BigInt(u)) === 1n)
    .map(([N, u]) => `GammaH(${N}, [${u}])`),
  fc.tuple(family, fc.constantFrom('Gamma0(11)', 'Gamma^1(13)')).map((pair) => pair.join(' ∩ ')),
);

const patterns = (n) =>
  level.chain((N) =>
    fc
      .array(fc.constantFrom(N, N, ...[1, ...LEVELS].filter((d) => N % d === 0)), {
        minLength: n * n,
        maxLength: n * n,
      })
      .map((moduli) =>
        patternAround(n, [buildMatrix(n, (i, j) => BigInt(moduli[i * n + j]) + BigInt(i === j))], BigInt(N)),
      )
      .filter((pattern) => congruencesOfPattern(pattern).length > 0)
      .map((pattern) => ({
        pattern,
        N: BigInt(N),
        text: pattern
          .flatMap((row, i) => row.map((m, j) => `g${i + 1}${j + 1} = ${Number(i === j)} mod ${m}`))
          .join(', '),
      })),
  );

describe('naming a group', () => {
  it.each([
    ['S, T', 'SL(2,Z)'],
    ['S, T^2', 'theta'],
    ['T, [1,0; 2,1]', 'Gamma0(2)'],
    ['T^2, [1,0; 2,1]', 'E(2,2)'],
    ['T^2, [1,0; 2,1], -1', 'Gamma(2)'],
    ['T mod 7', 'Gamma1(7)'],
    ['T, -1 mod 7', '±Gamma1(7)'],
    ['T, -1 mod 4', 'Gamma0(4)'],
    ['T, [3,0; 0,9] mod 13', 'GammaH(13, [3])'],
    ['[1,0; 1,1], [3,0; 0,9] mod 13', 'transpose(GammaH(13, [3]))'],
    ['c = 0 mod 12, a = 1 mod 3', 'Gamma0(4) ∩ Gamma1(3)'],
    ['theta ∩ Gamma0(5)', 'theta ∩ Gamma0(5)'],
    ['E(3,4)', 'E(3,4)'],
    ['[*,*,*; 0,*,*; 0,0,*] mod 4', '[*,*,*; 0,*,*; 0,0,*] mod 4'],
    ['[1,*,*; 0,1,*; 0,0,1] mod 5', '[1,*,*; 0,1,*; 0,0,1] mod 5'],
    ['[2,2; -2,2] mod 7', 'a - d = 0 mod 7, b + c = 0 mod 7'],
    ['S, T, [0,1; 1,0]', 'GL(2,Z)'],
    ['S, T in GL(2,Z)', 'SL(2,Z)'],
    ['c = 0 mod 5 in GL(2,Z)', '[*,*; 0,*] mod 5'],
    ['±Gamma(2) in GL(3,Z)', '±Gamma(2)'],
    ['[*,*,*; 0,*,*; 0,0,*] mod 4 in GL(3,Z)', '[*,*,*; 0,*,*; 0,0,*] mod 4'],
    ['b = 0 mod 2, c = 0 mod 2 in GL(2,Z)', 'a = 1 mod 2, b = 0 mod 2, c = 0 mod 2, d = 1 mod 2'],
    ['±Gamma1(5) in GL(3,Z)', '±Gamma1(5)'],
    ['c = 0 mod 5 in GL(2,Z/15)', 'Gamma0(5)'],
    ['T in GL(2,Z/5)', 'Gamma1(5) ∩ SL(2,Z)'],
    ['S, T in GL(2,Z/5)', 'SL(2,Z)'],
    ['S, T, [2,0; 0,1] in GL(2,Z/5)', 'GL(2,Z/5)'],
  ])('%s is %s', (text, name) => {
    const found = named({ text });
    expect(found.name.split(' in ')[0]).toBe(name);
    expect(found.conjugator).toBeUndefined();
  });

  it('finds the stabilizer modulo 5 in β₁', () => {
    const found = named({ text: '[0,-1,1; 0,-1,2; -1,0,1], [-1,0,0; -1,1,-1; 1,0,-1], [0,0,1; 1,0,1; 0,1,0] mod 5' });
    expect(found.name).toMatch(/^Gamma\^?0\(5\) in SL\(3,Z\)$/);
    expect(height(big(found.conjugator))).toBeLessThanOrEqual(2n);
  });

  it('finds the basis in which congruences are short', () => {
    const tied = 'g21 = g31 = g32 = 0 mod 5, g11 = g22 = g33 = 1 mod 5, g12 = g23 mod 5';
    const found = named({ text: `(${tied})^[1,0,0; 2,1,0; 3,7,1]` });
    expect(found.conjugator).toBeDefined();
    expect(found.name.match(/g\d\d/g).length).toBeLessThanOrEqual(9);
  });

  it('leads a group with fractions back to its own coordinates', () => {
    expect(named({ text: '[1,1/2; 0,1], [1,0; 6,1], -1' })).toMatchObject({ named: true });
  });

  it.each(['T', '[4,0; 0,76] mod 101', '[1,1,0; 0,1,1; 0,0,1]'])('has no name for %s', (text) => {
    expect(named({ text })).toMatchObject({ named: false });
  });

  const ambients = (n) => [`SL(${n},Z)`, `GL(${n},Z)`];
  describe.each([2, 3, 4])('for n = %i', (n) => {
    const runs = { numRuns: { 2: 40, 3: 20, 4: 6 }[n] };

    it('names every conjugate of a named group', () => {
      const property = fc.property(names, fc.constantFrom(...ambients(n)), unimodular(n), (name, ambient, by) => {
        fc.pre(n % 2 === 0 || !name.startsWith('±') || ambient.startsWith('GL'));
        const found = named(conjugated(`${name} in ${ambient}`, by));
        // A pattern that is the group itself comes before a name for a conjugate.
        expect(found.name).toMatch(found.conjugator ? /^(?!.* mod )/ : /^(?!.*\w [-+] )/);
      });
      fc.assert(property, runs);
    });

    it('names every conjugate of a pattern, and knows its index', () => {
      const property = fc.property(patterns(n), fc.nat(2), unimodular(n), ({ pattern, N, text }, choice, by) => {
        const full = `${text} in ${[...ambients(n), `GL(${n},Z/${N})`][choice]}`;
        const found = named(conjugated(full, by));
        expect(found.name).toMatch(/^(?!.*\w [-+] )/);
        if (choice === 1) return;
        const setting = { n, level: N, powers: factor(N, createContext()), isUnimodular: choice === 0 };
        expect(runJob({ op: 'analyze', group: { text: full } }).index).toBe(String(indexOfPattern(pattern, setting)));
      });
      fc.assert(property, runs);
    });

    it('gives a random group only a name that reads back', () => {
      const groups = fc
        .constantFrom(3, 4, 5, 6, 8, 9, 12)
        .chain((m) => fc.tuple(fc.constant(m), generatorsModulo(n, m)));
      const ambient = fc.constantFrom('SL(n,Z)', 'GL(n,Z)', 'GL(n,Z/m)');
      const property = fc.property(groups, ambient, fc.boolean(), ([modulus, generators], ambient, reverses) => {
        const [first, ...rest] = generators;
        const head =
          reverses && ambient !== 'SL(n,Z)'
            ? first.with(
                0,
                first[0].map((x) => -x),
              )
            : first;
        named({ generators: written([head, ...rest]), modulus, ambient });
      });
      fc.assert(property, runs);
    });
  });
});
