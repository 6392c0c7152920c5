import type { Certainty, Ground } from '../../computation/fact.ts';
import type { Place } from '../../computation/failures.ts';
import type { Op, Signatures } from './job.ts';
import type { Wire } from './values.ts';

export type Grounds = { status: 'ok'; certainty: Certainty; evidence?: Ground[] };

/** An answer, "no" included. */
export type Ok<K extends Op = Op> = Grounds & Wire<Signatures[K]['gives']>;

/** The input is at fault. */
export interface Invalid {
  status: 'invalid';
  message: string;
  place?: Place;
}

/** A limit was reached, or no algorithm applies. */
export interface NotDecided {
  status: 'undecided';
  message: string;
}

export type Outcome<K extends Op = Op> = Ok<K> | Invalid | NotDecided;
