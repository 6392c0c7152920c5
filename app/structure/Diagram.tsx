import type { ReactNode } from 'react';
import type { GroupInput, Ok } from '../../engine/format.ts';
import { Answer } from '../components/Answer.tsx';
import { tex } from '../components/formulas.ts';
import { MathText } from '../components/Tex.tsx';
import type { Reading } from '../editor/reading.ts';
import { type JobState, useJob } from '../jobs/use-job.ts';
import { LatticeFigure } from './LatticeFigure.tsx';
import type { Inclusion, Member } from './lattice.ts';
import type { Structure, Subgroup } from './use-structure.ts';

export const CLOSURE_TEX = tex`\langle\!\langle H\rangle\!\rangle`;

const [CLOSURE, NORMALIZER, MEET] = ['⟨⟨H⟩⟩', 'N(H)', 'H ∩ K'];
const LONGEST_NAMED_NUMBER = 7;

export interface SecondGroup {
  group: GroupInput;
  analysis: JobState<'analyze'>;
  comparison: JobState<'compare'>;
  meet: JobState<'intersect'>;
}

interface DiagramProps {
  reading: Reading;
  structure: Structure;
  second?: SecondGroup;
}

const shortOr = (value: string, letter: string): string => (value.length > LONGEST_NAMED_NUMBER ? letter : value);

function useComparison(group?: GroupInput, other?: GroupInput): JobState<'compare'> {
  return useJob(group && other && { op: 'compare', group, other, proofMs: 0 }, { background: true, prove: false });
}

function inclusionsFrom(first: string, second: string, { answer }: JobState<'compare'>): Inclusion[] {
  const down: Inclusion = [first, second];
  const up: Inclusion = [second, first];
  return { equal: [down, up], supergroup: [down], subgroup: [up], neither: [] }[answer?.relation ?? 'neither'];
}

const analysed = (name: string, answer?: Ok<'analyze'>): Member[] =>
  answer ? [{ name, index: answer.index, isInfinite: answer.finiteIndex === 'infinite' }] : [];

const returned = (name: string, subgroup?: Subgroup): Member[] =>
  subgroup ? [{ name, index: subgroup.index, isInfinite: subgroup.index === undefined }] : [];

/** How H, the groups round it and a second group lie in one another. */
export function Diagram({ reading, structure, second }: DiagramProps): ReactNode {
  const { analysis, closure, normalizer, principal, principalOrder } = structure;
  const { n, kind, modulus = '' } = reading;
  const ambient = kind === 'finite' ? `GL(${n},ℤ/${shortOr(modulus, 'm')})` : `SL(${n},ℤ)`;
  const gamma = `Γ(${shortOr(principal?.level ?? '', 'level')})`;
  const closureGroup = closure.answer?.group;
  const comparisons: [string, string, JobState<'compare'>][] = [
    [CLOSURE, NORMALIZER, useComparison(closureGroup, normalizer.answer?.group)],
    [CLOSURE, 'K', useComparison(closureGroup, second?.group)],
    [NORMALIZER, 'K', useComparison(normalizer.answer?.group, second?.group)],
    [gamma, 'K', useComparison(principal?.group, second?.group)],
    [gamma, MEET, useComparison(principal?.group, second?.meet.answer?.group)],
  ];
  if (second) comparisons.push(['H', 'K', second.comparison]);
  const members = [
    { name: ambient, index: '1' },
    ...analysed('H', analysis.answer),
    ...analysed('K', second?.analysis.answer),
    ...returned(CLOSURE, closure.answer),
    ...returned(NORMALIZER, normalizer.answer),
    ...returned(MEET, second?.meet.answer),
    ...returned(gamma, principal),
  ];
  const inclusions: Inclusion[] = [
    ...members.map(({ name }): Inclusion => [ambient, name]),
    [CLOSURE, 'H'],
    [NORMALIZER, 'H'],
    ['H', gamma],
    ['H', MEET],
    ['K', MEET],
    ...comparisons.flatMap(([a, b, state]) => inclusionsFrom(a, b, state)),
  ];

  // The old diagram stays until the quick jobs are done. A slow one adds its group when it ends.
  const jobs = [
    closure,
    normalizer,
    principalOrder,
    second?.analysis,
    second?.meet,
    ...comparisons.map((each) => each[2]),
  ];
  const isPending = jobs.some((job) => job?.key && !job.outcome && !job.slow && !job.cancelled);
  const isPartial = comparisons.some(([, , { key, answer }]) => key && !answer);
  const caption =
    'Each line leads down from a group to a subgroup, and carries its index.' +
    (closure.answer ? ` $${CLOSURE_TEX}$ is the normal closure of $H$.` : '') +
    (normalizer.answer ? ' $N(H)$ is the normalizer.' : '') +
    (isPartial ? ' Not every inclusion has been decided, so a line may be missing.' : '');
  if (analysis.outcome && !analysis.answer) return null;
  return (
    <Answer state={isPending ? { ...analysis, outcome: undefined } : analysis} quiet hides="the diagram">
      {() => <LatticeFigure members={members} inclusions={inclusions} caption={<MathText>{caption}</MathText>} />}
    </Answer>
  );
}
