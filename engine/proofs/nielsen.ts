import type { Search } from '../computation/search.ts';
import { type IntMatrix, multiply, sameMatrix, squaredLength } from '../linear/integer-matrix.ts';
import { productSteps } from '../linear/size.ts';
import { type ExactElement, identityElement, inverted, multiplied } from '../words/exact-element.ts';

/**
 * Shortens elements by multiplying them together, as Nielsen's method does in a free group. Lengths are measured on an
 * invariant subspace, and `projection` is a multiple of the orthogonal projection onto it.
 */
export class NielsenSet {
  /** Together with the elements that `insert` returns, they generate all that was inserted. */
  members: ExactElement[] = [];
  private readonly images = new WeakMap<IntMatrix, IntMatrix>();

  constructor(private readonly projection: IntMatrix) {}

  private image(matrix: IntMatrix): IntMatrix {
    const image = this.images.get(matrix) ?? multiply(matrix, this.projection);
    this.images.set(matrix, image);
    return image;
  }

  /** A power of y that shortens x from one side. Squaring finds large powers of a unipotent quickly. */
  private *shortener(x: IntMatrix, y: ExactElement): Search<{ by: ExactElement; onLeft: boolean } | null> {
    yield 6 * productSteps(x, y.matrix);
    const length = squaredLength(this.image(x));
    for (const first of [y, inverted(y)]) {
      for (const onLeft of [true, false]) {
        const lengthWith = ({ matrix }: ExactElement): bigint =>
          squaredLength(onLeft ? multiply(matrix, this.image(x)) : multiply(x, this.image(matrix)));
        let [by, best] = [first, lengthWith(first)];
        if (best >= length) continue;
        function* improves(factor: ExactElement): Search<boolean> {
          yield 4 * productSteps(x, by.matrix);
          const next = multiplied(by, factor);
          const shorter = lengthWith(next);
          if (shorter >= best) return false;
          [by, best] = [next, shorter];
          return true;
        }
        const squares: ExactElement[] = [];
        for (let square = by; yield* improves(square); square = by) squares.unshift(square);
        for (const square of squares) if (!(yield* improves(square))) yield* improves(inverted(square));
        return { by, onLeft };
      }
    }
    return null;
  }

  /** Finds products of members, `left` and `right`, such that no member shortens left·matrix·right. */
  *shorten(matrix: IntMatrix): Search<{ left: ExactElement; right: ExactElement }> {
    let left = identityElement(matrix.length);
    let right = left;
    let x = matrix;
    for (let i = 0, idle = 0; idle < this.members.length; i = (i + 1) % this.members.length) {
      const move = yield* this.shortener(x, this.members[i]);
      idle = move ? 0 : idle + 1;
      if (move?.onLeft) [x, left] = [multiply(move.by.matrix, x), multiplied(move.by, left)];
      else if (move) [x, right] = [multiply(x, move.by.matrix), multiplied(right, move.by)];
    }
    return { left, right };
  }

  /** Adds an element and shortens all members again. Returns the products met that act trivially on the subspace. */
  *insert(element: ExactElement): Search<ExactElement[]> {
    const trivial: ExactElement[] = [];
    const pending = [element];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { left, right } = yield* this.shorten(next.matrix);
      yield 6 * productSteps(next.matrix);
      const x = multiplied(multiplied(left, next), right);
      if (sameMatrix(this.image(x.matrix), this.projection)) {
        trivial.push(x);
        continue;
      }
      const kept = [x];
      for (const member of this.members) ((yield* this.shortener(member.matrix, x)) ? pending : kept).push(member);
      this.members = kept;
    }
    return trivial;
  }
}
