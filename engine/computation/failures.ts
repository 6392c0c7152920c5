/** Where a fault lies in a job. Matrices, rows and columns count from 1; text offsets count from 0. */
export interface Place {
  /** The job's field, such as `group.generators` or `u`. */
  readonly field?: string;
  readonly matrix?: number;
  readonly row?: number;
  readonly column?: number;
  readonly start?: number;
  readonly end?: number;
}

/** The input is at fault. The message names the cause and the place. */
export class InvalidInput extends Error {
  readonly place: Place | undefined;

  constructor(message: string, place?: Place) {
    super(message);
    this.place = place;
  }
}

/** A limit was reached, or no algorithm applies. The message says which, and what to try. */
export class Undecided extends Error {}

/** The job's own time limit has passed. A search that can be skipped must not swallow this one. */
export class OutOfTime extends Undecided {}

/** Guards a witness or an invariant. A failure is a fault in the engine, and no answer is given. */
export function ensure(holds: boolean, claim: string): asserts holds {
  if (!holds) throw new Error(`could not confirm that ${claim}`);
}

/** Null where the work is out of reach, which leaves other approaches open. */
export function unlessUndecided<T>(work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof Undecided && !(error instanceof OutOfTime)) return null;
    throw error;
  }
}
