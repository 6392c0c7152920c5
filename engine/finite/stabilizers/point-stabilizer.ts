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
