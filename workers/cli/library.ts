// What `import … from 'congruence-lab'` gives. Each name here is a promise, so there are few.
export type { Job } from '../../engine/jobs/format/job.ts';
export type { Outcome } from '../../engine/jobs/format/outcome.ts';
export { runJob } from '../../engine/jobs/run-job.ts';
