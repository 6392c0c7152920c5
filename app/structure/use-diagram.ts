import type { GroupInput, Job } from '../../engine/format.ts';
import { type JobState, useJob } from '../jobs/use-job.ts';

/** The job that gives a group of a diagram, or the group itself. */
export type Member = { group: GroupInput } | JobState<'normalizer' | 'intersect'>;

export interface NamedDiagram {
  state: JobState<'diagram'>;
  /** The job's groups, in order. The first is H. */
  members: { name: string; group: GroupInput }[];
}

/** Asks how some groups lie in one another. Each has its name as its key, and H comes first. */
export function useDiagram(
  candidates: Readonly<Record<string, Member>> | undefined,
  budget: Pick<Job<'diagram'>, 'proofMs'>,
): NamedDiagram {
  const members = Object.entries(candidates ?? {}).flatMap(([name, member]) => {
    const found = 'group' in member ? { ...member, evidence: [] } : member.answer;
    return found ? [{ name, group: found.group, evidence: found.evidence ?? [] }] : [];
  });
  const job = {
    op: 'diagram' as const,
    groups: members.map(({ group }) => group),
    evidence: [...new Set(members.flatMap(({ evidence }) => evidence))],
    ...budget,
  };
  // The old diagram stays until the quick jobs are done. A slow one adds its group when it ends.
  const isPending = Object.values(candidates ?? {}).some(
    (member) => 'key' in member && member.key && !member.outcome && !member.slow && !member.cancelled,
  );
  return { state: useJob(candidates && !isPending ? job : undefined), members };
}
