import type { ReactNode } from 'react';
import { type Box, CELL_HEIGHT, CONJUGATE, NOTE_HEIGHT, patternSize, smallWidth } from './box.ts';
import type { Rectangle } from './layout.ts';

const SHIFTS: Readonly<Record<string, number>> = { _: 4, '^': -6 };

/** Letters that stand alone name groups, and are set in italics as in the text. */
function Words({ words }: { words: string }): ReactNode {
  const pieces = [...words.matchAll(/[_^].|[A-Za-z]+|[^_^A-Za-z]+/g)];
  const shiftOf = (i: number): number => SHIFTS[pieces[i]?.[0][0]] ?? 0;
  return pieces.map(({ 0: piece, index }, i) => (
    <tspan
      key={index}
      className={/^[A-Z]$/.test(piece) ? 'letter' : undefined}
      dy={shiftOf(i) - shiftOf(i - 1)}
      fontSize={shiftOf(i) ? '72%' : undefined}
    >
      {shiftOf(i) ? piece[1] : piece}
    </tspan>
  ));
}

function Pattern({ pattern, isConjugate }: Required<Pick<Box, 'pattern'>> & Pick<Box, 'isConjugate'>): ReactNode {
  const { cells, modulus } = pattern;
  const { column, matrix, width } = patternSize(pattern);
  const half = (cells.length * CELL_HEIGHT) / 2;
  const left = -width / 2 + (isConjugate ? 9 : 0);
  return (
    <g transform={`translate(${left} 0)`} fontSize={13}>
      {isConjugate && (
        <text x={-9} y={5} fontSize={17}>
          {CONJUGATE}
        </text>
      )}
      <path
        className="brackets"
        d={`M6 ${-half}q-8 ${half} 0 ${2 * half}M${matrix - 6} ${-half}q8 ${half} 0 ${2 * half}`}
      />
      {cells.flat().map((cell, at) => (
        <text
          // biome-ignore lint/suspicious/noArrayIndexKey: a cell is known by its place.
          key={at}
          x={6 + column * ((at % cells.length) + 0.5)}
          y={CELL_HEIGHT * Math.floor(at / cells.length) - half + 11}
        >
          {cell}
        </text>
      ))}
      <text x={matrix + 5 + smallWidth(`mod ${modulus}`) / 2} y={4}>
        mod {modulus}
      </text>
    </g>
  );
}

/** A box, centred on the origin. */
export function BoxDrawing({ box, place: { width, height } }: { box: Box; place: Rectangle }): ReactNode {
  const { words = '', pattern, isConjugate, note, count = 1, isCurrent } = box;
  const frame = { x: -width / 2, y: -height / 2, width, height, rx: 5 };
  return (
    <>
      {count > 1 && <rect {...frame} transform="translate(3 3)" />}
      <rect {...frame} className={isCurrent ? 'current' : undefined} />
      <g transform={`translate(0 ${note ? -NOTE_HEIGHT / 2 : 0})`}>
        {pattern ? (
          <Pattern pattern={pattern} isConjugate={isConjugate} />
        ) : (
          <text y={6} fontSize={17}>
            <Words words={(isConjugate ? CONJUGATE : '') + words} />
          </text>
        )}
      </g>
      {note && (
        <text className="note" y={height / 2 - 5} fontSize={13}>
          {note}
        </text>
      )}
    </>
  );
}
