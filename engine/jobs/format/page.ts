import type { AmbientName } from '../../ambient/ambient.ts';
import type { Ground } from '../../computation/fact.ts';
import type { Diagram } from '../../subgroups/lattice/diagram.ts';
import type { JobOptions, Signatures } from './job.ts';
import type { Grounds, Invalid, NotDecided } from './outcome.ts';
import type { Parsed, ParseInput } from './text.ts';
import type { GroupInput, Wire } from './values.ts';

/** The page's further operations are no promise: the library and the command line lack them. */
export interface PageSignatures extends Signatures {
  /** `parse`, with the `faults` of each list of matrices. The field `modulus` gives the m of GL(n,Z/m). */
  read: { takes: ParseInput & { readonly ambient: AmbientName }; gives: Parsed & { faults: Faults } };
  /** `evidence` is that of the outcomes from which the groups came. */
  diagram: { takes: { groups: GroupInput[]; evidence?: Ground[]; proofMs?: number }; gives: Diagram };
  largestPrincipal: Signatures['normalizer'];
}

/** Why each matrix is not in the ambient group, by field. Those of the main text are under `generators`. */
export type Faults = Record<string, (string | null)[]>;

export type PageOp = keyof PageSignatures;
export type PageJob<K extends PageOp = PageOp> = {
  [Name in K]: { readonly op: Name } & JobOptions & PageSignatures[Name]['takes'];
}[K];
export type PageOk<K extends PageOp = PageOp> = Grounds & Wire<PageSignatures[K]['gives']>;
export type PageOutcome<K extends PageOp = PageOp> = PageOk<K> | Invalid | NotDecided;
