import type { Context } from '../../computation/context.ts';
import { ensure } from '../../computation/failures.ts';
import { abbreviate } from '../../numbers/integers.ts';
import type { FiniteGroup } from '../chain/finite-group.ts';
import type { Component, Element } from '../residues/residue-space.ts';
import { inAmbient } from '../speed-ups/in-ambient.ts';
import { characteristicParts } from '../speed-ups/invariants.ts';
import { overgroup } from '../speed-ups/overgroup.ts';
import { subgroupWith } from '../stabilizers/coset-search.ts';
import { moduloPrimes } from '../stabilizers/homomorphism.ts';
import { descendLayers, type ErrorTerm, layersOf, remainderAt } from '../stabilizers/layer-descent.ts';
import { fullPreimage, matricesOf, withFewGenerators } from '../stabilizers/subgroups.ts';
import { byConjugation, subspaceStabilizer } from '../stabilizers/subspace-stabilizer.ts';
import { type Basis, distinctSpans } from '../stabilizers/subspaces.ts';

/** The matrices modulo p that normalize the image of H and keep each of its layers. */
function normalizerModuloPrime(image: FiniteGroup, layers: readonly Basis[], context: Context): FiniteGroup {
  const { space, scheme } = image;
  const [{ matrices }] = space.components;
  const isNormal =
    matricesOf(image).every((g) => matrices.isScalar(g)) ||
    scheme.principalGenerators(space.n, 1n).every((g) => image.contains(g));
  const parts = isNormal ? { groups: [], spaces: [], graded: null } : characteristicParts(image, context);
  const spaces = [...parts.spaces, ...layers];
  const bound = overgroup({ matrices, groups: parts.groups.map(matricesOf), spaces }, context);
  let group = inAmbient(space, scheme, bound, context);
  for (const kept of spaces) group = subspaceStabilizer(group, byConjugation, kept, context);
  const { graded } = parts;
  if (graded) group = subgroupWith(group, (g) => graded.image.isNormalizedBy(graded.map(g)), image.generators, context);
  for (const normal of parts.groups.toReversed())
    group = subgroupWith(group, (g) => normal.isNormalizedBy(g), image.generators, context);
  return group;
}

function distinctLayers(group: FiniteGroup, component: Component): Basis[] {
  const layerAt = layersOf(group, component);
  const layers = Array.from({ length: component.exponent - 1 }, (_, i) => layerAt(i + 1));
  return distinctSpans(component.field, layers);
}

/**
 * If g normalizes H modulo pⁱ, each generator h gives an X with (1 + pⁱX)h in gHg⁻¹, and g normalizes H modulo pⁱ⁺¹
 * when every X lies in the i-th layer of H. A batch holds the generators of one layer of H, the deepest first, so that
 * h ↦ X is a homomorphism on that layer.
 */
function conjugationErrors(group: FiniteGroup, component: Component): ErrorTerm[][] {
  const { space } = group;
  const { matrices, position } = component;
  const errorFor =
    (h: Element): ErrorTerm =>
    (g, inverse) => {
      const remainder = remainderAt(group, component, space.conjugate(h, inverse, g));
      return matrices.multiply(matrices.multiply(g.parts[position], remainder), inverse.parts[position]);
    };
  const batches: ErrorTerm[][] = [group.generators.filter((h) => !space.isOneModuloPrimes(h)).map(errorFor)];
  for (const { element, digit } of group.layerGenerators(component))
    batches[digit] = [...(batches[digit] ?? []), errorFor(element)];
  return batches.filter(({ length }) => length > 0).reverse();
}

/** The normalizer in the scheme over Z/m: prime by prime, then across the primes, then down the layers. */
export function normalizerOfImage(given: FiniteGroup, context: Context): FiniteGroup {
  const group = withFewGenerators(given, context);
  const { space, scheme } = group;
  const { components } = space;
  let linked: { image: FiniteGroup; normalizing: FiniteGroup } | null = null;
  for (const component of components) {
    context.stage(`normalizing modulo ${abbreviate(component.prime)}`);
    const local = moduloPrimes(group, [component], context).image;
    const own = normalizerModuloPrime(local, distinctLayers(group, component), context);
    if (!linked) {
      linked = { image: local, normalizing: own };
      continue;
    }
    const { image } = moduloPrimes(group, components.slice(0, component.position + 1), context);
    const both: FiniteGroup = fullPreimage(image.space, scheme, [linked.normalizing, own], context);
    linked = { image, normalizing: subgroupWith(both, (g) => image.isNormalizedBy(g), image.generators, context) };
  }
  context.stage('normalizing down the layers');
  let result = fullPreimage(space, scheme, linked ? [linked.normalizing] : [], context);
  for (const component of components) {
    const problem = { component, batches: conjugationErrors(group, component), slack: layersOf(group, component) };
    result = descendLayers(result, problem, context);
  }
  ensure(
    result.generators.every((g) => group.isNormalizedBy(g)),
    'the normalizer normalizes the group',
  );
  return result;
}
