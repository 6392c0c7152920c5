import InlineWorker from './engine.worker.ts?worker&inline';

/** A page on a disk or in a sandbox has no origin to fetch a worker from, so this one starts from a text in memory. */
export function startWorker(): Worker {
  return new InlineWorker();
}
