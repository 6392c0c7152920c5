import { useMemo, useRef } from 'react';
import type { LabDocument } from '../document/document.ts';
import { type JobState, useJob } from '../jobs/use-job.ts';
import { type Form, parseJob, readForm } from './read-form.ts';
import type { Reading } from './reading.ts';

export interface FormState {
  /** The last form that was read. It trails the document by one round trip. */
  form?: Form;
  /** The last reading without a mistake. */
  reading?: Reading;
  /** Whether `reading` is that of the document as it stands. */
  isSettled: boolean;
  parse: JobState<'read'>;
}

export function useForm(document: LabDocument): FormState {
  const parse = useJob(parseJob(document));
  const { outcome } = parse;
  const { entry, ambient, family, s, t } = document;
  // biome-ignore lint/correctness/useExhaustiveDependencies: every other field that is read goes through the job.
  const current = useMemo(() => outcome && readForm(document, outcome), [outcome, entry, ambient, family, s, t]);
  const last = useRef<Pick<FormState, 'form' | 'reading'>>({});
  last.current = { form: current ?? last.current.form, reading: current?.reading ?? last.current.reading };
  return { ...last.current, isSettled: current?.reading !== undefined, parse };
}
