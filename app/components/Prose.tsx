import type { ReactNode } from 'react';
import type { Piece } from '../document/markup.ts';
import { piecesOf } from '../document/markup.ts';
import type { GlossaryTerm } from './glossary.ts';
import { GLOSSARY } from './glossary.ts';
import { Term } from './Term.tsx';
import { Tex } from './Tex.tsx';

/** KaTeX's time grows with the source, and a link may hold megabytes. */
const LONGEST_FORMULA = 2000;
const MOST_PIECES = 1000;
/** A macro that is defined in a formula can make it grow without bound. */
const DEFINITION = /\\(?:[gex]?def|let|futurelet|(?:re)?newcommand|providecommand)/;

function drawPiece({ kind, text }: Piece, key: number): ReactNode {
  if (kind === 'text' || key >= MOST_PIECES) return text;
  if (kind === 'typed') return <kbd key={key}>{text}</kbd>;
  if (kind === 'mathematics')
    return text.length > LONGEST_FORMULA || DEFINITION.test(text) ? `$${text}$` : <Tex key={key}>{text}</Tex>;
  const [name, words] = text.split('|');
  if (!Object.hasOwn(GLOSSARY, name)) return `[[${text}]]`;
  return (
    <Term key={key} name={name as GlossaryTerm}>
      {words}
    </Term>
  );
}

/** A user's or a lesson's words, in the markup of `markup.ts`. */
export function Marked({ children }: { children: string }): ReactNode {
  return piecesOf(children).map(drawPiece);
}

/** The same in paragraphs, which an empty line parts. */
export function Prose({ children }: { children: string }): ReactNode {
  return children.split(/\n{2,}/).map((paragraph, i) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: a paragraph is known only by its place.
    <p key={i} className="prose">
      <Marked>{paragraph}</Marked>
    </p>
  ));
}
