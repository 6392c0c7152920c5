import { ambientOrder } from '../../ambient/group-scheme.ts';
import type { Context } from '../../computation/context.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import { dilation } from '../../linear/standard-generators.ts';
import type { PrimePower } from '../../numbers/factor.ts';
import { gcd, product } from '../../numbers/integers.ts';
import { unitGenerators } from '../../numbers/units.ts';
import type { Component } from '../residues/residue-space.ts';
import type { FiniteGroup } from './finite-group.ts';

/** Does the group hold the elements that are these matrices at one prime, and 1 at the others? */
const holdsAt = (group: FiniteGroup, component: Component, matrices: IntMatrix[]): boolean =>
  matrices.every((matrix) => group.has(group.space.embed(component, component.matrices.fromInteger(matrix))));

/** The least i for which the group holds the matrices of Γ(pⁱ) that are 1 at the other primes. */
function levelExponent(group: FiniteGroup, component: Component): number {
  const { space, scheme } = group;
  const { n } = space;
  const holdsPrincipal = (i: number): boolean =>
    holdsAt(group, component, scheme.principalGenerators(n, component.prime ** BigInt(i)));
  const isFull = (i: number): boolean => group.layerDimension(component, i) === scheme.dimension(n);
  // Γ(pⁱ) has determinant 1. If the scheme allows others, a group may hold it without filling the layer.
  const fillsLayer = (i: number): boolean => isFull(i) || (!scheme.isUnimodular && holdsPrincipal(i));
  let exponent = component.exponent;
  while (exponent > 1 && fillsLayer(exponent - 1)) exponent--;
  return exponent === 1 && holdsPrincipal(0) ? 0 : exponent;
}

/** The least r for which the group holds the image of Γ(n,r): the level of the paper's MaxPCS. */
export const levelOf = (group: FiniteGroup): PrimePower[] =>
  group.space.components
    .map((component) => ({ prime: component.prime, exponent: levelExponent(group, component) }))
    .filter(({ exponent }) => exponent > 0);

/** The least d for which a subgroup of GL(n,Z/m) holds every matrix that is 1 modulo d, whatever its determinant. */
export function glLevelOf(group: FiniteGroup, context: Context): bigint {
  const { n, components } = group.space;
  const local = (component: Component): bigint => {
    const { prime } = component;
    let { exponent } = component;
    while (exponent > 1 && group.layerDimension(component, exponent - 1) === n * n) exponent--;
    if (exponent > 1) return prime ** BigInt(exponent);
    // The order is looked at first, because a primitive root needs the factors of p − 1.
    const holdsAll =
      group.order % ambientOrder(group.scheme, n, [component]) === 0n &&
      levelExponent(group, component) === 0 &&
      holdsAt(
        group,
        component,
        unitGenerators(component, context).map((unit) => dilation(n, unit)),
      );
    return holdsAll ? 1n : prime;
  };
  return product(components.map(local));
}

/** The paper's Level, ℓ: the largest divisor of m modulo which all the matrices are scalar. With m = 0, over Z. */
export function scalarLevelOf(generators: readonly IntMatrix[], m: bigint): bigint {
  let level = m;
  for (const g of generators) {
    for (let i = 0; i < g.length && level !== 1n; i++) {
      for (let j = 0; j < g.length; j++) {
        const entry = i === j ? g[i][i] - g[0][0] : g[i][j];
        if (entry !== 0n) level = gcd(entry, level);
      }
    }
  }
  return level;
}
