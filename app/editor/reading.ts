import type { GroupInput, ReadField, Wire } from '../../engine/format.ts';
import type { Problem } from '../components/Mistake.tsx';

/** What a field of the document was read as: empty if nothing is typed, and only `problem` if it has a mistake. */
export type FieldReading = Partial<Wire<ReadField>> & {
  problem?: Problem;
  /** For each of `matrices`, why it is not in the ambient group. */
  faults?: (string | null)[];
};

/** The document as the engine understood it. Every view of answers is drawn from one. */
export interface Reading {
  /**
   * `modular`: a subgroup of SL(2,Z), however given. `finite`: a subgroup of GL(n,Z/m).
   * Otherwise n ≥ 3: `congruence` with a modulus, `generated` without.
   */
  kind: 'congruence' | 'generated' | 'modular' | 'finite';
  /** Ready to be put in a job. */
  group: GroupInput;
  n: number;
  names: string[];
  matrices: string[][][];
  modulus?: string;
  /** The group and its ambient group, in TeX: ⟨a, b, Γ(12)⟩ and SL(3,Z). */
  tex: string;
  ambientTex: string;
  /** Look in `.matrix`, `.vector`, `.matrices` and `.number` respectively. */
  fields: Record<'matrix' | 'u' | 'v' | 'other' | 'otherModulus', FieldReading>;
}

export interface ViewProps {
  reading: Reading;
}

/** Whether the engine works in another basis, one in which the generators are integer matrices. */
export function hasFractions({ kind, matrices }: Reading): boolean {
  return kind !== 'finite' && matrices.flat(2).some((entry) => entry.includes('/'));
}
