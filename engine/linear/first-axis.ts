import type { Context } from '../computation/context.ts';
import { abs, content, roundDivide } from '../numbers/integers.ts';
import { addMultiple, type IntMatrix, type IntVector, identity, transpose } from './integer-matrix.ts';

/** A matrix of SL(n,Z) and its inverse. The first column of `basis` is a given vector divided by its gcd. */
export interface AxisFrame {
  readonly basis: IntMatrix;
  readonly inverse: IntMatrix;
}

export function primitivePart(u: IntVector): IntVector {
  const divisor = content(u);
  return divisor === 0n ? u : u.map((entry) => entry / divisor);
}

/** The position of the entry of largest absolute value, leaving one out. */
const largestBesides = (u: IntVector, skipped: number): number =>
  u.reduce((best, entry, i) => (i !== skipped && abs(entry) > abs(u[best]) ? i : best), skipped === 0 ? 1 : 0);

/**
 * The paper's Orbit1Gamma: `inverse` takes u ≠ 0 to (gcd, 0, …, 0). Brun's algorithm, which reduces the largest entry
 * by the next largest, keeps both matrices far smaller than Euclid's on one pair after another. Needs n ≥ 2.
 */
export function axisFrame(u: IntVector, context: Context): AxisFrame {
  const rest = [...u];
  const [inverse, columns] = [identity(u.length), identity(u.length)];
  const addRow = (target: number, factor: bigint, source: number): void => {
    rest[target] += factor * rest[source];
    inverse[target] = addMultiple(inverse[target], factor, inverse[source]);
    columns[source] = addMultiple(columns[source], -factor, columns[target]);
  };
  for (let steps = 1; ; steps++) {
    const first = largestBesides(rest, -1);
    const second = largestBesides(rest, first);
    if (rest[second] === 0n) break;
    addRow(first, -roundDivide(rest[first], rest[second]), second);
    if (steps % 256 === 0) context.checkpoint();
  }
  const last = largestBesides(rest, -1);
  const negate = (i: number): void => {
    for (const rows of [inverse, columns]) rows[i] = rows[i].map((entry) => -entry);
  };
  if (last !== 0) {
    for (const rows of [inverse, columns]) [rows[0], rows[last]] = [rows[last], rows[0]];
    negate(last);
  }
  if (rest[last] < 0n) for (const i of [0, 1]) negate(i);
  return { basis: transpose(columns), inverse };
}
