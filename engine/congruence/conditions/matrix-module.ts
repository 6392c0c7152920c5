import type { Deadline } from '../../computation/context.ts';
import type { Random } from '../../computation/random.ts';
import type { IntVector } from '../../linear/integer-matrix.ts';
import { dot } from '../../linear/integer-matrix.ts';
import { content, gcd, inverseMod, mod, product } from '../../numbers/integers.ts';

/** The non-zero entries of a matrix, by position. Most matrices that conditions lead to have only one or two. */
type Sparse = [position: number, value: bigint][];

const sparse = (x: IntVector): Sparse => [...x.entries()].filter(([, value]) => value !== 0n);

/** A submodule of the n×n matrices over Z/q, for a prime power q. Matrices are written row after row. */
export class MatrixModule {
  /** Howell's form: the row at a position starts there with a divisor of q, and the later rows span all that starts later. */
  private readonly byPivot = new Map<number, IntVector>();

  /** `positions` is the order in which entries are eliminated. */
  constructor(
    readonly n: number,
    readonly q: bigint,
    private readonly positions: readonly number[] = [...Array(n * n).keys()],
  ) {}

  /** The x with form·x = 0 for each of the linear forms. */
  static kernel(n: number, q: bigint, forms: readonly IntVector[], deadline: Deadline): MatrixModule {
    const module = new MatrixModule(n, q);
    let spanning = module.positions.map((i) => module.positions.map((j): bigint => (i === j ? 1n : 0n)));
    for (const form of forms) {
      deadline.checkpoint();
      const values = spanning.map((x) => mod(dot(form, x), q));
      const divisors = values.map((value) => gcd(value, q));
      const least = content(divisors);
      const chosen = divisors.indexOf(least);
      if (least === q) continue;
      const pivot = module.scaled(inverseMod(values[chosen] / least, q), spanning[chosen]);
      spanning = spanning.map((x, i) =>
        i === chosen ? module.scaled(q / least, x) : module.plusMultiple(x, -values[i] / least, pivot),
      );
    }
    for (const x of spanning) module.add(x, deadline);
    return module;
  }

  scaled(c: bigint, x: IntVector): IntVector {
    return x.map((entry) => mod(c * entry, this.q));
  }

  plusMultiple(x: IntVector, c: bigint, y: IntVector): IntVector {
    return c === 0n ? x : x.map((entry, i) => (y[i] === 0n ? entry : mod(entry + c * y[i], this.q)));
  }

  /** Each element is Σ cᵢ·rowᵢ for exactly one choice of 0 ≤ cᵢ < rangeᵢ. */
  get basis(): { row: IntVector; pivot: number; range: bigint }[] {
    return [...this.byPivot].map(([pivot, row]) => ({ row, pivot, range: this.q / row[pivot] }));
  }

  get size(): bigint {
    return product(this.basis.map(({ range }) => range));
  }

  randomElement(random: Random): IntVector {
    const zero = this.positions.map(() => 0n);
    return this.basis.reduce((sum, { row, range }) => this.plusMultiple(sum, random.bigBelow(range), row), zero);
  }

  /** What is left of x at the first position that the rows cannot clear. Null for an element. */
  private remainder(x: IntVector): { rest: IntVector; position: number } | null {
    let rest = x;
    for (const position of this.positions) {
      if (rest[position] === 0n) continue;
      const row = this.byPivot.get(position);
      if (!row || rest[position] % row[position] !== 0n) return { rest, position };
      rest = this.plusMultiple(rest, -rest[position] / row[position], row);
    }
    return null;
  }

  /** Did the module grow? Precondition: the entries lie in [0, q). */
  add(x: IntVector, deadline: Deadline): boolean {
    deadline.checkpoint();
    const left = this.remainder(x);
    if (!left) return false;
    const { rest, position } = left;
    const divisor = gcd(rest[position], this.q);
    const replaced = this.byPivot.get(position);
    const row = this.scaled(inverseMod(rest[position] / divisor, this.q), rest);
    this.byPivot.set(position, row);
    this.add(this.scaled(this.q / divisor, row), deadline);
    if (replaced) this.add(replaced, deadline);
    return true;
  }

  /** Some x from the first list and y from the second whose product xy lies outside the module. */
  productOutside(
    left: readonly IntVector[],
    right: readonly IntVector[],
    deadline: Deadline,
  ): [IntVector, IntVector] | null {
    const { n, q } = this;
    const rightEntries = right.map(sparse);
    for (const x of left) {
      const leftEntries = sparse(x);
      for (const [index, entries] of rightEntries.entries()) {
        let xy: IntVector | undefined;
        for (const [i, a] of leftEntries) {
          for (const [j, b] of entries) {
            if (i % n !== Math.floor(j / n)) continue;
            xy ??= x.map(() => 0n);
            const position = i - (i % n) + (j % n);
            xy[position] = (xy[position] + a * b) % q;
          }
        }
        if (!xy) continue;
        deadline.checkpoint();
        if (this.remainder(xy)) return [x, right[index]];
      }
    }
    return null;
  }
}
