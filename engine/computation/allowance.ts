import type { Context } from './context.ts';
import { Undecided } from './failures.ts';
import { DEFAULT_PROOF_MS, STEPS_PER_MS } from './limits.ts';

/** Counts work, and throws `Undecided` once there has been too much. */
export type Spend = (steps: number) => void;

/** The budget of an enumeration that must be whole to be of use. A `proofMs` above the default raises it. */
export function allowance(reason: string, context: Context): Spend {
  const most = Math.min(context.mostSteps, Math.max(context.searchSteps, DEFAULT_PROOF_MS * STEPS_PER_MS));
  let [spent, checked] = [0, 0];
  return (steps) => {
    spent += steps;
    if (spent > most) throw new Undecided(`${reason} A larger proofMs allows more steps.`);
    if (spent - checked < STEPS_PER_MS) return;
    checked = spent;
    context.checkpoint();
  };
}
