/** The orbit of a point as a graph: images[s][x] is where generator s takes point x. Point 0 is the start. */
export interface ActionGraph<Point> {
  readonly points: Point[];
  readonly images: number[][];
}

/** Breadth first, so the first edge into each point lies on a shortest path to it. Null past `limit` points. */
export function listOrbit<Point>(
  start: Point,
  moves: readonly ((point: Point) => Point)[],
  key: (point: Point) => string,
  limit: number,
): ActionGraph<Point> | null {
  const points = [start];
  const numbers = new Map([[key(start), 0]]);
  const images = moves.map((): number[] => []);
  for (const point of points) {
    for (const [s, move] of moves.entries()) {
      const next = move(point);
      const name = key(next);
      if (!numbers.has(name)) numbers.set(name, points.push(next) - 1);
      images[s].push(numbers.get(name) as number);
    }
    if (points.length > limit) return null;
  }
  return { points, images };
}

/** The edges of a shortest path from point 0, each as its generator and the point that it reaches. */
export function pathTo({ images }: ActionGraph<unknown>, target: number): { generator: number; point: number }[] {
  const path: { generator: number; point: number }[] = [];
  for (let point = target; point !== 0; ) {
    const sources = images.map((row) => row.indexOf(point));
    const nearest = Math.min(...sources);
    path.unshift({ generator: sources.indexOf(nearest), point });
    point = nearest;
  }
  return path;
}
