import type { Search } from '../computation/search.ts';
import { type IntMatrix, identity, multiply, sameMatrix, squaredLength } from '../linear/integer-matrix.ts';
import { type ExactElement, inverted, one, times } from '../words/exact-element.ts';
import { bitsOf } from '../words/walk.ts';

/** One step has no pause in it, so the exponent that it can find is bounded. */
const MOST_SQUARINGS = 1024;

/**
 * Shortens elements by multiplying them together, as Nielsen's method does in a free group. Length is measured on the
 * column space of `frame`, an invariant subspace. The frame must be a multiple of the orthogonal projection onto it.
 */
export class NielsenSet {
  /** With the elements that `insert` hands back, they generate all that was inserted. */
  members: ExactElement[] = [];
  private readonly images = new WeakMap<IntMatrix, IntMatrix>();

  constructor(private readonly frame: IntMatrix) {}

  private image(matrix: IntMatrix): IntMatrix {
    const image = this.images.get(matrix) ?? multiply(matrix, this.frame);
    this.images.set(matrix, image);
    return image;
  }

  private lengthOf(a: IntMatrix, b: IntMatrix): bigint {
    return squaredLength(multiply(a, this.image(b)));
  }

  /** A power of y that shortens x from one side. Squaring finds large powers of a unipotent quickly. */
  private shortener(x: IntMatrix, y: ExactElement): { by: ExactElement; onLeft: boolean } | null {
    const length = squaredLength(this.image(x));
    for (const first of [y, inverted(y)]) {
      for (const onLeft of [true, false]) {
        const lengthWith = ({ matrix }: ExactElement): bigint =>
          onLeft ? this.lengthOf(matrix, x) : this.lengthOf(x, matrix);
        let [by, best] = [first, lengthWith(first)];
        if (best >= length) continue;
        const takes = (factor: ExactElement): boolean => {
          const next = times(by, factor);
          const shorter = lengthWith(next);
          if (shorter >= best) return false;
          [by, best] = [next, shorter];
          return true;
        };
        const squares = [first];
        while (squares.length < MOST_SQUARINGS && takes(by)) squares.push(by);
        for (const square of squares.slice(0, -1).reverse()) if (!takes(square)) takes(inverted(square));
        return { by, onLeft };
      }
    }
    return null;
  }

  /** Products of members such that no member shortens left·matrix·right. */
  *shorten(matrix: IntMatrix): Search<{ left: ExactElement; right: ExactElement }> {
    let left = one(matrix.length);
    let right = left;
    let x = matrix;
    for (let i = 0, idle = 0; idle < this.members.length; i = (i + 1) % this.members.length) {
      const step = this.shortener(x, this.members[i]);
      idle = step ? 0 : idle + 1;
      if (step?.onLeft) [x, left] = [multiply(step.by.matrix, x), times(step.by, left)];
      else if (step) [x, right] = [multiply(x, step.by.matrix), times(right, step.by)];
      yield;
    }
    return { left, right };
  }

  /** Returns the elements met on the way that act trivially on the subspace. */
  *insert(element: ExactElement): Search<ExactElement[]> {
    const trivial: ExactElement[] = [];
    const pending = [element];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { left, right } = yield* this.shorten(next.matrix);
      const x = times(times(left, next), right);
      if (sameMatrix(this.image(x.matrix), this.frame)) {
        trivial.push(x);
        continue;
      }
      const kept = [x];
      for (const member of this.members) {
        (this.shortener(member.matrix, x) ? pending : kept).push(member);
        yield;
      }
      this.members = kept;
    }
    return trivial;
  }
}

/** A short generating set of the same group. */
export function* reduceGenerators(n: number, generators: readonly ExactElement[]): Search<NielsenSet> {
  const set = new NielsenSet(identity(n));
  for (const generator of generators.toSorted((a, b) => bitsOf(a.matrix) - bitsOf(b.matrix))) {
    yield* set.insert(generator);
  }
  return set;
}
