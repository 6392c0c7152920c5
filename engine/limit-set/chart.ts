import { image, inner, type Point, type RoughMatrix, smallVectors, stretched, unit } from '../thin/margins/rough.ts';
import { roughIdentity } from './elements.ts';

/**
 * How projective space is laid on the unit disc, whose opposite rim points are one point.
 * - `circle`, for n = 2: the projective line is the rim itself, and there no points are identified.
 * - `oval`: some line misses the limit set, and is the rim. Out to the limit set the disc is very nearly an affine chart.
 * - `hemisphere`: half of the sphere of directions, with its areas kept.
 */
export type Model = 'circle' | 'oval' | 'hemisphere';

export interface DiscChart {
  readonly model: Model;
  /** The coordinates x, y and, unless n = 2, z. The rim is z = 0. For n > 3 this is a projection. */
  readonly rows: RoughMatrix;
}

export type DiscPoint = [x: number, y: number];

/** The least sine of the angle between the rim and a limit point, for an oval. */
const LEAST_CLEARANCE = 0.15;
/** In the affine chart. It comes to about 0.85 of the disc. */
const OVAL_RADIUS = 0.9;
/** A set that is thinner than this is not stretched until it is round. */
const LEAST_ASPECT = 0.05;
const [RIMS_TRIED, ITERATIONS] = [150, 120];

/** Where the point with these coordinates of a chart is drawn. */
export function placeOf(model: Model, v: Point): DiscPoint {
  const [x, y] = [v[0], v[1]];
  const flat = x * x + y * y;
  if (model === 'circle') return [(2 * x * y) / flat, (x * x - y * y) / flat];
  const z = v[2];
  const [upright, whole] = [z * z, flat + z * z];
  // The oval takes the affine radius r to r/(1 + r⁸)^⅛. The other is Lambert's projection.
  const squared =
    model === 'oval'
      ? Math.sqrt(Math.sqrt(flat * flat * flat * flat + upright * upright * upright * upright))
      : whole + Math.sqrt(upright * whole);
  const factor = (z < 0 ? -1 : 1) / Math.sqrt(squared);
  return [x * factor, y * factor];
}

const plus = (u: Point, factor: number, v: Point): Point => u.map((x, i) => x + factor * v[i]);

/**
 * The axis of about the narrowest round cone that holds the unit vectors, if they lie in an open half-space. It points to
 * the nearest point of their convex hull, which Gilbert's steps approach.
 */
export function axisOf(vectors: readonly Point[]): Point | null {
  let near = vectors[0];
  for (let count = 0; count < ITERATIONS; count++) {
    const worst = vectors.reduce((a, b) => (inner(a, near) <= inner(b, near) ? a : b));
    const step = plus(worst, -1, near);
    const gain = -inner(near, step);
    if (gain <= 0.01 * inner(near, near)) break;
    near = plus(near, Math.min(1, gain / inner(step, step)), step);
  }
  return vectors.every((v) => inner(v, near) > 0) ? unit(near) : null;
}

/** Orthonormal directions, perpendicular to those `taken`, along which the vectors spread most. By the power method. */
function principalAxes(vectors: readonly Point[], count: number, taken: readonly Point[] = []): Point[] {
  if (count === 0) return [];
  const moments = vectors[0].map((_, i) => vectors.reduce((sum, v) => plus(sum, v[i], v), stretched(vectors[0], 0)));
  const clear = (v: Point): Point => unit(taken.reduce((rest, axis) => plus(rest, -inner(rest, axis), axis), v));
  let axis = clear(vectors[0].map((_, i) => Math.sqrt(2 + i + taken.length) * (i === taken.length ? -1 : 1)));
  for (let i = 0; i < ITERATIONS; i++) axis = clear(plus(image(moments, axis), 1e-9, axis));
  return [axis, ...principalAxes(vectors, count - 1, [...taken, axis])];
}

/** A linear form that is far from 0 on all the points, if there seems to be one. */
function rimFor(points: readonly Point[]): Point | null {
  const clearance = (form: Point): number => points.reduce((least, p) => Math.min(least, Math.abs(inner(form, p))), 1);
  const forms = [...principalAxes(points, 1), ...smallVectors(points[0].length, RIMS_TRIED, 6).map(unit)];
  const clearances = forms.map(clearance);
  const best = forms[clearances.indexOf(Math.max(...clearances))];
  const form = axisOf(points.map((p) => stretched(p, inner(best, p) < 0 ? -1 : 1)));
  return form && clearance(form) >= LEAST_CLEARANCE ? form : null;
}

/** The affine chart z = 1 in which the points have their mean in the middle, and spread alike in every direction. */
function ovalRows(points: readonly Point[], z: Point): RoughMatrix | null {
  const affine = points.map((p) => stretched(p, 1 / inner(z, p)));
  const mean = affine.reduce((sum, p) => plus(sum, 1 / affine.length, p), stretched(z, 0));
  const offsets = affine.map((p) => plus(p, -1, mean));
  const axes = principalAxes(offsets, 2, [z]);
  const spreads = axes.map((axis) => Math.sqrt(offsets.reduce((sum, p) => sum + inner(axis, p) ** 2, 0)));
  if (!(spreads[0] > 1e-6)) return null;
  const rows = axes.map((axis, i) =>
    stretched(plus(axis, -inner(axis, mean), z), 1 / Math.max(spreads[i], LEAST_ASPECT * spreads[0])),
  );
  const radius = Math.sqrt(Math.max(...affine.map((p) => inner(image(rows, p), image(rows, p)))));
  return [...rows.map((row) => stretched(row, OVAL_RADIUS / radius)), z];
}

/** The chart of the balanced basis as it stands. */
export const plainChart = (n: number): DiscChart => ({
  model: n === 2 ? 'circle' : 'hemisphere',
  rows: roughIdentity(n).slice(0, 3),
});

/** The chart that shows these points best. They are unit vectors, spread evenly over the limit set. */
export function chartFor(points: readonly Point[]): DiscChart {
  if (points[0].length === 2) return plainChart(2);
  const rim = rimFor(points);
  const rows = rim && ovalRows(points, rim);
  if (rows) return { model: 'oval', rows };
  const [z, x, y] = principalAxes(points, 3);
  return { model: 'hemisphere', rows: [x, y, z] };
}
