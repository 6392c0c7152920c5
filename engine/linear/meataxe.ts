import type { Random } from '../computation/random.ts';
import { Echelon, nullspace } from './echelon.ts';
import { lowestFactors, type Polynomial, randomVector } from './polynomial.ts';
import { difference, isZero, plusMultiple, type SquareMatrices, scaled, unitVector } from './residue-matrix.ts';
import type { Flat, Residue, Ring } from './ring.ts';
import { spin } from './spin.ts';

const ATTEMPTS = 12;
const BRACKETS_TRIED = 4;

/** The minimal polynomial of a on a random vector. It divides the characteristic polynomial, and usually equals it. */
export function orderPolynomial(matrices: SquareMatrices, a: Flat, random: Random): Polynomial {
  const { ring, n } = matrices;
  const start = randomVector(ring, n, random);
  const krylov = [isZero(start) ? unitVector(ring, n, 0) : start];
  for (let i = 0; i < n; i++) krylov.push(matrices.apply(a, krylov[i]));
  const rows = krylov[0].map((_, i) => krylov.map((vector) => vector[i]));
  const [relation] = nullspace(ring, rows, n + 1);
  return relation.slice(0, relation.findLastIndex(Boolean) + 1);
}

/** Eigenvalues of a in the prime field. Each is missed with chance at most 1/p. */
export function someEigenvalues(matrices: SquareMatrices, a: Flat, random: Random): Residue[] {
  const { ring } = matrices;
  return lowestFactors(ring, orderPolynomial(matrices, a, random), 1, random).map(([constant]) =>
    ring.negate(constant),
  );
}

export const kernelOf = (matrices: SquareMatrices, a: Flat): Flat[] =>
  nullspace(matrices.ring, matrices.rows(a), matrices.n);

function randomAlgebraElement(matrices: SquareMatrices, generators: readonly Flat[], random: Random): Flat {
  const { ring } = matrices;
  const term = (): Flat => matrices.multiply(random.pick(generators), random.pick(generators));
  return randomVector(ring, 4, random).reduce<Flat>(
    (sum, c) => plusMultiple(ring, sum, c, term()),
    random.pick(generators),
  );
}

export function polynomialAt(matrices: SquareMatrices, f: Polynomial, a: Flat): Flat {
  const { ring, identity } = matrices;
  const step = (value: Flat, c: Residue): Flat => plusMultiple(ring, matrices.multiply(value, a), c, identity);
  return f.reduceRight<Flat>(step, scaled(ring, ring.zero, identity));
}

/** Norton's test, from an element of the algebra and its kernel. Null if neither that nor its dual spins to a submodule. */
function spinKernel(
  matrices: SquareMatrices,
  generators: readonly Flat[],
  singular: Flat,
  kernel: Flat[],
): Flat[] | null {
  const { ring, n } = matrices;
  const submodule = spin(new Echelon(ring), [kernel[0]], (v) => generators.map((g) => matrices.apply(g, v)));
  if (submodule.length < n) return submodule;
  const [row] = kernelOf(matrices, matrices.transpose(singular));
  const dual = spin(new Echelon(ring), [row], (v) => generators.map((g) => ring.product(v, g, 1, n, n)));
  return dual.length < n ? nullspace(ring, dual, n) : null;
}

/** Is the image a multiple of the vector, whose entry at `lead` is not zero? */
function isMultiple(ring: Ring, image: Flat, vector: Flat, lead: number): boolean {
  for (let i = 0; i < vector.length; i++)
    if (ring.multiply(image[i], vector[lead]) !== ring.multiply(image[lead], vector[i])) return false;
  return true;
}

/**
 * For n ≤ 3 a submodule is a line, which ab − ba kills, or a hyperplane, which holds its image. If the rank is n − 1,
 * the columns of its adjugate give the only such line, and the rows the only such hyperplane. Undefined for a lower rank.
 */
function byBracket(matrices: SquareMatrices, generators: readonly Flat[], a: Flat, b: Flat): Flat[] | null | undefined {
  const { ring, n } = matrices;
  const bracket = difference(ring, matrices.multiply(a, b), matrices.multiply(b, a));
  const adjugate = matrices.smallAdjugate(bracket);
  const place = adjugate.findIndex(Boolean);
  if (place < 0) return undefined;
  const j = place % n;
  const i = (place - j) / n;
  const column = matrices.column(adjugate, j);
  if (generators.every((g) => isMultiple(ring, matrices.apply(g, column), column, i))) return [column];
  const row = adjugate.slice(i * n, (i + 1) * n);
  const keepsRow = generators.every((g) => isMultiple(ring, ring.product(row, g, 1, n, n), row, j));
  return keepsRow ? nullspace(ring, [row], n) : null;
}

/**
 * A basis of a proper invariant subspace, by the MeatAxe of Parker, Holt and Rees over a prime field.
 * Null when Norton's test shows that there is none, or when none was found: callers use it for speed only.
 */
export function findSubmodule(matrices: SquareMatrices, generators: readonly Flat[], random: Random): Flat[] | null {
  const { ring, n } = matrices;
  for (let i = 1; (n === 2 || n === 3) && i < Math.min(generators.length, BRACKETS_TRIED + 1); i++) {
    const found = byBracket(matrices, generators, generators[i - 1], generators[i]);
    if (found !== undefined) return found;
  }
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const a = randomAlgebraElement(matrices, generators, random);
    const factor = random.pick(lowestFactors(ring, orderPolynomial(matrices, a, random), n, random));
    const singular = polynomialAt(matrices, factor, a);
    const kernel = kernelOf(matrices, singular);
    const submodule = spinKernel(matrices, generators, singular, kernel);
    if (submodule || kernel.length === factor.length - 1) return submodule;
  }
  return null;
}
