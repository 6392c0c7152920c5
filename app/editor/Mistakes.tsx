import type { ReactNode } from 'react';
import { Mistake } from '../components/Mistake.tsx';
import type { PageReading } from '../reading/read-page.ts';

const MOST_NOTES = 3;

export const MISTAKE_ID = 'line-mistake';

/** Later faults often only follow from the first, so that is the one to tell. Its line's number, or 0. */
export function firstFault(read?: PageReading): number {
  return (read?.lines.findIndex(({ kind }) => kind === 'fault') ?? -1) + 1;
}

/** The mistake on a line, and what the reader had to guess. They stand after the lines, so that no line moves. */
export function Mistakes({ read, faulty }: { read?: PageReading; faulty: number }): ReactNode {
  const fault = read?.lines[faulty - 1];
  const notes = new Set(read?.lines.flatMap((line) => line.notes.map(({ message }) => message)));
  return (
    <div className="line-messages">
      {fault?.kind === 'fault' && <Mistake problem={fault} text={read?.texts[faulty - 1]} id={MISTAKE_ID} />}
      {[...notes].slice(0, MOST_NOTES).map((note) => (
        <p key={note} className="small" role="note">
          {note}
        </p>
      ))}
    </div>
  );
}
