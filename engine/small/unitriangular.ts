import type { Context } from '../computation/context.ts';
import { minusScalar } from '../density/transvection.ts';
import type { AxisFrame } from '../linear/first-axis.ts';
import { axisFrame } from '../linear/first-axis.ts';
import type { IntMatrix, IntVector } from '../linear/integer-matrix.ts';
import { addMultiple, buildMatrix, height, identity, multiply, trace, unflatten } from '../linear/integer-matrix.ts';
import { primitive, rationalKernel, Span } from '../linear/span.ts';
import { lcm } from '../numbers/integers.ts';

/** Unitriangular generators, in a basis of Zⁿ whose vectors are the columns of `basis`. */
export interface Triangular extends AxisFrame {
  readonly generators: readonly IntMatrix[];
}

/** Null unless the group is unipotent. Such a group fixes a vector (Kolchin), and is unipotent modulo that. */
export function unitriangularForm(n: number, given: readonly IntMatrix[], context: Context): Triangular | null {
  if (given.some((g) => trace(g) !== BigInt(n))) return null;
  let [generators, basis, inverse] = [given, identity(n), identity(n)];
  for (let k = 0; k < n; k++) {
    const equations = generators.flatMap((g) =>
      minusScalar(g, 1n)
        .slice(k)
        .map((row) => row.slice(k)),
    );
    if (equations.every((row) => row[0] === 0n)) continue;
    const [fixed] = rationalKernel(equations, n - k, context);
    if (!fixed) return null;
    const frame = axisFrame(fixed, context);
    const [forth, back] = [frame.basis, frame.inverse].map((block) =>
      buildMatrix(n, (i, j) => (i < k || j < k ? BigInt(i === j) : block[i - k][j - k])),
    );
    generators = generators.map((g) => {
      context.checkpoint();
      return multiply(multiply(back, g, context), forth, context);
    });
    [basis, inverse] = [multiply(basis, forth, context), multiply(back, inverse, context)];
  }
  return { generators, basis, inverse };
}

/** A multiple of log g = x − x²/2 + x³/3 − …, for x = g − 1, with its entries in one row. */
function logarithm(g: IntMatrix, context: Context): IntVector {
  const x = minusScalar(g, 1n);
  const scale = g.reduce((common, _, k) => lcm(common, BigInt(k + 1)), 1n);
  let sum = x.flat().fill(0n);
  for (let k = 1n, power = x; height(power) > 0n; k++, power = multiply(power, x, context)) {
    sum = addMultiple(sum, (k % 2n ? scale : -scale) / k, power.flat());
  }
  return sum;
}

/** The number of infinite cyclic factors. By Malcev it is the dimension of the Lie algebra that the logarithms generate. */
export function hirschLength({ generators, basis }: Triangular, context: Context): number {
  const n = basis.length;
  const span = new Span(context);
  const offer = (x: IntVector): void => {
    context.checkpoint();
    if (2 * span.rank < n * (n - 1) && x.some(Boolean)) span.add(primitive(x, context));
  };
  for (const g of generators) offer(logarithm(g, context));
  const logarithms = span.basis.map((x) => unflatten(x, n));
  for (const entries of span.basis) {
    const x = unflatten(entries, n);
    for (const y of logarithms) offer(addMultiple(multiply(x, y, context).flat(), -1n, multiply(y, x, context).flat()));
  }
  return span.rank;
}
