import { execFileSync } from 'node:child_process';
import { text } from 'node:stream/consumers';
import type { Outcome } from '../../engine/jobs/format/outcome.ts';
import { runJob } from '../../engine/jobs/run-job.ts';
import { asJson } from '../../engine/testing/reference/cases.ts';
import { median } from './report.ts';

export const CHILD_FLAG = '--measure-one';
const WARM_RUNS = 30;
const WARM_BUDGET_MS = 1500;

export interface Measurement {
  /** The first run in a new process, and the median of the later ones. */
  coldMs: number;
  warmMs: number;
  /** The most memory that the process held during the first run, Node's own included. */
  peakMb: number;
  /** `proved`, `probable`, `undecided` or `invalid`. */
  verdict: string;
  /** How finite index was proved, or how long the entries of the generators are. */
  detail: string;
}

function detailOf(outcome: Outcome): string {
  if ('finiteIndex' in outcome && 'dense' in outcome) return `proof: ${outcome.proof?.method ?? 'none'}`;
  if (!('generators' in outcome) || !outcome.generators) return '';
  const digits = outcome.generators.flat(2).reduce((most, entry) => Math.max(most, entry.replace('-', '').length), 0);
  return `${outcome.generators.length} generators, up to ${digits} digits`;
}

/** The child's side: measures the job on standard input. */
export async function measureHere(): Promise<void> {
  const job = JSON.parse(await text(process.stdin));
  const timed = (): { ms: number; outcome: Outcome } => {
    const start = performance.now();
    const outcome = runJob(job);
    return { ms: performance.now() - start, outcome };
  };
  const { ms: coldMs, outcome } = timed();
  const verdict = outcome.status === 'ok' ? outcome.certainty : outcome.status;
  const peakMb = process.resourceUsage().maxRSS / 1024;
  const warm = [];
  for (let spent = coldMs; warm.length < WARM_RUNS && spent < WARM_BUDGET_MS; spent += warm.at(-1) ?? 0)
    warm.push(timed().ms);
  console.log(
    JSON.stringify({
      coldMs,
      warmMs: warm.length > 0 ? median(warm) : coldMs,
      peakMb,
      verdict,
      detail: detailOf(outcome),
    }),
  );
}

/** Each job gets a process of its own, so that the cold time and the peak memory are its own too. */
export function measure(job: object): Measurement {
  const input = JSON.stringify(asJson(job));
  return JSON.parse(execFileSync(process.execPath, [process.argv[1], CHILD_FLAG], { input, encoding: 'utf8' }));
}
