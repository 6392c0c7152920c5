import type { ReactNode } from 'react';
import type { Place } from '../../engine/format.ts';

export interface Problem {
  message: string;
  place?: Place;
}

const CONTEXT_LENGTH = 24;
const LONGEST_MARK = 80;

function Excerpt({ text, start, end }: { text: string; start: number; end: number }): ReactNode {
  const stop = Math.min(end, start + LONGEST_MARK);
  const before = text.slice(Math.max(0, start - CONTEXT_LENGTH), start).split('\n');
  const [after] = text.slice(stop, stop + CONTEXT_LENGTH).split('\n');
  return (
    <pre className="excerpt">
      {before.at(-1)}
      <mark>{text.slice(start, stop) || '␣'}</mark>
      {after}
    </pre>
  );
}

/** What is wrong with some input and, where its `text` is given, the spot in it. */
export function Mistake({ problem, text, id }: { problem: Problem; text?: string; id?: string }): ReactNode {
  const { start, end } = problem.place ?? {};
  const isPartial = text !== undefined && start !== undefined && (end ?? start) - start < text.trim().length;
  return (
    <div className="mistake" id={id} role="alert">
      <p className="problem">{problem.message}</p>
      {isPartial && <Excerpt text={text} start={start} end={end ?? start + 1} />}
    </div>
  );
}
