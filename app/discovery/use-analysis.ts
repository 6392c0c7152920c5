import type { GroupInput, Ok } from '../../engine/format.ts';
import { ifProved } from '../components/evidence.ts';
import type { JobState } from '../jobs/use-job.ts';
import { useJob } from '../jobs/use-job.ts';
import type { Reading } from '../reading/reading.ts';
import { useClosure, useProofSearch } from './use-closure.ts';

/**
 * Once generators alone are proved to equal their closure, its modulus goes with them and no job proves it again.
 * A closure that is only probable may be another group, so until then each job makes its own proof.
 */
export function withProvedLevel(group: GroupInput, analysis?: Ok<'analyze'>): GroupInput {
  const { proof, closure } = ifProved(analysis) ?? {};
  return proof ? { ...group, modulus: closure?.modulus } : group;
}

/** The fullest analysis there is, and the group itself once it is known to have finite index. */
export function useAnalysis(reading: Reading): { analysis: JobState<'analyze'>; group?: GroupInput } {
  const closure = useClosure(reading);
  const search = useProofSearch(reading).state;
  const own = useJob(reading.kind === 'generated' ? undefined : { op: 'analyze', group: reading.group });
  const analysis = [own, search].find(({ key }) => key !== undefined) ?? closure;
  const { answer } = analysis;
  return { analysis, group: answer?.finiteIndex === 'finite' ? withProvedLevel(reading.group, answer) : undefined };
}
