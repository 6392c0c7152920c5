import type { GroupInput, Ok } from '../../engine/format.ts';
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
  /** Its order gives the index of Γ(level). */
  principalOrder: JobState<'principalSubgroup'>;
  /** Γ(level). Left out where fractions put it in other coordinates than the user's. */
  principal?: Subgroup;
}

/** Once generators alone are proved to have finite index, their level serves as a modulus and no job proves it again. */
export function withProvedLevel(group: GroupInput, n: number, analysis?: Ok<'analyze'>): GroupInput {
  const isProved = n >= 3 && group.modulus === undefined && analysis?.level !== undefined;
  return isProved ? { ...group, modulus: analysis.closure?.modulus ?? analysis.level } : group;
}

function useAnalysis(reading: Reading): Pick<Structure, 'analysis' | 'group'> {
  const closure = useClosure(reading);
  const search = useProofSearch(reading).state;
  const group = withProvedLevel(reading.group, reading.n, search.answer);
  const isOpen = reading.kind === 'generated' && group.modulus === undefined;
  const analysis = useJob(isOpen ? undefined : { op: 'analyze', group });
  if (isOpen) return { analysis: search.key === undefined ? closure : search };
  return { analysis, group: analysis.answer?.finiteIndex === 'finite' ? group : undefined };
}

function principalOf({ n, modulus }: Reading, analysis: Ok<'analyze'>, found: Ok<'principalSubgroup'>): Subgroup {
  const { level, ambientOrder, order } = analysis;
  if (order === undefined || ambientOrder === undefined)
    return {
      group: { n, generators: [], modulus: level },
      index: found.order,
      indexFactors: found.orderFactors,
      level,
    };
  const index = String(BigInt(ambientOrder) / BigInt(found.order));
  return { group: { n, generators: found.generators, modulus, ambient: 'GL(n,Z/m)' }, index, level };
}

/** The groups round H that both questions about structure show. Equal jobs are run once, so each may ask. */
export function useStructure(reading: Reading): Structure {
  const { n, kind, modulus = '1' } = reading;
  const { analysis, group } = useAnalysis(reading);
  const closure = useJob({ op: 'normalClosure', group: reading.group });
  const normalizer = useJob(group && { op: 'normalizer', group }, { background: true });

  const level = hasFractions(reading) ? undefined : analysis.answer?.level;
  const range = level && (kind === 'finite' ? { modulus, level } : { modulus: level, level: 1 });
  const principalOrder = useJob(range ? { op: 'principalSubgroup', n, ...range } : undefined);
  const principal =
    analysis.answer && principalOrder.answer && principalOf(reading, analysis.answer, principalOrder.answer);
  return { analysis, group, hasCriteria: n >= 3, closure, normalizer, principalOrder, principal };
}
