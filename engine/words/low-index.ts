// Sims's search for the transitive actions of small degree of a finitely presented group.

import type { Spend } from '../computation/allowance.ts';
import { Undecided } from '../computation/failures.ts';
import type { Images } from './permutation-action.ts';
import { degreeOf } from './permutation-action.ts';
import type { SubgroupPresentation } from './presentation.ts';
import { essentialGenerators, rotationsOf } from './presentation.ts';

const MOST_CLASSES = 100_000;
const DEEPEST_SEARCH = 2000;
const LARGEST_TABLE = 2 ** 24;

/** A coset table that is filled entry by entry, and emptied in the opposite order. A missing entry is −1. */
class PartialTable {
  size = 1;
  readonly letters: number;
  readonly entries: Int32Array;
  /** The filled entries, one for each edge. */
  readonly trail: number[] = [];
  private readonly rotations: Int32Array[][];

  constructor(
    private readonly presentation: SubgroupPresentation,
    rows: number,
    private readonly spend: Spend,
  ) {
    this.letters = 2 * presentation.generatorCount;
    this.entries = new Int32Array(rows * this.letters).fill(-1);
    this.rotations = rotationsOf(this.letters, presentation.relators);
  }

  private link(from: number, letter: number, to: number): void {
    this.entries[from * this.letters + letter] = to;
    this.entries[to * this.letters + (letter ^ 1)] = from;
    this.trail.push(from * this.letters + letter);
  }

  undoTo(mark: number): void {
    const { entries, letters, trail } = this;
    while (trail.length > mark) {
      const entry = trail.pop() as number;
      entries[entries[entry] * letters + ((entry % letters) ^ 1)] = -1;
      entries[entry] = -1;
    }
  }

  /** Follows a relator from both ends, and fills a gap of one letter. False if the ends miss each other. */
  private scan(point: number, word: Int32Array): boolean {
    const { entries, letters } = this;
    let front = point;
    let back = point;
    let i = 0;
    let j = word.length - 1;
    while (i <= j && entries[front * letters + word[i]] >= 0) front = entries[front * letters + word[i++]];
    while (j >= i && entries[back * letters + (word[j] ^ 1)] >= 0) back = entries[back * letters + (word[j--] ^ 1)];
    if (j === i) this.link(front, word[i], back);
    return j >= i || front === back;
  }

  /** Is the letter's cycle through the point short enough? A path that may not grow is closed. */
  private limitCycle(point: number, letter: number): boolean {
    const { entries, letters } = this;
    const longest = this.presentation.longestCycles[letter >> 1];
    if (longest === undefined) return true;
    let front = point;
    let back = point;
    let count = 1;
    for (; entries[front * letters + letter] >= 0; count++) {
      front = entries[front * letters + letter];
      if (front === point) return count <= longest;
    }
    for (; entries[back * letters + (letter ^ 1)] >= 0; count++) back = entries[back * letters + (letter ^ 1)];
    if (count === longest) this.link(front, letter, back);
    return count <= longest;
  }

  /** Adds an edge and all that follows from it. False at a contradiction. */
  assume(from: number, letter: number, to: number): boolean {
    const { trail, letters } = this;
    let next = trail.length;
    for (this.link(from, letter, to); next < trail.length; next++) {
      const point = Math.floor(trail[next] / letters);
      const words = this.rotations[trail[next] % letters];
      this.spend(2 + 0.4 * words.length);
      if (!this.limitCycle(point, trail[next] % letters)) return false;
      for (let k = 0; k < words.length; k++) if (!this.scan(point, words[k])) return false;
    }
    return true;
  }

  action(): Images {
    const { entries, letters, size } = this;
    this.spend(letters * (size + 10));
    return Array.from({ length: letters / 2 }, (_, s) =>
      new Int32Array(size).map((_, x) => entries[x * letters + 2 * s]),
    );
  }
}

/** Numbers the points as they appear in the columns, from another start. Does that give an earlier table? */
function hasEarlierConjugate(
  { entries, letters, size }: PartialTable,
  columns: readonly number[],
  [numbers, points]: readonly Int32Array[],
): boolean {
  for (let start = 1; start < size; start++) {
    numbers.fill(-1, 0, size)[start] = 0;
    points[0] = start;
    compare: for (let row = 0, count = 1; row < count; row++) {
      for (const letter of columns) {
        const own = entries[row * letters + letter];
        const other = entries[points[row] * letters + letter];
        if (own < 0 || other < 0) break compare;
        if (numbers[other] < 0) {
          points[count] = other;
          numbers[other] = count++;
        }
        if (numbers[other] < own) return true;
        if (numbers[other] > own) break compare;
      }
    }
  }
  return false;
}

/** One transitive action for each conjugacy class of subgroups of index up to `maxIndex`, by ascending degree. */
export function lowIndexActions(presentation: SubgroupPresentation, maxIndex: number, spend: Spend): Images[] {
  const tooLarge = (): Undecided =>
    new Undecided('The coset tables would pass the memory limit. Try a smaller maxIndex.');
  if (2 * maxIndex * (presentation.generatorCount + 1) > LARGEST_TABLE) throw tooLarge();
  const table = new PartialTable(presentation, maxIndex, spend);
  const { entries, letters } = table;
  // Once these columns are full, the relators have filled the others.
  const columns = essentialGenerators(presentation).flatMap((s) => [2 * s, 2 * s + 1]);
  const scratch = [new Int32Array(maxIndex), new Int32Array(maxIndex)];
  const found: Images[] = [];
  const extend = (start: number, depth: number): void => {
    const { size, trail } = table;
    const width = columns.length;
    let place = start;
    while (place < size * width && entries[Math.floor(place / width) * letters + columns[place % width]] >= 0) place++;
    if (place === size * width) {
      if (found.push(table.action()) <= MOST_CLASSES) return;
      throw new Undecided(
        `There are over ${MOST_CLASSES} classes of subgroups, past the limit. Try a smaller maxIndex.`,
      );
    }
    if (depth > DEEPEST_SEARCH) throw tooLarge();
    const [row, letter, mark] = [Math.floor(place / width), columns[place % width], trail.length];
    for (let to = 0; to <= size && to < maxIndex; to++) {
      if (entries[to * letters + (letter ^ 1)] >= 0) continue;
      table.size = Math.max(size, to + 1);
      if (table.assume(row, letter, to)) {
        spend(size + (size * size) / 32);
        if (!hasEarlierConjugate(table, columns, scratch)) extend(place + 1, depth + 1);
      }
      table.undoTo(mark);
    }
    table.size = size;
  };
  extend(0, 0);
  return found.sort((a, b) => degreeOf(a) - degreeOf(b));
}
