import { isOverIntegers, sameAmbient } from '../../ambient/ambient.ts';
import type { Context, Deadline } from '../../computation/context.ts';
import { InvalidInput } from '../../computation/failures.ts';
import type { Lazy, Recent } from '../../computation/lazy.ts';
import { lazy } from '../../computation/lazy.ts';
import type { Action } from '../../linear/integer-matrix.ts';
import type { RationalMatrix } from '../../linear/rational-matrix.ts';
import { fromEntries } from '../../linear/rational-matrix.ts';
import { inCommonLattice } from '../../subgroups/descriptions/common-lattice.ts';
import type { Description } from '../../subgroups/descriptions/description.ts';
import { hasFractions, subgroupOfDescription } from '../../subgroups/descriptions/description.ts';
import type { LatticeBasis } from '../../subgroups/descriptions/integralize.ts';
import type { Subgroup } from '../../subgroups/kinds/subgroup.ts';
import type { OneGroup } from '../format/job.ts';
import type { GroupInput, VectorInput } from '../format/values.ts';
import { Frame } from './frame.ts';
import { readGroup } from './read-group.ts';
import { readVector } from './read-values.ts';

/** A job's group in integer coordinates. Every matrix in an answer goes out through the `frame`. */
export interface OpenGroup {
  readonly group: Subgroup;
  readonly frame: Frame;
  readonly description: Description;
}

export interface KeptGroup {
  readonly description: Description;
  readonly open: Lazy<OpenGroup>;
}

export interface JobContext extends Context {
  /** The groups of earlier jobs, with all that they have worked out. */
  readonly groups: Recent<KeptGroup>;
}

export function recallGroup(input: GroupInput, field: string, context: JobContext): KeptGroup {
  return context.groups.recall([input, context.seed], context, (reading) => {
    const description = readGroup(input, field, reading);
    const integral = lazy((own): { groups: Subgroup[]; basis?: LatticeBasis } =>
      hasFractions(description)
        ? inCommonLattice([description], own)
        : { groups: [subgroupOfDescription(description)] },
    );
    const open = (own: Context): OpenGroup => {
      const { groups, basis } = integral(own);
      return { group: groups[0], frame: new Frame(own, basis), description };
    };
    return { description, open };
  });
}

export const openGroup = ({ group }: OneGroup, context: JobContext): OpenGroup =>
  recallGroup(group, 'group', context).open(context);

/** A further group takes from the first what it leaves unsaid. */
function recallBeside(group: GroupInput, other: GroupInput, context: JobContext): KeptGroup {
  const { ambient } = recallGroup(group, 'group', context).description;
  const size = other.generators?.length ? {} : { n: other.n ?? ambient.n };
  const finite =
    isOverIntegers(ambient) || other.ambient ? {} : { ambient: ambient.name, modulus: other.modulus ?? group.modulus };
  const second = recallGroup({ ...other, ...size, ...finite }, 'other', context);
  const { n } = second.description.ambient;
  if (n !== ambient.n) {
    const sizes = `${n}×${n} matrices, but the first has ${ambient.n}×${ambient.n}`;
    throw new InvalidInput(`The other group has ${sizes}. Both must have the same size.`, { field: 'other' });
  }
  if (!sameAmbient(ambient, second.description.ambient)) {
    const message = 'Both groups must lie in the same ambient group: SL(n,Z), or GL(n,Z/m) with one modulus m.';
    throw new InvalidInput(message, { field: 'other' });
  }
  return second;
}

/** Groups in one ambient group and one frame. */
export function openGroups(
  [group, ...others]: GroupInput[],
  context: JobContext,
): { groups: Subgroup[]; frame: Frame } {
  const kept = [recallGroup(group, 'group', context), ...others.map((other) => recallBeside(group, other, context))];
  const descriptions = kept.map(({ description }) => description);
  if (!descriptions.some(hasFractions))
    return { groups: kept.map(({ open }) => open(context).group), frame: new Frame(context) };
  const { basis, groups } = inCommonLattice(descriptions, context);
  return { groups, frame: new Frame(context, basis) };
}

/** The named vectors, in order, as the rows of one matrix in the group's integer coordinates. */
export function openVectors(
  { group, frame }: OpenGroup,
  named: Record<string, VectorInput>,
  action: Action,
  deadline: Deadline,
): RationalMatrix {
  const rows = Object.entries(named).map(([field, vector]) => readVector(vector, field, group.ambient.n));
  const vectors = group.ambient.entries(frame.vectorsIn(fromEntries(rows, deadline), action));
  if (!vectors) throw new InvalidInput('A vector has a denominator that is not a unit modulo m.', { field: 'u' });
  return vectors;
}
