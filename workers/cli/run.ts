import { once } from 'node:events';
import type { JobRunner } from './job-runner.ts';
import { readJobs } from './read-jobs.ts';

const refusal = (message: string): string => JSON.stringify({ status: 'invalid', message, elapsedMs: 0 });

/** `congruence-lab run`: jobs in, one outcome a line out. */
export async function runJobs(input: AsyncIterable<Uint8Array>, runner: JobRunner): Promise<void> {
  for await (const job of readJobs(input)) {
    const outcome = 'json' in job ? await runner.run(job.json) : refusal(job.fault);
    if (!process.stdout.write(`${outcome}\n`)) await once(process.stdout, 'drain');
  }
}
