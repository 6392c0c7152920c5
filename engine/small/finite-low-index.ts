import type { Spend } from '../computation/allowance.ts';
import type { Context } from '../computation/context.ts';
import type { FiniteGroup } from '../finite/chain/finite-group.ts';
import type { Element } from '../finite/residues/residue-space.ts';
import { residueKey } from '../finite/residues/residue-space.ts';
import { lowIndexActions } from '../words/low-index.ts';
import { Orbit } from '../words/orbit.ts';
import type { Images } from '../words/permutation-action.ts';
import { inverseLetters } from '../words/presentation.ts';

/** Relators come from the loops among so many elements near the identity, and from the orders of the first few. */
const BALL = 600;
const MOST_LOOPS = 150;
const MOST_POWERS = 60;

/** Some relations of the group, perhaps too few to define it. Letter 2s is generator s, and 2s + 1 its inverse. */
function someRelators({ space, generators }: FiniteGroup, context: Context): number[][] {
  const letters = generators.flatMap((g) => [g, space.invert(g)]);
  const ball = new Orbit(space.identity, {
    generatorCount: letters.length,
    move: (x, letter) => space.multiply(x, letters[letter]),
    key: (x) => residueKey(x.parts),
  });
  const pathTo = (point: number): number[] => ball.pathTo(point).map(({ generator }) => generator);
  const relators = new Map<string, number[]>();
  const offer = (word: number[]): void => {
    const reduced: number[] = [];
    for (const letter of word) reduced.at(-1) === (letter ^ 1) ? reduced.pop() : reduced.push(letter);
    while (reduced[0] === ((reduced.at(-1) as number) ^ 1)) reduced.splice(0, reduced.length, ...reduced.slice(1, -1));
    // The rotations of a relator say the same, and so do those of its inverse.
    const rotations = [reduced, inverseLetters(reduced)].flatMap((w) =>
      w.map((_, i) => String([...w.slice(i), ...w.slice(0, i)])),
    );
    if (reduced.length > 0) relators.set(rotations.sort()[0], reduced);
  };
  for (const { from, generator, to, isNew } of ball.edges()) {
    context.checkpoint();
    if (!isNew) offer([...pathTo(from), generator, ...inverseLetters(pathTo(to))]);
    if (from >= BALL || (from > letters.length && relators.size >= MOST_LOOPS)) break;
  }
  for (const [point, x] of ball.points.slice(0, MOST_POWERS).entries()) {
    const word = pathTo(point);
    for (let power = x; !space.isIdentity(power); power = space.multiply(power, x)) word.push(...pathTo(point));
    offer(word);
  }
  return [...relators.values()];
}

/** What Schreier's generators for the point 0 generate. Its index is the degree exactly when this is an action of the group. */
function stabilizerIn(group: FiniteGroup, images: Images, context: Context): FiniteGroup {
  const { space, generators } = group;
  const points = new Orbit(0, { generatorCount: images.length, move: (x, s) => images[s][x], key: (x) => x });
  const transversal = [space.identity];
  const found: Element[] = [];
  for (const { from, generator, to, isNew } of points.edges()) {
    const g = space.multiply(transversal[from], generators[generator]);
    if (isNew) transversal.push(g);
    else found.push(space.multiply(g, space.invert(transversal[to])));
  }
  return group.subgroup(found, context);
}

/**
 * One subgroup from each conjugacy class up to an index, by ascending index. Each action of the group keeps the
 * relators, so none is missed, and an action that only keeps the relators is dropped.
 */
export function smallIndexSubgroups(
  whole: FiniteGroup,
  maxIndex: number,
  spend: Spend,
  context: Context,
): FiniteGroup[] {
  if (whole.order === 1n) return [whole];
  const group = whole.subgroup(
    whole.generators.filter((x) => !whole.space.isIdentity(x)),
    context,
  );
  const presentation = {
    generatorCount: group.generators.length,
    relators: someRelators(group, context),
    labels: [],
    longestCycles: [],
  };
  const largest = BigInt(maxIndex) < group.order ? maxIndex : Number(group.order);
  return lowIndexActions(presentation, largest, spend).flatMap((images) => {
    const degree = BigInt(images[0].length);
    const stabilizer = group.order % degree === 0n && stabilizerIn(group, images, context);
    return stabilizer && stabilizer.order * degree === group.order ? [stabilizer] : [];
  });
}
