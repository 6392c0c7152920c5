import { stabilizerJob } from '../answers/stabilizer-job.ts';
import { ifProved } from '../components/evidence.ts';
import { closureJob } from '../discovery/use-closure.ts';
import type { Sheet } from '../document/sheet.ts';
import { actionOf } from '../document/store.ts';
import { pause } from '../jobs/pause.ts';
import { runAhead } from '../jobs/use-job.ts';
import { needsSpelling, readingJob, readingOf, readPage, spellingJob } from '../reading/read-page.ts';

const LONGEST_WAIT_MS = 60;

async function answerAhead({ seed, pages, at, view }: Sheet, signal: AbortSignal): Promise<void> {
  const page = pages[at - 1];
  const outcome = await runAhead(readingJob(page), seed, signal);
  if (outcome.status !== 'ok' || signal.aborted || page.hidden || view === 'present') return;
  const { groups, shown, fields, range } = readPage(page.lines, outcome);
  const line = groups.find((group) => group.line === shown);
  if (!line || range) return;
  const spelling = needsSpelling(line) ? await runAhead(spellingJob(line), seed, signal) : undefined;
  const spelt = spelling?.status === 'ok' ? ifProved(spelling)?.group : undefined;
  if (signal.aborted || (spelling && !spelt)) return;
  const reading = readingOf(line, fields, spelt);
  const asksStabilizer = reading.kind === 'congruence' && page.question === 'stabilizer';
  const stabilizer = asksStabilizer ? stabilizerJob(reading, actionOf(page), 0) : undefined;
  await Promise.all([
    runAhead(
      reading.kind === 'generated' ? closureJob(reading) : { op: 'analyze', group: reading.group },
      seed,
      signal,
    ),
    stabilizer && runAhead(stabilizer, seed, signal),
  ]);
}

/**
 * Gives a sheet's first jobs a short head start, and then calls `show`, which must render it at once. The page
 * is then laid out once, not after every job; the layouts take longer than most jobs do.
 */
export async function prepareThenShow(
  sheet: Sheet,
  show: () => void | Promise<void>,
  longestWaitMs: number = LONGEST_WAIT_MS,
): Promise<void> {
  const controller = new AbortController();
  const waited = pause(longestWaitMs);
  await Promise.race([answerAhead(sheet, controller.signal), waited]);
  await show();
  controller.abort();
}
