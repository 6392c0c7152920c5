import type { ReactNode } from 'react';
import { lazyView } from '../components/lazy-view.ts';
import { Why } from '../components/Why.tsx';
import { usePageField } from '../document/store.ts';
import type { PageReading } from '../reading/read-page.ts';

const ExerciseBox = lazyView(async () => (await import('./ExerciseBox.tsx')).ExerciseBox);
const ExerciseForm = lazyView(async () => (await import('./ExerciseForm.tsx')).ExerciseForm);

/** The exercise of the open page, if it has one. */
export function PageExercise(): ReactNode {
  const exercise = usePageField('exercise');
  return exercise && <ExerciseBox exercise={exercise} />;
}

export function ExerciseSettings({ read }: { read?: PageReading }): ReactNode {
  return (
    <div className="settings">
      <Why label={usePageField('exercise') ? 'Change the exercise' : 'Set an exercise'} topic="exercise">
        <ExerciseForm read={read} />
      </Why>
    </div>
  );
}
