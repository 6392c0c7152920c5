import type { ReactNode } from 'react';
import type { Ok } from '../../engine/format.ts';
import { explainCertainty } from './evidence.ts';

const UNDECIDED = 'No answer was reached. That is not a “no”.';

interface CertaintyProps {
  /** Missing for a job that is undecided. */
  answer?: Pick<Ok, 'certainty' | 'evidence'>;
  verifying?: boolean;
}

export function Certainty({ answer, verifying = false }: CertaintyProps): ReactNode {
  const certainty = answer?.certainty ?? 'undecided';
  return (
    <span className="certainty" data-certainty={certainty} title={answer ? explainCertainty(answer) : UNDECIDED}>
      {certainty}
      {verifying && ', proving…'}
    </span>
  );
}
