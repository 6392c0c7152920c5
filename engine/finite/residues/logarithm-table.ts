import { inverseSmall, type Residue, type Ring } from '../../linear/ring.ts';
import { smallGcd } from '../../numbers/integers.ts';
import { powerBy } from '../../words/group-law.ts';
import type { Element, ResidueSpace } from './residue-space.ts';

/** Up to this prime, a table of all logarithms costs less than factoring p − 1 and finding orders. */
export const LARGEST_TABULATED_PRIME = 2048n;

/** An element whose value generates the image of a character, with logarithms to that base. */
export interface CyclicImage<T> {
  readonly element: Element;
  readonly order: bigint;
  /** The exponent in [0, order), or null for a value outside the image. */
  logarithm(value: T): Residue | null;
}

/** The logarithm of each unit modulo p to a primitive root: the first base whose powers fill the table. */
function tabulate(p: number): number[] {
  const logarithms = new Array<number>(p).fill(0);
  for (let base = 2, order = 1; order < p - 1; base++) {
    order = 1;
    for (let power = base; power !== 1; power = (power * base) % p) logarithms[power] = order++;
  }
  return logarithms;
}

/** For a character into a small prime field, with the given values on the elements. Precondition: not all are 1. */
export function imageByTable(
  space: ResidueSpace,
  field: Ring,
  elements: readonly Element[],
  values: readonly number[],
): CyclicImage<number> {
  const unitCount = Number(field.modulus - 1n);
  const logarithms = tabulate(unitCount + 1);
  // The image consists of the units whose logarithms are multiples of `spacing`.
  let spacing = unitCount;
  let element = space.identity;
  let own = 0;
  for (let i = 0; i < values.length && spacing > 1; i++) {
    const next = logarithms[values[i]];
    if (next % spacing === 0) continue;
    spacing = smallGcd(spacing, next);
    // Some x·gᵏ generates what x and g do, since the group is cyclic. Nearly always k is 0 or 1.
    let k = 0;
    while (smallGcd(unitCount, next + k * own) !== spacing) k++;
    element = space.multiply(powerBy(space, element, BigInt(k)), elements[i]);
    own = (next + k * own) % unitCount;
  }
  const order = unitCount / spacing;
  const scale = inverseSmall(own / spacing, order);
  return {
    element,
    order: BigInt(order),
    logarithm: (value) =>
      value === 0 || logarithms[value] % spacing > 0 ? null : ((logarithms[value] / spacing) * scale) % order,
  };
}
