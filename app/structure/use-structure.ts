import type { GroupInput, Ok } from '../../engine/format.ts';
import { ifProved } from '../components/evidence.ts';
import { useClosure, useProofSearch } from '../discovery/use-closure.ts';
import { hasFractions, type Reading } from '../editor/reading.ts';
import { type JobState, useJob } from '../jobs/use-job.ts';

/** A group that a job gave back. */
export type Subgroup = Omit<Ok<'intersect'>, 'status' | 'certainty'>;

export interface Structure {
  analysis: JobState<'analyze'>;
  /** H, once it is known to have finite index. Generators alone are then given their level as a modulus. */
  group?: GroupInput;
  /** Do the criteria of the paper apply? They need n ≥ 3. */
  hasCriteria: boolean;

  closure: JobState<'normalClosure'>;
  normalizer: JobState<'normalizer'>;
  /** Γ(level). Not asked for where fractions put it in other coordinates than the user's. */
  principal: JobState<'largestPrincipal'>;
}

/**
 * Once generators alone are proved to equal their closure, its modulus goes with them and no job proves it again.
 * A closure that is only probable may be another group, so until then each job makes its own proof.
 */
export function withProvedLevel(group: GroupInput, analysis?: Ok<'analyze'>): GroupInput {
  const { proof, closure } = ifProved(analysis) ?? {};
  return proof ? { ...group, modulus: closure?.modulus } : group;
}

function useAnalysis(reading: Reading): Pick<Structure, 'analysis' | 'group'> {
  const closure = useClosure(reading);
  const search = useProofSearch(reading).state;
  const own = useJob(reading.kind === 'generated' ? undefined : { op: 'analyze', group: reading.group });
  const analysis = [own, search].find(({ key }) => key !== undefined) ?? closure;
  const { answer } = analysis;
  return { analysis, group: answer?.finiteIndex === 'finite' ? withProvedLevel(reading.group, answer) : undefined };
}

/** The groups round H that both questions about structure show. Equal jobs are run once, so each may ask. */
export function useStructure(reading: Reading): Structure {
  const { analysis, group } = useAnalysis(reading);
  const closure = useJob({ op: 'normalClosure', group: reading.group });
  const normalizer = useJob(group && { op: 'normalizer', group }, { background: true });
  const hasPrincipal = analysis.answer?.level !== undefined && !hasFractions(reading);
  const principal = useJob(group && hasPrincipal ? { op: 'largestPrincipal', group } : undefined);
  return { analysis, group, hasCriteria: reading.n >= 3, closure, normalizer, principal };
}

/** Spread into a job about analysed groups: a search for a proof that has failed once is not made again. */
export function searchBudget(groups: readonly (Ok<'analyze'> | undefined)[]): { proofMs?: number } {
  return groups.some((analysis) => analysis?.proof && !ifProved(analysis)) ? {} : { proofMs: 0 };
}
