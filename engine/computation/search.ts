import type { Context, Deadline } from './context.ts';
import { STEPS_PER_MS } from './limits.ts';

/** Work that pauses often, and at each pause yields the steps it has taken since the last. */
export type Search<T> = Generator<number, T>;

/** The result, or null if the steps run out first. The search can then be resumed. */
export const searchFor = <T>(search: Search<T>, steps: number, deadline: Deadline): T | null =>
  finish(firstSteps(search, steps), deadline);

export function finish<T>(search: Search<T>, deadline: Deadline): T {
  for (let pause = search.next(); ; pause = search.next()) {
    if (pause.done) return pause.value;
    deadline.checkpoint();
  }
}

/** `searchFor` as a part of a longer search. */
export function* firstSteps<T>(search: Search<T>, steps: number): Search<T | null> {
  for (let left = steps; left > 0; ) {
    const pause = search.next();
    if (pause.done) return pause.value;
    left -= pause.value;
    yield pause.value;
  }
  return null;
}

/** The first result of two searches, or null if both give up. `second` gets `share` steps for each of `first`. */
export function* race<A, B>(first: Search<A | null>, second: Search<B | null>, share: number): Search<A | B | null> {
  for (let lead = 0; ; ) {
    const [runner, other]: Search<A | B | null>[] = lead <= 0 ? [first, second] : [second, first];
    const pause = runner.next();
    if (pause.done) return pause.value ?? (yield* other) ?? null;
    lead += runner === first ? share * pause.value : -pause.value;
    yield pause.value;
  }
}

export type Remembered<T> = (context: Context) => Search<T>;

/** The steps of a search between its pauses, as far as it has been run, and its result once it has ended. */
interface Log<T> {
  readonly charges: number[];
  end?: { value: T };
}

function* replay<T>(start: (context: Context) => Search<T>, log: Log<T>, context: Context): Search<T> {
  const { charges } = log;
  let search: Search<T> | undefined;
  let worked = 0;
  // Another consumer may add charges while this one is paused, so they are read by position.
  for (let next = 0; next < charges.length || !log.end; next++) {
    while (next === charges.length) {
      context.checkpoint();
      search ??= start(context);
      let steps = 0;
      while (steps < STEPS_PER_MS && !log.end) {
        const pause = search.next();
        if (pause.done) log.end = pause;
        else steps += pause.value;
      }
      if (worked++ === charges.length) charges.push(steps);
    }
    yield charges[next];
  }
  return log.end.value;
}

/**
 * A search whose result is kept for later jobs. They skip the work but are charged the same steps, at the same pauses,
 * so no verdict depends on what was asked before. A job that goes further than all before it starts the work afresh.
 */
export function remembered<T>(start: (context: Context) => Search<T>): Remembered<T> {
  const log: Log<T> = { charges: [] };
  return (context) => replay(start, log, context);
}

/**
 * A power of `first` at which `sizeAt` has a local minimum, found by squaring and then correcting with the earlier
 * squares. Null unless `first` already gives less than `now`.
 */
export function* bestPower<T>(
  law: { multiply(a: T, b: T): T; invert(a: T): T },
  first: T,
  now: bigint,
  sizeAt: (power: T) => bigint,
  stepsAt: (power: T) => number,
): Search<{ power: T; size: bigint } | null> {
  let best = { power: first, size: now };
  const improves = (power: T): boolean => {
    const size = sizeAt(power);
    if (size >= best.size) return false;
    best = { power, size };
    return true;
  };
  yield stepsAt(first);
  if (!improves(first)) return null;
  const squares: T[] = [];
  for (let square = first; improves(law.multiply(square, square)); square = best.power) {
    squares.unshift(square);
    yield 2 * stepsAt(square);
  }
  for (const square of squares) {
    if (!improves(law.multiply(best.power, square))) improves(law.multiply(best.power, law.invert(square)));
    yield 4 * stepsAt(best.power);
  }
  return best;
}
