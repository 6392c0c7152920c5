// Where to draw the boxes and the lines of a Hasse diagram.

import { Graph, layout } from '@dagrejs/dagre';

export interface Point {
  x: number;
  y: number;
}

interface Size {
  width: number;
  height: number;
}

/** A rectangle, by its centre. */
export type Rectangle = Point & Size;

export interface Cover {
  upper: number;
  lower: number;
}

export interface Layout {
  width: number;
  height: number;
  places: Rectangle[];
  /** For each cover, its corners from the top down. */
  lines: Point[][];
}

const MARGIN = 8;
const GAP = 18;
const LEAST_WIDTH = 320;
const MOST_BETWEEN_ROWS = 100;
const LINES_LAID_OUT = 250;
const CLEARANCE = 5;
const LABEL_STOPS = [0.5, 0.36, 0.64, 0.26, 0.74];

const between = (a: Point, b: Point, t: number): Point => ({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) });

export const overlap = (a: Rectangle, b: Rectangle): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;

/** Does the segment come near the place? It does unless an axis or its own line parts the two. */
function meets(a: Point, b: Point, { x, y, width, height }: Rectangle): boolean {
  const [across, down] = [width / 2 + CLEARANCE, height / 2 + CLEARANCE];
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  return (
    Math.abs(a.x + dx / 2 - x) < across + Math.abs(dx) / 2 &&
    Math.abs(a.y + dy / 2 - y) < down + Math.abs(dy) / 2 &&
    Math.abs(dx * (y - a.y) - dy * (x - a.x)) < across * Math.abs(dy) + down * Math.abs(dx)
  );
}

/** Skips every corner that no box makes necessary. */
function straightened(corners: readonly Point[], obstacles: readonly Rectangle[]): Point[] {
  const [first, ...rest] = corners;
  if (rest.length === 0) return [first];
  const reach = rest.findLastIndex((corner, i) => i === 0 || !obstacles.some((place) => meets(first, corner, place)));
  return [first, ...straightened(rest.slice(reach), obstacles)];
}

/** Each box is one row below the lowest of those above it. */
function depthsOf(count: number, covers: readonly Cover[]): number[] {
  const depths: number[] = [];
  const depthOf = (node: number): number => {
    depths[node] ??=
      1 + Math.max(-1, ...covers.filter(({ lower }) => lower === node).map(({ upper }) => depthOf(upper)));
    return depths[node];
  };
  return Array.from({ length: count }, (_, node) => depthOf(node));
}

/** Moves the places of each row, in their order, so that the rows share an axis. Gives the width of the widest. */
function centreRows(all: readonly Rectangle[]): number {
  const rows = [...new Set(all.map(({ y }) => y))].map((y) => all.filter((at) => at.y === y).sort((a, b) => a.x - b.x));
  const filled = (row: readonly Rectangle[]): number => row.reduce((sum, { width }) => sum + width, 0);
  const width = Math.max(LEAST_WIDTH, ...rows.map((row) => filled(row) + GAP * (row.length - 1)));
  for (const row of rows) {
    const gap = Math.max(GAP, (width - filled(row)) / (row.length + 1));
    let left = MARGIN + (width - filled(row) - gap * (row.length - 1)) / 2;
    for (const place of row) {
      place.x = left + place.width / 2;
      left += place.width + gap;
    }
  }
  return width + 2 * MARGIN;
}

/** Dagre orders the rows, with a gap wherever a line passes through one. Its result depends on the order of `listed`. */
function layOutOnce(sizes: readonly Size[], covers: readonly Cover[], listed: readonly Cover[]): Layout {
  const depths = depthsOf(sizes.length, covers);
  const graph = new Graph();
  graph.setGraph({ ranksep: Math.min(MOST_BETWEEN_ROWS, 36 + Math.floor(covers.length / 2)), marginy: MARGIN });
  for (const [i, size] of sizes.entries()) graph.setNode(`n${i}`, { ...size });
  for (const { upper, lower } of listed)
    graph.setEdge(`n${upper}`, `n${lower}`, { minlen: depths[lower] - depths[upper] });
  layout(graph);
  const places = sizes.map((size, i): Rectangle => ({ ...size, x: graph.node(`n${i}`).x, y: graph.node(`n${i}`).y }));
  const rowHeight = (y: number): number =>
    Math.max(0, ...places.filter((at) => at.y === y).map(({ height }) => height));
  const gaps = covers.map(({ upper, lower }) =>
    (graph.edge(`n${upper}`, `n${lower}`).points as Point[])
      .map(({ x, y }): Rectangle => ({ x, y, width: 0, height: rowHeight(y) }))
      .filter(({ height }) => height > 0),
  );
  const width = centreRows([...places, ...gaps.flat()]);
  const topOf = ({ x, y, height }: Rectangle): Point => ({ x, y: y - height / 2 });
  const bottomOf = ({ x, y, height }: Rectangle): Point => ({ x, y: y + height / 2 });
  const lines = covers.map(({ upper, lower }, i) =>
    straightened(
      [bottomOf(places[upper]), ...gaps[i].flatMap((gap) => [topOf(gap), bottomOf(gap)]), topOf(places[lower])],
      places.filter((_, node) => node !== upper && node !== lower),
    ),
  );
  return { width, height: graph.graph().height, places, lines };
}

/** Lines that run far sideways are hard to follow, and cross many others. */
const slant = ({ lines }: Layout): number =>
  lines.reduce((sum, line) => line.slice(1).reduce((more, { x }, k) => more + (x - line[k].x) ** 2, sum), 0);

/** The best of a few layouts. Fewer are tried for a large diagram. */
export function layOut(sizes: readonly Size[], covers: readonly Cover[]): Layout {
  const tries = Math.max(1, Math.min(covers.length, Math.floor(LINES_LAID_OUT / (covers.length + 1))));
  return Array.from({ length: tries }, (_, k) => {
    const start = Math.floor((k * covers.length) / tries);
    const listed = [...covers.slice(start), ...covers.slice(0, start)];
    return layOutOnce(sizes, covers, k % 2 === 0 ? listed : listed.reverse());
  }).reduce((best, next) => (slant(next) < slant(best) ? next : best));
}

/** The point of a line that is this part of the way down. */
function pointOn(line: readonly Point[], part: number): Point {
  const { y } = between(line[0], line[line.length - 1], part);
  const end = line.findIndex((corner) => corner.y > y);
  return between(line[end - 1], line[end], (y - line[end - 1].y) / (line[end].y - line[end - 1].y));
}

/** A place on each line for a label of the given width: near its middle, and if possible clear of all else. */
export function placeLabels({ places, lines }: Layout, widths: readonly number[]): Point[] {
  const taken = [...places];
  const segments = lines.flatMap((line) => line.slice(1).map((end, k) => [line[k], end]));
  return lines.map((line, i) => {
    const clutter = (stop: Rectangle): number =>
      10 * taken.filter((place) => overlap(stop, place)).length +
      segments.filter(([from, to]) => meets(from, to, stop)).length;
    const best = LABEL_STOPS.map((part): Rectangle => ({ ...pointOn(line, part), width: widths[i], height: 12 }))
      .map((stop) => ({ stop, cost: clutter(stop) }))
      .reduce((a, b) => (b.cost < a.cost ? b : a)).stop;
    taken.push(best);
    return best;
  });
}
