import type { ReactNode } from 'react';
import { Tex } from '../components/Tex.tsx';
import type { PageReading } from '../reading/read-page.ts';
import { GroupFacts } from './GroupFacts.tsx';
import { understoodTex } from './line-tex.ts';
import { firstFault, Mistakes } from './Mistakes.tsx';

const MOST_MATRICES = 30;

/** The lines, typeset and not editable: for the presentation view and the embedded view. */
export function LinesDisplay({ read }: { read?: PageReading }): ReactNode {
  const hasRange = read?.range !== undefined;
  if (!read) return null;
  return (
    <>
      <ol className="lines">
        {read.lines.map((line, i) => {
          if (line.kind === 'blank' || (line.kind === 'matrix' && i >= MOST_MATRICES)) return null;
          const group = read.groups.find((each) => each.line === i + 1);
          const typeset = understoodTex(line, group, hasRange);
          return (
            // biome-ignore lint/suspicious/noArrayIndexKey: a line is known only by its place.
            <li key={i} className="line" data-form={group ? 'wide' : 'matrix'}>
              <div className="line-typeset">
                {typeset === undefined ? <code>{read.texts[i]}</code> : <Tex>{typeset}</Tex>}
              </div>
              {group && <GroupFacts group={group} hasRange={hasRange} />}
            </li>
          );
        })}
      </ol>
      <Mistakes read={read} faulty={firstFault(read)} />
    </>
  );
}
