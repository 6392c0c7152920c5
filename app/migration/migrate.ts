import type { Migrate } from '../document/format-1.ts';
import { sendJob } from '../jobs/pools.ts';

/** Turns a document of format 1 into a sheet. Its code is fetched only when such a document is opened. */
export const migrate: Migrate = async (old) => (await import('./old-sheet.ts')).sheetOfOld(old, (job) => sendJob(job));
