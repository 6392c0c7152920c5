// Where to draw the groups of a diagram.

import type { Ok } from '../../engine/format.ts';

export type Covers = Ok<'diagram'>['edges'];

export interface Vertex {
  /** The names of equal groups, joined by equals signs. */
  label: string;
  names: readonly string[];
  row: number;
  x: number;
}

export interface Edge {
  upper: Vertex;
  lower: Vertex;
  /** The index of the lower group in the upper, "∞", or nothing where it is not known. */
  index?: string;
}

const LANES = [0, -75, 75, -150, 150];
const CHARACTER_WIDTH = 9.5;
const GAP = 18;

export const widthOf = ({ label }: Vertex): number => label.length * CHARACTER_WIDTH + GAP;

const xAt = ({ upper, lower }: Edge, row: number): number =>
  upper.x + ((lower.x - upper.x) * (row - upper.row)) / (lower.row - upper.row);

/** Where an edge's index is written: halfway down, or just above that where halfway is level with a row. */
export function labelPlace(edge: Edge): { x: number; row: number } {
  const row = Math.ceil((edge.upper.row + edge.lower.row) / 2) - 0.5;
  return { x: xAt(edge, row), row };
}

/** Overlaps cost most, then crossings, then width. */
function clutter(vertices: readonly Vertex[], edges: readonly Edge[]): number {
  let cost = 0;
  for (const [i, a] of vertices.entries()) {
    cost += Math.abs(a.x) / 200;
    for (const b of vertices.slice(0, i))
      if (a.row === b.row && Math.abs(a.x - b.x) < (widthOf(a) + widthOf(b)) / 2 + GAP) cost += 1000;
    for (const edge of edges)
      if (edge.upper.row < a.row && a.row < edge.lower.row && Math.abs(xAt(edge, a.row) - a.x) < widthOf(a) / 2 + GAP)
        cost += 300;
  }
  for (const [i, a] of edges.entries()) {
    cost += ((a.upper.x - a.lower.x) / 150) ** 2;
    for (const b of edges.slice(0, i)) {
      const [top, bottom] = [Math.max(a.upper.row, b.upper.row), Math.min(a.lower.row, b.lower.row)];
      if (top < bottom && (xAt(a, top) - xAt(b, top)) * (xAt(a, bottom) - xAt(b, bottom)) < 0) cost += 20;
      const [p, q] = [labelPlace(a), labelPlace(b)];
      const room = (Math.min(11, a.index?.length ?? 0) + Math.min(11, b.index?.length ?? 0)) * 4 + GAP;
      if (p.row === q.row && Math.abs(p.x - q.x) < room) cost += 50;
    }
  }
  return cost;
}

/** Chooses the lanes from the top down. Clutter only grows, so a start that is no better than the best so far is dropped. */
function place(vertices: readonly Vertex[], edges: readonly Edge[]): void {
  const ordered = vertices.toSorted((a, b) => a.row - b.row);
  let best = { lanes: ordered.map(() => 0), cost: Number.POSITIVE_INFINITY };
  const extend = (count: number): void => {
    const placed = ordered.slice(0, count);
    const cost = clutter(
      placed,
      edges.filter(({ lower }) => placed.includes(lower)),
    );
    if (cost >= best.cost) return;
    if (count === ordered.length) best = { lanes: ordered.map(({ x }) => x), cost };
    for (const lane of count < ordered.length ? LANES : []) {
      ordered[count].x = lane;
      extend(count + 1);
    }
  };
  extend(1);
  for (const [i, vertex] of ordered.entries()) vertex.x = best.lanes[i];
}

/** Each node is the names of its equal groups. */
export function layOutLattice(nodes: readonly string[][], covers: Covers): { vertices: Vertex[]; edges: Edge[] } {
  const rowOf = (node: number): number =>
    Math.max(-1, ...covers.filter(({ lower }) => lower === node).map(({ upper }) => rowOf(upper))) + 1;
  const vertices = nodes.map((names, i): Vertex => ({ label: names.join(' = '), names, row: rowOf(i), x: 0 }));
  const edges = covers.map(
    ({ upper, lower, index }): Edge => ({
      upper: vertices[upper],
      lower: vertices[lower],
      index: index === 'infinite' ? '∞' : index,
    }),
  );
  place(vertices, edges);
  return { vertices, edges };
}
