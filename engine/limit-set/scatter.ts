// H keeps its limit set, so g·p is a limit point whenever p is one. Random words would crowd where their measure is
// heavy. So the elements that reach empty cells of the picture go first: each is used again, and is lengthened on the
// right, which moves its images only a little. That also leads the search down into a small window.

import { Random } from '../computation/random.ts';
import type { Search } from '../computation/search.ts';
import { image, inner, type Point, type RoughMatrix, stretched } from '../thin/margins/rough.ts';
import type { ProjectiveAction } from './action.ts';
import { type DiscChart, type DiscPoint, placeOf } from './chart.ts';
import { Elements, type Letter, type RoughElement } from './elements.ts';
import { FINEST, Grids, LEVELS, type Window } from './grids.ts';

/** A unit vector, with an estimate of its distance from a true limit point. */
export interface Sample {
  readonly point: Point;
  readonly error: number;
}

export interface Task {
  readonly chart: DiscChart;
  readonly window: Window;
  /** Not empty. */
  readonly samples: readonly Sample[];
  /** Whether new points become samples. Those of a small window would make them uneven. */
  readonly gathers: boolean;
  /** How many times a point may be moved. */
  readonly moves: number;
}

/** An element to be used again, or to be lengthened by a letter. */
type Turn = readonly [RoughElement, Letter?];

export const ROUNDING = 1e-15;
export const MOST_POINTS = 30_000;
const PROBES = 6;
/** A sample has a cell to itself at this level, and leaves this factor of room for the error of a further element. */
const [SAMPLE_LEVEL, ROOM_FOR_ERROR] = [3, 100];
/** A line of elements is given up after this many turns in a row without a new cell. */
const PATIENCE = 6;
/** The whole search ends when this many moves have found fewer new cells than this, or for a sparse set none. */
const [DROUGHT, LEAST_HARVEST] = [5000, 12];

/** Limit points in a window, as evenly spread as a short search can make them. */
export class Scatter {
  /** The points in the window, by the coarsest grid in which they have a cell to themselves. */
  private readonly levels = Array.from({ length: LEVELS }, (): DiscPoint[] => []);
  /** Those of the task, and then the gathered ones. */
  readonly samples: Sample[];
  /** Gathered samples that the letters have yet to move. */
  private readonly fresh: Sample[] = [];
  private readonly grids: Grids;
  private readonly mostError: number;
  private readonly moved: Point;
  private readonly seen: Point;
  private moves = 0;
  private harvest = 0;

  constructor(
    private readonly action: ProjectiveAction,
    private readonly task: Task,
  ) {
    this.samples = [...task.samples];
    this.grids = new Grids(task.window);
    this.mostError = task.window.radius / FINEST / 10;
    this.moved = stretched(task.samples[0].point, 1);
    this.seen = image(task.chart.rows, this.moved);
  }

  /** Every beginning of the list is spread about evenly. The points found last lie where points are rare, and go first. */
  get points(): DiscPoint[] {
    return this.levels.flatMap((level) => level.toReversed()).slice(0, MOST_POINTS);
  }

  /** Whether the coarse grids alone have more points than are drawn, so that there is a choice. */
  private get isFull(): boolean {
    return this.levels.slice(0, SAMPLE_LEVEL + 1).reduce((sum, { length }) => sum + length, 0) >= 1.4 * MOST_POINTS;
  }

  /** Draws g·p, for a g whose squared entries add up to 1. Gives the coarsest level at which it is new. */
  private move(g: RoughMatrix, sample: Sample, stretch = 1): number {
    const { moved, seen } = this;
    const { chart, gathers } = this.task;
    this.moves++;
    for (let i = 0; i < moved.length; i++) moved[i] = inner(g[i], sample.point);
    const length = Math.sqrt(inner(moved, moved));
    const error = (sample.error * Math.min(1, stretch / length) + ROUNDING) / length;
    if (!(error < this.mostError)) return Number.POSITIVE_INFINITY;
    for (let i = 0; i < seen.length; i++) seen[i] = inner(chart.rows[i], moved);
    const place = placeOf(chart.model, seen);
    const level = this.grids.mark(place);
    if (level === null) return Number.POSITIVE_INFINITY;
    this.harvest++;
    if (level === 'outside') return 0;
    this.levels[level].push(place);
    if (gathers && level <= SAMPLE_LEVEL && error * ROOM_FOR_ERROR < this.mostError) {
      const found = { point: stretched(moved, 1 / length), error };
      this.samples.push(found);
      this.fresh.push(found);
    }
    return level;
  }

  *run(): Search<this> {
    const { n, letters } = this.action;
    const random = new Random(n);
    const elements = new Elements(n, random);
    const queues = Array.from({ length: LEVELS + PATIENCE }, () => ({ turns: [] as Turn[], next: 0 }));
    queues[0].turns.push(...letters.map((letter): Turn => [elements.one, letter]));
    for (const sample of this.task.samples) this.move(elements.one.matrix, sample);
    for (let review = this.moves + DROUGHT; this.moves < this.task.moves; ) {
      if (this.moves >= review) {
        if (this.harvest < Math.min(LEAST_HARVEST, 1 + this.levels[LEVELS - 1].length / 100) || this.isFull) break;
        [review, this.harvest] = [this.moves + DROUGHT, 0];
        yield DROUGHT * n;
      }
      const sample = this.fresh.pop();
      if (sample) {
        for (const { matrix, stretch } of letters) this.move(matrix, sample, stretch);
        continue;
      }
      const rank = queues.findIndex(({ turns, next }) => next < turns.length);
      if (rank < 0) break;
      const [parent, letter] = queues[rank].turns[queues[rank].next++];
      const element = letter ? elements.lengthened(parent, letter) : parent;
      if (!element) continue;
      let best = Math.max(rank + 1, LEVELS);
      for (let i = 0; i < PROBES; i++) best = Math.min(best, this.move(element.matrix, random.pick(this.samples)));
      const later = queues.at(best)?.turns;
      later?.push([element]);
      if (letter) for (const further of letters) later?.push([element, further]);
    }
    return this;
  }
}
