import { createContext } from '../../computation/context.ts';
import { runJob } from '../../jobs/run-job.ts';
import { parseGroup } from '../read/read-group-text.ts';

/** The outcome of `parse`, which must be an answer. */
export function parsed(text: string, more = {}) {
  const outcome = runJob({ op: 'parse', text, ...more });
  if (outcome.status !== 'ok') throw new Error(`${outcome.status}: ${outcome.message}`);
  return outcome;
}

/** The outcome of `parse`, which must be a refusal. */
export function refused(text: string, more = {}) {
  const outcome = runJob({ op: 'parse', text, ...more });
  if (outcome.status !== 'invalid') throw new Error(`Not refused: ${JSON.stringify(outcome).slice(0, 300)}`);
  return outcome;
}

export const surroundings = (n?: number) => ({ values: new Map(), n, context: createContext() });

export const groupOf = (text: string, n?: number) => parseGroup(text, surroundings(n)).written;

/** Matrices in brief, such as "1 2; 3 4 | 0 1; 1 0". */
export function brief(matrices: string[][][]) {
  return matrices.map((rows) => rows.map((row) => row.join(' ')).join('; ')).join(' | ');
}
