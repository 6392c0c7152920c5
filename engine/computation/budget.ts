// Work that may be given up is counted in steps and never timed, so a job has the same outcome on every machine.

import type { Context } from './context.ts';

class OutOfSteps extends Error {}

/** Runs work that an answer can do without, at one step for each checkpoint. Null when it needs more. */
export function withinSteps<T>(steps: number, context: Context, work: (context: Context) => T): T | null {
  let spent = 0;
  const checkpoint = (): void => {
    context.checkpoint();
    if (++spent > steps) throw new OutOfSteps();
  };
  try {
    return work({ ...context, checkpoint });
  } catch (error) {
    if (spent > steps && error instanceof OutOfSteps) return null;
    throw error;
  }
}
