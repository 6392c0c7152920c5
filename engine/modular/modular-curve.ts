/** The signature of a group that is known modulo m. */

import { ambientOrder } from '../ambient/group-scheme.ts';
import { SL } from '../ambient/special-linear.ts';
import type { Context } from '../computation/context.ts';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
import { levelOf, scalarLevelOf } from '../finite/chain/level.ts';
import type { Element } from '../finite/residues/residue-space.ts';
import { Homomorphism } from '../finite/stabilizers/homomorphism.ts';
import { determinant } from '../linear/integer-matrix.ts';
import { multiplyOut } from '../numbers/factor.ts';
import { type CosetGraph, LARGEST_GRAPH } from './coset-graph.ts';
import { countedSignature, isWorthCounting } from './counted-signature.ts';
import { graphOfPreimage } from './preimage.ts';
import { type Signature, signatureOf } from './signature.ts';
import { familySignature, scalarSignature, triangularSignature, type WithLevel } from './signature-formulas.ts';
import { fromRows, toRows } from './sl2.ts';
import { triangularBasis } from './triangular-basis.ts';

/**
 * For the preimage of a subgroup of SL(2,Z/m): by a formula, by counting in a small image, or from the coset graph.
 * Null when all three are out of reach. Pass `graph` where it is kept for other questions.
 */
export function signatureOfPreimage(image: FiniteGroup, context: Context, graph?: () => CosetGraph): Signature | null {
  const { index, space } = image;
  const levelFactors = levelOf(image);
  const level = multiplyOut(levelFactors);
  const reduced = image.modulo(levelFactors);
  const matrices = image.generators.map((element) => space.toInteger(element));
  const generators = matrices.map(fromRows);
  const group: WithLevel = { index, levelFactors, contains: (g) => image.contains(toRows(g)) };
  const basis = triangularBasis(reduced, context);
  if (basis) return triangularSignature(group, basis, context);
  if (scalarLevelOf(matrices, level) === level) return scalarSignature(group);
  const order = ambientOrder(SL, 2, levelFactors) / index;
  if (isWorthCounting(level, order, index))
    return countedSignature(generators, levelFactors, { index, order }, context);
  if (index > LARGEST_GRAPH) return null;
  return signatureOf(graph ? graph() : graphOfPreimage(reduced, context));
}

/** The elements of determinant 1 in a subgroup of GL(2,Z/m), as a subgroup of SL(2,Z/m). */
function determinantKernel(group: FiniteGroup, context: Context): FiniteGroup {
  const { space } = group;
  const onDiagonal = (x: Element): Element =>
    space.fromInteger([
      [determinant(space.toInteger(x)), 0n],
      [0n, 1n],
    ]);
  const determinants = new Homomorphism(group, space, onDiagonal, context);
  const { generators, order } = determinants.preimage(determinants.image.subgroup([], context), context);
  return FiniteGroup.fromElements(space, SL, generators, context, order);
}

/** The modular curve of H ≤ GL(2,Z/m) is that of the preimage of H ∩ SL(2,Z/m). Adding −1 does not change it. */
export function modularCurveOf(group: FiniteGroup, context: Context): Signature | null {
  context.stage('finding the modular curve');
  // A group that holds all of SL(2,Z/m) needs no second chain.
  if (levelOf(group).length === 0) return familySignature({ name: 'Gamma', level: 1n, powers: [] }, context);
  return signatureOfPreimage(determinantKernel(group, context), context);
}
