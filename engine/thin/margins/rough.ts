// Linear algebra in floating point. It uses only + − × ÷ and square roots, which every machine rounds alike.

import { Random } from '../../computation/random.ts';
import { height, type IntMatrix, type IntVector } from '../../linear/integer-matrix.ts';
import { bitLength } from '../../numbers/integers.ts';

export type Point = number[];
export type RoughMatrix = Point[];

export function inner(u: Point, v: Point): number {
  let sum = 0;
  for (let i = 0; i < u.length; i++) sum += u[i] * v[i];
  return sum;
}

export const stretched = (v: Point, factor: number): Point => v.map((x) => x * factor);

export const unit = (v: Point): Point => stretched(v, 1 / Math.sqrt(inner(v, v)));

export const image = (a: RoughMatrix, v: Point): Point => a.map((row) => inner(row, v));

/** A positive multiple of the matrix whose squared entries add up to 1. */
export function roughMatrix(matrix: IntMatrix): RoughMatrix {
  const shift = BigInt(Math.max(0, bitLength(height(matrix)) - 100));
  const rows = matrix.map((row) => row.map((x) => Number(x >> shift)));
  const size = Math.sqrt(rows.reduce((sum, row) => sum + inner(row, row), 0));
  return rows.map((row) => stretched(row, 1 / size));
}

export const roughPoint = (v: IntVector): Point => roughMatrix([v])[0];

/** About σ₂/σ₁: the factor by which a result of `roughMatrix` shrinks most of projective space. Noise below 10⁻⁸. */
export function contraction(a: RoughMatrix): number {
  const fourthPowers = a.reduce((sum, row) => sum + inner(image(a, row), image(a, row)), 0);
  return Math.sqrt(Math.max(0, 1 - fourthPowers) / 2);
}

/** Integer vectors other than 0 with entries up to the bound. The stream is fixed, so that no proof depends on the seed. */
export function smallVectors(n: number, count: number, bound: number): Point[] {
  const random = new Random(n);
  const vector = (): Point => Array.from({ length: n }, () => random.below(2 * bound + 1) - bound);
  return Array.from({ length: count }, vector).filter((v) => v.some(Boolean));
}
