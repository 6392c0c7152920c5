import type { Job, Ok, Op, Outcome } from '../../engine/format.ts';
import { DEFAULT_TIMEOUT_MS } from '../../engine/format.ts';
import { Observable } from '../document/observable.ts';
import { sendJob } from './pools.ts';

export interface Progress<K extends Op = Op> {
  /** The outcome of this very job, once there is one. */
  outcome?: Outcome<K>;
  /** Set once the job has run long enough to be worth a word and a Cancel button. */
  slow?: boolean;
  stage?: string;
  cancelled?: boolean;
  timedOut?: boolean;
  /** A second worker is trying to prove a probable answer. */
  verifying?: boolean;
}

export interface RunSettings {
  /** The job gives way to the others: for searches, and for what is not asked yet. */
  background?: boolean;
  /** Whether a second worker tries to prove a probable answer. By default it does. */
  prove?: boolean | ((answer: Ok) => boolean);
}

const SLOW_AFTER_MS = 200;
/** An answer that is typed over within this time is not worth proving. */
const PROVE_AFTER_MS = 250;
const MORE_TIME_FACTOR = 10;

/** One job and what has become of it, shared by all the views that ask for it. */
export class JobRun {
  readonly progress = new Observable<Progress>({});
  private job: Job;
  private readonly settings: RunSettings;
  private controller: AbortController | undefined;
  private holders = 0;

  constructor(job: Job, settings: RunSettings) {
    this.job = job;
    this.settings = settings;
  }

  get isHeld(): boolean {
    return this.holders > 0;
  }

  /** Work stops when the last holder lets go. Only an answer or a refusal is kept for the next. */
  hold(): () => void {
    this.holders++;
    return () => {
      this.holders--;
      queueMicrotask(() => {
        if (this.isHeld) return;
        this.stop();
        if ((this.progress.get().outcome?.status ?? 'undecided') === 'undecided') this.progress.set({});
      });
    };
  }

  start(): void {
    if (this.controller || this.progress.get().cancelled) return;
    this.controller = new AbortController();
    const { signal } = this.controller;
    this.work(signal).catch((error: unknown) => {
      if (!signal.aborted) throw error;
    });
  }

  readonly cancel = (): void => {
    this.stop();
    this.progress.set({ cancelled: true });
  };

  /** Runs the job again, with more time if that is what it lacked. */
  readonly retry = (): void => {
    const timeoutMs = (this.job.timeoutMs ?? DEFAULT_TIMEOUT_MS) * MORE_TIME_FACTOR;
    if (this.progress.get().timedOut) this.job = { ...this.job, timeoutMs };
    this.stop();
    this.progress.set({});
    this.start();
  };

  private stop(): void {
    this.controller?.abort();
    this.controller = undefined;
  }

  private async work(signal: AbortSignal): Promise<void> {
    if (!this.progress.get().outcome) await this.answer(signal);
    const { outcome, verifying } = this.progress.get();
    if (!verifying) return;
    await new Promise((resolve) => setTimeout(resolve, PROVE_AFTER_MS));
    const proved = await sendJob({ ...this.job, verify: true }, { signal, background: true });
    this.progress.set({ outcome: proved.status === 'ok' ? proved : outcome });
  }

  private async answer(signal: AbortSignal): Promise<void> {
    const { background, prove = true } = this.settings;
    const startedAt = performance.now();
    let stage: string | undefined;
    const timer = setTimeout(() => this.progress.set({ slow: true, stage }), SLOW_AFTER_MS);
    const onStage = (name: string): void => {
      stage = name;
      if (this.progress.get().slow) this.progress.set({ slow: true, stage });
    };
    const outcome = await sendJob(this.job, { signal, background, onStage }).finally(() => clearTimeout(timer));
    const isProbable = outcome.status === 'ok' && outcome.certainty === 'probable';
    this.progress.set({
      outcome,
      verifying: isProbable && (typeof prove === 'function' ? prove(outcome) : prove),
      timedOut: performance.now() - startedAt >= (this.job.timeoutMs ?? DEFAULT_TIMEOUT_MS),
    });
  }
}
