import type { Context } from '../../computation/context.ts';
import { ensure } from '../../computation/failures.ts';
import { Echelon } from '../../linear/echelon.ts';
import { joinRows } from '../../linear/residue-matrix.ts';
import type { Flat } from '../../linear/ring.ts';
import { valuation } from '../../numbers/integers.ts';
import type { FiniteGroup } from '../chain/finite-group.ts';
import type { Component, Element } from '../residues/residue-space.ts';
import { cocycleKernel } from './cocycle-kernel.ts';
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

/** The first layer, from `floor` on, in which a generator breaks a condition, and the first such batch, or −1. */
function firstFailure(group: FiniteGroup, problem: LayerProblem, floor: number, context: Context): [number, number] {
  const { component, batches } = problem;
  const pairs = group.generators.map((g) => [g, group.space.invert(g)]);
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

/** The elements that meet all the conditions. Precondition: the whole group meets them modulo p. */
export function descendLayers(start: FiniteGroup, problem: LayerProblem, context: Context): FiniteGroup {
  const { component, batches } = problem;
  const { space } = start;
  let group = start;
  for (let floor = 1; floor < component.exponent; ) {
    const [digit, batch] = firstFailure(group, problem, floor, context);
    if (batch < 0) break;
    const slack = new Echelon(component.field, problem.slack(digit));
    const value = (g: Element): Flat => {
      const inverse = space.invert(g);
      return joinRows(batches[batch].map((error) => slack.reduce(digitOf(component, error(g, inverse), digit))));
    };
    const translators = group.layerGenerators(component).map(({ element }) => element);
    const smaller = cocycleKernel(group, { field: component.field, value, translators }, context);
    ensure(smaller.order < group.order, 'a layer cuts the group down');
    group = smaller;
    floor = batch === batches.length - 1 ? digit + 1 : digit;
  }
  return group;
}

/** The part at one prime of an r with rH = gH that is as close to 1 as can be. Precondition: g lies in H modulo the primes. */
export function remainderAt(group: FiniteGroup, { position }: Component, g: Element): Flat {
  const remainder = group.remainder(g);
  ensure(remainder !== null, 'an element lies in the group modulo every prime');
  return remainder.parts[position];
}
