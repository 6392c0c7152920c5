import { dot, type IntMatrix, type IntVector, multiply, sameVector, trace } from '../linear/integer-matrix.ts';
import { primitive } from '../linear/span.ts';
import { abs } from '../numbers/integers.ts';
import { dual, type ExactElement, raised } from '../words/exact-element.ts';

/** The map x ↦ x + strength·(axis·x)·centre, where centre and axis are primitive and axis·centre = 0. */
export interface Transvection {
  readonly element: ExactElement;
  readonly centre: IntVector;
  readonly axis: IntVector;
  readonly strength: bigint;
}

export const minusScalar = (matrix: IntMatrix, value: bigint): IntMatrix =>
  matrix.map((row, i) => row.with(i, row[i] - value));

export function asTransvection(element: ExactElement): Transvection | null {
  const n = element.matrix.length;
  if (trace(element.matrix) !== BigInt(n)) return null;
  const moved = minusScalar(element.matrix, 1n);
  const i = moved.findIndex((row) => row.some((x) => x !== 0n));
  if (i < 0) return null;
  const j = moved[i].findIndex((x) => x !== 0n);
  if (!moved.every((row) => row.every((x, k) => x * moved[i][j] === row[j] * moved[i][k]))) return null;
  const centre = primitive(moved.map((row) => row[j]));
  const axis = primitive(moved[i]);
  return { element, centre, axis, strength: moved[i][j] / (centre[i] * axis[j]) };
}

export const dualTransvection = ({ element, centre, axis, strength }: Transvection): Transvection => ({
  element: dual(element),
  centre: axis,
  axis: centre,
  strength: -strength,
});

export const sameCentre = (a: Transvection, b: Transvection): boolean => sameVector(a.centre, b.centre);

/** Does the first fix the centre of the second? */
export const fixesCentre = (a: Transvection, b: Transvection): boolean => dot(a.axis, b.centre) === 0n;

/** Exponents that clear the roots of unity which fit beside a Jordan block of size 2, for n = 3, n ≤ 5 and beyond. */
const clearingExponents = (n: number): bigint[] =>
  n === 3 ? [2n] : n <= 5 ? [2n, 3n, 4n, 6n, 12n] : [2n, 3n, 4n, 6n, 12n, 120n];

/** The element or a power of it, if that is a transvection. */
export function transvectionPower(element: ExactElement): Transvection | null {
  const { matrix } = element;
  const n = BigInt(matrix.length);
  const direct = asTransvection(element);
  // Every eigenvalue must lie on the unit circle.
  if (direct || abs(trace(matrix)) > n || trace(matrix) !== trace(element.inverse)) return direct;
  if (abs(trace(multiply(matrix, matrix))) > n) return null;
  for (const exponent of clearingExponents(matrix.length)) {
    const found = asTransvection(raised(element, exponent));
    if (found) return found;
  }
  return null;
}
