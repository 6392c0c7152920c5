import type { Context } from '../../computation/context.ts';
import type { Random } from '../../computation/random.ts';
import type { Action, IntVector } from '../../linear/integer-matrix.ts';
import { sameFlat } from '../../linear/residue-matrix.ts';
import type { Flat } from '../../linear/ring.ts';
import { product, valuation } from '../../numbers/integers.ts';
import { withGrowingPools } from '../chain/build-chain.ts';
import { FiniteGroup } from '../chain/finite-group.ts';
import type { Element, ResidueSpace } from '../residues/residue-space.ts';
import { wordless } from '../residues/residue-space.ts';
import { type Stage, StageFinder } from './vector-stages.ts';

/** The orbit and the stabilizer of a vector modulo m. They are as certain as the order of the group. */
export interface VectorOrbit {
  readonly length: bigint;
  /** The length of the orbit modulo the divisor that was asked for. */
  readonly coarseLength: bigint;
  readonly stabilizer: FiniteGroup;
  /** An element that takes u to v, or null when there is none. */
  transporter(v: IntVector): Element | null;
}

/** All that an orbit needs to know of a group. */
export type UniformGroup = Pick<FiniteGroup, 'space' | 'scheme' | 'order' | 'randomElement'>;

/** For the action on rows, the group of the transposes. It needs no chain of its own. */
export function actingOnColumns(group: UniformGroup, action: Action): UniformGroup {
  if (action === 'column') return group;
  const { space, scheme, order } = group;
  const randomElement = (random: Random): Element =>
    wordless(group.randomElement(random).parts.map((part, c) => space.components[c].matrices.transpose(part)));
  return { space, scheme, order, randomElement };
}

/** A random element took u to a vector that the stages do not know: their pool generated too small a group. */
export class MissedPoint extends Error {}

const lengthOf = (stages: readonly Stage[]): bigint => product(stages.map(({ length }) => length));

/** y·start, for a y that makes it take w to u. */
export function bringBack(
  space: ResidueSpace,
  stages: readonly Stage[],
  start: Element,
  w: readonly Flat[],
  u: readonly Flat[],
): Element | null {
  let x = start;
  for (const { component, back } of stages) {
    const mover = back(component.matrices.apply(x.parts[component.position], w[component.position]));
    if (!mover) return null;
    x = space.multiply(mover, x);
  }
  return space.components.every(({ matrices }, c) => sameFlat(matrices.apply(x.parts[c], w[c]), u[c])) ? x : null;
}

/**
 * The stages bound the orbit from below, and a chain bounds the stabilizer from below. When the two multiply to the
 * order of the group, both are exact. The stages modulo `coarse`, which divides m, come first.
 */
export function vectorOrbit(group: UniformGroup, vector: IntVector, coarse: bigint, context: Context): VectorOrbit {
  const { space, scheme } = group;
  const u = space.splitVector(vector);
  const draw = (): Element => group.randomElement(context.random);
  return withGrowingPools(space, (poolSize): VectorOrbit | null => {
    const finder = new StageFinder(space, u, Array.from({ length: poolSize }, draw), context);
    const fixDigits = (early: boolean): void => {
      for (const component of space.components) {
        const cut = valuation(coarse, component.prime);
        for (let digit = early ? 0 : cut; digit < (early ? cut : component.exponent); digit++)
          finder.fixDigit(component, digit);
      }
    };
    const { stages } = finder;
    fixDigits(true);
    const coarseLength = lengthOf(stages);
    fixDigits(false);
    const length = lengthOf(stages);
    const sample = (): Element => {
      const x = bringBack(space, stages, draw(), u, u);
      if (!x) throw new MissedPoint();
      return x;
    };
    const transporter = (v: IntVector): Element | null => {
      const back = bringBack(space, stages, space.identity, space.splitVector(v), u);
      return back && space.invert(back);
    };
    try {
      const stabilizer = FiniteGroup.fromSamples(space, scheme, sample, group.order / length, context);
      return { length, coarseLength, stabilizer, transporter };
    } catch (error) {
      if (error instanceof MissedPoint) return null;
      throw error;
    }
  });
}
