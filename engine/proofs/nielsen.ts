import { bestPower, type Search } from '../computation/search.ts';
import { type IntMatrix, multiply, sameMatrix, squaredLength } from '../linear/integer-matrix.ts';
import { productSteps } from '../linear/size.ts';
import { type ExactElement, elementLaw, identityElement, inverted, multiplied } from '../words/exact-element.ts';

/**
 * Shortens elements by multiplying them together, as Nielsen's method does in a free group. Lengths are measured on an
 * invariant subspace, and `projection` is a multiple of the orthogonal projection onto it.
 */
export class NielsenSet {
  /** Together with the elements that `insert` returns, they generate all that was inserted. */
  members: ExactElement[] = [];

  constructor(private readonly projection: IntMatrix) {}

  /** A power of y that shortens x from one side. */
  private *shortener(x: IntMatrix, y: ExactElement): Search<{ by: ExactElement; onLeft: boolean } | null> {
    const { projection } = this;
    const image = multiply(x, projection);
    const now = squaredLength(image);
    const stepsAt = ({ matrix }: ExactElement): number => 2 * productSteps(x, matrix);
    for (const first of [y, inverted(y)]) {
      for (const onLeft of [true, false]) {
        const sizeAt = ({ matrix }: ExactElement): bigint =>
          squaredLength(onLeft ? multiply(matrix, image) : multiply(multiply(x, matrix), projection));
        const best = yield* bestPower(elementLaw, first, now, sizeAt, stepsAt);
        if (best) return { by: best.power, onLeft };
      }
    }
    return null;
  }

  /** Finds products of members, `left` and `right`, such that no member shortens rest = left·matrix·right. */
  *shorten(matrix: IntMatrix): Search<{ left: ExactElement; right: ExactElement; rest: IntMatrix }> {
    let left = identityElement(matrix.length);
    let right = left;
    let x = matrix;
    for (let i = 0, idle = 0; idle < this.members.length; i = (i + 1) % this.members.length) {
      const move = yield* this.shortener(x, this.members[i]);
      idle = move ? 0 : idle + 1;
      if (move?.onLeft) [x, left] = [multiply(move.by.matrix, x), multiplied(move.by, left)];
      else if (move) [x, right] = [multiply(x, move.by.matrix), multiplied(right, move.by)];
    }
    return { left, right, rest: x };
  }

  /** Adds an element and shortens all members again. Returns the products met that act trivially on the subspace. */
  *insert(element: ExactElement): Search<ExactElement[]> {
    const trivial: ExactElement[] = [];
    const pending = [element];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { left, right } = yield* this.shorten(next.matrix);
      yield 6 * productSteps(next.matrix);
      const x = multiplied(multiplied(left, next), right);
      if (sameMatrix(multiply(x.matrix, this.projection), this.projection)) {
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
