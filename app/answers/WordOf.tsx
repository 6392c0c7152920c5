import type { ReactNode } from 'react';
import type { MatrixInput, Ok } from '../../engine/format.ts';
import { MatrixList } from '../components/Matrices.tsx';
import { MathText } from '../components/Tex.tsx';
import { Why } from '../components/Why.tsx';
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
  /** Whether to say what the letters of the word stand for. Of several words, only the last does. */
  hasKey?: boolean;
}

function Spelt({
  reading,
  subject,
  hasKey = true,
  answer,
}: Omit<WordOfProps, 'matrix'> & { answer: Ok<'contains'> }): ReactNode {
  const { word, wordModulus: modulus = reading.modulus, wordGenerators } = answer;
  if (!word) return null;
  if (!wordGenerators && reading.isListed) return <Word word={word} subject={subject} over={{ ...reading, modulus }} />;
  const generators = wordGenerators ?? reading.matrices;
  const matrices = 'op' in generators ? undefined : generators;
  const length = 'op' in generators ? Number(generators.count) : generators.length;
  const letter = matrices ? 'h' : 'x';
  const names = Array.from({ length }, (_, i) => `${letter}${i + 1}`);
  const written = <Word word={word} subject={subject} over={{ names, modulus }} />;
  if (!hasKey) return written;
  return (
    <>
      {written}
      {matrices ? (
        length > 0 && <MatrixList matrices={matrices} label={(i) => `h_{${i + 1}}`} />
      ) : (
        <p className="small">
          <MathText>The $x_k$ are the independent generators of $H$, in the list below.</MathText>
        </p>
      )}
    </>
  );
}

/** An element as a word in the generators. It is a job of its own, so that a slow word never holds up an answer. */
export function WordOf({ matrix, ...shown }: WordOfProps): ReactNode {
  const { reading } = shown;
  const job = { op: 'contains', group: reading.group, matrix, word: true, ...useProofTime(reading) } as const;
  return (
    <Answer state={useJob(job, { prove: false })} quiet>
      {(answer) => <Spelt {...shown} answer={answer} />}
    </Answer>
  );
}

/** Whether there are generators for a word. A group that is given as Γ(m) alone has none. */
export const hasWords = ({ group }: Reading): boolean => group.generators?.length !== 0;

/** The word stands in sight if the user chose the generators, and is folded if the engine did. */
export function WordOnOffer(props: WordOfProps): ReactNode {
  if (!hasWords(props.reading)) return null;
  const word = <WordOf {...props} />;
  return props.reading.isListed ? word : <Why label="As a word in generators of the group">{word}</Why>;
}
