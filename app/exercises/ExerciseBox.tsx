import type { ReactNode } from 'react';
import { Prose } from '../components/Prose.tsx';
import { Veil } from '../components/Veil.tsx';
import { Why } from '../components/Why.tsx';
import type { Exercise } from '../document/sheet.ts';
import { useAnswersHidden, useSheetField } from '../document/store.ts';
import './exercises.css';
import { askedBy } from './questions.ts';
import { Reply } from './Reply.tsx';

/** What a page asks of its reader. */
export function ExerciseBox({ exercise }: { exercise: Exercise }): ReactNode {
  const { prompt, about, explanation } = exercise;
  const asks = askedBy(exercise);
  const id = JSON.stringify([useSheetField('at'), asks, about]);
  const isHidden = useAnswersHidden();
  const explained = <Prose>{explanation}</Prose>;
  return (
    <div className="exercise">
      {prompt && <Prose>{prompt}</Prose>}
      {asks && <Reply key={id} asks={asks} id={id} />}
      {explanation &&
        (isHidden ? <Veil hides="the explanation">{explained}</Veil> : <Why label="The explanation">{explained}</Why>)}
    </div>
  );
}
