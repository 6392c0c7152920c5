import type { Context } from '../computation/context.ts';
import { ensure, Undecided } from '../computation/failures.ts';
import type { Members } from './cosets.ts';
import type { GeneratorPage, GeneratorSource } from './generator-list.ts';
import { type Sl2, withPositiveRow } from './sl2.ts';

/** The interval from (centre − 1)/c to (centre + 1)/c, under an isometric circle. */
interface Interval {
  readonly centre: bigint;
  readonly c: bigint;
}

const isLeftOf = (x: Interval, y: Interval): boolean => (x.centre + 1n) * y.c < (y.centre - 1n) * x.c;

const MOST_LISTED = 200_000;
/** Circles this small leave room for all those. */
const LEAST_CORNER = 2n ** 21n;

/**
 * Independent elements of a group with too many generators ever to list. A matrix maps the outside of its isometric
 * circle into that of its inverse, so matrices whose circles are all apart are free generators, by ping-pong.
 */
export class PingPongList implements GeneratorSource {
  private readonly group: Members;
  private readonly supply: Iterator<Sl2, never>;
  private readonly found: Sl2[] = [];
  /** From left to right. */
  private readonly intervals: Interval[] = [];

  constructor(group: Members, supply: Iterator<Sl2, never>) {
    this.group = group;
    this.supply = supply;
  }

  first(count: number, context: Context): GeneratorPage {
    if (count > MOST_LISTED) throw new Undecided(`For so large a level, the limit is ${MOST_LISTED} generators.`);
    context.stage('listing generators');
    while (this.found.length < count) {
      context.checkpoint();
      const g = this.supply.next().value;
      const { a, c, d } = withPositiveRow(g);
      const pair = [a, -d].map((centre) => ({ centre, c }));
      const fits = c >= LEAST_CORNER && (a + d) ** 2n > 4n && pair.every((one) => this.gapFor(one) !== null);
      if (!fits) continue;
      ensure(this.group.contains(g), 'a lifted matrix lies in the group');
      for (const interval of pair) this.intervals.splice(this.gapFor(interval) as number, 0, interval);
      this.found.push(g);
    }
    return { generators: this.found.slice(0, count), complete: false };
  }

  private gapFor(interval: Interval): number | null {
    let [low, high] = [0, this.intervals.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (isLeftOf(this.intervals[middle], interval)) low = middle + 1;
      else if (isLeftOf(interval, this.intervals[middle])) high = middle;
      else return null;
    }
    return low;
  }
}
