import type { ReactNode } from 'react';
import type { GroupInput, Ok } from '../../engine/format.ts';
import { Choice } from '../components/Choice.tsx';
import { MathText } from '../components/Tex.tsx';
import { Why } from '../components/Why.tsx';
import { groupText } from '../document/line-text.ts';
import { editInputs, useInput } from '../document/store.ts';
import { useJob } from '../jobs/use-job.ts';
import type { ViewProps } from '../reading/reading.ts';
import { Answer } from '../results/Answer.tsx';
import type { Box } from './box.ts';
import { HasseDiagram } from './HasseDiagram.tsx';
import { NamedList } from './NamedList.tsx';
import { usePaging } from './use-paging.ts';

type Lattice = Ok<'overgroupDiagram'>;

interface OvergroupsProps extends ViewProps {
  /** H, of finite index. */
  group?: GroupInput;
}

const LONGEST_NUMBER = 12;
const short = (value: string): string =>
  value.length > LONGEST_NUMBER ? `${value.slice(0, 3)}…${value.slice(-3)}` : value;

function boxOf({ group, index = '', level, name, size }: Lattice['nodes'][number], isCurrent: boolean): Box {
  const { words, pattern, conjugator } = name ?? {};
  const hasLabel = words !== undefined || pattern !== undefined;
  const unlabelled = level ? `level ${short(level)}` : 'no level';
  const cells = pattern && `[${pattern.cells.map((row) => row.join(' ')).join('; ')}] mod ${pattern.modulus}`;
  const called = hasLabel
    ? `${conjugator ? 'a conjugate of ' : ''}${words?.replace('_', '') ?? cells}`
    : `a group of ${unlabelled}`;
  return {
    words: words ?? unlabelled,
    pattern,
    isConjugate: hasLabel && conjugator !== undefined,
    note: `index ${short(index)}${size > 1 ? `, ×${size}` : ''}`,
    count: size,
    isCurrent,
    spoken: `${called} (index ${index}${size > 1 ? `, one of ${size} conjugates` : ''})`,
    text: isCurrent ? undefined : (name?.text ?? groupText(group)),
  };
}

function captionOf(boxes: readonly Box[]): string {
  const some = (test: (box: Box) => unknown, sentence: string): string => (boxes.some(test) ? ` ${sentence}` : '');
  return (
    'Each line leads down to a maximal subgroup, and $H$ is at the bottom. Choose a group to go to it.' +
    some(({ count = 1 }) => count > 1, '×3 marks three groups that are conjugate under the normalizer of $H$.') +
    some(({ isConjugate }) => isConjugate, '$\\sim$ marks a conjugate of the named group.') +
    some(({ pattern }) => pattern, 'Each $*$ is any integer.') +
    some(({ words, pattern }) => !pattern && words?.includes('level'), 'A group without a short name shows its level.')
  );
}

function Drawn({ lattice, reading }: ViewProps & { lattice: Lattice }): ReactNode {
  const { count, classCount = count, nodes, edges } = lattice;
  const boxes = nodes.map((node, i) => boxOf(node, i === nodes.length - 1));
  const between = `$H$ has ${count} overgroups, itself included.`;
  const verdict = ['$H$ is the whole group.', `$H$ is maximal in $${reading.ambientTex}$.`][count - 1] ?? between;
  return (
    <>
      <div className="subgroup-line">
        <p className="verdict">
          <MathText>{verdict}</MathText>
        </p>
        {classCount < count && (
          <Choice
            label="Which overgroups are drawn"
            value={nodes.length < count ? 'classes' : 'all'}
            options={[
              { value: 'classes', label: `${classCount} classes` },
              { value: 'all', label: `All ${count}` },
            ]}
            onChange={(overgroups) => editInputs({ overgroups })}
          />
        )}
      </div>
      <HasseDiagram name="overgroups" boxes={boxes} edges={edges} caption={<MathText>{captionOf(boxes)}</MathText>} />
    </>
  );
}

function OvergroupList({ group }: Pick<OvergroupsProps, 'group'>): ReactNode {
  const paging = usePaging(group);
  const state = useJob(group && { op: 'overgroups', group, ...paging.page }, { background: true });
  return (
    <Answer state={state} hides="the list">
      {({ subgroups, indices }) => (
        <NamedList noun="overgroup" subgroups={subgroups} total={indices.length} paging={paging} />
      )}
    </Answer>
  );
}

/** The lattice of all the groups between H and the ambient group. */
export function Overgroups({ reading, group }: OvergroupsProps): ReactNode {
  const byClasses = { classes: true, all: false }[useInput('overgroups')];
  const state = useJob(group && { op: 'overgroupDiagram', group, byClasses }, { background: true });
  return (
    <section aria-label="Overgroups">
      <Answer state={state} hides="the overgroups">
        {(lattice) => <Drawn lattice={lattice} reading={reading} />}
      </Answer>
      <Why label="As a list">
        <OvergroupList group={group} />
      </Why>
    </section>
  );
}
