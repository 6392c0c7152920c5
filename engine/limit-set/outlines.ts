import type { Thinness } from '../certificates/thinness.ts';
import type { Deadline } from '../computation/context.ts';
import { apply, type IntVector } from '../linear/integer-matrix.ts';
import { image, inner, type Point, stretched, unit } from '../thin/margins/rough.ts';
import { axisOf, type DiscPoint, type Model, placeOf } from './chart.ts';
import type { LimitSet } from './limit-set.ts';

/** A cone as it is drawn. */
export interface Outline {
  /** Polygons, anticlockwise: two if it crosses the rim, and none if it is too wide to have an outline. */
  pieces: DiscPoint[][];
  centre?: DiscPoint;
}

export interface DrawnRegions {
  regions: Outline[];
  outside?: DiscPoint;
  /** For the letter asked about: each region that the rules let it move, and the image. */
  moves?: { region: number; image: Outline }[];
}

/** The chart bends the sides, so they are drawn in pieces that stray by about this much of the disc's radius. */
const STRAY = 4e-6;
const MOST_HALVINGS = 10;

const cross = ([a, b, c]: Point, [x, y, z]: Point): Point => [b * z - c * y, c * x - a * z, a * y - b * x];

const between = (u: Point, v: Point, t: number): Point => u.map((x, i) => x + t * (v[i] - x));

/** The edges of the cone, anticlockwise about its axis: Andrew's monotone chain, in the plane across the axis. */
function cornersOf(rays: readonly Point[], axis: Point): Point[] {
  const across = cross(axis, Math.abs(axis[0]) < 0.7 ? [1, 0, 0] : [0, 1, 0]);
  const along = cross(axis, across);
  const sorted = rays
    .map((ray) => ({ ray, x: inner(ray, across) / inner(ray, axis), y: inner(ray, along) / inner(ray, axis) }))
    .sort((a, b) => a.x - b.x || a.y - b.y);
  const chain = (points: typeof sorted): Point[] => {
    const kept: typeof sorted = [];
    for (const c of points) {
      for (; kept.length >= 2; kept.pop()) {
        const [a, b] = kept.slice(-2);
        if ((b.x - a.x) * (c.y - a.y) > (b.y - a.y) * (c.x - a.x)) break;
      }
      kept.push(c);
    }
    return kept.slice(0, -1).map(({ ray }) => ray);
  };
  return rays.length === 1 ? [...rays] : [...chain(sorted), ...chain(sorted.toReversed())];
}

/** The part of a convex cone with z ≥ 0. */
const upperPart = (corners: readonly Point[]): Point[] =>
  corners.flatMap((u, i) => {
    const v = corners[(i + 1) % corners.length];
    const crossing = u[2] * v[2] < 0 ? [unit(between(u, v, u[2] / (u[2] - v[2])).with(2, 0))] : [];
    return u[2] >= 0 ? [u, ...crossing] : crossing;
  });

/** From u up to v, without v. */
function arc(model: Model, u: Point, v: Point, halvings = MOST_HALVINGS): DiscPoint[] {
  const middle = unit(between(u, v, 1 / 2));
  const [[ax, ay], [bx, by], [x, y]] = [u, v, middle].map((w) => placeOf(model, w));
  const isBent = Math.abs((bx - ax) * (y - ay) - (by - ay) * (x - ax)) > STRAY * Math.hypot(bx - ax, by - ay);
  if (!isBent || halvings === 0) return [[ax, ay]];
  return [...arc(model, u, middle, halvings - 1), ...arc(model, middle, v, halvings - 1)];
}

/** The cone of the rays, with its negative. Precondition: n ≥ 3. */
export function outlineOf({ action, chart }: LimitSet, rays: readonly IntVector[]): Outline {
  const seen = rays.map((ray) => unit(image(chart.rows, action.direction(ray)))).filter(([x]) => Number.isFinite(x));
  const axis = seen.length > 0 ? axisOf(seen) : null;
  if (!axis) return { pieces: [] };
  const corners = cornersOf(seen, axis);
  const pieces = [corners, corners.map((ray) => stretched(ray, -1)).reverse()]
    .map(upperPart)
    .filter((part) => part.length > 0)
    .map((part) => part.flatMap((u, i) => arc(chart.model, u, part[(i + 1) % part.length])));
  return { pieces, centre: placeOf(chart.model, axis) };
}

/** The regions of a certificate in the chart of the limit set. Nothing here checks it. */
export function drawRegions(
  limitSet: LimitSet,
  { letters, rules, regions, outside }: Pick<Thinness, 'letters' | 'rules' | 'regions' | 'outside'>,
  letter: number | undefined,
  deadline: Deadline,
): DrawnRegions {
  const draw = (rays: readonly IntVector[]): Outline => {
    deadline.checkpoint();
    return outlineOf(limitSet, rays);
  };
  const drawn = { regions: regions.map(({ rays }) => draw(rays)), outside: draw([outside]).centre };
  if (letter === undefined) return drawn;
  const leftSides = new Set(rules.map(([left]) => left.join()));
  const moves = regions.flatMap(({ memory, rays }, region) => {
    const word = [...memory, letter];
    if (word.some((_, start) => leftSides.has(word.slice(start).join()))) return [];
    return [{ region, image: draw(rays.map((ray) => apply(letters[letter], ray))) }];
  });
  return { ...drawn, moves };
}
