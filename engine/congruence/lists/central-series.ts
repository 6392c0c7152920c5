import type { Context } from '../../computation/context.ts';
import { type Element, type ResidueSpace, wordless } from '../../finite/residues/residue-space.ts';
import { Coordinates } from '../../finite/stabilizers/subspaces.ts';
import { Echelon } from '../../linear/echelon.ts';
import { isZero, negated } from '../../linear/residue-matrix.ts';
import type { Flat, Ring } from '../../linear/ring.ts';
import { powerBy } from '../../words/group-law.ts';
import type { Reader } from './scalar-section.ts';

/** A factor of a central series of a group of order a power of the prime r. It is a vector space over F_r. */
export interface CentralFactor {
  readonly basis: readonly Element[];
  /** For an element that is trivial in the factors above. */
  coordinates(x: Element): Flat;
}

/** x·g₁^e₁·g₂^e₂⋯ for the elements gᵢ and the exponents eᵢ. */
export const timesPowers = (space: ResidueSpace, x: Element, elements: readonly Element[], exponents: Flat): Element =>
  elements.reduce((y, g, i) => (exponents[i] ? space.multiply(y, powerBy(space, g, BigInt(exponents[i]))) : y), x);

/** Gaussian elimination in an r-group: each `Reader` keeps pivots, elements whose images are independent. */
export class CentralSeries {
  /** The products of the pivots are r^length different elements. */
  length = 0;
  private readonly stages: { read: Reader; span: Coordinates; pivots: Element[] }[];

  constructor(
    private readonly space: ResidueSpace,
    private readonly field: Ring,
    readers: readonly Reader[],
  ) {
    this.stages = readers.map((read) => ({ read, span: new Coordinates(field), pivots: [] }));
  }

  /** Adds an element and its r-th powers. Did anything change? */
  add(element: Element): boolean {
    const { space, field, length } = this;
    let x = wordless(element.parts);
    for (const { read, span, pivots } of this.stages) {
      const vector = read(x);
      const known = span.of(vector);
      if (known) {
        x = timesPowers(space, x, pivots, negated(field, known));
        continue;
      }
      span.add(vector);
      pivots.push(x);
      this.length++;
      x = powerBy(space, x, field.modulus);
    }
    return this.length > length;
  }

  isTrivial(x: Element): boolean {
    return this.stages.every(({ read }) => isZero(read(x)));
  }

  /** The factors, with reduced bases. These depend on the group alone, so lists keep their order whatever the seed. */
  factors(context: Context): CentralFactor[] {
    const { space, field } = this;
    const factors: CentralFactor[] = [];
    for (const { read, span, pivots } of this.stages.toReversed()) {
      if (pivots.length === 0) continue;
      const { rows, pivots: places } = new Echelon(field, pivots.map(read));
      const positions = places.toSorted((a, b) => a - b);
      const basis = positions.map((position) => {
        context.checkpoint();
        const leading = timesPowers(space, space.identity, pivots, span.of(rows[places.indexOf(position)]) as Flat);
        return factors.reduce(
          (x, factor) => timesPowers(space, x, factor.basis, negated(field, factor.coordinates(x))),
          leading,
        );
      });
      const coordinates = (x: Element): Flat => {
        const vector = read(x);
        return positions.map((position) => vector[position]);
      };
      factors.unshift({ basis, coordinates });
    }
    return factors;
  }
}
