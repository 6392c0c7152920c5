import type { ReactNode } from 'react';
import type { Entries } from './formulas.ts';
import { Matrix } from './Matrices.tsx';

interface NumberedProps {
  matrices: readonly Entries[];
  letter: string;
  /** How many come before these. */
  offset: number;
}

/** One page of a numbered list of matrices. */
export function Numbered({ matrices, letter, offset }: NumberedProps): ReactNode {
  const label = (i: number): string => `${letter}_{${offset + i + 1}}`;
  return (
    <ul className="matrices">
      {matrices.map((matrix, i) => (
        <li key={label(i)}>
          <Matrix matrix={matrix} label={label(i)} />
        </li>
      ))}
    </ul>
  );
}
