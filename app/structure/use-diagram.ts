import type { Ground, GroupInput } from '../../engine/format.ts';
import { isIntegral } from '../export/check.ts';
import { type JobState, useJob } from '../jobs/use-job.ts';
import type { Reading } from '../reading/reading.ts';
import { type Structure, searchBudget } from './use-structure.ts';

export const CLOSURE = '⟨⟨H⟩⟩';
export const NORMALIZER = 'N(H)';
const LONGEST_NAMED_NUMBER = 7;

export interface SecondGroup {
  group: GroupInput;
  analysis: JobState<'analyze'>;
  meet: JobState<'intersect'>;
}

export interface NamedDiagram {
  state: JobState<'diagram'>;
  /** As plain text. */
  ambient: string;
  /** Of the job's groups, in order. The first is H. */
  names: string[];
}

const shortOr = (value: string, letter: string): string => (value.length > LONGEST_NAMED_NUMBER ? letter : value);

/** Asks how H, the groups round it and a second group lie in one another. */
export function useDiagram(reading: Reading, structure: Structure, second?: SecondGroup): NamedDiagram {
  const { n, kind, modulus = '' } = reading;
  const { analysis, closure, normalizer, principal } = structure;
  const own = structure.group ?? reading.group;
  // With fractions, K may lie in another conjugate of the ambient group than the groups round H do.
  const isApart = second && kind !== 'finite' && !isIntegral([own.generators, second.group.generators]);
  const candidates: Record<string, { group: GroupInput; evidence?: Ground[] } | undefined> = {
    H: { group: own },
    K: second?.analysis.answer && { group: second.group },
    ...(!isApart && { [CLOSURE]: closure.answer, [NORMALIZER]: normalizer.answer }),
    'H ∩ K': second?.meet.answer,
    ...(!isApart && { [`Γ(${shortOr(principal.answer?.level ?? '', 'level')})`]: principal.answer }),
  };
  const members = Object.entries(candidates).flatMap(([name, member]) => (member ? [{ name, ...member }] : []));
  const job = {
    op: 'diagram' as const,
    groups: members.map(({ group }) => group),
    evidence: [...new Set(members.flatMap(({ evidence = [] }) => evidence))],
    ...searchBudget([analysis.answer, second?.analysis.answer]),
  };
  // The old diagram stays until the quick jobs are done. A slow one adds its group when it ends.
  const awaited = [closure, normalizer, principal, second?.analysis, second?.meet];
  const isPending = awaited.some((state) => state?.key && !state.outcome && !state.slow && !state.cancelled);
  return {
    state: useJob(analysis.answer && !isPending ? job : undefined),
    ambient:
      kind === 'finite'
        ? `GL(${n},ℤ/${shortOr(modulus, 'm')})`
        : (reading.group.ambient ?? 'SL(n,Z)').replace('n,Z', `${n},ℤ`),
    names: members.map(({ name }) => name),
  };
}
