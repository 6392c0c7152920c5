import type { Random } from '../../computation/random.ts';
import type { IntVector } from '../../linear/integer-matrix.ts';
import { addMultiple, determinant, unflatten } from '../../linear/integer-matrix.ts';
import { lowestFactors } from '../../linear/polynomial.ts';
import { scaled } from '../../linear/residue-matrix.ts';
import { ringModulo } from '../../linear/ring.ts';
import { content, mod } from '../../numbers/integers.ts';

/** Integer coefficients, lowest degree first. */
type Coefficients = bigint[];

/** Up to this prime, roots are found by trying every residue. */
const SMALL_PRIME = 40n;

const valueAt = (f: Coefficients, t: bigint): bigint => f.reduceRight((sum, c) => sum * t + c, 0n);

/** (a + bt)·f + c. */
const hornerStep = (f: Coefficients, a: bigint, b: bigint, c: bigint): Coefficients =>
  [...f, 0n].map((x, i) => a * x + (i === 0 ? c : b * f[i - 1]));

/** det(g + t·y) as a polynomial in t, by Newton's interpolation. Its divided differences at 0, 1, 2, … are integers. */
export function determinantAlong(n: number, g: IntVector, y: IntVector): Coefficients {
  const differences = Array.from({ length: n + 1 }, (_, t) => determinant(unflatten(addMultiple(g, BigInt(t), y), n)));
  for (let j = 1; j <= n; j++)
    for (let i = n; i >= j; i--) differences[i] = (differences[i] - differences[i - 1]) / BigInt(j);
  return differences.reduceRight<Coefficients>((f, c, j) => hornerStep(f, BigInt(-j), 1n, c), []);
}

const firstResidues = (count: bigint): bigint[] => Array.from({ length: Number(count) }, (_, t) => BigInt(t));

/** Precondition: f is not 0 modulo p. */
function rootsModuloPrime(f: Coefficients, p: bigint, random: Random): bigint[] {
  if (p <= SMALL_PRIME) return firstResidues(p).filter((t) => valueAt(f, t) % p === 0n);
  const field = ringModulo(p);
  const residues = f.map((c) => field.of(mod(c, p)));
  const degree = residues.findLastIndex(Boolean);
  if (degree === 0) return [];
  const monic = scaled(field, field.invert(residues[degree]), residues.slice(0, degree + 1));
  return lowestFactors(field, monic, 1, random).map(([constant]) => mod(-BigInt(constant), p));
}

/** The roots of f modulo q = pᵏ fill a few residue classes, at most deg f. Two neighbours from each are returned. */
export function spanningRoots(f: Coefficients, p: bigint, q: bigint, random: Random): bigint[] {
  const common = content([q, ...f]);
  if (common === q) return [0n, 1n];
  const primitive = f.map((c) => mod(c, q) / common);
  return rootsModuloPrime(primitive, p, random).flatMap((root) => {
    const shifted = primitive.reduceRight<Coefficients>((sum, c) => hornerStep(sum, root, p, c), []);
    return spanningRoots(shifted, p, q / common, random).map((t) => root + p * t);
  });
}

/** Some t with f(t) a unit modulo p, whose differences span those of all such t. Among deg f + 2 residues two will do. */
export function spanningNonRoots(f: Coefficients, p: bigint): bigint[] {
  const enough = BigInt(f.length + 1);
  const found = firstResidues(p < enough ? p : enough).filter((t) => valueAt(f, t) % p !== 0n);
  return found.length === 1 ? [found[0], found[0] + p] : found.slice(0, 2);
}
