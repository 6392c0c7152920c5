import type { ReactNode } from 'react';
import { columnTex, rowTex } from '../components/formulas.ts';
import { Term } from '../components/Term.tsx';
import { MathText, Tex } from '../components/Tex.tsx';
import { usePages } from '../components/use-pages.tsx';
import { useProofTime } from '../discovery/use-closure.ts';
import { useAction } from '../document/store.ts';
import { useJob } from '../jobs/use-job.ts';
import { countedTex } from '../modular/phrases.ts';
import type { ViewProps } from '../reading/reading.ts';
import { Answer } from '../results/Answer.tsx';

const PAGE_LENGTH = 12;

/** The number of orbits on primitive vectors, and a vector of each. */
export function AllOrbits({ reading }: ViewProps): ReactNode {
  const { group, kind } = reading;
  const action = useAction();
  const { offset, limit, pager } = usePages('orbits', PAGE_LENGTH, [group, action]);
  const state = useJob({ op: 'vectorOrbits', group, action, offset, limit, ...useProofTime(reading) });
  return (
    <Answer state={state} quiet hides="the orbits">
      {({ count, representatives }) => (
        <>
          <p>
            <MathText>{`$H$ has ${countedTex(count, 'orbit')} on the `}</MathText>
            <Term name="primitive" /> {action}s{kind === 'finite' && ' of residues'}. Each holds one of these:
          </p>
          <ul className="matrices">
            {representatives.map((vector) => (
              <li key={vector.join()}>
                <Tex display>{action === 'row' ? rowTex(vector) : columnTex(vector)}</Tex>
              </li>
            ))}
          </ul>
          {pager(representatives.length, count)}
        </>
      )}
    </Answer>
  );
}
