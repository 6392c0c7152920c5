// Finite linear groups with large element orders, written modulo one prime and scaled to determinant 1.

import { buildMatrix, determinant, identity, mapEntries } from '../linear/integer-matrix.ts';
import { inverseMod, mod, powerMod } from '../numbers/integers.ts';

/** It is 1 modulo 16·9·5·7·11, so its field has every root of unity needed here. */
export const P = 55441n;
const GENERATOR_MODULO_P = 38n;

const rootOfUnity = (order, power = 1) => powerMod(GENERATOR_MODULO_P, ((P - 1n) / BigInt(order)) * BigInt(power), P);
const scaled = (g, c) => mapEntries(g, (x) => mod(c * x, P));

/** The matrices scaled to determinant 1, and the scalars of determinant 1. */
function withScalars(matrices) {
  const n = matrices[0].length;
  const special = matrices.map((g) => {
    const value = mod(determinant(g), P);
    for (let c = 1n; c < P; c++) if ((c ** BigInt(n) * value) % P === 1n) return scaled(g, c);
    throw new Error('no multiple has determinant 1');
  });
  return [...special, scaled(identity(n), rootOfUnity(n))];
}

/** Operators on the functions on (Z/r)ᵏ. The point x is numbered by its digits in base r. */
function operatorsOn(r, k) {
  const size = r ** k;
  const digit = (x, i) => Math.floor(x / r ** i) % r;
  const places = [...Array(k).keys()];
  const multiplier = (order, f) => buildMatrix(size, (x, y) => (x === y ? rootOfUnity(order, f(x)) : 0n));
  const fourier = (i) =>
    buildMatrix(size, (x, y) =>
      places.every((j) => j === i || digit(x, j) === digit(y, j)) ? rootOfUnity(r, digit(x, i) * digit(y, i)) : 0n,
    );
  return {
    /** Fourier transforms and quadratic characters generate the Weil representation of Sp(2k,r), up to scalars. */
    weil: [
      ...places.flatMap((i) => [fourier(i), multiplier(r === 2 ? 4 : r, (x) => digit(x, i) ** 2)]),
      ...places.slice(1).map((i) => multiplier(r, (x) => digit(x, i) * digit(x, i - 1))),
    ],
    character: multiplier(r, (x) => digit(x, 0)),
    negative: (x) => places.reduce((sum, i) => sum + ((r - digit(x, i)) % r) * r ** i, 0),
  };
}

/** Sp(2k,r) on the even functions (sign 1) or the odd ones (sign −1), for an odd prime r. */
export function weilGroup(r, k, sign) {
  const { weil, negative } = operatorsOn(r, k);
  const points = [...Array(r ** k).keys()].filter((x) => x < negative(x) || (x === 0 && sign > 0n));
  const entry = (g, x, y) => g[x][y] + (y === 0 ? 0n : sign * g[x][negative(y)]);
  return withScalars(weil.map((g) => buildMatrix(points.length, (i, j) => entry(g, points[i], points[j]))));
}

/** The normalizer r^(1+2k).Sp(2k,r) of an extraspecial group, in dimension rᵏ. */
export function extraspecialNormalizer(r, k) {
  const { weil, character } = operatorsOn(r, k);
  return withScalars([...weil, character]);
}

/** Mitchell's complex reflection group 6.U₄(3).2, from seven of its reflections. */
export function mitchellGroup() {
  const omega = rootOfUnity(3);
  const differences = [0, 1, 2, 3].map((i) => identity(6)[i].with(i + 1, -1n));
  const roots = [...differences, [1n, -omega, 0n, 0n, 0n, 0n], [0n, 0n, 0n, 0n, 1n, -1n], new Array(6).fill(1n)];
  const reflections = roots.map((root) => {
    const bar = root.map((x) => (x === 0n ? 0n : inverseMod(x, P)));
    const scale = 2n * inverseMod(BigInt(root.filter((x) => x !== 0n).length), P);
    return buildMatrix(6, (i, j) => BigInt(i === j) - scale * root[i] * bar[j]);
  });
  return withScalars(reflections);
}
