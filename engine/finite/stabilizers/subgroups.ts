import type { GroupScheme } from '../../ambient/group-scheme.ts';
import { ambientOrder } from '../../ambient/group-scheme.ts';
import { type Context, unchecked } from '../../computation/context.ts';
import type { Random } from '../../computation/random.ts';
import type { Flat } from '../../linear/ring.ts';
import { FiniteGroup } from '../chain/finite-group.ts';
import { type Component, type Element, type ResidueSpace, wordless } from '../residues/residue-space.ts';

/** Past this many generators, random elements make a shorter list. */
const MANY_GENERATORS = 48;

/** The generators of a group whose modulus is one prime power. */
export const matricesOf = (group: FiniteGroup): Flat[] => group.generators.map(({ parts }) => parts[0]);

/** The same group, with a list of generators that is not much longer than it need be. */
export function withFewGenerators(group: FiniteGroup, context: Context): FiniteGroup {
  for (let count = 4; group.generators.length > Math.max(MANY_GENERATORS, 2 * count); count *= 2) {
    const drawn = Array.from({ length: count }, () => group.randomElement(context.random));
    const generated = group.subgroup(drawn, unchecked(context));
    if (generated.order === group.order) return generated;
  }
  return group;
}

/** A uniformly random matrix of the ambient group that is `base` modulo `known`, a power of the prime. */
export function randomLift(component: Component, scheme: GroupScheme, base: Flat, known: bigint, random: Random): Flat {
  const { matrices } = component;
  const start = base.map((entry) => matrices.ring.of(entry));
  return known === matrices.ring.modulus ? start : scheme.randomLift(matrices, start, known, random);
}

/** The elements that reduce into each of the groups, whose moduli are coprime divisors of the space's. */
export function fullPreimage(
  space: ResidueSpace,
  scheme: GroupScheme,
  groups: readonly FiniteGroup[],
  context: Context,
): FiniteGroup {
  const same = groups.find((group) => group.space.modulus === space.modulus);
  if (same) return same;
  const { random } = context;
  const sample = (): Element => {
    const drawn = new Map<bigint, [Flat, bigint]>();
    for (const group of groups) {
      const { parts } = group.randomElement(random);
      for (const { prime, matrices, position } of group.space.components)
        drawn.set(prime, [parts[position], matrices.ring.modulus]);
    }
    return wordless(
      space.components.map((component) => {
        const [base, known] = drawn.get(component.prime) ?? [component.matrices.identity, 1n];
        return randomLift(component, scheme, base, known, random);
      }),
    );
  };
  const order = groups.reduce((rest, { index }) => rest / index, ambientOrder(scheme, space.n, space.components));
  return FiniteGroup.fromSamples(space, scheme, sample, order, context);
}
