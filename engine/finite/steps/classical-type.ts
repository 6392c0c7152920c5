import { SL } from '../../ambient/special-linear.ts';
import { symplecticOrder } from '../../ambient/symplectic-scheme.ts';
import { joinRows, type SquareMatrices, scaled } from '../../linear/residue-matrix.ts';
import type { Flat, Residue } from '../../linear/ring.ts';
import { antidiagonalForm, hyperbolicBasis, signAt } from './alternating-form.ts';

/** A row and a column. */
export type RootPosition = readonly [number, number];

/**
 * SL(d,p) or Sp(d,p) in its standard basis. Each position (i,j) off the diagonal has a root element, which is
 * 1 + E_ij, or 1 + E_ij + sign·E_kl if the position has a partner (k,l).
 */
export interface ClassicalType {
  readonly order: bigint;
  /** One position for each root. Its transpose is that of the opposite root. */
  readonly positions: readonly RootPosition[];
  /** The columns, in the order in which row reduction clears them. */
  readonly columns: readonly number[];
  partner(i: number, j: number): { position: RootPosition; sign: Residue } | null;
  /** C·M in the group, with the first row of the invertible M, where C depends on the coset of M alone. */
  correctRows(matrix: Flat): Flat;
}

const indices = (n: number): number[] => Array.from({ length: n }, (_, i) => i);

const offDiagonal = (n: number): RootPosition[] =>
  indices(n).flatMap((i) =>
    indices(n)
      .toSpliced(i, 1)
      .map((j): RootPosition => [i, j]),
  );

export function specialLinearType(matrices: SquareMatrices): ClassicalType {
  const { ring, n } = matrices;
  return {
    order: SL.orderModuloPrime(n, ring.modulus),
    positions: offDiagonal(n),
    columns: indices(n),
    partner: () => null,
    correctRows(matrix) {
      const rows = matrices.rows(matrix);
      rows[n - 1] = scaled(ring, ring.invert(matrices.determinant(matrix)), rows[n - 1]);
      return joinRows(rows);
    },
  };
}

/** For the antidiagonal form. Partners are mirror images in the antidiagonal, on which the long roots lie. */
export function symplecticType(matrices: SquareMatrices): ClassicalType {
  const { ring, n } = matrices;
  const form = antidiagonalForm(matrices);
  return {
    order: symplecticOrder(n, ring.modulus),
    positions: offDiagonal(n).filter(([i, j]) => i + j < n),
    columns: indices(n / 2).flatMap((k) => [k, n - 1 - k]),
    partner: (i, j) =>
      i + j === n - 1 ? null : { position: [n - 1 - j, n - 1 - i], sign: ring.of(-signAt(n, i) * signAt(n, j)) },
    correctRows: (matrix) => joinRows(hyperbolicBasis(matrices, form, matrices.rows(matrix))),
  };
}
