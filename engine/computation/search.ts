import type { Context, Deadline } from './context.ts';

/** Long work that pauses often, so that several searches can share one budget. */
export type Search<T> = Generator<void, T>;

/** The result, or null if the steps ran out first. */
export const searchFor = <T>(search: Search<T | null>, steps: number, deadline: Deadline): T | null =>
  finish(firstSteps(search, steps), deadline) ?? null;

export function finish<T>(search: Search<T>, deadline: Deadline): T {
  for (let step = search.next(); ; step = search.next()) {
    if (step.done) return step.value;
    deadline.checkpoint();
  }
}

/**
 * The first result of any runner, or null when all have given up. Each takes its own number of steps at a turn.
 * Turns go by steps and not by the clock, so the winner is always the same.
 */
export function* race<T>(runners: readonly { search: Search<T | null>; steps: number }[]): Search<T | null> {
  const running = new Set(runners);
  while (running.size > 0) {
    for (const runner of running) {
      for (let i = 0; i < runner.steps && running.has(runner); i++) {
        const step = runner.search.next();
        if (step.done && step.value !== null) return step.value;
        if (step.done) running.delete(runner);
        yield;
      }
    }
  }
  return null;
}

/** The result if it comes within so many steps, and otherwise undefined. The search can be taken up again. */
export function* firstSteps<T>(search: Search<T>, steps: number): Search<T | undefined> {
  for (let i = 0; i < steps; i++) {
    const step = search.next();
    if (step.done) return step.value;
    yield;
  }
  return undefined;
}

/** Remembers how a search went. Each budget still gets the result that a fresh search would give. */
export function remembered<T>(start: (context: Context) => Search<T | null>): (context: Context) => T | null {
  let past: { steps: number; result: T | null | undefined } = { steps: 0, result: undefined };
  return (context) => {
    if (past.result === undefined && past.steps < context.searchSteps) {
      const search = start(context);
      let [steps, step] = [1, search.next()];
      for (; !step.done && steps < context.searchSteps; steps++, step = search.next()) context.checkpoint();
      past = { steps, result: step.done ? step.value : undefined };
    }
    return past.steps <= context.searchSteps ? (past.result ?? null) : null;
  };
}
