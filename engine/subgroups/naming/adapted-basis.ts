// If a group is a pattern in some basis, the normalizer of its linear hull holds the diagonal matrices of that basis.
// For odd p that normalizer is a ring, in which any two splittings of the space into lines are conjugate by a unit,
// and the units normalize the group. So any splitting shows the pattern. For p = 2 this can fail, and is tried again.

import { generalLinearModulo } from '../../ambient/general-linear-modulo.ts';
import type { Context } from '../../computation/context.ts';
import type { Random } from '../../computation/random.ts';
import type { MatrixModule } from '../../congruence/conditions/matrix-module.ts';
import type { IntMatrix, IntVector } from '../../linear/integer-matrix.ts';
import {
  addMultiple,
  determinant,
  identity,
  multiply,
  reduceMatrix,
  transpose,
  unflatten,
} from '../../linear/integer-matrix.ts';
import { someEigenvalues } from '../../linear/meataxe.ts';
import { SquareMatrices } from '../../linear/residue-matrix.ts';
import { ringModulo } from '../../linear/ring.ts';
import type { PrimePower } from '../../numbers/factor.ts';
import { valueOfPower } from '../../numbers/factor.ts';
import { inverseMod, mod, product, valuation } from '../../numbers/integers.ts';
import { powerBy } from '../../words/group-law.ts';
import type { Pattern } from './pattern.ts';
import { patternAround } from './pattern.ts';

/** An element splits a block with a chance of about a half or more, if any does. */
const DRAWS_FOR_A_SPLIT = 24;

/**
 * Fitting's decomposition for y − λ, with λ an eigenvalue modulo p: bases of the image and of the kernel of a high
 * power, both of which are free. Null if one of them is 0.
 */
function fittingParts(y: IntMatrix, power: PrimePower, random: Random): IntVector[][] | null {
  const { prime, exponent } = power;
  const [size, q] = [y.length, valueOfPower(power)];
  const [residues, matrices] = [prime, q].map((m) => new SquareMatrices(ringModulo(m), size));
  const [value] = someEigenvalues(residues, residues.fromInteger(y), random);
  if (value === undefined) return null;
  const shifted = matrices.minusScalar(matrices.fromInteger(y), matrices.ring.of(value));
  const z = unflatten(powerBy(matrices, shifted, BigInt(size * exponent)).map(BigInt), size);
  // Each entry of the list is z·v followed by v.
  let pairs = transpose([...z, ...identity(size)]);
  const image: IntVector[] = [];
  for (let i = 0; i < size; i++) {
    const pivot = pairs.find((pair) => pair[i] % prime !== 0n);
    if (!pivot) continue;
    const inverse = inverseMod(pivot[i], q);
    image.push(pivot.slice(0, size));
    pairs = pairs.filter((pair) => pair !== pivot).map((pair) => addMultiple(pair, -pair[i] * inverse, pivot));
    pairs = reduceMatrix(pairs, q);
  }
  return image.length === 0 || pairs.length === 0 ? null : [image, pairs.map((pair) => pair.slice(size))];
}

/** Columns that split the space as far as random elements of the normalizer do. */
function splitSpace(normalizer: MatrixModule, power: PrimePower, context: Context): IntVector[] {
  const { n, q } = normalizer;
  const law = generalLinearModulo(n, q);
  const columns = identity(n);
  const blocks = [{ start: 0, end: n }];
  for (const { start, end } of blocks) {
    if (end - start === 1) continue;
    const own = columns.slice(start, end);
    const coordinates = law.invert(transpose(columns)).slice(start, end);
    for (let draws = 0; draws < DRAWS_FOR_A_SPLIT; draws++) {
      context.checkpoint();
      const x = unflatten(normalizer.randomElement(context.random), n);
      const parts = fittingParts(multiply(multiply(coordinates, x), transpose(own)), power, context.random);
      if (!parts) continue;
      columns.splice(start, own.length, ...law.multiply(parts.flat(), own));
      blocks.push({ start, end: start + parts[0].length }, { start: start + parts[0].length, end });
      break;
    }
  }
  return columns;
}

/** Makes the pattern upper triangular as far as it can be, but puts first a position that differs from all the rest. */
function usualOrder(pattern: Pattern, prime: bigint): number[] {
  const weight = (moduli: IntVector): number => valuation(product(moduli), prime);
  const places = transpose(pattern)
    .map((column, i) => ({ i, column: weight(column), row: weight(pattern[i]), own: weight([column[i]]) }))
    .sort((a, b) => b.column - b.row - (a.column - a.row) || b.column - a.column || b.own - a.own);
  const [first, last] = [places[0], places[places.length - 1]];
  const isLikeFirst = ({ column, row }: typeof first): boolean => column === first.column && row === first.row;
  const standsOut = places.length === 2 ? last.own > first.own : places.slice(0, -1).every(isLikeFirst);
  return (standsOut ? [last, ...places.slice(0, -1)] : places).map(({ i }) => i);
}

/** A matrix of determinant 1 modulo the prime power, whose columns are a basis in which a pattern would show. */
export function adaptedBasis(
  normalizer: MatrixModule,
  power: PrimePower,
  generators: readonly IntMatrix[],
  context: Context,
): IntMatrix {
  const { n, q } = normalizer;
  const law = generalLinearModulo(n, q);
  const columns = splitSpace(normalizer, power, context);
  const [basis, inverse] = [transpose(columns), law.invert(transpose(columns))];
  const inBasis = generators.map((g) => law.multiply(law.multiply(inverse, g), basis));
  const ordered = usualOrder(patternAround(n, inBasis, q), power.prime).map((i) => columns[i]);
  const scale = inverseMod(determinant(ordered), q);
  return transpose(
    ordered.with(
      0,
      ordered[0].map((entry) => mod(entry * scale, q)),
    ),
  );
}
