import type { Context } from '../../computation/context.ts';
import { ensure } from '../../computation/failures.ts';
import type { Random } from '../../computation/random.ts';
import type { Element, ResidueSpace } from './residue-space.ts';

/** A stream of random elements of one group. */
export type Sampler = () => Element;

const FEWEST_SLOTS = 10;
const WARM_UP_PER_SLOT = 10;
const LARGEST_POOL = 2048;

export function drawMany(sample: Sampler, count: number): Element[] {
  const elements: Element[] = [];
  while (elements.length < count) elements.push(sample());
  return elements;
}

/** One move of the product replacement algorithm: a slot is multiplied by another. Gives its new value. */
function replaceOne(space: ResidueSpace, slots: Element[], random: Random): Element {
  const i = random.below(slots.length);
  const other = slots[(i + 1 + random.below(slots.length - 1)) % slots.length];
  slots[i] = random.below(2) ? space.multiply(slots[i], other) : space.multiply(other, slots[i]);
  return slots[i];
}

/** The running product of further moves. Precondition: there are at least two elements, and they are already random. */
function continueSampling(space: ResidueSpace, randomElements: readonly Element[], random: Random): Sampler {
  const slots = [...randomElements];
  let accumulator = random.pick(slots);
  return () => {
    accumulator = space.multiply(accumulator, replaceOne(space, slots, random));
    return accumulator;
  };
}

/** Nearly uniform elements of the group that the generators give. Precondition: there is at least one. */
export function startSampling(space: ResidueSpace, generators: readonly Element[], random: Random): Sampler {
  const length = Math.max(FEWEST_SLOTS, generators.length + 4);
  const slots = [...generators];
  while (slots.length < length) slots.push(generators[slots.length % generators.length]);
  for (let i = 0; i < WARM_UP_PER_SLOT * length; i++) replaceOne(space, slots, random);
  return continueSampling(space, slots, random);
}

/**
 * A pool is a short list of random elements that stands for a group whose generators are not known, such as a
 * stabilizer. It may by bad luck generate a proper subgroup, so whatever is built from it must be checked.
 */
export class Pool {
  constructor(
    readonly space: ResidueSpace,
    readonly elements: readonly Element[],
    readonly context: Context,
  ) {}

  sampler(): Sampler {
    return continueSampling(this.space, this.elements, this.context.random);
  }

  /** Another pool for the same group. A transversal made of this one's elements would strip them to 1. */
  mixed(): Pool {
    const { space, context } = this;
    const elements = this.elements.slice();
    const { length } = elements;
    for (let turn = 0; turn < 2 * length; turn++) {
      const i = turn % length;
      elements[i] = space.multiply(elements[i], elements[(i + 1 + context.random.below(length - 1)) % length]);
    }
    return new Pool(space, elements, context);
  }

  /** A pool for a subgroup G′. `strip` takes x to t⁻¹x, where t is the chosen representative of the coset xG′. */
  stripped(step: { strip(x: Element): Element | null }): Pool {
    const { space, context } = this;
    const elements = this.elements.slice();
    for (let i = 0; i < elements.length; i++) {
      if (i % 4 === 3) context.checkpoint();
      const rest = step.strip(elements[i]);
      ensure(rest !== null, 'the cosets found from a pool cover that pool');
      elements[i] = space.tidy(rest);
    }
    return new Pool(space, elements, context);
  }
}

/** Repeats an attempt with twice the pool for as long as it throws `Failure`, the sign that its pool was too small. */
export function withGrowingPools<T>(space: ResidueSpace, Failure: new () => Error, attempt: (size: number) => T): T {
  for (let size = 4 + space.n + space.components.length; ; size *= 2) {
    ensure(size <= LARGEST_POOL, 'a stabilizer chain can be completed');
    try {
      return attempt(size);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
    }
  }
}
