/** Where the parts of a fundamental domain lie, in floating point. This is only for drawing. */
import type { Ok } from '../../engine/format.ts';

export type Domain = Ok<'fundamentalDomain'>;
export type Model = 'half-plane' | 'disc';

/** In the half-plane, the cusp ∞ has an infinite y. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A piece of a geodesic: part of a circle, or straight where `circle` is null. */
export interface Segment {
  readonly from: Point;
  readonly to: Point;
  readonly circle: (Point & { readonly radius: number }) | null;
}

/** A tile's sides run towards its cusp, and its arc from left to right. */
export interface TileShape {
  readonly left: Segment;
  readonly right: Segment;
  readonly arc: Segment;
  /** The image of i, halfway along the arc. */
  readonly crown: Point;
  /** A point well inside, and how far a label may reach from it. */
  readonly middle: Point;
  readonly room: number;
}

/** [a, b, c, d]. */
type Moebius = readonly number[];

const CORNER_HEIGHT = Math.sqrt(3) / 2;
const MIDDLE_HEIGHT = 1.3;
const ROOM = 0.38;
const STRAIGHT = 1e-9;

const toMoebius = (matrix: readonly (readonly string[])[]): Moebius => matrix.flat().map(Number);

function moved([a, b, c, d]: Moebius, { x, y }: Point): Point {
  const norm = (c * x + d) ** 2 + (c * y) ** 2;
  return { x: ((a * x + b) * (c * x + d) + a * c * y * y) / norm, y: y / norm };
}

/** The disc is seen through z ↦ (iz + 1)/(z + i), which has ∞ at the top, 0 at the bottom and i in the centre. */
export function toModel(model: Model, { x, y }: Point): Point {
  if (model === 'half-plane') return { x, y };
  const norm = x * x + (y + 1) ** 2;
  return { x: (2 * x) / norm, y: (x * x + y * y - 1) / norm };
}

export function fromModel(model: Model, { x, y }: Point): Point {
  if (model === 'half-plane') return { x, y };
  const norm = x * x + (1 - y) ** 2;
  return { x: (2 * x) / norm, y: (1 - x * x - y * y) / norm };
}

/** The point p/q of the boundary. */
export function idealPoint(model: Model, p: number, q: number): Point {
  if (q !== 0) return toModel(model, { x: p / q, y: 0 });
  return { x: 0, y: model === 'disc' ? 1 : Infinity };
}

/** The circle through two points of the boundary that meets it at right angles. */
function circleThrough(model: Model, u: Point, v: Point): Segment['circle'] {
  const distance = Math.hypot(u.x - v.x, u.y - v.y);
  if (model === 'half-plane') return distance === Infinity ? null : { x: (u.x + v.x) / 2, y: 0, radius: distance / 2 };
  const [x, y] = [u.x + v.x, u.y + v.y];
  const norm = x * x + y * y;
  return norm < STRAIGHT ? null : { x: (2 * x) / norm, y: (2 * y) / norm, radius: distance / Math.sqrt(norm) };
}

export function shapeOfTile(model: Model, matrix: Domain['tiles'][number]['matrix']): TileShape {
  const g = toMoebius(matrix);
  const [a, b, c, d] = g;
  const inner = (x: number, y: number): Point => toModel(model, moved(g, { x, y }));
  const ideal = (p: number, q: number): Point => idealPoint(model, a * p + b * q, c * p + d * q);
  const cusp = ideal(1, 0);
  const side = (sign: number): Segment => {
    const from = inner(sign / 2, CORNER_HEIGHT);
    const to = cusp.y === Infinity ? { x: from.x, y: Infinity } : cusp;
    return { from, to, circle: circleThrough(model, ideal(sign, 2), cusp) };
  };
  const [left, right] = [side(-1), side(1)];
  const middle = inner(0, MIDDLE_HEIGHT);
  const distanceTo = ({ x, y }: Point): number => Math.hypot(middle.x - x, middle.y - y);
  return {
    left,
    right,
    arc: { from: left.from, to: right.from, circle: circleThrough(model, ideal(-1, 1), ideal(1, 1)) },
    crown: inner(0, 1),
    middle,
    room: Math.min(distanceTo(inner(-ROOM, MIDDLE_HEIGHT)), distanceTo(inner(ROOM, MIDDLE_HEIGHT))),
  };
}

export const reversed = ({ from, to, circle }: Segment): Segment => ({ from: to, to: from, circle });

/** The number of the tile under a point of the half-plane, or −1. */
export function tileUnder({ tiles }: Domain, point: Point): number {
  return tiles.findIndex(({ matrix }) => {
    const [a, b, c, d] = toMoebius(matrix);
    const { x, y } = moved([d, -b, -c, a], point);
    return y > 0 && Math.abs(x) <= 0.5 && x * x + y * y >= 1;
  });
}
