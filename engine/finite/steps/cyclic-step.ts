import { ensure, Undecided } from '../../computation/failures.ts';
import type { Random } from '../../computation/random.ts';
import type { Flat, Residue } from '../../linear/ring.ts';
import { multiplyOut, type PrimePower } from '../../numbers/factor.ts';
import { abbreviate } from '../../numbers/integers.ts';
import { powerBy } from '../../words/group-law.ts';
import {
  commonExponent,
  isKilledBy,
  isOne,
  logarithmTo,
  orderOf,
  primeFieldUnits,
  type Units,
} from '../residues/discrete-log.ts';
import { type CyclicImage, imageByTable, LARGEST_TABULATED_PRIME } from '../residues/logarithm-table.ts';
import type { Pool } from '../residues/pool.ts';
import { PowerTable } from '../residues/power-table.ts';
import type { Element, ResidueSpace } from '../residues/residue-space.ts';
import type { LinearAction } from '../residues/section.ts';
import type { Step } from './step.ts';

/** A homomorphism to the units of a finite field: an eigenvalue, a determinant, a multiplier, or an action through a torus. */
export interface Character<T> {
  readonly action: LinearAction;
  readonly units: Units<T>;
  /** The value on a matrix of the action. */
  value(matrix: Flat): T;
  /** Would the character extend, with value 1, to this unitriangular matrix? */
  isInKernel(matrix: Flat): boolean;
  /** Is value(M·g) = value(M)·value(g) for every invertible M, as for the determinant, and not just in the group? */
  readonly isTotal: boolean;
}

export const determinantOn = (action: LinearAction): Character<Residue> => ({
  action,
  units: primeFieldUnits(action.matrices.ring),
  value: (matrix) => (matrix.length === 1 ? matrix[0] : action.matrices.determinant(matrix)),
  isInKernel: () => true,
  isTotal: true,
});

const MOST_REMEMBERED = 4096;
const LARGEST_SCANNED_TORUS = 2n ** 20n;

/** An element, and the order of its value under the character. */
interface Cycle {
  readonly element: Element;
  readonly order: PrimePower[];
}

/** An element whose value generates the values of both. For each prime it keeps the part of larger order. */
function join(space: ResidueSpace, a: Cycle, b: Cycle): Cycle {
  const fromA = a.order.map((power, i) => power.exponent > b.order[i].exponent);
  if (!fromA.includes(true)) return b;
  const keep = ({ element, order }: Cycle, wanted: boolean): Element =>
    powerBy(space, element, multiplyOut(order.filter((_, i) => fromA[i] !== wanted)));
  return {
    element: space.multiply(keep(a, true), keep(b, false)),
    order: fromA.map((isA, i) => (isA ? a : b).order[i]),
  };
}

/** For a character with the given values on the pool's elements. Precondition: not all are 1. */
function imageByOrders<T>({ space, elements, context }: Pool, character: Character<T>, values: T[]): CyclicImage<T> {
  const { units, action } = character;
  const exponent = commonExponent(units, values, context);
  let cycle: Cycle = { element: space.identity, order: exponent.map(({ prime }) => ({ prime, exponent: 0 })) };
  let order = 1n;
  const largest = multiplyOut(exponent);
  values.forEach((value, i) => {
    if (order === largest || isOne(units, value) || isKilledBy(units, value, order)) return;
    cycle = join(space, cycle, { element: elements[i], order: orderOf(units, value, exponent) });
    order = multiplyOut(cycle.order);
  });
  const { element } = cycle;
  return { element, order, logarithm: logarithmTo(units, character.value(action.act(element)), cycle.order, context) };
}

/** The image of a character is cyclic, so the powers of one element are a transversal. G′ is the kernel. */
export class CyclicStep<T> implements Step {
  readonly index: bigint;
  readonly generators: readonly Element[];
  private readonly logarithm: CyclicImage<T>['logarithm'];
  private readonly powers: PowerTable<Element>;
  private readonly inversePowers: PowerTable<Element>;
  /** The results of `cancel` so far, by value. */
  private readonly cancellers = new Map<unknown, Element>();
  /**
   * The first value met in each coset of the image, and the results of `canonicalTransversal` by value. Two values share a
   * coset when their `index`-th powers agree.
   */
  private cosets: { representatives: Map<unknown, T>; transversals: Map<unknown, Element> } | null = null;

  private constructor(
    private readonly space: ResidueSpace,
    private readonly character: Character<T>,
    { element, order, logarithm }: CyclicImage<T>,
  ) {
    this.index = order;
    this.generators = [element];
    this.logarithm = logarithm;
    this.powers = new PowerTable(space, element);
    this.inversePowers = new PowerTable(space, space.invert(element));
  }

  /** Null when the character is trivial on the pool. */
  static of<T>(pool: Pool, character: Character<T>): CyclicStep<T> | null {
    const { space, elements } = pool;
    const { field } = character.units;
    const values = elements.map((x) => character.value(character.action.act(x)));
    if (values.every((value) => isOne(character.units, value))) return null;
    const image =
      field && field.modulus <= LARGEST_TABULATED_PRIME
        ? (imageByTable(space, field, elements, values as number[]) as CyclicImage<T>)
        : imageByOrders(pool, character, values);
    return new CyclicStep(space, character, image);
  }

  /** An element whose value is the inverse of the given one, or null. */
  cancel(value: T): Element | null {
    const key = this.character.units.key(value);
    const known = this.cancellers.get(key);
    if (known) return known;
    const exponent = this.logarithm(value);
    if (exponent === null) return null;
    const canceller = this.inversePowers.to(exponent);
    if (this.cancellers.size < MOST_REMEMBERED) this.cancellers.set(key, canceller);
    return canceller;
  }

  strip(x: Element): Element | null {
    const back = this.cancel(this.character.value(this.character.action.act(x)));
    return back && this.space.multiply(back, x);
  }

  randomTransversal(random: Random): Element {
    return this.powers.to(random.bigBelow(this.index));
  }

  canonicalTransversal(matrix: Flat): Element {
    const { units, value, isTotal } = this.character;
    if (!isTotal) return this.powers.to(this.exponentOfLeast(value(matrix)));
    const given = value(matrix);
    this.cosets ??= { representatives: new Map(), transversals: new Map() };
    const { representatives, transversals } = this.cosets;
    const known = transversals.get(units.key(given));
    if (known) return known;
    const coset = units.key(powerBy(units, given, this.index));
    const representative = representatives.get(coset) ?? given;
    representatives.set(coset, representative);
    const exponent = this.logarithm(units.multiply(representative, units.invert(given)));
    ensure(exponent !== null, 'two values lie in one coset');
    const transversal = this.powers.to(exponent);
    if (transversals.size < MOST_REMEMBERED) transversals.set(units.key(given), transversal);
    return transversal;
  }

  /** A matrix M outside the field has no logarithm. So the coset is listed, to find the e that makes M·gᵉ least. */
  private exponentOfLeast(start: T): number {
    if (this.index > LARGEST_SCANNED_TORUS) {
      throw new Undecided(
        `The cosets of a torus of order ${abbreviate(this.index)} are out of reach. Try a smaller prime.`,
      );
    }
    const { units, value, action } = this.character;
    const step = value(action.act(this.generators[0]));
    let best = 0;
    let least = units.key(start);
    let current = start;
    for (let exponent = 0; exponent < this.index; exponent++, current = units.multiply(current, step)) {
      if (units.key(current) < least) [best, least] = [exponent, units.key(current)];
    }
    return best;
  }

  isClosedUnder(x: Element): boolean {
    const { isInKernel, action } = this.character;
    return isInKernel(action.act(x));
  }

  /** The kernel must hold the generator's power, and be normalized by the generator. */
  *relators(deeper: readonly Element[]): Iterable<Element> {
    yield this.powers.to(this.index);
    for (const x of deeper) yield this.space.multiply(x, this.generators[0]);
  }

  countRelators(deeperCount: number): number {
    return 1 + deeperCount;
  }
}
