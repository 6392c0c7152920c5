import type { Random } from '../../computation/random.ts';
import type { Flat } from '../../linear/ring.ts';
import type { Element } from '../residues/residue-space.ts';

/** One link G > G′ of a stabilizer chain, with a transversal: each x in G is t·x′ for one t and one x′ in G′. */
export interface Step {
  /** |G : G′|. */
  readonly index: bigint;
  /** With G′, they generate G. */
  readonly generators: readonly Element[];
  /** x′ = t⁻¹x, or null when no t fits. */
  strip(x: Element): Element | null;
  /** A uniformly random t. */
  randomTransversal(random: Random): Element;
  /** The t for which M·t lies in a coset of G′ that depends on the coset M·G alone. M is any invertible matrix on the section. */
  canonicalTransversal(matrix: Flat): Element;
  /** Would the transversal still do if x, which is unitriangular on the section, joined G′? */
  isClosedUnder(x: Element): boolean;
  /** Given generators of G′: elements of G that all strip into G′ exactly when the index is right. */
  relators(deeper: readonly Element[]): Iterable<Element>;
  countRelators(deeperCount: number): number;
}
