import type { ReactNode } from 'react';
import type { Asked } from '../../engine/format.ts';
import { REPLY_KINDS } from '../../engine/format.ts';
import { Field } from '../components/Field.tsx';
import type { Exercise } from '../document/sheet.ts';
import { BLANK_EXERCISE } from '../document/sheet.ts';
import { currentPage, editPage, usePageField } from '../document/store.ts';
import { useJob } from '../jobs/use-job.ts';
import type { PageReading } from '../reading/read-page.ts';
import './exercises.css';
import { askedBy, asking, QUESTIONS } from './questions.ts';
import { usePosed } from './use-posed.ts';

const KINDS = { number: 'A number', yesNo: 'Yes or no', matrix: 'A matrix', group: 'A group' } as const;
const GIVENS = { matrix: 'Matrix', group: 'Other group', u: 'From u', v: 'To v' } as const;

function changed(change: Partial<Exercise>): Exercise | undefined {
  const exercise = { ...BLANK_EXERCISE, ...currentPage().exercise, ...change };
  return exercise.prompt || exercise.explanation || exercise.asks ? exercise : undefined;
}

/** A question starts with samples that fit the group on show. The first one that is chosen hides the answers. */
function choose(asks: Asked | '', read?: PageReading): void {
  const { exercise, hidden } = currentPage();
  if (asks === '') {
    editPage({ exercise: changed({ asks, reply: 'none', about: '' }) });
    return;
  }
  const shown = read?.groups.find(({ line }) => line === read.shown);
  const n = shown?.n ?? 2;
  const vector = (...start: number[]): string => Array.from({ length: n }, (_, i) => start[i] ?? 0).join(', ');
  const samples = {
    matrix: 't21(2)',
    group: read?.groups.findLast((group) => group !== shown && group.n === n)?.name ?? 'Gamma(2)',
    u: vector(0, 1),
    v: vector(2, 1),
  };
  const group = exercise?.about.split('\n')[0] || (shown?.name ?? '');
  const about = [group, ...(QUESTIONS[asks].givens ?? []).map((given) => samples[given])];
  editPage({ exercise: changed(asking(asks, about)), hidden: hidden || !askedBy(exercise) });
}

/** Tells the teacher when no reply could be right, or none could be checked. */
function Obstacle({ asks, hasRange }: { asks: Asked; hasRange: boolean }): ReactNode {
  const { outcome } = useJob(usePosed(asks)?.job, { background: true, prove: false });
  if (!outcome || outcome.status === 'ok') return null;
  return (
    <p className="problem" role="alert">
      {outcome.status === 'invalid' ? 'No reply can be right.' : 'Replies may stay undecided.'} {outcome.message}
      {hasRange && ' An exercise cannot use a number that has a range.'}
    </p>
  );
}

function Givens({ asks, about }: { asks: Asked; about: string }): ReactNode {
  const labels = ['Group', ...(QUESTIONS[asks].givens ?? []).map((given) => GIVENS[given])];
  const texts = labels.map((_, i) => about.split('\n')[i] ?? '');
  return labels.map((label, i) => (
    <Field
      key={label}
      label={label}
      placeholder={i === 0 ? 'The one on show' : undefined}
      value={texts[i]}
      onChange={(text) => editPage({ exercise: changed(asking(asks, texts.with(i, text))) }, label)}
    />
  ));
}

/** Where a teacher sets the exercise of the open page. */
export function ExerciseForm({ read }: { read?: PageReading }): ReactNode {
  const [exercise = BLANK_EXERCISE, hidden] = [usePageField('exercise'), usePageField('hidden')];
  const asks = askedBy(exercise);
  const all = Object.keys(QUESTIONS) as Asked[];
  return (
    <div className="exercise-form">
      <div className="field field-line">
        <label htmlFor="exercise-asks">Ask for</label>
        <select
          id="exercise-asks"
          value={asks ?? ''}
          onChange={(event) => choose(event.target.value as Asked | '', read)}
        >
          <option value="">Nothing that is checked</option>
          {Object.entries(KINDS).map(([kind, label]) => (
            <optgroup key={kind} label={label}>
              {all
                .filter((name) => REPLY_KINDS[name] === kind)
                .map((name) => (
                  <option key={name} value={name}>
                    {QUESTIONS[name].label}
                  </option>
                ))}
            </optgroup>
          ))}
        </select>
      </div>
      {asks && <Givens asks={asks} about={exercise.about} />}
      {asks && <Obstacle asks={asks} hasRange={read?.range !== undefined} />}
      <Field
        label="Your words"
        rows={1}
        placeholder="A hint, or something to try"
        value={exercise.prompt}
        onChange={(prompt) => editPage({ exercise: changed({ prompt }) }, 'prompt')}
      />
      <Field
        label="Explanation"
        rows={1}
        placeholder="To be read afterwards"
        value={exercise.explanation}
        onChange={(explanation) => editPage({ exercise: changed({ explanation }) }, 'explanation')}
      />
      <label className="row">
        <input type="checkbox" checked={hidden} onChange={() => editPage({ hidden: !hidden })} />
        Hide this page’s answers until they are revealed
      </label>
      <p className="small">
        Hiding is a courtesy and no secret: anyone with the link can reveal the answers. Replies are checked in the
        reader’s browser, and none is kept or sent to you.
      </p>
    </div>
  );
}
