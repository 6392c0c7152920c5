import type { Random } from '../../computation/random.ts';
import type { Element, ResidueSpace } from './residue-space.ts';

/** A stream of random elements of one group. */
export type Sampler = () => Element;

const FEWEST_SLOTS = 10;
const WARM_UP_PER_SLOT = 10;

/** Product replacement with an accumulator. Precondition: the slots are already random, and there are at least two. */
export function continueSampling(space: ResidueSpace, randomElements: readonly Element[], random: Random): Sampler {
  const slots = [...randomElements];
  let accumulator = random.pick(slots);
  return () => {
    const i = random.below(slots.length);
    const other = slots[(i + 1 + random.below(slots.length - 1)) % slots.length];
    slots[i] = random.below(2) ? space.multiply(slots[i], other) : space.multiply(other, slots[i]);
    accumulator = space.multiply(accumulator, slots[i]);
    return accumulator;
  };
}

/** Nearly uniform elements of the group that the generators give. Precondition: there is at least one. */
export function startSampling(space: ResidueSpace, generators: readonly Element[], random: Random): Sampler {
  const length = Math.max(FEWEST_SLOTS, generators.length + 4);
  const next = continueSampling(
    space,
    Array.from({ length }, (_, i) => generators[i % generators.length]),
    random,
  );
  for (let i = 0; i < WARM_UP_PER_SLOT * length; i++) next();
  return next;
}

/** A product of about half the generators. It lies outside any given proper subgroup with chance at least 1/2. */
export const randomSubproduct = (space: ResidueSpace, generators: readonly Element[], random: Random): Element =>
  generators.reduce(
    (product, generator) => (random.below(2) ? space.multiply(product, generator) : product),
    space.identity,
  );

/** Random elements of a stabilizer, from random elements of the group and a way to bring each into the stabilizer. */
export function descend(
  space: ResidueSpace,
  pool: readonly Element[],
  strip: (x: Element) => Element,
  random: Random,
): Element[] {
  const mixed = [...pool];
  for (let round = 0; round < 2; round++) {
    for (let i = 0; i < mixed.length; i++) {
      mixed[i] = space.multiply(mixed[i], mixed[(i + 1 + random.below(mixed.length - 1)) % mixed.length]);
    }
  }
  return mixed.map((x) => space.tidy(strip(x)));
}
