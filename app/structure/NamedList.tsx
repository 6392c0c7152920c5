import type { ReactNode } from 'react';
import { tex } from '../components/formulas.ts';
import { Pager } from '../components/Paged.tsx';
import { MathText } from '../components/Tex.tsx';
import { wordsTex } from '../explore/names.ts';
import { useJob } from '../jobs/use-job.ts';
import { SubgroupLine } from './SubgroupLine.tsx';
import type { Paging } from './use-paging.ts';
import type { Subgroup } from './use-structure.ts';

interface EntryProps {
  noun: string;
  number: number;
  subgroup: Subgroup;
  children?: ReactNode;
}

function Entry({ noun, number, subgroup, children }: EntryProps): ReactNode {
  const { group, level } = subgroup;
  const { answer } = useJob(level ? { op: 'name', group } : undefined, { background: true });
  const name = answer?.certainty === 'proved' ? answer.name : undefined;
  const isSaid = group.generators.length === 0 || subgroup.index === '1';
  return (
    <SubgroupLine symbol={`M_{${number}}`} name={`${noun} ${number}`} subgroup={subgroup} text={name?.text}>
      {children}{' '}
      {name?.words && !isSaid && (
        <MathText>{tex`It is ${name.conjugator ? 'conjugate to ' : ''}$${wordsTex(name.words)}$.`}</MathText>
      )}
    </SubgroupLine>
  );
}

interface NamedListProps {
  /** What is listed, in the singular. */
  noun: string;
  subgroups: readonly Subgroup[];
  total: number;
  paging: Paging;
  /** About the group at a position of the whole list. */
  remark?(position: number): ReactNode;
}

/** One page of groups. Each gets its name, if it has a short one. */
export function NamedList({ noun, subgroups, total, paging: { page, ...turns }, remark }: NamedListProps): ReactNode {
  const end = page.offset + subgroups.length;
  return (
    <>
      <ul className="subgroups">
        {subgroups.map((subgroup, i) => {
          const number = page.offset + i + 1;
          return (
            <li key={number}>
              <Entry noun={noun} number={number} subgroup={subgroup}>
                {remark?.(number - 1)}
              </Entry>
            </li>
          );
        })}
      </ul>
      <Pager noun={`${noun}s`} start={page.offset} end={end} total={total} hasMore={end < total} {...turns} />
    </>
  );
}
