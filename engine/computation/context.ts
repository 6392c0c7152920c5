import type { Reasoning } from './fact.ts';
import { OutOfTime } from './failures.ts';
import { DEFAULT_PROOF_MS, DEFAULT_TIMEOUT_MS, STEPS_PER_MS } from './limits.ts';
import { Random } from './random.ts';

/** What every long computation is handed: its randomness, its limits, and its standard of proof. */
export interface Context extends Reasoning, Deadline {
  readonly seed: number;
  readonly random: Random;
  /** When set, nothing may rest on sampling: prove it, or throw `Undecided`. */
  readonly verify: boolean;
  /** The budget of a search that might never end, such as that for a proof of finite index. */
  readonly searchSteps: number;
  /** The largest budget of any search: the steps of half the job's time limit. */
  readonly mostSteps: number;
  /** Names the work in hand, in words that follow "while": "building the stabilizer chain". */
  stage(name: string): void;
}

export interface Deadline {
  /** Throws `OutOfTime` once the job's time is up. Nothing else reads the clock. Call it about once a millisecond. */
  checkpoint(): void;
}

export interface ContextOptions {
  readonly seed?: number;
  readonly timeoutMs?: number;
  readonly proofMs?: number;
  readonly verify?: boolean;
}

/** For work whose result is checked afterwards, so that it may sample freely. */
export const unchecked = (context: Context): Context => ({ ...context, verify: false, restOn: (): void => {} });

export function createContext(options: ContextOptions = {}, onStage?: (name: string) => void): Context {
  const { seed = 0, timeoutMs = DEFAULT_TIMEOUT_MS, proofMs = DEFAULT_PROOF_MS, verify = false } = options;
  const clock = performance;
  const deadline = clock.now() + timeoutMs;
  let current = 'computing';
  return {
    seed,
    random: new Random(seed),
    verify,
    searchSteps: STEPS_PER_MS * Math.min(proofMs, timeoutMs / 2),
    mostSteps: STEPS_PER_MS * (timeoutMs / 2),
    checkpoint(): void {
      if (clock.now() <= deadline) return;
      throw new OutOfTime(
        `The time limit of ${timeoutMs} ms passed while ${current}. Allow more time, or try a smaller case.`,
      );
    },
    stage(name: string): void {
      if (name === current) return;
      current = name;
      onStage?.(name);
    },
    restOn: (): void => {},
  };
}
