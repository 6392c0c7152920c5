import { type ComponentType, type ReactNode, useContext } from 'react';
import { Section } from '../components/Section.tsx';
import { GroupNames, MathText } from '../components/Tex.tsx';
import { editPage, usePageField } from '../document/store.ts';
import type { ViewProps } from '../reading/reading.ts';
import { Around, AsWord, Compare } from './lazy-views.ts';
import { Membership } from './Membership.tsx';
import { Orbit } from './Orbit.tsx';
import { Stabilizer } from './Stabilizer.tsx';

interface Question {
  /** Permalinks hold it, so it never changes. */
  name: string;
  title: string;
  View: ComponentType<ViewProps>;
}

const QUESTIONS: Question[] = [
  { name: 'member', title: 'Is $g$ in $H$?', View: Membership },
  { name: 'word', title: '$g$ as a word', View: AsWord },
  { name: 'orbit', title: 'Can $H$ take $u$ to $v$?', View: Orbit },
  { name: 'stabilizer', title: 'What fixes $u$?', View: Stabilizer },
  { name: 'normal', title: 'Groups around $H$', View: Around },
  { name: 'compare', title: 'Compare', View: Compare },
];

/** The questions in a row, and under it the one that is open. So opening one never moves another. */
export function Questions({ reading }: ViewProps): ReactNode {
  const asked = usePageField('question');
  const { H = 'H' } = useContext(GroupNames);
  const open = QUESTIONS.find(({ name }) => name === asked);
  return (
    <div className="questions">
      <div className="question-row">
        {QUESTIONS.map(({ name, title }) => (
          <button
            key={name}
            type="button"
            aria-label={title.replaceAll('$', '').replace('H', () => H)}
            aria-expanded={name === asked}
            onClick={() => editPage({ question: name === asked ? '' : name }, 'question')}
          >
            <MathText>{title}</MathText>
          </button>
        ))}
      </div>
      {open && (
        <div key={open.name} className="question-body" data-question={open.name}>
          <h3 className="visually-hidden">
            <MathText>{open.title}</MathText>
          </h3>
          <Section resetKey={reading}>
            <open.View reading={reading} />
          </Section>
        </div>
      )}
    </div>
  );
}
