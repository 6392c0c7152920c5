import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Drawn, Named, Summary } from '../answers/Answers.tsx';
import { Questions } from '../answers/Questions.tsx';
import { usePageField } from '../document/store.ts';
import type { Reading, ViewProps } from '../reading/reading.ts';
import { listenToClicker } from './clicker.ts';
import { keepFitted } from './fit.ts';
import './slide.css';

/** These answers are too long to share a slide with a picture. */
const LONG_QUESTIONS = ['stabilizer', 'normal', 'compare'];

interface SlideProps {
  reading?: Reading;
  second?: Reading;
  /** The lines have not been read yet. */
  isBusy: boolean;
  /** The note, the lines and the exercise. */
  words: ReactNode;
  /** What stands in place of the answers: a table, or a failure. */
  children: ReactNode;
}

/** Whether the pictures fill the screen. F switches that, and Escape undoes it before it ends the presentation. */
function useFilled(): [boolean, () => void] {
  const [isFilled, setFilled] = useState(false);
  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const { key, target, ctrlKey, metaKey, altKey } = event;
      const isTyping = target instanceof Element && target.closest('dialog, textarea, input:not([type="radio"])');
      if (isTyping || ctrlKey || metaKey || altKey || !(key === 'f' || (key === 'Escape' && isFilled))) return;
      event.preventDefault();
      setFilled(!isFilled);
    }
    addEventListener('keydown', onKey, true);
    return () => removeEventListener('keydown', onKey, true);
  }, [isFilled]);
  return [isFilled, () => setFilled(!isFilled)];
}

/** The open page, set to fit the screen. Its answers wait for the clicker. */
export function Slide({ reading, second, isBusy, words, children }: SlideProps): ReactNode {
  const slide = useRef<HTMLDivElement>(null);
  const [opened, note, exercise] = [usePageField('question'), usePageField('note'), usePageField('exercise')];
  const picture = usePageField('picture');
  const beside = usePageField('beside') && reading ? second : undefined;
  // Compare is where two groups are put side by side, and then they are what the slide is about.
  const question = beside && opened === 'compare' ? '' : opened;
  const [wantsFilled, switchFilled] = useFilled();
  useEffect(() => (slide.current ? listenToClicker(slide.current) : undefined), []);
  useEffect(() => (slide.current ? keepFitted(slide.current) : undefined), []);

  const isWorded = !reading || note !== '' || exercise !== undefined;
  const isLong = reading !== undefined && LONG_QUESTIONS.includes(question);
  // A note, a question and a picture are too much for one slide, so there the picture must have been chosen.
  const hasPictures = reading !== undefined && !isLong && !(isWorded && question && !picture);
  const isFilled = wantsFilled && hasPictures;
  const unworded = isLong ? 'long' : 'plain';
  const layout = beside ? 'pair' : isWorded ? 'worded' : unworded;
  const shown = [reading, beside].filter((each) => each !== undefined).toSorted((a, b) => a.line - b.line);
  const forEach = (View: (props: ViewProps) => ReactNode): ReactNode =>
    shown.map((each) => (
      <div key={each.line}>
        <Named reading={each}>
          <View reading={each} />
        </Named>
      </div>
    ));
  const asked = reading && question && (
    <Named reading={reading} second={second}>
      <Questions reading={reading} />
    </Named>
  );

  return (
    <div ref={slide} className="slide" data-layout={isFilled ? 'filled' : layout} aria-busy={isBusy}>
      <section className="slide-words" aria-label="Lines">
        {words}
      </section>
      <section className="slide-answers" aria-label="The answers">
        {children}
        <div className="side-by-side">{forEach(Summary)}</div>
        {!isLong && asked}
      </section>
      {isLong && <div className="slide-question">{asked}</div>}
      {hasPictures && (
        <section className="slide-pictures" aria-label="Pictures">
          {forEach(Drawn)}
          <button type="button" className="fill" title="The key F does the same" onClick={switchFilled}>
            {isFilled ? 'Back to the slide' : 'Fill the screen'}
          </button>
        </section>
      )}
    </div>
  );
}
