import type { ReactNode } from 'react';
import type { MatrixInput } from '../../engine/format.ts';
import { useJob } from '../jobs/use-job.ts';
import { Answer } from '../results/Answer.tsx';
import { Word } from '../results/Word.tsx';

const S_AND_T = { names: ['S', 'T'] };

/** A matrix of SL(2,Z) as a word in S and T. `subject` is the TeX of what it equals. */
export function StandardWord({ matrix, subject = 'g' }: { matrix: MatrixInput; subject?: string }): ReactNode {
  return (
    <Answer state={useJob({ op: 'standardWord', matrix })} quiet>
      {({ word }) => <Word word={word} subject={subject} over={S_AND_T} />}
    </Answer>
  );
}
