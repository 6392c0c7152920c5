// The thread in which the command line runs the engine. It takes a job as JSON, or what was typed for `analyze`, and
// answers in JSON.
import { parentPort } from 'node:worker_threads';
import { runJob } from '../../engine/jobs/run-job.ts';
import { type Typed, understand } from './understand.ts';

parentPort?.on('message', (request: string | Typed) => {
  const job = typeof request === 'string' && JSON.parse(request);
  const start = performance.now();
  const outcome = typeof request === 'string' ? runJob(job) : understand(request);
  const elapsedMs = performance.now() - start;
  parentPort?.postMessage(JSON.stringify({ ...outcome, elapsedMs }));
});
