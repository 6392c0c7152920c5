import type { GroupLaw } from '../words/group-law.ts';
import type { WordSearch } from '../words/short-word.ts';

/** Over Z, no short word is looked for among longer entries. */
export const LARGEST_SEARCHED_ENTRY = 2n ** 64n;

/** A search of few moves may not reach every generator, so each is inverted only when it is needed. */
export function wordSearch<G, Point>(
  generators: readonly G[],
  law: GroupLaw<G>,
  act: (g: G, point: Point) => Point,
  key: (point: Point) => string,
): WordSearch<Point> {
  const inverses: G[] = [];
  const move = (i: number, inverted: boolean, point: Point): Point => {
    if (inverted) inverses[i] ??= law.invert(generators[i]);
    return act((inverted ? inverses : generators)[i], point);
  };
  return { generatorCount: generators.length, move, key };
}
