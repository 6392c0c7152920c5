import { stabilizerJob } from '../answers/stabilizer-job.ts';
import type { Sheet } from '../document/sheet.ts';
import { actionOf } from '../document/store.ts';
import { runAhead } from '../jobs/use-job.ts';
import { readingJob, readingOf, readPage } from '../reading/read-page.ts';

const LONGEST_WAIT_MS = 60;

async function answerAhead({ seed, pages: [page] }: Sheet, signal: AbortSignal): Promise<void> {
  const outcome = await runAhead(readingJob(page), seed, signal);
  if (outcome.status !== 'ok' || signal.aborted) return;
  const { groups, fields, range } = readPage(page.lines, outcome);
  const reading = groups[0] && !range ? readingOf(groups[0], fields) : undefined;
  if (reading?.kind !== 'congruence') return;
  const stabilizer = page.question === 'stabilizer' ? stabilizerJob(reading, actionOf(page), 0) : undefined;
  await Promise.all([
    runAhead({ op: 'analyze', group: reading.group }, seed, signal),
    stabilizer && runAhead(stabilizer, seed, signal),
  ]);
}

/**
 * Gives a sheet's first jobs a short head start, and then calls `show`, which must render it at once. The page
 * is then laid out once, not after every job; the layouts take longer than most jobs do.
 */
export async function prepareThenShow(sheet: Sheet, show: () => void): Promise<void> {
  const controller = new AbortController();
  const waited = new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS));
  await Promise.race([answerAhead(sheet, controller.signal), waited]);
  show();
  controller.abort();
}
