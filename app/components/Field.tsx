import { type ChangeEvent, type ReactNode, useId } from 'react';
import { editInputs, useInput } from '../document/store.ts';
import { Mistake, type Problem } from './Mistake.tsx';

/** Keeps phones and browsers from correcting mathematics. */
export const VERBATIM = { autoComplete: 'off', autoCapitalize: 'off', autoCorrect: 'off', spellCheck: false } as const;

const MOST_ROWS = 14;

interface FieldProps {
  value: string;
  onChange(text: string): void;
  /** The accessible name, and the visible one unless `prefix` is given. */
  label: string;
  prefix?: ReactNode;
  placeholder?: string;
  /** Makes it a text area of at least this many rows, which grows with its text. */
  rows?: number;
  /** What reading the field gave: its mistake, or its notes. */
  reading?: { problem?: Problem; notes?: readonly Problem[] };
}

/** A text input with its mistake marked in place. */
export function Field({ value, onChange, label, prefix = label, placeholder, rows, reading }: FieldProps): ReactNode {
  const id = useId();
  const problem = reading?.problem;
  const control = {
    ...VERBATIM,
    id,
    value,
    placeholder,
    'aria-label': label,
    'aria-invalid': problem !== undefined,
    'aria-describedby': problem && `${id}-problem`,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>): void => onChange(event.target.value),
  };
  return (
    <div className="field">
      <div className="field-line">
        {prefix && <label htmlFor={id}>{prefix}</label>}
        {rows ? (
          <textarea {...control} rows={Math.max(rows, value.split('\n', MOST_ROWS).length)} />
        ) : (
          <input {...control} type="text" />
        )}
      </div>
      {problem && <Mistake problem={problem} text={value} id={`${id}-problem`} />}
      {reading?.notes?.map(({ message }) => (
        <p key={message} className="small" role="note">
          {message}
        </p>
      ))}
    </div>
  );
}

/** The field for one of the page's `inputs`. */
export function InputField({ name, ...rest }: { name: string } & Omit<FieldProps, 'value' | 'onChange'>): ReactNode {
  return <Field {...rest} value={useInput(name)} onChange={(text) => editInputs({ [name]: text }, name)} />;
}
