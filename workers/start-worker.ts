/** The build of the single file puts start-inline-worker.ts in the place of this module. */
export function startWorker(): Worker {
  return new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' });
}
