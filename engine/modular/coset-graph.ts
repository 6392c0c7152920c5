import { centeredMod } from '../numbers/integers.ts';
import type { Cosets } from './cosets.ts';
import { type Sl2, type Spelling, spell } from './sl2.ts';

/** No graph is built with more cosets than this. */
export const LARGEST_GRAPH = 4_000_000;

/** The action of S and T on the cosets of a subgroup of finite index in SL(2,Z). Point 0 is the subgroup itself. */
export class CosetGraph implements Cosets {
  readonly size: number;
  /** The number of each point's cycle under T. Cycle 0 starts at point 0. */
  readonly cycleOf: Int32Array;
  /** The points, cycle by cycle. Cycle i starts at `starts[i]`, and `places` says where each point stands. */
  private readonly byCycle: Int32Array;
  private readonly places: Int32Array;
  private readonly starts: number[] = [0];

  /** Precondition: s and t generate a transitive group and satisfy the relations of S and T. */
  constructor(
    readonly s: Int32Array,
    readonly t: Int32Array,
  ) {
    this.size = s.length;
    this.cycleOf = new Int32Array(this.size).fill(-1);
    this.byCycle = new Int32Array(this.size);
    this.places = new Int32Array(this.size);
    let count = 0;
    for (let first = 0; first < this.size; first++) {
      if (this.cycleOf[first] >= 0) continue;
      for (let point = first; this.cycleOf[point] < 0; point = t[point]) {
        this.cycleOf[point] = this.cycleCount;
        this.places[point] = count;
        this.byCycle[count++] = point;
      }
      this.starts.push(count);
    }
  }

  get cycleCount(): number {
    return this.starts.length - 1;
  }

  get hasMinusOne(): boolean {
    return this.negative(0) === 0;
  }

  negative(point: number): number {
    return this.s[this.s[point]];
  }

  firstOf(cycle: number): number {
    return this.byCycle[this.starts[cycle]];
  }

  cycleLength(point: number): number {
    const cycle = this.cycleOf[point];
    return this.starts[cycle + 1] - this.starts[cycle];
  }

  /** point·Tᵏ, in constant time. */
  shift(point: number, k: number): number {
    const start = this.starts[this.cycleOf[point]];
    const length = this.cycleLength(point);
    return this.byCycle[start + ((this.places[point] - start + (k % length) + length) % length)];
  }

  /** The k of least size with from·Tᵏ = to, and the positive one of two. Precondition: they share a cycle. */
  stepsBetween(from: number, to: number): bigint {
    return centeredMod(BigInt(this.places[to] - this.places[from]), BigInt(this.cycleLength(from)));
  }

  follow(start: number, { exponents, negated }: Spelling): number {
    let point = start;
    exponents.forEach((exponent, i) => {
      if (i > 0) point = this.s[point];
      point = this.shift(point, Number(exponent % BigInt(this.cycleLength(point))));
    });
    return negated ? this.negative(point) : point;
  }

  cosetOf(g: Sl2): number {
    return this.follow(0, spell(g));
  }

  contains(g: Sl2): boolean {
    return this.cosetOf(g) === 0;
  }

  shiftBetween(from: Sl2, to: Sl2): bigint | null {
    const [p, q] = [this.cosetOf(from), this.cosetOf(to)];
    return this.cycleOf[p] === this.cycleOf[q] ? this.stepsBetween(p, q) : null;
  }

  periodAt(g: Sl2): bigint {
    return BigInt(this.cycleLength(this.cosetOf(g)));
  }
}
