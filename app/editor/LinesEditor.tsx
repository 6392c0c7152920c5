import { type ReactNode, useState } from 'react';
import { flushSync } from 'react-dom';
import { addGroup } from '../document/edit-lines.ts';
import { generatedText, gridOf, nameOf } from '../document/line-text.ts';
import { currentPage, editPage, usePageField } from '../document/store.ts';
import { useLater } from '../jobs/use-later.ts';
import type { PageReading } from '../reading/read-page.ts';
import type { Addition } from './additions.ts';
import { additionsBeside } from './additions.ts';
import { LineEditor } from './LineEditor.tsx';
import { hasOpenBracket } from './LineText.tsx';
import { firstFault, MISTAKE_ID, Mistakes } from './Mistakes.tsx';

const LINES_AT_FIRST = 30;
const PAUSE_MS = 1000;

/** While the reading trails an added or removed line, a line is found by its text. */
function positionIn(read: PageReading, lines: readonly string[], index: number): number {
  return read.texts.length === lines.length ? index : read.texts.indexOf(lines[index]);
}

/** The line on show, as the reading counts them. A group that has just been chosen does not wait for the next reading. */
function shownIn(read: PageReading, lines: readonly string[], chosen: number): number {
  const line = chosen > 0 ? positionIn(read, lines, chosen - 1) + 1 : 0;
  return read.groups.some((group) => group.line === line) ? line : read.shown;
}

const identityOf = (text: string): string => nameOf(text) ?? text;

function AddBar({ read }: { read?: PageReading }): ReactNode {
  const { lines: known = [], texts = [], groups = [], shown = 0 } = read ?? {};
  // The reading trails the page, and a line that has gone since must not decide the size of a new one.
  const onPage = new Set(usePageField('lines').map(identityOf));
  const isOnPage = (index: number): boolean => onPage.has(identityOf(texts[index] ?? ''));
  const lines = known.filter((_, i) => isOnPage(i));
  const sizes = lines.flatMap((line) => (line.kind === 'matrix' ? line.matrix.length : []));
  const group = groups.find(({ line }) => line === shown && isOnPage(line - 1));
  const n = group?.n ?? sizes[0] ?? 2;
  const loose = lines.flatMap(({ kind, name }) => (kind === 'matrix' && shown === 0 ? (name ?? []) : []));

  function add(addition: Addition): void {
    const before = currentPage();
    const { page, line } = addition.add(before, n, shown > before.lines.length ? 0 : shown);
    flushSync(() => editPage(page));
    document.querySelector<HTMLElement>(`[data-line="${line}"] :is(textarea, .grid input)`)?.focus();
  }

  return (
    <div className="add-bar">
      <span className="label">Add</span>
      {additionsBeside(group).map((addition) => (
        <button
          key={addition.label}
          type="button"
          className="quiet"
          aria-label={`Add ${addition.label}`}
          onClick={() => add(addition)}
        >
          {addition.label}
        </button>
      ))}
      {loose.length > 0 && (
        <button type="button" onClick={() => addGroup(generatedText(loose))}>
          The group that these matrices generate
        </button>
      )}
    </div>
  );
}

/** The lines of the open page, an empty one to type into, and "Add". */
export function LinesEditor({ read }: { read?: PageReading }): ReactNode {
  const lines = usePageField('lines');
  const chosen = usePageField('show');
  const shown = read && shownIn(read, lines, chosen);
  const hasRange = read?.range !== undefined;
  const [typingIn, setTypingIn] = useState<number>();
  const [room, setRoom] = useState(LINES_AT_FIRST);
  const hasPaused = useLater(lines, PAUSE_MS) !== undefined;
  // What is half typed is not yet a mistake.
  const typed = typingIn === undefined ? undefined : lines[typingIn - 1];
  const isUnfinished = typed !== undefined && (!hasPaused || hasOpenBracket(typed) || gridOf(typed) !== undefined);
  const faulty = isUnfinished ? 0 : firstFault(read);

  const editors = [...lines, undefined].map((text, i) => {
    if (i >= room && text !== undefined && nameOf(text) !== undefined && read?.lines[i]?.kind === 'matrix') return null;
    if (i >= room && !read) return null;
    const at = read && text !== undefined ? positionIn(read, lines, i) : -1;
    const group = read?.groups.find(({ line }) => line === at + 1);
    return (
      <LineEditor
        // biome-ignore lint/suspicious/noArrayIndexKey: a line is known only by its place.
        key={i}
        number={i + 1}
        text={text}
        read={read?.lines[at]}
        group={group && (at === i ? group : { ...group, line: i + 1 })}
        isShown={at >= 0 && shown === at + 1}
        hasRange={hasRange}
        problemId={at >= 0 && faulty === at + 1 ? MISTAKE_ID : undefined}
        onTyping={setTypingIn}
      />
    );
  });
  const unseen = editors.filter((editor) => editor === null).length;

  return (
    <>
      <ol className="lines">{editors}</ol>
      {unseen > 0 && (
        <button type="button" onClick={() => setRoom(room + LINES_AT_FIRST)}>
          Show more of the {unseen} other matrices
        </button>
      )}
      <AddBar read={read} />
      <Mistakes read={read} faulty={faulty} />
    </>
  );
}
