import type { Random } from '../../computation/random.ts';
import { Echelon, nullspace } from '../../linear/echelon.ts';
import { lowestFactors } from '../../linear/polynomial.ts';
import {
  dotProduct,
  fromColumns,
  plusMultiple,
  type SquareMatrices,
  sameFlat,
  scaled,
} from '../../linear/residue-matrix.ts';
import type { Flat, Residue } from '../../linear/ring.ts';
import { powerMod } from '../../numbers/integers.ts';
import { requireMatch } from '../stabilizers/alignment.ts';
import { randomCombination } from '../stabilizers/subspaces.ts';
import type { SamplableGroup } from './algebra.ts';

const isAlternating = (matrices: SquareMatrices, form: Flat): boolean =>
  sameFlat(matrices.transpose(form), scaled(matrices.ring, matrices.ring.of(-1), form)) &&
  matrices.identity.every((onDiagonal, i) => !onDiagonal || !form[i]);

/** The order of the general symplectic or orthogonal group. */
function countSimilitudes(matrices: SquareMatrices, form: Flat): bigint {
  const { modulus: p } = matrices.ring;
  const rank = BigInt(matrices.n >> 1);
  let order = (p - 1n) * p ** (rank * rank);
  for (let i = 1n; i <= rank; i++) order *= p ** (2n * i) - 1n;
  if (matrices.n % 2 === 1 || isAlternating(matrices, form)) return order;
  const discriminant = BigInt(matrices.determinant(form)) * (p - 1n) ** rank;
  const sign = powerMod(discriminant, (p - 1n) / 2n, p) === 1n ? 1n : -1n;
  return (2n * order) / (p ** rank * (p ** rank + sign));
}

/** A vector whose products with the columns so far, and with itself, are those of column j of `gram`. Null asks for another try. */
function nextColumn(matrices: SquareMatrices, form: Flat, gram: Flat, columns: Flat[], random: Random): Flat | null {
  const { ring, n } = matrices;
  const j = columns.length;
  const pair = (u: Flat, v: Flat): Residue => dotProduct(ring, u, matrices.apply(form, v));
  const conditions = columns.map((u, i) => [...ring.product(u, form, 1, n, n), ring.negate(gram[i * n + j])]);
  const solutions = nullspace(ring, conditions, n + 1).map((solution) => solution.slice(0, n));
  const directions = solutions.slice(0, -1);
  const start = plusMultiple(ring, solutions[directions.length], ring.one, randomCombination(ring, directions, random));
  const excess = ring.add(pair(start, start), ring.negate(gram[j * n + j]));
  if (!excess) return start;
  const along = randomCombination(ring, directions, random);
  const quadratic = [excess, ring.add(pair(start, along), pair(along, start)), pair(along, along)];
  const degree = quadratic.findLastIndex(Boolean);
  const monic = scaled(ring, ring.invert(quadratic[degree]), quadratic.slice(0, degree + 1));
  const factors = lowestFactors(ring, monic, 1, random);
  return factors.length === 0 ? null : plusMultiple(ring, start, ring.negate(random.pick(factors)[0]), along);
}

/** A random g with gᵀ·form·g = gram. Precondition: there is one. */
function withGram(matrices: SquareMatrices, form: Flat, gram: Flat, random: Random): Flat {
  const columns: Flat[] = [];
  const span = new Echelon(matrices.ring);
  while (columns.length < matrices.n) {
    const column = nextColumn(matrices, form, gram, columns, random);
    if (column && span.add(column)) columns.push(column);
  }
  return fromColumns(columns);
}

/**
 * The similitudes of a form F: the g with gᵀFg = λF. Null unless F is non-degenerate, and alternating or (for odd p)
 * symmetric. By Witt's theorem any independent columns with the right products extend to such a g.
 */
export function similitudes(matrices: SquareMatrices, form: Flat, random: Random): SamplableGroup | null {
  const { ring, n } = matrices;
  const isSymmetric = ring.modulus > 2n && sameFlat(matrices.transpose(form), form);
  if (!matrices.determinant(form) || !(isSymmetric || isAlternating(matrices, form))) return null;
  const sample = (): Flat => {
    const unit = ring.of(1n + random.bigBelow(ring.modulus - 1n));
    return withGram(matrices, form, scaled(ring, n % 2 === 0 ? unit : ring.multiply(unit, unit), form), random);
  };
  return { order: countSimilitudes(matrices, form), sample };
}

/** A g for which gᵀ·to·g is a multiple of `from`. Precondition: `from` has `similitudes`. */
export function formCarrier(matrices: SquareMatrices, from: Flat, to: Flat, random: Random): Flat {
  const { ring, n } = matrices;
  const ratio = ring.multiply(matrices.determinant(from), matrices.determinant(to));
  requireMatch(ratio);
  if (isAlternating(matrices, from)) {
    requireMatch(isAlternating(matrices, to));
    return withGram(matrices, to, from, random);
  }
  // Symmetric forms are isometric when their determinants differ by a square. For odd n a multiple mends that.
  const isSquare = powerMod(BigInt(ratio), (ring.modulus - 1n) / 2n, ring.modulus) === 1n;
  requireMatch(sameFlat(matrices.transpose(to), to) && (isSquare || n % 2 === 1));
  return withGram(matrices, to, isSquare ? from : scaled(ring, ratio, from), random);
}
