import type { ReactNode } from 'react';
import { GLOSSARY, type GlossaryTerm } from './glossary.ts';
import { MathText } from './Tex.tsx';
import { useFold } from './use-fold.ts';

/** A term whose definition opens under its line. The children, if any, are the words shown instead of the term. */
export function Term({ name, children }: { name: GlossaryTerm; children?: ReactNode }): ReactNode {
  const [open, setOpen] = useFold(name);
  return (
    <>
      <button type="button" className="term" aria-expanded={open} onClick={() => setOpen(!open)}>
        {children ?? name}
      </button>
      {open && (
        <span className="definition" role="note">
          <MathText>{GLOSSARY[name]}</MathText>
        </span>
      )}
    </>
  );
}
