import type { Context } from '../../computation/context.ts';
import { Orbit } from '../../words/orbit.ts';
import type { FiniteGroup } from '../chain/finite-group.ts';
import { type Element, wordless } from '../residues/residue-space.ts';
import { requireRoom } from './point-stabilizer.ts';

type Property = (g: Element) => boolean;

const FEWEST_TRIALS = 8n;
const MOST_TRIALS = 4096n;

/** An element with the property from another coset of `known`, or null once every coset has been tried. */
function fromAnotherCoset(group: FiniteGroup, known: FiniteGroup, has: Property, context: Context): Element | null {
  const { space } = group;
  const index = group.order / known.order;
  const draw = (): Element => wordless(group.randomElement(context.random).parts);
  const movers = [draw(), draw()];
  const move = (x: Element, i: number): Element => space.multiply(movers[i], x);
  const cosets = new Orbit(space.identity, { generatorCount: movers.length, move, key: (x) => known.cosetKey(x) });
  const { points } = cosets;
  const sampleKey = known.cosetKey(space.identity);
  for (let tried = 1; tried < index; ) {
    context.checkpoint();
    if (!cosets.nextEdge()) {
      // The movers generate too small a group. One is replaced, and the search goes on from a random coset.
      movers[tried % 2] = draw();
      cosets.addStart(draw());
    }
    if (tried < points.length && has(points[tried++])) return points[tried - 1];
    requireRoom(tried, sampleKey, space);
  }
  return null;
}

/**
 * The elements with a property, which must form a subgroup, given some of them as `seeds`. Random elements find most of
 * it, and one test in each coset of that finds the rest. The cost grows with the index, so this is the last resort.
 */
export function subgroupWith(
  group: FiniteGroup,
  has: Property,
  seeds: readonly Element[],
  context: Context,
): FiniteGroup {
  if (group.generators.every(has)) return group;
  let known = group.subgroup([...seeds, ...group.generators.filter(has)], context);
  for (;;) {
    const index = group.order / known.order;
    const found: Element[] = [];
    for (let trial = 0n; trial < FEWEST_TRIALS + index / 4n && trial < MOST_TRIALS && found.length < 6; trial++) {
      context.checkpoint();
      const x = group.randomElement(context.random);
      if (has(x) && !known.has(x)) found.push(x);
    }
    const outsider = found.pop() ?? fromAnotherCoset(group, known, has, context);
    if (!outsider) return known;
    known = group.subgroup([...known.generators, ...found, outsider], context);
  }
}

/** An element with a property that depends only on its coset of `known`, or null. It may try every coset. */
export const elementWith = (group: FiniteGroup, known: FiniteGroup, has: Property, context: Context): Element | null =>
  has(group.space.identity) ? group.space.identity : fromAnotherCoset(group, known, has, context);
