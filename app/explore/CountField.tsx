import type { ReactNode } from 'react';
import { VERBATIM } from '../components/Field.tsx';
import { Stepper } from '../components/Stepper.tsx';
import { editInputs, useInput } from '../document/store.ts';
import './explore.css';

interface CountFieldProps {
  /** Its name among the page's inputs. */
  input: string;
  /** What counts while nothing is typed. */
  sample: string;
  label: string;
  children: ReactNode;
}

/** A positive integer that a question takes, with a stepper. */
export function CountField({ input, sample, label, children }: CountFieldProps): ReactNode {
  const typed = useInput(input);
  const set = (text: string): void => editInputs({ [input]: text }, input);
  return (
    <div className="row count-field">
      <label>
        {children}{' '}
        <input
          {...VERBATIM}
          type="text"
          inputMode="numeric"
          aria-label={label}
          size={Math.min(24, Math.max(4, (typed || sample).length))}
          value={typed}
          placeholder={sample}
          onChange={({ target }) => set(target.value)}
        />
      </label>
      <Stepper name={label} value={/^\s*\d+\s*$/.test(typed) ? typed : sample} least={1n} onChange={set} />
    </div>
  );
}
