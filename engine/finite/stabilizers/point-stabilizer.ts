import { type Context, unchecked } from '../../computation/context.ts';
import { Undecided } from '../../computation/failures.ts';
import type { FiniteGroup } from '../chain/finite-group.ts';
import { type Element, type ResidueSpace, wordless } from '../residues/residue-space.ts';

/** Names the image of a point under g: the keys of g and g′ are equal exactly when g⁻¹g′ fixes it. */
export type PointKey = (g: Element) => string;

/** A proper subgroup holds this many uniform elements in a row with chance at most 2^-40. */
const QUIET_COLLISIONS = 40;
/** For an orbit up to this long the proof, which lists half of it, is done even when none was asked for. */
const CHEAP_ORBIT = 4000n;
const SHORT_ORBIT = 64;
const FIRST_GENERATORS = 5;
const MEMORY = 5e8;

/** Stops a search before its table of elements, each under such a key, outgrows the memory. */
export function requireRoom(count: number, key: string, { n, components }: ResidueSpace): void {
  if (count * (key.length + 200 + components.length * (48 + 8 * n * n)) < MEMORY) return;
  throw new Undecided(
    'The search met an orbit that is too long for the memory limit. Try smaller primes or a smaller n.',
  );
}

/**
 * Two uniform elements with the same image of the point differ by a uniform element of its stabilizer, and about
 * √length of them give such a pair. Let S be the group that these generate. Once more than half of |G : S| points have
 * been seen, no larger group can fix the point, which is a proof. Null when more than `limit` points turn up.
 */
export function stabilizerIfShort(
  group: FiniteGroup,
  key: PointKey,
  context: Context,
  limit = SHORT_ORBIT,
): FiniteGroup | null {
  const { space, order } = group;
  const home = key(space.identity);
  if (group.generators.every((g) => key(g) === home)) return group;
  const seen = new Map([[home, space.identity]]);
  const generators: Element[] = [];
  let found = group.subgroup([], context);
  let [quiet, waited] = [0, 0];
  while (2n * BigInt(seen.size) * found.order <= order) {
    context.checkpoint();
    const x = wordless(group.randomElement(context.random).parts);
    const name = key(x);
    const earlier = seen.get(name);
    if (!earlier) {
      if (seen.set(name, x).size > limit) return null;
      requireRoom(seen.size, name, space);
      continue;
    }
    if (quiet >= QUIET_COLLISIONS && !context.verify && order / found.order > CHEAP_ORBIT) {
      context.restOn('sampled stabilizer');
      break;
    }
    const fixer = space.multiply(space.invert(earlier), x);
    if (!found.has(fixer)) generators.push(fixer);
    const isComplete = generators.length === found.generators.length;
    quiet = isComplete ? quiet + 1 : 0;
    // A new chain is costly, so several new generators are gathered first.
    if (isComplete || ++waited < Math.max(FIRST_GENERATORS, found.generators.length)) continue;
    found = group.subgroup(generators, unchecked(context));
    waited = 0;
  }
  return found;
}

export const pointStabilizer = (group: FiniteGroup, key: PointKey, context: Context): FiniteGroup =>
  stabilizerIfShort(group, key, context, Number.POSITIVE_INFINITY) as FiniteGroup;

/**
 * An element that takes one point to another, or null. Random images of the two meet after about √length steps, where
 * `length` is that of the first orbit. More than `length` images without a meeting prove that the orbits differ.
 */
export function pointTransporter(
  group: FiniteGroup,
  length: bigint,
  keys: readonly [PointKey, PointKey],
  context: Context,
): Element | null {
  const { space } = group;
  const seen = keys.map(() => new Map<string, Element>());
  // The chance that a true meeting has been missed is below 2^(−chances/length).
  let chances = 0n;
  for (let x = space.identity; ; x = wordless(group.randomElement(context.random).parts)) {
    context.checkpoint();
    const [own, other] = keys.map((key) => key(x));
    seen[0].set(own, x);
    seen[1].set(other, x);
    const meeting = [own, other].find((name) => seen.every((images) => images.has(name)));
    if (meeting !== undefined) {
      const [forth, back] = seen.map((images) => images.get(meeting) as Element);
      return space.multiply(space.invert(back), forth);
    }
    if (seen[0].size + seen[1].size > length) return null;
    requireRoom(seen[0].size + seen[1].size, own, space);
    chances += BigInt(seen[0].size - 1);
    if (chances > BigInt(QUIET_COLLISIONS) * length && !context.verify && length > CHEAP_ORBIT) {
      context.restOn('sampled stabilizer');
      return null;
    }
  }
}
