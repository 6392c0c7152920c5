import { Orbit } from './orbit.ts';
import { EMPTY_WORD, generatorWord, inverseWord, powerWord, productWord, type Word } from './word.ts';

/** Generators acting on points from the left. Equal points have equal keys. */
export interface WordSearch<Point> {
  readonly generatorCount: number;
  move(generator: number, inverted: boolean, point: Point): Point;
  key(point: Point): string;
}

/** A shortest word that takes one point to another, by breadth-first search from both ends. Null after `limit` moves. */
export function findShortWord<Point>(search: WordSearch<Point>, from: Point, to: Point, limit: number): Word | null {
  if (search.key(from) === search.key(to)) return EMPTY_WORD;
  // Letter 2i is generator i, and letter 2i + 1 is its inverse.
  const generatorCount = 2 * search.generatorCount;
  const move = (point: Point, letter: number): Point => search.move(letter >> 1, letter % 2 === 1, point);
  const prepend = (word: Word, { generator: letter }: { generator: number }): Word =>
    productWord(powerWord(generatorWord(letter >> 1), letter % 2 === 1 ? -1n : 1n), word);
  const sides = [from, to].map((start) => new Orbit(start, { generatorCount, move, key: search.key }));
  // The sides take turns, and in each turn one of them looks one letter further.
  for (let side = 0, moves = 0; ; side = 1 - side) {
    const lastPoint = sides[side].points.length - 1;
    for (let isTurnOver = false; !isTurnOver; ) {
      const edge = sides[side].nextEdge();
      if (!edge || ++moves > limit) return null;
      if (edge.isNew && sides[1 - side].numberOfKey(edge.key) !== undefined) {
        const paths = sides.map((orbit) => orbit.pathTo(orbit.numberOfKey(edge.key) as number));
        const [forth, back] = paths.map((path) => path.reduce(prepend, EMPTY_WORD));
        return productWord(inverseWord(back), forth);
      }
      isTurnOver = edge.from === lastPoint && edge.generator === generatorCount - 1;
    }
  }
}
