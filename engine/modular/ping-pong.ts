import { ensure, Undecided } from '../computation/failures.ts';
import type { Members } from './cosets.ts';
import type { GeneratorSource } from './generator-list.ts';
import { type Sl2, withPositiveRow } from './sl2.ts';

/** The diameter from (centre − 1)/c to (centre + 1)/c of a circle. The isometric circle of g is |cz + d| = 1. */
interface Interval {
  readonly centre: bigint;
  readonly c: bigint;
}

const isLeftOf = (x: Interval, y: Interval): boolean => (x.centre + 1n) * y.c < (y.centre - 1n) * x.c;

/** Where an interval belongs among sorted ones, or −1 if it meets one. */
function gapFor(interval: Interval, sorted: readonly Interval[]): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isLeftOf(sorted[middle], interval)) low = middle + 1;
    else if (isLeftOf(interval, sorted[middle])) high = middle;
    else return -1;
  }
  return low;
}

const MOST_LISTED = 200_000;
/** With c at least this, the circles are small enough to leave room for `MOST_LISTED` pairs. */
const LEAST_CORNER = 2n ** 21n;

/**
 * Independent elements of a group with too many generators ever to list. A matrix maps the outside of its isometric
 * circle into its inverse's circle, so matrices whose circles are all apart are free generators, by ping-pong.
 */
export function pingPongList(group: Members, supply: Iterator<Sl2, never>): GeneratorSource {
  const found: Sl2[] = [];
  const fromLeftToRight: Interval[] = [];
  return {
    first(count, context) {
      if (count > MOST_LISTED) throw new Undecided(`For so large a level, the limit is ${MOST_LISTED} generators.`);
      context.stage('listing generators');
      while (found.length < count) {
        context.checkpoint();
        const g = supply.next().value;
        const { a, c, d } = withPositiveRow(g);
        const pair = [a, -d].map((centre) => ({ centre, c }));
        if (c < LEAST_CORNER || (a + d) ** 2n <= 4n || pair.some((one) => gapFor(one, fromLeftToRight) < 0)) continue;
        ensure(group.contains(g), 'a lifted matrix lies in the group');
        for (const interval of pair) fromLeftToRight.splice(gapFor(interval, fromLeftToRight), 0, interval);
        found.push(g);
      }
      return { generators: found.slice(0, count), complete: false };
    },
  };
}
