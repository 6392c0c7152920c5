import type { Context } from '../../computation/context.ts';
import { ensure } from '../../computation/failures.ts';
import { Echelon } from '../../linear/echelon.ts';
import { joinRows } from '../../linear/residue-matrix.ts';
import type { Flat } from '../../linear/ring.ts';
import { valuation } from '../../numbers/integers.ts';
import type { FiniteGroup } from '../chain/finite-group.ts';
import type { Component, Element } from '../residues/residue-space.ts';
import type { Target } from './alignment.ts';
import { requireMatch } from './alignment.ts';
import { cocycleOrbit } from './cocycle-kernel.ts';
import { type Basis, basisOfSpan } from './subspaces.ts';

/** A condition on g at one prime power, given by a matrix, its error, that is 1 exactly when the condition holds. */
export type ErrorTerm = (g: Element, inverseOfG: Element) => Flat;

/**
 * Conditions to be met modulo p², then p³, and so on. Where all hold modulo pⁱ, each error is 1 + pⁱX, and holds modulo
 * pⁱ⁺¹ when X lies in the subspace `slack(i)`. They come in batches: once the earlier batches hold modulo pⁱ⁺¹, g ↦ X
 * modulo the slack must be a cocycle on which the elements that are 1 modulo p act by translations.
 */
export interface LayerProblem {
  readonly component: Component;
  readonly batches: readonly (readonly ErrorTerm[])[];
  slack(digit: number): Basis;
}

/** X modulo p, for a matrix 1 + pⁱX. */
export function digitOf({ matrices, field, prime }: Component, matrix: Flat, digit: number): Flat {
  const place = matrices.ring.of(prime ** BigInt(digit));
  return matrix.map((entry) => field.of(matrices.ring.quotient(entry, place)));
}

/** The largest i ≤ k for which the matrix is 1 modulo pⁱ. */
function depthOf({ matrices, prime, exponent }: Component, matrix: Flat): number {
  if (matrices.isIdentity(matrix)) return exponent;
  const entries = matrices.minusScalar(matrix, matrices.ring.one).filter(Boolean);
  return Math.min(...entries.map((entry) => valuation(BigInt(entry), prime)));
}

/** The X with 1 + pⁱX in the group modulo pⁱ⁺¹, as a function of i ≥ 1. */
export function layersOf(group: FiniteGroup, component: Component): (digit: number) => Basis {
  const leading = group
    .layerGenerators(component)
    .map(({ element, digit }) => ({ digit, vector: digitOf(component, element.parts[component.position], digit) }));
  // A p-th power has the same X one layer down, except that (1 + 2X)² = 1 + 4(X + X²). Other generators span those.
  const lasts = (digit: number): boolean => digit > 1 || component.prime > 2n;
  return (i) => {
    const present = leading.filter(({ digit }) => digit === i || (digit < i && lasts(digit)));
    return basisOfSpan(
      component.field,
      present.map(({ vector }) => vector),
    );
  };
}

/** The first layer, from `floor` on, in which an element breaks a condition, and the first such batch, or −1. */
function firstFailure(
  { space, generators }: Pick<FiniteGroup, 'space' | 'generators'>,
  { component, batches }: LayerProblem,
  floor: number,
  context: Context,
): [number, number] {
  const pairs = generators.map((g) => [g, space.invert(g)]);
  let first: [number, number] = [component.exponent, -1];
  for (const [i, batch] of batches.entries()) {
    for (const [g, inverse] of pairs) {
      context.checkpoint();
      for (const error of batch) {
        const depth = depthOf(component, error(g, inverse));
        if (depth < first[0]) first = [depth, i];
        if (depth === floor) return first;
      }
    }
  }
  return first;
}

/**
 * The elements that meet all the conditions. Precondition: the whole group meets them modulo p. So does the mover of
 * a target, for the target's own errors, and it is changed until it meets those in full.
 */
export function descendLayers(
  start: FiniteGroup,
  problem: LayerProblem,
  context: Context,
  target?: Target<LayerProblem['batches']>,
): FiniteGroup {
  const { component, batches } = problem;
  const { space } = start;
  /** What the whole group meets, it cannot mend in the target. */
  const requireTargetUpTo = (digit: number, batch: number): void => {
    if (!target) return;
    const moved = { space, generators: [target.alignment.mover] };
    const [ownDigit, ownBatch] = firstFailure(moved, { ...problem, batches: target.feature }, 0, context);
    requireMatch(ownDigit > digit || (ownDigit === digit && ownBatch >= batch));
  };
  let group = start;
  for (let floor = 1; floor < component.exponent; ) {
    const [digit, batch] = firstFailure(group, problem, floor, context);
    if (batch < 0) break;
    requireTargetUpTo(digit, batch);
    const slack = new Echelon(component.field, problem.slack(digit));
    const digitsOf = (errors: readonly ErrorTerm[], g: Element): Flat => {
      const inverse = space.invert(g);
      return joinRows(errors.map((error) => slack.reduce(digitOf(component, error(g, inverse), digit))));
    };
    const value = (g: Element): Flat => digitsOf(batches[batch], g);
    const translators = group.layerGenerators(component).map(({ element }) => element);
    const { kernel, reach } = cocycleOrbit(group, { field: component.field, value, translators }, context);
    ensure(kernel.order < group.order, 'a layer cuts the group down');
    target?.alignment.undo(reach(digitsOf(target.feature[batch], target.alignment.mover)));
    group = kernel;
    floor = batch === batches.length - 1 ? digit + 1 : digit;
  }
  requireTargetUpTo(component.exponent, -1);
  return group;
}

/** The part at one prime of an r with rH = gH that is as close to 1 as can be. Precondition: g lies in H modulo the primes. */
export function remainderAt(group: FiniteGroup, { position }: Component, g: Element): Flat {
  const remainder = group.remainder(g);
  ensure(remainder !== null, 'an element lies in the group modulo every prime');
  return remainder.parts[position];
}
