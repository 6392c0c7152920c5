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
import type { Sl2 } from './sl2.ts';

/** Four residues fit into one double up to this modulus. */
const LARGEST_MODULUS = 9741n;
const LARGEST_IMAGE = 3_000_000n;
/** A coset costs about as much as this many elements. */
const ELEMENTS_PER_COSET = 20n;

export const isWorthCounting = (m: bigint, order: bigint, index: bigint): boolean =>
  m > 2n && m <= LARGEST_MODULUS && order <= LARGEST_IMAGE && order <= ELEMENTS_PER_COSET * index;

type Entries = readonly [number, number, number, number];

/** Matrices modulo m, each packed into one number. */
class Packing {
  private readonly m: number;

  constructor(m: number) {
    this.m = m;
  }

  /** Precondition: no entry is negative. */
  pack(a: number, b: number, c: number, d: number): number {
    const { m } = this;
    return (((a % m) * m + (b % m)) * m + (c % m)) * m + (d % m);
  }

  packMatrix({ a, b, c, d }: Sl2): number {
    const residue = (entry: bigint): number => Number(mod(entry, BigInt(this.m)));
    return this.pack(residue(a), residue(b), residue(c), residue(d));
  }

  unpack(packed: number): Entries {
    const { m } = this;
    const top = Math.floor(packed / (m * m));
    const bottom = packed - top * m * m;
    return [Math.floor(top / m), top % m, Math.floor(bottom / m), bottom % m];
  }

  times(first: number, second: number): number {
    const [a, b, c, d] = this.unpack(first);
    const [e, f, g, h] = this.unpack(second);
    return this.pack(a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h);
  }
}

/** Dimino's algorithm: each new generator adds whole cosets of the group so far. */
function listImage(packing: Packing, generators: readonly number[], context: Context): Set<number> {
  const one = packing.pack(1, 0, 0, 1);
  const elements = new Set([one]);
  const used: number[] = [];
  for (const generator of generators) {
    if (elements.has(generator)) continue;
    used.push(generator);
    const smaller = [...elements];
    const representatives = [one];
    for (const representative of representatives) {
      context.checkpoint();
      for (const next of used.map((step) => packing.times(representative, step))) {
        if (elements.has(next)) continue;
        representatives.push(next);
        for (const element of smaller) elements.add(packing.times(element, next));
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
 * The conjugates in GL(2,Z/m) of an elliptic element, and how many lie in H. They are the matrices of its trace that
 * are not scalar modulo the ramified prime, and they are conjugate in SL(2,Z/m) to it or to its inverse.
 */
function ellipticShare(
  packing: Packing,
  elements: Set<number>,
  powers: readonly PrimePower[],
  order: 3n | 4n,
): bigint[] {
  const m = Number(multiplyOut(powers));
  const [trace, ramified] = order === 4n ? [0, 2] : [m - 1, 3];
  let inside = 0;
  for (const element of elements) {
    const [a, b, c, d] = packing.unpack(element);
    if ((a + d) % m === trace && (m % ramified !== 0 || b % ramified !== 0 || c % ramified !== 0)) inside++;
  }
  const classSize = ({ prime: p, exponent }: PrimePower): bigint =>
    p ** BigInt(2 * exponent - 2) * (p === BigInt(ramified) ? p * p - 1n : p % order === 1n ? p * p + p : p * p - p);
  return [BigInt(inside), product(powers.map(classSize))];
}

/** Precondition: `isWorthCounting`, and H = ⟨generators, Γ(m)⟩ has the given index and order modulo m. */
export function countedSignature(
  generators: readonly Sl2[],
  powers: readonly PrimePower[],
  { index, order }: { index: bigint; order: bigint },
  context: Context,
): Signature {
  context.stage('counting cusps and elliptic points');
  const packing = new Packing(Number(multiplyOut(powers)));
  const elements = listImage(
    packing,
    generators.map((g) => packing.packMatrix(g)),
    context,
  );
  ensure(BigInt(elements.size) === order, 'the listed image has the order of the stabilizer chain');
  const hasShear = ([x, y]: [bigint, bigint], sign: bigint, k: bigint): boolean =>
    elements.has(packing.packMatrix({ a: sign - k * x * y, b: k * x * x, c: -k * y * y, d: sign + k * x * y }));
  const projectiveIndex = hasShear([0n, 0n], -1n, 0n) ? index : index / 2n;

  const linesByWidth = new Map(divisors(powers).map((width) => [width, 0n]));
  const widths = [...linesByWidth.keys()];
  const irregularLines = new Map<bigint, bigint>();
  for (const line of linesModulo(powers)) {
    const width = widths.find((k) => hasShear(line, 1n, k) || hasShear(line, -1n, -k)) as bigint;
    for (const tally of hasShear(line, 1n, width) ? [linesByWidth] : [linesByWidth, irregularLines]) {
      tally.set(width, (tally.get(width) ?? 0n) + 1n);
    }
  }
  const cuspsOf = (tally: Map<bigint, bigint>): [bigint, bigint][] =>
    [...tally].map(([width, lines]) => [width, (projectiveIndex * lines) / lineCount(powers) / width]);
  const total = (tally: Map<bigint, bigint>): bigint => cuspsOf(tally).reduce((sum, [, count]) => sum + count, 0n);
  const ellipticCount = (elementOrder: 3n | 4n): bigint => {
    const [inside, all] = ellipticShare(packing, elements, powers, elementOrder);
    return (projectiveIndex * inside) / all;
  };
  return {
    projectiveIndex,
    cuspCount: total(linesByWidth),
    cuspWidths: listWidths(total(linesByWidth), () => cuspsOf(linesByWidth)),
    irregularCusps: total(irregularLines),
    ellipticPoints: [ellipticCount(4n), ellipticCount(3n)],
  };
}
