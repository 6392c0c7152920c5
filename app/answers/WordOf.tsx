import type { ReactNode } from 'react';
import type { MatrixInput } from '../../engine/format.ts';
import { useProofTime } from '../discovery/use-closure.ts';
import { useJob } from '../jobs/use-job.ts';
import type { Reading } from '../reading/reading.ts';
import { Answer } from '../results/Answer.tsx';
import { Word } from '../results/Word.tsx';

interface WordOfProps {
  reading: Reading;
  /** An element of the group. */
  matrix: MatrixInput;
  subject: string;
}

/** An element as a word in the generators. It is a job of its own, so that a slow word never holds up an answer. */
export function WordOf({ reading, matrix, subject }: WordOfProps): ReactNode {
  const hasGenerators = reading.names.length > 0;
  const job = { op: 'contains', group: reading.group, matrix, word: true, ...useProofTime(reading) } as const;
  const state = useJob(hasGenerators ? job : undefined, { prove: false });
  if (!hasGenerators) return null;
  return (
    <Answer state={state} quiet>
      {({ word, wordModulus = reading.modulus }) =>
        word && <Word word={word} subject={subject} over={{ ...reading, modulus: wordModulus }} />
      }
    </Answer>
  );
}
