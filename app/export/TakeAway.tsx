import { type ReactNode, useContext, useState } from 'react';
import type { Job, Ok } from '../../engine/format.ts';
import { reportToLatex, reportToText } from '../../engine/text.ts';
import { lazyView } from '../components/lazy-view.ts';
import { ShownGroup } from '../reading/use-reading.ts';
import { CopyButton } from './CopyButton.tsx';
import { questionOf } from './check.ts';
import { reportOf } from './report.ts';
import './export.css';

const CheckElsewhere = lazyView(async () => (await import('./CheckElsewhere.tsx')).CheckElsewhere);

export interface TakeAwayProps {
  job: Job;
  answer: Ok;
}

/** The ways to take an answer away: as text, as LaTeX, or as a script for another system. */
export function TakeAway({ job, answer }: TakeAwayProps): ReactNode {
  const [checking, setChecking] = useState(false);
  const shown = useContext(ShownGroup);
  const report = reportOf(job, answer, shown);
  if (report.facts.length + report.matrices.length === 0 && !report.word) return null;
  return (
    <div className="take-away">
      <CopyButton className="quiet" text={() => reportToText(report)}>
        Copy text
      </CopyButton>
      <CopyButton className="quiet" text={() => reportToLatex(report)}>
        Copy LaTeX
      </CopyButton>
      {questionOf(job) && (
        <button type="button" className="quiet" onClick={() => setChecking(true)}>
          Check this elsewhere
        </button>
      )}
      {checking && (
        <CheckElsewhere job={job} answer={answer} names={shown?.names ?? []} onClose={() => setChecking(false)} />
      )}
    </div>
  );
}
