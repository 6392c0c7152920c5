import type { ReactNode } from 'react';
import type { GroupInput } from '../../engine/format.ts';
import { MathText } from '../components/Tex.tsx';
import { useInput } from '../document/store.ts';
import { CountField } from '../explore/CountField.tsx';
import { useJob } from '../jobs/use-job.ts';
import type { ViewProps } from '../reading/reading.ts';
import { Answer } from '../results/Answer.tsx';
import { NamedList } from './NamedList.tsx';
import { Reason } from './Reason.tsx';
import { SMALL_INDEX_REASON } from './reasons.ts';
import { usePaging } from './use-paging.ts';

const SAMPLE = '3';
const POSITIVE = /^0*[1-9]\d{0,8}$/;

/** `indices` are those of the proper subgroups. */
function countSentence(indices: readonly string[], most: number): string {
  const range = most < 3 ? `index ${most}` : `index 2 to ${most}`;
  if (most === 1) return 'Only $H$ itself has index 1.';
  if (indices.length === 0) return `$H$ has no proper subgroup of ${range}.`;
  return `Up to conjugacy in $H$, it has ${indices.length === 1 ? 'one subgroup' : `${indices.length} subgroups`} of ${range}.`;
}

function Counts({ indices }: { indices: readonly string[] }): ReactNode {
  const distinct = [...new Set(indices)];
  if (distinct.length < 2) return null;
  const counts = distinct.map(
    (index) => `${indices.lastIndexOf(index) - indices.indexOf(index) + 1} of index ${index}`,
  );
  return <p className="small">{new Intl.ListFormat('en').format(counts)}.</p>;
}

/** The subgroups of H up to a given index in it, one from each class. H is finite or has finite index. */
export function SmallIndex({ reading, group }: ViewProps & { group?: GroupInput }): ReactNode {
  const typed = useInput('maxIndex').trim() || SAMPLE;
  const maxIndex = POSITIVE.test(typed) ? Number(typed) : undefined;
  const paging = usePaging([group, maxIndex]);
  const job = group && maxIndex ? ({ op: 'lowIndexSubgroups', group, maxIndex, ...paging.page } as const) : undefined;
  const state = useJob(job, { background: true });
  return (
    <section aria-label="Subgroups of small index">
      <CountField input="maxIndex" sample={SAMPLE} label="the largest index">
        <MathText>{'Index in $H$ at most'}</MathText>
      </CountField>
      {!maxIndex && <p className="problem">The largest index must be a whole number from 1 to 999999999.</p>}
      <Answer state={state} hides="the subgroups">
        {({ subgroups, indices }) => (
          <>
            <p className="verdict">
              <MathText>{countSentence(indices.slice(1), maxIndex ?? 1)}</MathText>
            </p>
            <Counts indices={indices.slice(1)} />
            <NamedList
              noun="subgroup"
              subgroups={subgroups}
              total={indices.length}
              paging={paging}
              remark={(at) => {
                if (at === 0) return <MathText>{'It is $H$ itself.'}</MathText>;
                const isNews = subgroups[at - paging.page.offset].index !== indices[at];
                return isNews && <MathText>{`Its index in $H$ is $${indices[at]}$.`}</MathText>;
              }}
            />
            <Reason>
              {SMALL_INDEX_REASON +
                (reading.kind === 'modular'
                  ? ' It needs no level, so it also finds those that are not congruence subgroups.'
                  : '')}
            </Reason>
          </>
        )}
      </Answer>
    </section>
  );
}
