import type { ReactNode } from 'react';
import { Certainty } from '../components/Certainty.tsx';
import { JobStatus } from '../components/JobStatus.tsx';
import { Matrix } from '../components/Matrices.tsx';
import { MathText } from '../components/Tex.tsx';
import type { JobState } from '../jobs/use-job.ts';

const HEADS = {
  right: 'Right.',
  wrong: 'Not right.',
  unreadable: 'Not checked.',
  undecided: 'Undecided, so neither right nor wrong.',
  invalid: 'This exercise cannot be checked.',
} as const;

/** What the engine made of a reply. */
export function Judged({ state }: { state: JobState<'judge'> }): ReactNode {
  const { outcome, answer } = state;
  const verdict = outcome?.status === 'ok' ? outcome.verdict : outcome?.status;
  const reason = outcome?.status === 'ok' ? outcome.reason : outcome?.message;
  // The other reasons may quote what was typed.
  const isOurs = verdict === 'right' || verdict === 'wrong';
  return (
    <>
      <JobStatus state={state} />
      <div className="judged" role="status" data-verdict={verdict}>
        {answer?.certainty === 'probable' && <Certainty answer={answer} verifying={state.verifying} />}
        {verdict && (
          <p>
            <b>{HEADS[verdict]}</b> {reason && isOurs ? <MathText>{reason}</MathText> : reason}
          </p>
        )}
        <div className="witnesses">
          {answer?.witness && <Matrix matrix={answer.witness} label="h" />}
          {answer?.conjugator && <Matrix matrix={answer.conjugator} label="g" />}
        </div>
      </div>
    </>
  );
}
