import type { Context } from '../../computation/context.ts';
import type { FiniteGroup } from '../chain/finite-group.ts';
import { type Element, wordless } from '../residues/residue-space.ts';
import { requireRoom } from './point-stabilizer.ts';
import { subgroupOf } from './subgroups.ts';

type Property = (g: Element) => boolean;

const FEWEST_TRIALS = 8n;
const MOST_TRIALS = 4096n;

/** An element with the property from another coset of `known`, or null once every coset has been tried. */
function fromAnotherCoset(group: FiniteGroup, known: FiniteGroup, has: Property, context: Context): Element | null {
  const { space } = group;
  const index = group.order / known.order;
  const draw = (): Element => wordless(group.randomElement(context.random).parts);
  const representatives = [space.identity];
  const seen = new Set([known.cosetKey(space.identity)]);
  const movers = [draw(), draw()];
  for (let next = 0; seen.size < index; next++) {
    context.checkpoint();
    const isStuck = next === representatives.length;
    if (isStuck) movers[--next % 2] = draw();
    for (const x of isStuck ? [draw()] : movers.map((g) => space.multiply(g, representatives[next]))) {
      const key = known.cosetKey(x);
      if (seen.has(key)) continue;
      if (has(x)) return x;
      requireRoom(seen.add(key).size, key, space);
      representatives.push(x);
    }
  }
  return null;
}

/**
 * The subgroup of the elements with a property, given some that have it. It costs about its index in tests, so it is
 * the last resort. Random elements find most of it, and one test in each remaining coset finds the rest.
 */
export function subgroupWith(
  group: FiniteGroup,
  has: Property,
  seeds: readonly Element[],
  context: Context,
): FiniteGroup {
  if (group.generators.every(has)) return group;
  let known = subgroupOf(group, [...seeds, ...group.generators.filter(has)], context);
  for (;;) {
    const index = group.order / known.order;
    const found: Element[] = [];
    for (let trial = 0n; trial < FEWEST_TRIALS + index / 4n && trial < MOST_TRIALS && found.length < 6; trial++) {
      context.checkpoint();
      const x = group.randomElement(context.random);
      if (has(x) && !known.has(x)) found.push(x);
    }
    const stranger = found.pop() ?? fromAnotherCoset(group, known, has, context);
    if (!stranger) return known;
    known = subgroupOf(group, [...known.generators, ...found, stranger], context);
  }
}
