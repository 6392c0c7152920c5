import type { Element, ResidueSpace } from '../residues/residue-space.ts';
import { wordless } from '../residues/residue-space.ts';

/** What tells two finite groups apart: orders of corresponding subgroups, invariant subspaces, or only the search. */
export type Distinction = 'orders' | 'subspaces' | 'residues';

/** Ends the search for a conjugator: there is none. */
export class Mismatch extends Error {
  /** The prime at which it showed, if it showed at one alone. */
  prime?: bigint;

  constructor(readonly distinction: Distinction) {
    super();
  }
}

/** For a condition that conjugate groups would meet. */
export function requireMatch(holds: unknown, distinction: Distinction = 'residues'): asserts holds {
  if (!holds) throw new Mismatch(distinction);
}

/**
 * A normalizer of A is cut out by keeping one feature of A after another. To conjugate B to A, each step also moves
 * that feature of s·B·s⁻¹ onto A's, by an element that keeps the earlier ones. This holds the s.
 */
export class Alignment {
  constructor(
    private readonly space: ResidueSpace,
    public mover: Element = space.identity,
  ) {}

  /** Takes an x that moves the feature of A onto that of s·B·s⁻¹, or null if there is no such x. */
  undo(x: Element | null): void {
    requireMatch(x);
    this.mover = wordless(this.space.multiply(this.space.invert(x), this.mover).parts);
  }
}

/** What corresponds in B to a feature of A, before any move. */
export interface Target<Feature> {
  readonly feature: Feature;
  readonly alignment: Alignment;
}
