import { type CSSProperties, type KeyboardEvent, type ReactNode, useState } from 'react';
import { nameToLatex } from '../../engine/text.ts';
import { VERBATIM } from '../components/Field.tsx';
import { Tex } from '../components/Tex.tsx';
import type { Grid } from '../document/line-text.ts';

interface CellGridProps {
  grid: Grid;
  /** The id of the message about its mistake, while that is on show. */
  problemId?: string;
  onChange(grid: Grid, typingIn: string): void;
}

const WIDEST_CELL = 14;
const LARGEST_ROOMY = 6;
/** The name and the brackets, in em. */
const FRAME_WIDTH = 4.8;
/** These would end the cell in the text of the line. */
const NOT_IN_A_CELL = /[,;[\]]/g;

/** In em. A small matrix has room for a longer entry than it holds. */
function columnWidths(cells: Grid['cells']): number[] {
  const least = cells.length > LARGEST_ROOMY ? 2 : 3;
  return cells.map(
    (_, j) => 0.53 * Math.min(WIDEST_CELL, Math.max(least, ...cells.map((row) => row[j].length))) + 0.55,
  );
}

/** How many cells a key moves on, in reading order. Sideways arrows leave a cell only from the end of its text. */
function stepFor({ key, currentTarget: input }: KeyboardEvent<HTMLInputElement>, n: number): number {
  if (key === 'ArrowUp') return -n;
  if (key === 'ArrowDown') return n;
  if (
    key === 'Enter' ||
    key === ',' ||
    key === ';' ||
    (key === 'ArrowRight' && input.selectionEnd === input.value.length)
  )
    return 1;
  return key === 'ArrowLeft' && input.selectionStart === 0 ? -1 : 0;
}

function moveFocus(event: KeyboardEvent<HTMLInputElement>, n: number): void {
  const step = event.shiftKey || event.altKey || event.metaKey ? 0 : stepFor(event, n);
  const cells = [...(event.currentTarget.closest('.grid-cells')?.querySelectorAll('input') ?? [])];
  const next = cells[cells.indexOf(event.currentTarget) + step];
  if (step === 0 || !next) return;
  event.preventDefault();
  next.focus();
}

/** A matrix or a pattern, cell by cell. Its columns keep their widths while it has the focus. */
export function CellGrid({ grid, problemId, onChange }: CellGridProps): ReactNode {
  const { name, cells, modulus } = grid;
  const [held, setHeld] = useState<number[]>();
  const widths = held?.length === cells.length ? held : columnWidths(cells);
  const total = widths.reduce((sum, width) => sum + width + 0.12, FRAME_WIDTH);

  const cell = (text: string, i: number, j: number): ReactNode => (
    <input
      {...VERBATIM}
      key={`${i},${j}`}
      value={text}
      aria-label={`${name}, row ${i + 1}, column ${j + 1}`}
      aria-describedby={problemId}
      style={{ gridArea: `${i + 1} / ${j + 1}`, width: `${widths[j]}em` }}
      onFocus={({ target }) => {
        setHeld(widths);
        target.select();
      }}
      onBlur={({ target, relatedTarget }) => target.parentElement?.contains(relatedTarget) || setHeld(undefined)}
      onKeyDown={(event) => moveFocus(event, cells.length)}
      onChange={({ target }) =>
        onChange(
          { ...grid, cells: cells.with(i, cells[i].with(j, target.value.replace(NOT_IN_A_CELL, ''))) },
          `${name},${i},${j}`,
        )
      }
    />
  );

  return (
    <div className="grid" style={{ '--ems': total } as CSSProperties}>
      <Tex>{`${nameToLatex(name)}=`}</Tex>
      <div className="grid-brackets">
        <div className="grid-cells">{cells.flatMap((row, i) => row.map((text, j) => cell(text, i, j)))}</div>
      </div>
      {modulus !== undefined && (
        <label className="grid-modulus">
          mod{' '}
          <input
            {...VERBATIM}
            value={modulus}
            aria-label={`Modulus of ${name}`}
            aria-describedby={problemId}
            onChange={({ target }) =>
              onChange({ ...grid, modulus: target.value.replace(/[\s,;[\]]/g, '') }, `${name},modulus`)
            }
          />
        </label>
      )}
    </div>
  );
}
