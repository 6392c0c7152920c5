import type { IntMatrix } from '../../linear/integer-matrix.ts';
import type { PrimePower } from '../../numbers/factor.ts';
import { gcd } from '../../numbers/integers.ts';
import type { Component } from '../residues/residue-space.ts';
import type { FiniteGroup } from './finite-group.ts';

/** The least i for which the group holds the matrices of Γ(pⁱ) that are 1 at the other primes. */
function levelExponent(group: FiniteGroup, component: Component): number {
  const { space, scheme } = group;
  const { n } = space;
  const holds = (matrices: IntMatrix[]): boolean =>
    matrices.every((matrix) => group.has(space.embed(component, component.matrices.fromInteger(matrix))));
  const isFull = (i: number): boolean => group.layerDimension(component, i) === scheme.dimension(n);
  // Γ(pⁱ) has determinant 1. If the scheme allows others, a group may hold it without filling the layer.
  const fillsLayer = (i: number): boolean =>
    isFull(i) || (!scheme.isUnimodular && holds(scheme.principalGenerators(n, component.prime ** BigInt(i))));
  let exponent = component.exponent;
  while (exponent > 1 && fillsLayer(exponent - 1)) exponent--;
  return exponent === 1 && holds(scheme.principalGenerators(n, 1n)) ? 0 : exponent;
}

/** The least r for which the group holds the image of Γ(n,r): the level of the paper's MaxPCS. */
export const levelOf = (group: FiniteGroup): PrimePower[] =>
  group.space.components
    .map((component) => ({ prime: component.prime, exponent: levelExponent(group, component) }))
    .filter(({ exponent }) => exponent > 0);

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
