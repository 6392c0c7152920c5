/**
 * The markup of titles and notes: $…$ is mathematics, «…» is something to type, and [[term]] or [[term|words]] opens a
 * definition. A backslash before an opening sign makes it plain text.
 */
export interface Piece {
  kind: 'text' | 'mathematics' | 'typed' | 'term';
  text: string;
}

const MARKED = /(\\(?:\$|«|\[\[)|\$[^$]+\$|«[^«»]+»|\[\[[\p{L} ]+(?:\|[^[\]]+)?\]\])/u;

export function piecesOf(marked: string): Piece[] {
  return marked.split(MARKED).map((part, i): Piece => {
    if (i % 2 === 0) return { kind: 'text', text: part };
    if (part[0] === '\\') return { kind: 'text', text: part.slice(1) };
    if (part[0] === '[') return { kind: 'term', text: part.slice(2, -2) };
    return { kind: part[0] === '$' ? 'mathematics' : 'typed', text: part.slice(1, -1) };
  });
}

/** The markup that shows a text exactly as it is. */
export function verbatim(text: string): string {
  return text.replace(/\$|«|\[\[/g, '\\$&');
}

/** For where nothing can be typeset, such as the title of a window. */
export function withoutMarkup(marked: string): string {
  return piecesOf(marked)
    .map(({ kind, text }) => (kind === 'mathematics' ? text.replace(/[\\{}]/g, '') : text))
    .join('');
}
