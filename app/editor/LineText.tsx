import type { KeyboardEvent, ReactNode } from 'react';
import { VERBATIM } from '../components/Field.tsx';
import { Tex } from '../components/Tex.tsx';

interface LineTextProps {
  label: string;
  text: string;
  /** Covers the text while the field is not being edited. */
  typeset?: string;
  placeholder?: string;
  problemId?: string;
  onChange(text: string): void;
}

export function hasOpenBracket(text: string): boolean {
  const count = (signs: RegExp): number => text.match(signs)?.length ?? 0;
  return count(/[[({<⟨]/g) > count(/[\])}>⟩]/g);
}

/** Enter goes on to the empty line at the end, unless a bracket is open or Shift is held. */
function goOn(event: KeyboardEvent<HTMLTextAreaElement>): void {
  const { key, shiftKey, currentTarget } = event;
  if (key !== 'Enter' || shiftKey || hasOpenBracket(currentTarget.value)) return;
  event.preventDefault();
  currentTarget.closest('.lines')?.querySelector<HTMLElement>('.line:last-child textarea')?.focus();
}

/** A line as text. An unseen copy of the text gives the field its height. */
export function LineText({ label, text, typeset, placeholder, problemId, onChange }: LineTextProps): ReactNode {
  return (
    <div className="line-text" data-typeset={typeset !== undefined}>
      <span className="line-copy" aria-hidden="true">{`${text.slice(0, 2000)} `}</span>
      {typeset !== undefined && (
        <span className="line-typeset">
          <Tex>{typeset}</Tex>
        </span>
      )}
      <textarea
        {...VERBATIM}
        rows={1}
        value={text}
        placeholder={placeholder}
        aria-label={label}
        aria-invalid={problemId !== undefined}
        aria-describedby={problemId}
        onKeyDown={goOn}
        onChange={({ target }) => onChange(target.value)}
      />
    </div>
  );
}
