import { type ReactNode, useState } from 'react';
import { Field } from '../components/Field.tsx';
import { Tex } from '../components/Tex.tsx';
import { editInputs, useInput } from '../document/store.ts';
import type { FieldReading, Reading } from '../reading/reading.ts';
import { type Input, isBlank, orSample } from './inputs.ts';

export interface QuestionField {
  /** What the question is asked about. It is empty while the field has a mistake. */
  value: FieldReading;
  isSample: boolean;
  field: ReactNode;
}

const LONGEST_QUOTED = 40;
const LABELS = { matrix: ['g', 'Matrix g'], u: ['u', 'Vector u'], v: ['v', 'Vector v'] } as const;

/**
 * A field of a question. While it is empty, its sample is asked about. Only what is typed for the group at hand can be
 * a mistake: a text that was left by another group and does not fit this one gives way to the sample, and is kept.
 */
export function useQuestionField(name: keyof typeof LABELS, { group }: Reading, input: Input): QuestionField {
  const text = useInput(name);
  const [typedFor, setTypedFor] = useState<string>();
  const subject = JSON.stringify(group);
  const { typed, ofSample, sample } = input;
  const misfit = typedFor === subject ? undefined : typed.problem;
  const [symbol, label] = LABELS[name];
  const quoted = text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text;
  const notes = misfit && [{ message: `“${quoted}” is set aside. ${misfit.message}` }];
  const field = (
    <Field
      label={label}
      prefix={<Tex>{`${symbol}=`}</Tex>}
      rows={name === 'matrix' ? 1 : undefined}
      placeholder={sample}
      value={misfit ? '' : text}
      reading={notes ? { notes } : typed}
      onChange={(changed) => {
        setTypedFor(subject);
        editInputs({ [name]: changed }, name);
      }}
    />
  );
  return { value: misfit ? ofSample : orSample(input), isSample: misfit !== undefined || isBlank(typed), field };
}
