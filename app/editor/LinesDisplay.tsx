import type { ReactNode } from 'react';
import { Stepper } from '../components/Stepper.tsx';
import { Tex } from '../components/Tex.tsx';
import { setLine } from '../document/edit-lines.ts';
import { usePageField } from '../document/store.ts';
import type { PageReading } from '../reading/read-page.ts';
import { GroupFacts } from './GroupFacts.tsx';
import { understoodTex } from './line-tex.ts';
import { firstFault, Mistakes } from './Mistakes.tsx';

const MOST_MATRICES = 30;
const STEPPABLE = /^([^=]+=\s*)(-?\d+)\s*$/;

/** It steps the number as it stands in the sheet, which may be ahead of the one on show. */
function LiveNumber({ number, name, head }: { number: number; name: string; head: string }): ReactNode {
  const value = STEPPABLE.exec(usePageField('lines')[number - 1] ?? '')?.[2];
  return value && <Stepper name={name} value={value} onChange={(next) => setLine(number, head + next)} />;
}

/** The lines, typeset, with only their numbers to be changed: for the presentation view and the embedded view. */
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
          const [, head, integer] = (line.kind === 'number' && STEPPABLE.exec(read.texts[i])) || [];
          const form = group ? 'wide' : integer ? 'number' : 'matrix';
          return (
            // biome-ignore lint/suspicious/noArrayIndexKey: a line is known only by its place.
            <li key={i} className="line" data-form={form}>
              <div className="line-typeset">
                {typeset === undefined ? <code>{read.texts[i]}</code> : <Tex>{typeset}</Tex>}
              </div>
              {integer && line.name !== 'n' && <LiveNumber number={i + 1} name={line.name ?? ''} head={head} />}
              {group && <GroupFacts group={group} hasRange={hasRange} />}
            </li>
          );
        })}
      </ol>
      <Mistakes read={read} faulty={firstFault(read)} />
    </>
  );
}
