/**
 * The signature of a congruence subgroup with a small image modulo m, and so a large index, without its coset graph.
 * The share of the cosets that g fixes is the share of the conjugates of g that lie in H.
 */

import type { Context } from '../computation/context.ts';
import { ensure } from '../computation/failures.ts';
import { divisors, multiplyOut, type PrimePower } from '../numbers/factor.ts';
import { gcd, mod, product } from '../numbers/integers.ts';
import { lineCount } from './projective-line.ts';
import { listWidths, type Signature } from './signature.ts';
import { MINUS_ONE, type Sl2 } from './sl2.ts';

/** Four residues fit into one double up to this modulus. */
const LARGEST_MODULUS = 9741n;
const LARGEST_IMAGE = 3_000_000n;
/** A coset costs about as much as this many elements. */
const ELEMENTS_PER_COSET = 20n;

export const isWorthCounting = (m: bigint, order: bigint, index: bigint): boolean =>
  m > 2n && m <= LARGEST_MODULUS && order <= LARGEST_IMAGE && order <= ELEMENTS_PER_COSET * index;

/** Packs the matrix [[a,b],[c,d]] modulo m into one number. Precondition: no entry is negative. */
const pack = (m: number, a: number, b: number, c: number, d: number): number =>
  (((a % m) * m + (b % m)) * m + (c % m)) * m + (d % m);

function packMatrix(m: number, { a, b, c, d }: Sl2): number {
  const residue = (entry: bigint): number => Number(mod(entry, BigInt(m)));
  return pack(m, residue(a), residue(b), residue(c), residue(d));
}

function unpack(m: number, packed: number): number[] {
  const top = Math.floor(packed / (m * m));
  const bottom = packed - top * m * m;
  return [Math.floor(top / m), top % m, Math.floor(bottom / m), bottom % m];
}

/**
 * The packed elements of the group modulo m, by Dimino's algorithm: each new generator adds whole cosets of the group
 * so far. That takes one product for each element, where an `Orbit` takes one for each element and generator.
 */
function listImage(m: number, generators: readonly Sl2[], context: Context): Set<number> {
  const multiply = (first: number, second: number): number => {
    const [a, b, c, d] = unpack(m, first);
    const [e, f, g, h] = unpack(m, second);
    return pack(m, a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h);
  };
  const one = pack(m, 1, 0, 0, 1);
  const elements = new Set([one]);
  const used: number[] = [];
  for (const generator of generators.map((g) => packMatrix(m, g))) {
    if (elements.has(generator)) continue;
    used.push(generator);
    const smaller = [...elements];
    const representatives = [one];
    for (const representative of representatives) {
      context.checkpoint();
      for (const next of used.map((step) => multiply(representative, step))) {
        if (elements.has(next)) continue;
        representatives.push(next);
        for (const element of smaller) elements.add(multiply(element, next));
      }
    }
  }
  return elements;
}

/** One column for each point of the projective line over Z/m. */
function* linesModulo(powers: readonly PrimePower[]): Generator<[bigint, bigint]> {
  const m = multiplyOut(powers);
  for (const x of divisors(powers)) {
    const step = m / x;
    for (let first = 0n; first < step; first++) {
      if (gcd(gcd(x, step), first) !== 1n) continue;
      let y = first;
      while (gcd(x, y) !== 1n) y += step;
      yield [x, y];
    }
  }
}

/**
 * The number of elliptic points that belong to elements of order 4 or 3. The conjugates of such an element in
 * GL(2,Z/m) are the matrices of its trace that are not scalar modulo the ramified prime, 2 or 3. Each is conjugate
 * in SL(2,Z/m) to the element or to its inverse.
 */
function ellipticCount(elements: Set<number>, powers: readonly PrimePower[], order: 3n | 4n, cosets: bigint): bigint {
  const m = Number(multiplyOut(powers));
  const [trace, ramified] = order === 4n ? [0, 2] : [m - 1, 3];
  let inside = 0;
  for (const element of elements) {
    const [a, b, c, d] = unpack(m, element);
    if ((a + d) % m === trace && (m % ramified !== 0 || b % ramified !== 0 || c % ramified !== 0)) inside++;
  }
  const classSize = ({ prime: p, exponent }: PrimePower): bigint =>
    p ** BigInt(2 * exponent - 2) * (p === BigInt(ramified) ? p * p - 1n : p % order === 1n ? p * p + p : p * p - p);
  return (cosets * BigInt(inside)) / product(powers.map(classSize));
}

/** Precondition: `isWorthCounting`, and H = ⟨generators, Γ(m)⟩ has the given index and order modulo m. */
export function countedSignature(
  generators: readonly Sl2[],
  powers: readonly PrimePower[],
  { index, order }: { index: bigint; order: bigint },
  context: Context,
): Signature {
  context.stage('counting cusps and elliptic points');
  const m = Number(multiplyOut(powers));
  const elements = listImage(m, generators, context);
  ensure(BigInt(elements.size) === order, 'the listed image has the order of the stabilizer chain');
  const projectiveIndex = elements.has(packMatrix(m, MINUS_ONE)) ? index : index / 2n;
  // Does H hold sign·g·T^(sign·k)·g⁻¹, for a g with the first column (x, y)?
  const hasShear = ([x, y]: [bigint, bigint], sign: bigint, k: bigint): boolean =>
    elements.has(packMatrix(m, { a: sign - k * x * y, b: k * x * x, c: -k * y * y, d: sign + k * x * y }));
  const tallies = divisors(powers).map((width) => ({ width, lines: 0n, irregular: 0n }));
  for (const line of linesModulo(powers)) {
    const tally = tallies.find(({ width }) => hasShear(line, 1n, width) || hasShear(line, -1n, -width));
    ensure(tally !== undefined, 'a cusp width divides the level');
    tally.lines++;
    if (!hasShear(line, 1n, tally.width)) tally.irregular++;
  }
  const allLines = lineCount(powers);
  // The share of the lines that have a width is the share of the cosets at cusps of that width.
  const cusps = (lines: bigint, width: bigint): bigint => (projectiveIndex * lines) / allLines / width;
  const cuspCount = tallies.reduce((sum, { lines, width }) => sum + cusps(lines, width), 0n);
  const elliptic = (order: 3n | 4n): bigint => ellipticCount(elements, powers, order, projectiveIndex);
  return {
    projectiveIndex,
    cuspCount,
    cuspWidths: listWidths(cuspCount, () => tallies.map(({ lines, width }) => [width, cusps(lines, width)])),
    irregularCusps: tallies.reduce((sum, { irregular, width }) => sum + cusps(irregular, width), 0n),
    ellipticPoints: [elliptic(4n), elliptic(3n)],
  };
}
