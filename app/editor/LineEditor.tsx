import { type ClipboardEvent, type FocusEvent, type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { defaultName } from '../../engine/text.ts';
import { Stepper } from '../components/Stepper.tsx';
import { removeLine, setLine } from '../document/edit-lines.ts';
import type { Grid } from '../document/line-text.ts';
import { freeName, gridLine, gridOf, nameOf } from '../document/line-text.ts';
import { currentPage, editPage, useAnswersHidden } from '../document/store.ts';
import type { Line, PageGroup } from '../reading/read-page.ts';
import { afterClick } from './after-click.ts';
import { CellGrid } from './CellGrid.tsx';
import { Determinant } from './Determinant.tsx';
import { GroupFacts } from './GroupFacts.tsx';
import { LineText } from './LineText.tsx';
import { understoodTex } from './line-tex.ts';
import { NamedControls } from './NamedControls.tsx';
import { pasteIntoGrid, SEVERAL_ENTRIES } from './paste.ts';
import { spellOut } from './spell-out.ts';

interface LineEditorProps {
  /** From 1. The line after the last is the empty one, which becomes a line when something is typed into it. */
  number: number;
  text: string | undefined;
  read?: Line;
  group?: PageGroup;
  isShown: boolean;
  hasRange: boolean;
  problemId?: string;
  /** Called with the line's number on every keystroke, and without one when the line is left. */
  onTyping(number?: number): void;
}

/** Grids of matrices and integers stand side by side, and a wide line has a row to itself. */
type Form = 'matrix' | 'number' | 'wide';

const INTEGER_LINE = /^(\s*[^\s=]+\s*=\s*)(-?\d{1,80})\s*$/;
const INVITATION = 'Type or paste matrices, or Gamma0(11)';

/** The cells of a matrix, or of a pattern with a modulus, under a name. */
function gridFor(text: string, read?: Line): Grid | undefined {
  if (read?.kind !== 'matrix') return gridOf(text);
  return gridOf(text) ?? { name: read.name ?? freeName(currentPage().lines, defaultName), cells: read.matrix };
}

/** One line. It is a grid where its text has that form, but text that is being typed stays text. */
export function LineEditor({
  number,
  text,
  read,
  group,
  isShown,
  hasRange,
  problemId,
  onTyping,
}: LineEditorProps): ReactNode {
  const element = useRef<HTMLLIElement>(null);
  /** While its text has the focus, the line keeps the form that it had. */
  const [heldForm, setHeldForm] = useState<Form>();
  const typed = text ?? '';
  const grid = heldForm ? undefined : gridOf(typed);
  const name = group?.name ?? nameOf(typed) ?? `line ${number}`;
  const [, head, integer] = INTEGER_LINE.exec(typed) ?? [];
  const isMatrix = grid ? grid.modulus === undefined : read?.kind === 'matrix';
  const form = heldForm ?? (grid && isMatrix ? 'matrix' : integer === undefined ? 'wide' : 'number');

  function type(changed: string, typingIn?: string): void {
    onTyping(number);
    if (text === undefined) editPage({ lines: [...currentPage().lines, changed], show: 0 }, `line ${number}`);
    else setLine(number, changed, typingIn);
  }

  function enter({ target }: FocusEvent): void {
    if (target instanceof HTMLTextAreaElement) setHeldForm(heldForm ?? form);
    if (group && !isShown && target.closest('.line-text, .grid')) editPage({ show: number }, 'show');
  }

  function leave({ relatedTarget }: FocusEvent): void {
    if (element.current?.contains(relatedTarget)) return;
    onTyping();
    // A grid is taller than its text, so it waits until the click that left the line has landed.
    afterClick(() => element.current?.contains(document.activeElement) || setHeldForm(undefined));
  }

  function switchView(): void {
    const cells = grid ? undefined : gridFor(typed, read);
    flushSync(() => {
      if (cells) setLine(number, gridLine(cells));
      setHeldForm(cells ? undefined : 'wide');
    });
    element.current?.querySelector<HTMLElement>('textarea, .grid input')?.focus();
  }

  function paste(event: ClipboardEvent): void {
    const pasted = event.clipboardData.getData('text');
    if (!grid || !SEVERAL_ENTRIES.test(pasted.trim())) return;
    event.preventDefault();
    void pasteIntoGrid(pasted, number);
  }

  const isHidden = useAnswersHidden();
  const actions = text !== undefined && (
    <span className="line-actions">
      {((isMatrix && !hasRange) || gridOf(typed)) && (
        <button type="button" aria-label={`Edit ${name} as ${grid ? 'text' : 'a grid'}`} onClick={switchView}>
          {grid ? 'text' : 'grid'}
        </button>
      )}
      {group && !hasRange && !isHidden && !group.group.generators && (
        <button type="button" aria-label={`Spell out ${name} as generators`} onClick={() => spellOut(group)}>
          spell out
        </button>
      )}
      <button type="button" aria-label={`Remove ${name}`} onClick={() => removeLine(number, isMatrix)}>
        {form === 'number' ? '×' : 'remove'}
      </button>
    </span>
  );

  return (
    <li
      ref={element}
      className="line"
      data-line={number}
      data-form={form}
      data-shown={isShown}
      data-mistaken={problemId !== undefined}
      onFocus={enter}
      onBlur={leave}
      onPaste={paste}
    >
      {group && (
        <input
          type="radio"
          name="shown"
          className="line-choice"
          aria-label={`Show ${name}`}
          checked={isShown}
          onChange={() => editPage({ show: number }, 'show')}
        />
      )}
      {grid ? (
        <CellGrid grid={grid} problemId={problemId} onChange={(changed, cell) => type(gridLine(changed), cell)} />
      ) : (
        <LineText
          label={text === undefined ? 'New line' : `Line ${number}`}
          text={typed}
          typeset={read ? understoodTex(read, group, hasRange) : undefined}
          placeholder={text === undefined ? INVITATION : undefined}
          problemId={problemId}
          onChange={type}
        />
      )}
      {integer !== undefined && form === 'number' && (
        <Stepper name={name} value={integer} onChange={(value) => setLine(number, head + value)} />
      )}
      {group ? (
        <GroupFacts group={group} hasRange={hasRange} actions={actions}>
          <NamedControls text={typed} group={group} />
        </GroupFacts>
      ) : (
        <div className="line-foot">
          <Determinant value={read?.kind === 'matrix' && !hasRange ? read.determinant : undefined} />
          {actions}
        </div>
      )}
    </li>
  );
}
