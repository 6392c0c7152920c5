import type { Context } from '../../computation/context.ts';
import type { FiniteGroup } from '../chain/finite-group.ts';
import { type Element, modPrime, ResidueSpace } from '../residues/residue-space.ts';
import { commutant, unitGroup } from '../speed-ups/algebra.ts';
import { inAmbient } from '../speed-ups/in-ambient.ts';
import { descendLayers } from '../stabilizers/layer-descent.ts';
import { fullPreimage, withFewGenerators } from '../stabilizers/subgroups.ts';

/**
 * The centralizer in the scheme over Z/m: the invertible matrices that commute modulo each prime, then layer by layer.
 */
export function centralizerOfImage(given: FiniteGroup, context: Context): FiniteGroup {
  const { space, scheme, generators } = withFewGenerators(given, context);
  const locals = space.components.map((component) => {
    const local = ResidueSpace.ofPrimes(space.n, [component.prime]);
    const [{ matrices }] = local.components;
    const images = generators.map(({ parts }) => modPrime(component, parts[component.position]));
    const units = unitGroup(matrices, commutant(matrices, images), context.random);
    return inAmbient(local, scheme, { ...units, carrier: matrices.identity }, context).group;
  });
  let result = fullPreimage(space, scheme, locals, context);
  for (const component of space.components) {
    const errors = generators.map((h) => (g: Element) => space.commutator(g, h).parts[component.position]);
    result = descendLayers(result, { component, batches: [errors], slack: () => [] }, context);
  }
  return result;
}
