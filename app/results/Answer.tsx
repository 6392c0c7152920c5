import { type ReactNode, useContext, useRef, useState } from 'react';
import type { Ok, Op } from '../../engine/format.ts';
import { AfterFirstFrame } from '../components/AfterFirstFrame.tsx';
import { Certainty } from '../components/Certainty.tsx';
import { JobStatus } from '../components/JobStatus.tsx';
import { Section } from '../components/Section.tsx';
import { LostFolds } from '../components/use-fold.ts';
import { Veil } from '../components/Veil.tsx';
import { TakeAway } from '../export/TakeAway.tsx';
import { InputState, type JobState } from '../jobs/use-job.ts';

interface AnswerProps<K extends Op> {
  state: JobState<K>;
  /** Leaves out the copy buttons, and the badge unless the answer is only probable. For pictures and side remarks. */
  quiet?: boolean;
  /** Shown under the reason when the job is undecided: what the user can do next. */
  whenUndecided?: ReactNode;
  /** What is offered to be revealed. */
  hides?: string;
  children(answer: Ok<K>): ReactNode;
}

function drawOutcome<K extends Op>({ state, quiet, whenUndecided, children }: AnswerProps<K>): ReactNode {
  const { answer, outcome } = state;
  if (answer) {
    return (
      <>
        {!(quiet && answer.certainty === 'proved') && <Certainty answer={answer} verifying={state.verifying} />}
        {children(answer)}
        {!quiet && state.job && (
          <AfterFirstFrame>
            <TakeAway job={state.job} answer={answer as Ok} />
          </AfterFirstFrame>
        )}
      </>
    );
  }
  if (!outcome || !('message' in outcome)) return null;
  if (outcome.status === 'invalid') return <p className="problem">{outcome.message}</p>;
  return (
    <>
      {!quiet && <Certainty />}
      <p className={quiet ? 'small' : undefined}>{outcome.message}</p>
      {state.timedOut && (
        <button type="button" onClick={state.retry}>
          Try for ten times as long
        </button>
      )}
      {whenUndecided}
    </>
  );
}

/**
 * The frame of every answer: its certainty, its progress and its failures. While a newer job runs, the last drawing
 * stays, faded. Where answers are hidden, it waits to be revealed. `children` must not call hooks.
 */
export function Answer<K extends Op>(props: AnswerProps<K>): ReactNode {
  const { state, hides = 'the answer' } = props;
  const input = useContext(InputState);
  const outerFolds = useContext(LostFolds);
  const [ownFolds] = useState(() => new Set<string>());
  const nested = outerFolds !== undefined;
  const drawing = useRef<ReactNode>(null);

  const isCurrent = state.outcome !== undefined && input === 'settled';
  if (isCurrent) drawing.current = drawOutcome(props);
  else if (state.cancelled) drawing.current = null;

  const frame = (
    <div className="answer" data-state={isCurrent ? 'current' : 'stale'}>
      <JobStatus state={state} />
      <div className="answer-body" inert={input === 'mistaken' || state.slow || !state.job}>
        <LostFolds value={outerFolds ?? ownFolds}>
          <Section resetKey={state.outcome}>{drawing.current}</Section>
        </LostFolds>
      </div>
    </div>
  );
  return nested ? frame : <Veil hides={hides}>{frame}</Veil>;
}
