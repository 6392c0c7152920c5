import type { Job, Op, Outcome } from '../../engine/format.ts';
import { type RunOptions, WorkerPool } from '../../workers/pool.ts';
import { spawnEngine } from '../../workers/spawn.ts';
import { Observable } from '../document/observable.ts';

const FEWEST_SOLVERS = 3;
const MOST_SOLVERS = 6;

/** Whether jobs are waiting because a worker could not be loaded. */
export const engineIsMissing = new Observable(false);
const onStall = (): void => engineIsMissing.set(true);

/** Reading has a worker to itself, so that no long job holds up what is being typed. */
const reader = new WorkerPool(spawnEngine, 1, onStall);
const solvers = new WorkerPool(
  spawnEngine,
  Math.max(FEWEST_SOLVERS, Math.min(MOST_SOLVERS, navigator.hardwareConcurrency)),
  onStall,
);

export type JobOf<K extends Op> = { readonly op: K } & Job<K>;

export function warmUpWorkers(): void {
  reader.warmUp();
  solvers.warmUp();
}

export function loadEngineAgain(): void {
  engineIsMissing.set(false);
  reader.resume();
  solvers.resume();
}

/** Runs a job in a worker. Rejects only if it is aborted. Views use `useJob`. */
export function sendJob<K extends Op>(job: JobOf<K>, options: RunOptions = {}): Promise<Outcome<K>> {
  const sent = job as Job;
  const group = 'group' in sent ? sent.group : 'groups' in sent ? sent.groups[0] : undefined;
  const affinity = group && JSON.stringify(group);
  const pool = (sent.op === 'readLines' || sent.op === 'parse') && !options.background ? reader : solvers;
  return pool.run(sent, { affinity, ...options }) as Promise<Outcome<K>>;
}
