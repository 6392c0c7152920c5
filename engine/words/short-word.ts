import { EMPTY_WORD, generatorWord, inverseWord, productWord, type Word } from './word.ts';

/** Generators acting on points from the left. Equal points have equal keys. */
export interface WordSearch<Point> {
  readonly generatorCount: number;
  move(generator: number, inverted: boolean, point: Point): Point;
  key(point: Point): string;
}

/** A short word that takes one point to another, by breadth-first search from both ends within `limit` moves. */
export function findShortWord<Point>(search: WordSearch<Point>, from: Point, to: Point, limit: number): Word | null {
  if (search.key(from) === search.key(to)) return EMPTY_WORD;
  const sides = [from, to].map((point) => ({
    words: new Map([[search.key(point), EMPTY_WORD]]),
    frontier: [{ point, word: EMPTY_WORD }],
  }));
  for (let side = 0, moves = 0; sides[side].frontier.length > 0; side = 1 - side) {
    const { words, frontier } = sides[side];
    sides[side].frontier = [];
    for (const { point, word } of frontier) {
      for (let letter = 0; letter < 2 * search.generatorCount; letter++) {
        if (++moves > limit) return null;
        const [generator, inverted] = [letter >> 1, letter % 2 === 1];
        const next = search.move(generator, inverted, point);
        const key = search.key(next);
        if (words.has(key)) continue;
        const longer = productWord(inverted ? inverseWord(generatorWord(generator)) : generatorWord(generator), word);
        const other = sides[1 - side].words.get(key);
        if (other)
          return side === 0 ? productWord(inverseWord(other), longer) : productWord(inverseWord(longer), other);
        words.set(key, longer);
        sides[side].frontier.push({ point: next, word: longer });
      }
    }
  }
  return null;
}
