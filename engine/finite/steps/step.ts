import type { Random } from '../../computation/random.ts';
import type { Flat } from '../../linear/ring.ts';
import type { Element } from '../residues/residue-space.ts';

/**
 * A step G ≥ G′ of a stabilizer chain, where G′ is the stabilizer or the kernel of an action on one section. It has a
 * transversal: each x in G is t·x′ for exactly one t of the transversal and one x′ in G′.
 */
export interface Step {
  /** |G : G′|. */
  readonly index: bigint;
  /** With G′, they generate G. */
  readonly generators: readonly Element[];
  /** To strip x is to replace it by x′ = t⁻¹x. Null when no t fits, so that x is not in G. */
  strip(x: Element): Element | null;
  /** A uniformly random t. */
  randomTransversal(random: Random): Element;
  /** For an invertible matrix M on the section: the t that picks from M·G a coset M·t·G′ that depends on M·G alone. */
  canonicalTransversal(matrix: Flat): Element;
  /** Would the transversal stay complete if x, which is unitriangular on the section, were added to G′? */
  isClosedUnder(x: Element): boolean;
  /** Given generators of a group G′: elements that all strip into it exactly when it has the stated index in G. */
  relators(deeper: readonly Element[]): Iterable<Element>;
  /** About how many relators there are, for that many generators of G′. */
  countRelators(deeperCount: number): number;
}
