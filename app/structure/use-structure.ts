import type { GroupInput, Ok } from '../../engine/format.ts';
import { ifProved } from '../components/evidence.ts';
import { useAnalysis } from '../discovery/use-analysis.ts';
import { type JobState, useJob } from '../jobs/use-job.ts';
import { hasFractions, type Reading } from '../reading/reading.ts';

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
