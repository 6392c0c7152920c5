import { type ReactNode, useMemo, useRef } from 'react';
import { nameToLatex } from '../../engine/text.ts';
import { Answers } from '../answers/Answers.tsx';
import { LoneMatrix } from '../answers/lazy-views.ts';
import { AfterFirstFrame } from '../components/AfterFirstFrame.tsx';
import { JobStatus } from '../components/JobStatus.tsx';
import { lazyView } from '../components/lazy-view.ts';
import { Section } from '../components/Section.tsx';
import { Tex } from '../components/Tex.tsx';
import { Veil } from '../components/Veil.tsx';
import { useAnswersHidden, usePageField, useSheetField } from '../document/store.ts';
import { GroupFigures } from '../editor/GroupFigures.tsx';
import { LinesDisplay } from '../editor/LinesDisplay.tsx';
import { LinesEditor } from '../editor/LinesEditor.tsx';
import { PageNote, PageSettings } from '../editor/PageText.tsx';
import { ExerciseSettings, PageExercise } from '../exercises/PageExercise.tsx';
import { InputState } from '../jobs/use-job.ts';
import { UnusedProofs } from '../proofs/lazy-views.ts';
import type { PageGroup, PageReading } from '../reading/read-page.ts';
import type { Reading } from '../reading/reading.ts';
import { OtherGroups, usePageReading, useReading } from '../reading/use-reading.ts';
import { PageBar } from './PageBar.tsx';

const Slide = lazyView(async () => (await import('../present/Slide.tsx')).Slide);
const RangeTable = lazyView(async () => (await import('../table/RangeTable.tsx')).RangeTable);

function publishHeight(element: HTMLElement): () => void {
  const observer = new ResizeObserver(() => element.style.setProperty('--height', `${element.offsetHeight}px`));
  observer.observe(element);
  return () => observer.disconnect();
}

/** The group that the page names as its second, or else the last other one of the same size. */
function secondOf({ groups, shown }: PageReading, wanted: number): PageGroup | undefined {
  const first = groups.find(({ line }) => line === shown);
  const others = groups.filter((group) => group !== first);
  return wanted > 0 && wanted !== shown
    ? others.find(({ line }) => line === wanted)
    : others.findLast(({ n }) => n === first?.n);
}

/** On a narrow screen, the main answer stays in sight while the lines are edited. */
function Glance({ reading, isStale }: { reading?: Reading; isStale: boolean }): ReactNode {
  return (
    <p className="glance" data-stale={isStale} aria-hidden="true">
      {reading && (
        <>
          <Tex>{nameToLatex(reading.name)}</Tex>: <GroupFigures reading={reading} />
        </>
      )}
    </p>
  );
}

/** One page of the sheet: its note and its lines on the left, and the answers on the right. */
function OpenPage(): ReactNode {
  const { read, state } = usePageReading();
  const [view, isHidden, wantedSecond] = [useSheetField('view'), useAnswersHidden(), usePageField('second')];
  const hasExercise = usePageField('exercise') !== undefined;
  const shown = read?.groups.find(({ line }) => line === read.shown);
  const { reading: current, spelling } = useReading(read?.range ? undefined : shown, read?.fields);
  const second = useReading(read && secondOf(read, wantedSecond)).reading;
  const others = useMemo(() => ({ groups: read?.groups ?? [], second }), [read, second]);
  const failure = [state.outcome, spelling.outcome].find((outcome) => outcome && outcome.status !== 'ok');
  const isEmpty = read?.shown === 0;
  const last = useRef(current);
  last.current = isEmpty || failure || read?.range ? undefined : (current ?? last.current);
  const reading = last.current;
  const isMistaken = read !== undefined && !isEmpty && !shown;
  const input = isMistaken ? 'mistaken' : current && state.answer ? 'settled' : 'reading';

  const withReading = (views: ReactNode): ReactNode => (
    <InputState value={input}>
      <OtherGroups value={others}>{views}</OtherGroups>
    </InputState>
  );
  const progress = (
    <>
      {failure && 'message' in failure && (
        <p className="problem" role="alert">
          {failure.message}
        </p>
      )}
      <JobStatus state={spelling} />
      {read?.range && !isEmpty && <RangeTable read={read} range={read.range} />}
    </>
  );

  if (view === 'present') {
    const isBusy = !failure && !state.slow && !spelling.slow && (!read || Boolean(shown && !read.range && !reading));
    const words = (
      <InputState value="settled">
        <Section resetKey={read}>
          <PageNote />
          <LinesDisplay read={read} />
          <PageExercise />
        </Section>
      </InputState>
    );
    return withReading(
      <Slide reading={reading} second={second} isBusy={isBusy} words={words}>
        {progress}
      </Slide>,
    );
  }

  // An exercise stands in the place of hidden answers. The questions are hidden too, since their samples could tell.
  const isSet = isHidden && hasExercise;
  // A new group hides its answers again.
  const key = isHidden ? JSON.stringify({ ...reading?.group, certificate: undefined }) : '';
  const answers = reading && <Answers key={key} reading={reading} second={second} />;
  return (
    <>
      <section ref={publishHeight} className="lines-column" aria-label="Lines">
        {!isHidden && !read?.range && <Glance reading={reading} isStale={input !== 'settled'} />}
        <AfterFirstFrame>
          <Section resetKey={read}>
            <PageNote />
            {!isSet && <PageExercise />}
            {view === 'lab' ? <LinesEditor read={read} /> : <LinesDisplay read={read} />}
            {view === 'lab' && read?.unusedProofs && <UnusedProofs read={read} />}
            {view === 'lab' && (
              <div className="page-folds">
                <PageSettings />
                <ExerciseSettings read={read} />
              </div>
            )}
          </Section>
        </AfterFirstFrame>
        <JobStatus state={state} />
      </section>
      <section className="answers" aria-labelledby="answers-label" tabIndex={-1}>
        <div className="answers-bar">
          <h2 className="label" id="answers-label">
            {isSet ? 'The exercise' : 'The answers'}
          </h2>
          <span role="status">{isMistaken && 'wait for the lines to be finished'}</span>
        </div>
        {isSet && <PageExercise />}
        {isEmpty && !isSet && (
          <p className="small">They appear as soon as a line gives a group. Type one, or choose from Add.</p>
        )}
        {isEmpty && !isSet && read.lines.some(({ kind }) => kind === 'matrix') && <LoneMatrix lines={read.lines} />}
        {progress}
        {withReading(
          isSet && answers ? (
            <Veil key={key} hides="the answers">
              {answers}
            </Veil>
          ) : (
            answers
          ),
        )}
      </section>
    </>
  );
}

export function Workspace(): ReactNode {
  return (
    <div className="workspace">
      <PageBar />
      <OpenPage key={useSheetField('at')} />
    </div>
  );
}
