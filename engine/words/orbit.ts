/** Numbered generators that act on points. Two points are equal exactly when their keys are. */
export interface GroupAction<Point> {
  readonly generatorCount: number;
  move(point: Point, generator: number): Point;
  key(point: Point): string | number;
}

/** A generator takes the point numbered `from` to the one numbered `to`. */
export interface Edge {
  readonly from: number;
  readonly generator: number;
  readonly to: number;
  /** The key of the point `to`. */
  readonly key: string | number;
  /** Is this the first edge to reach `to`? Those edges form a tree of shortest paths. */
  readonly isNew: boolean;
}

/** The orbit of a point, found breadth first and only as far as its edges are asked for. The start has the number 0. */
export class Orbit<Point> {
  readonly points: Point[] = [];
  private readonly numbers = new Map<string | number, number>();
  /** The edge by which each point was found, as from · generatorCount + generator, or −1 for a start. */
  private readonly arrivals: number[] = [];
  private followed = 0;

  constructor(
    start: Point,
    private readonly action: GroupAction<Point>,
  ) {
    this.addStart(start);
  }

  private record(point: Point, key: string | number, arrival: number): void {
    this.numbers.set(key, this.points.push(point) - 1);
    this.arrivals.push(arrival);
  }

  /** Lets the search go on from a further point, unless that has been met. The result is a union of orbits. */
  addStart(point: Point): void {
    const key = this.action.key(point);
    if (!this.numbers.has(key)) this.record(point, key, -1);
  }

  numberOfKey(key: string | number): number | undefined {
    return this.numbers.get(key);
  }

  /** Undefined for a point that has not been met. */
  numberOf(point: Point): number | undefined {
    return this.numbers.get(this.action.key(point));
  }

  /** Follows one more edge. Null once the orbit is closed. */
  nextEdge(): Edge | null {
    const { action, points, numbers } = this;
    if (this.followed === points.length * action.generatorCount) return null;
    const from = Math.floor(this.followed / action.generatorCount);
    const generator = this.followed % action.generatorCount;
    const image = action.move(points[from], generator);
    const key = action.key(image);
    const known = numbers.get(key);
    if (known === undefined) this.record(image, key, this.followed);
    this.followed++;
    return { from, generator, to: known ?? points.length - 1, key, isNew: known === undefined };
  }

  *edges(): Iterable<Edge> {
    for (let edge = this.nextEdge(); edge; edge = this.nextEdge()) yield edge;
  }

  /** Where each generator takes each point, or null past `limit` points. Precondition: no edge has been followed. */
  permutations(limit: number): number[][] | null {
    const images = Array.from({ length: this.action.generatorCount }, (): number[] => []);
    for (const { generator, to } of this.edges()) {
      if (to >= limit) return null;
      images[generator].push(to);
    }
    return images;
  }

  /** A shortest path from the start, as the generator of each edge and the point that it reaches. */
  pathTo(target: number): { generator: number; point: number }[] {
    const { generatorCount } = this.action;
    const path: { generator: number; point: number }[] = [];
    for (let point = target; this.arrivals[point] >= 0; point = Math.floor(this.arrivals[point] / generatorCount)) {
      path.push({ generator: this.arrivals[point] % generatorCount, point });
    }
    return path.reverse();
  }
}
