import type { Job, Ok, Op, Outcome } from '../../engine/format.ts';
import { readingJob } from '../reading/read-page.ts';

/** One member of a family, as far as it has got. */
export interface Row {
  readonly value: string;
  /** It may differ from row to row, since the first that fits is taken. */
  readonly ambient?: string;
  readonly answer?: Ok<'analyze'>;
  /** Why there is no answer. */
  readonly failure?: { readonly status: 'invalid' | 'undecided'; readonly message: string };
  readonly isDone: boolean;
}

/** The lines of a page, of which one gives a number a range. Lines are counted from 1. */
export interface Family {
  readonly lines: readonly string[];
  readonly show: number;
  readonly rangeLine: number;
  readonly parameter: string;
  readonly seed: number;
}

export type Send = <K extends Op>(job: { readonly op: K } & Job<K>) => Promise<Outcome<K>>;

const ROW_TIMEOUT_MS = 20_000;

/** The row for one value, each time more is known: first quickly, and then after a search for a proof. */
export async function* computeRow(family: Family, value: string, send: Send): AsyncGenerator<Row> {
  const { lines, show, rangeLine, parameter, seed } = family;
  const read = await send(
    readingJob({ lines: lines.with(rangeLine - 1, `${parameter} = ${value}`), show, inputs: {} }),
  );
  if (read.status !== 'ok') return yield { value, failure: read, isDone: true };
  const shown = read.lines[read.shown - 1];
  if (shown?.kind !== 'group') {
    const message = read.lines.find((line) => line.kind === 'fault')?.message ?? 'No line gives a group.';
    return yield { value, failure: { status: 'invalid', message }, isDone: true };
  }

  const { group } = shown;
  const row = { value, ambient: shown.ambient };
  const job = { op: 'analyze', group, seed, timeoutMs: ROW_TIMEOUT_MS } as const;
  const quick = await send({ ...job, proofMs: 0 });
  if (quick.status !== 'ok') return yield { ...row, failure: quick, isDone: true };
  const isDone = quick.finiteIndex !== 'unknown' && quick.certainty === 'proved';
  yield { ...row, answer: quick, isDone };
  if (isDone) return;
  const thorough = await send({ ...job, verify: true });
  yield { ...row, answer: thorough.status === 'ok' ? thorough : quick, isDone: true };
}

/** The index and level to show, which are only the closure's where finite index is not proved. */
export function figuresOf(
  answer: Ok<'analyze'>,
): Pick<Ok<'analyze'>, 'index' | 'indexFactors' | 'level' | 'levelFactors'> {
  return answer.finiteIndex === 'unknown' ? (answer.closure ?? {}) : answer;
}

/** What the figures of a row mean. */
export function verdictOf({ finiteIndex, dense, isCongruence, certainty }: Ok<'analyze'>): string {
  const sureness = certainty === 'proved' ? '' : ' (probable)';
  if (finiteIndex === 'unknown') return `closure only${sureness}`;
  if (finiteIndex === 'infinite') return `${dense === false ? 'not Zariski dense' : 'infinite index'}${sureness}`;
  return isCongruence === false ? `not congruence${sureness}` : certainty;
}
