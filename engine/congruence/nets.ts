// Modulo a power of a prime p ≥ 5, every group above the upper triangular one of SL(n) is a net group: it is cut out by
// congruences p^σ(i,j) | g(i,j) below the diagonal (Borevich, Suzuki). Each of these is its own normalizer.

import { ambientOrder } from '../ambient/group-scheme.ts';
import type { Context } from '../computation/context.ts';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
import type { Component } from '../finite/residues/residue-space.ts';
import { ResidueSpace, wordless } from '../finite/residues/residue-space.ts';
import type { IntMatrix } from '../linear/integer-matrix.ts';
import { buildMatrix, transvection } from '../linear/integer-matrix.ts';
import type { Flat } from '../linear/ring.ts';
import type { PrimePower } from '../numbers/factor.ts';
import { valueOfPower } from '../numbers/factor.ts';
import { inverseMod, product } from '../numbers/integers.ts';
import { unitGenerators } from '../numbers/units.ts';
import type { LatticeNode } from '../words/finite-lattice.ts';
import { requireSmallLattice } from '../words/finite-lattice.ts';

const LEAST_PRIME = 5n;

/** net[i][j] is σ(i,j), for j < i. */
type Net = readonly (readonly number[])[];

/** Builds a subgroup of SL(n,Z/pᵏ). */
export type LocalGroup = (context: Context) => FiniteGroup;

/** The nets that ask no more than `own`: σ(i,j) ≤ σ(i,l) + σ(l,j), with σ = 0 on and above the diagonal. */
function netsAbove(own: Net): Net[] {
  const net = own.map((row) => row.map(() => 0));
  const found: Net[] = [];
  const fill = (i: number, j: number): void => {
    if (i === own.length) requireSmallLattice(found.push(net.map((row) => [...row])));
    else if (j < 0) fill(i + 1, i);
    else {
      let most = own[i][j];
      for (let l = j + 1; l < i; l++) most = Math.min(most, net[i][l] + net[l][j]);
      for (net[i][j] = Math.max(net[i - 1][j] ?? 0, net[i][j + 1] ?? 0); net[i][j] <= most; net[i][j]++) fill(i, j - 1);
    }
  };
  fill(1, 0);
  return found;
}

/** The number of flags that the group's image modulo p could keep, times p for each further digit that must vanish. */
function indexOfNet(net: Net, p: bigint): bigint {
  const flags = product(net.map((_, i) => p ** BigInt(i + 1) - 1n));
  const withinBlocks = product(net.map((row) => p ** BigInt(row.filter((sigma) => sigma === 0).length + 1) - 1n));
  return (flags / withinBlocks) * product(net.flat().map((sigma) => p ** BigInt(Math.max(sigma - 1, 0))));
}

function triangularGenerators(n: number, power: PrimePower, context: Context): IntMatrix[] {
  const units = unitGenerators(power, context);
  return Array.from({ length: n - 1 }, (_, k) => [
    transvection(n, k, k + 1, 1n),
    ...units.map((unit) =>
      buildMatrix(n, (i, j) =>
        i !== j ? 0n : i === k ? unit : i === k + 1 ? inverseMod(unit, valueOfPower(power)) : 1n,
      ),
    ),
  ]).flat();
}

/**
 * The lattice above H at one prime, if H holds the triangular matrices there that are 1 at the other primes. The bases
 * tried are the standard one, its reverse, and that of the chain's flag. By Goursat's lemma, every group above H is
 * then the direct product of one of these and its image at the other primes.
 */
export function netLattice(
  image: FiniteGroup,
  component: Component,
  context: Context,
): LatticeNode<LocalGroup>[] | null {
  const { prime, exponent, matrices, position } = component;
  const { space, scheme } = image;
  const { n } = space;
  if (prime < LEAST_PRIME || image.order % prime ** BigInt((exponent * n * (n - 1)) / 2) !== 0n) return null;
  const bases = [
    (g: Flat): Flat => g,
    (g: Flat): Flat => g.toReversed(),
    (g: Flat): Flat => image.layers[position].basis.leave(g),
  ];
  const triangular = triangularGenerators(n, component, context);
  const holds = (basis: (g: Flat) => Flat, g: IntMatrix): boolean =>
    image.has(space.embed(component, basis(matrices.fromInteger(g))));
  const basis = bases.find((each) => triangular.every((g) => holds(each, g)));
  if (!basis) return null;
  const lower = (i: number, j: number, sigma: number): IntMatrix => transvection(n, i, j, prime ** BigInt(sigma));
  const leastExponent = (i: number, j: number): number => {
    let sigma = 0;
    while (!holds(basis, lower(i, j, sigma))) sigma++;
    return sigma;
  };
  const nets = netsAbove(Array.from({ length: n }, (_, i) => Array.from({ length: i }, (_, j) => leastExponent(i, j))));
  const local = new ResidueSpace(n, [{ prime, exponent }]);
  const nodes = nets.map((net): LatticeNode<LocalGroup> => {
    const index = indexOfNet(net, prime);
    const group: LocalGroup = (own) => {
      const generators = [...triangular, ...net.flatMap((row, i) => row.map((sigma, j) => lower(i, j, sigma)))];
      const elements = generators.map((g) => wordless([basis(matrices.fromInteger(g))]));
      return FiniteGroup.fromElements(local, scheme, elements, own, ambientOrder(scheme, n, local.components) / index);
    };
    return { index, group, above: [] };
  });
  const flat = nets.map((net) => net.flat());
  for (const [a, { above }] of nodes.entries()) {
    context.checkpoint();
    above.push(...nodes.filter((_, b) => b < a && flat[b].every((sigma, place) => sigma <= flat[a][place])));
  }
  return nodes;
}
