import type { Job, Op, Outcome } from '../../engine/format.ts';
import { type RunOptions, WorkerPool } from '../../workers/pool.ts';
import { type Engine, spawnEngine } from '../../workers/spawn.ts';
import { Observable } from '../document/observable.ts';
import { pause } from './pause.ts';

const FEWEST_SOLVERS = 3;
const MOST_SOLVERS = 6;

/** Whether jobs are waiting because a worker could not be loaded. */
export const engineIsMissing = new Observable(false);
const onStall = (): void => engineIsMissing.set(true);

/** A view asks for its job a few frames after the answer before it, so a short lull does not count as rest. */
const LULL_MS = 50;
const LULLS_OF_REST = 3;
const MOST_LULLS = 40;

/** Until the first page is on the screen, one worker reads as well as solves. While `opening`, it does if idle. */
let isOnScreen = true;

/**
 * Set until the first page has its answers and its picture. Meanwhile workers load only what their jobs need, and
 * background jobs wait: anything more would compete with them.
 */
let opening: Promise<void> | undefined;

function spawn(): Engine {
  const engine = spawnEngine();
  if (opening) void opening.then(engine.loadRest);
  else engine.loadRest();
  return engine;
}

/** Reading has a worker to itself, so that no long job holds up what is being typed. */
const reader = new WorkerPool(spawn, 1, onStall);
const solvers = new WorkerPool(
  spawn,
  Math.max(FEWEST_SOLVERS, Math.min(MOST_SOLVERS, navigator.hardwareConcurrency)),
  onStall,
);

export type JobOf<K extends Op> = { readonly op: K } & Job<K>;

async function comeToRest(): Promise<void> {
  for (let lulls = 0, idle = 0; idle < LULLS_OF_REST && lulls < MOST_LULLS; lulls++) {
    await pause(LULL_MS);
    idle = solvers.isIdle ? idle + 1 : 0;
  }
}

/** Settles once the first page has nothing more to wait for, or after about two seconds on the screen. */
export async function startWorkers(hasAppeared: Promise<void>): Promise<void> {
  isOnScreen = false;
  opening = hasAppeared.then(() => {
    isOnScreen = true;
    reader.warmUp();
    return comeToRest();
  });
  solvers.warmUp();
  await opening;
  opening = undefined;
}

export function loadEngineAgain(): void {
  engineIsMissing.set(false);
  reader.resume();
  solvers.resume();
}

/** Runs a job in a worker. Rejects only if it is aborted. Views use `useJob`. */
export async function sendJob<K extends Op>(job: JobOf<K>, options: RunOptions = {}): Promise<Outcome<K>> {
  const sent = job as Job;
  const group = 'group' in sent ? sent.group : 'groups' in sent ? sent.groups[0] : undefined;
  const affinity = group && JSON.stringify(group);
  const isReading = (sent.op === 'readLines' || sent.op === 'parse') && !options.background;
  if (options.background && opening && isOnScreen) await opening;
  const hasReader = isOnScreen && !(opening && solvers.isIdle);
  const pool = isReading && hasReader ? reader : solvers;
  return pool.run(sent, { affinity, ...options }) as Promise<Outcome<K>>;
}
