import type { Context } from '../computation/context.ts';
import {
  dot,
  type IntMatrix,
  type IntVector,
  identity,
  multiply,
  sameMatrix,
  transpose,
} from '../linear/integer-matrix.ts';
import { Span } from '../linear/span.ts';
import { gcd } from '../numbers/integers.ts';
import { conjugateBy, type ExactElement, identityElement, multiplied } from '../words/exact-element.ts';
import { traceless } from './matrix-space.ts';
import type { Transvection } from './transvection.ts';

/** Further minors cost little, and their gcd sheds most chance factors. */
const MINORS = 3;

/** The gcd of some maximal minors of the vectors offered. They span everything modulo any prime that misses it. */
class Minors {
  readonly span = new Span();
  common = 0n;
  private count = 0;

  constructor(
    private readonly dimension: number,
    private readonly context: Context,
  ) {}

  get enough(): boolean {
    return this.count >= MINORS || this.common === 1n;
  }

  /** Says whether the vector lay outside the span of the first, which is kept one short of everything. */
  offer(vector: IntVector): boolean {
    if (this.span.rank < this.dimension - 1) return this.span.add(vector);
    const minor = this.span.residue(vector).find((entry) => entry !== 0n);
    if (!minor) return false;
    this.common = gcd(minor, this.common, this.context);
    this.count++;
    return true;
  }
}

/** Modulo a prime that misses `bound`, the conjugates of x span the matrices modulo scalars. It is 0 if they never do. */
function conjugatesBound(
  x: IntMatrix,
  generators: readonly ExactElement[],
  context: Context,
): { bound: bigint; conjugators: ExactElement[] } {
  const n = x.length;
  const minors = new Minors(n * n - 1, context);
  const moduloScalars = (y: IntMatrix): IntVector =>
    y.flatMap((row, i) => row.with(i, row[i] - y[n - 1][n - 1])).slice(0, -1);
  const conjugators = minors.offer(moduloScalars(x)) ? [identityElement(n)] : [];
  const conjugates = [x];
  const shift = context.random.below(generators.length);
  for (const [k, h] of conjugators.entries()) {
    for (let i = 0; i < generators.length && !minors.enough; i++) {
      context.checkpoint();
      const s = generators[(i + shift) % generators.length];
      const y = conjugateBy(s, conjugates[k]);
      if (sameMatrix(y, conjugates[k]) || !minors.offer(moduloScalars(y))) continue;
      conjugators.push(multiplied(s, h));
      conjugates.push(y);
    }
  }
  return { bound: minors.common, conjugators };
}

/** Modulo a prime that misses it, the forms (x, y) ↦ tr(x·h·y·h⁻¹) span all bilinear forms on the given matrices. */
function pairingsBound(centralizer: IntMatrix[], conjugators: readonly ExactElement[], context: Context): bigint {
  const dimension = centralizer.length ** 2;
  const minors = new Minors(dimension, context);
  const transposed = centralizer.map((x) => transpose(x).flat());
  for (let i = 0; i < conjugators.length + 4 * dimension && !minors.enough; i++) {
    context.checkpoint();
    const h = conjugators[i] ?? multiplied(context.random.pick(conjugators), context.random.pick(conjugators));
    const moved = centralizer.map((y) => conjugateBy(h, y).flat());
    minors.offer(moved.flatMap((y) => transposed.map((x) => dot(x, y))));
  }
  return minors.common;
}

/** The powers g, …, gⁿ⁻¹, if they and 1 are independent. */
function independentPowers(g: IntMatrix): IntMatrix[] | null {
  const span = new Span();
  const powers = [identity(g.length)];
  while (powers.length < g.length) powers.push(multiply(powers[powers.length - 1], g));
  return powers.every((power) => span.add(power.flat())) ? powers.slice(1) : null;
}

/**
 * An integer that a prime p ∤ n divides unless H is absolutely irreducible on traceless matrices modulo p. It is 0 if
 * H seems not to be dense, and null if g is unfit.
 *
 * Let Z be the traceless part of the span of g's powers modulo p. If the pairings span all forms on Z, then Z has
 * dimension n − 1 and is all that commutes with g. A submodule W that misses Z is orthogonal to Z, hence to all
 * conjugates of g, hence zero. So a proper W and its orthogonal complement would both meet Z, and all pairings would
 * vanish on one pair.
 */
export function boundFromElement(g: IntMatrix, generators: readonly ExactElement[], context: Context): bigint | null {
  const powers = independentPowers(g);
  if (!powers) return null;
  const { bound, conjugators } = conjugatesBound(g, generators, context);
  return bound === 0n ? 0n : bound * pairingsBound(powers.map(traceless), conjugators, context);
}

/**
 * An integer that a prime p ∤ 2n divides unless H is onto SL(n,p). If the conjugates of a transvection span the
 * traceless matrices, they generate an irreducible group that is not symplectic, and so all (Zalesskii and Serezhkin).
 */
export function boundFromTransvection(t: Transvection, generators: readonly ExactElement[], context: Context): bigint {
  const direction = t.centre.map((x) => t.axis.map((y) => x * y));
  return t.strength * conjugatesBound(direction, generators, context).bound;
}
