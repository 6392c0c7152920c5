import type { Context } from '../computation/context.ts';
import { dot, type IntMatrix, type IntVector, multiply, sameMatrix, transpose } from '../linear/integer-matrix.ts';
import { Span } from '../linear/span.ts';
import { gcd } from '../numbers/integers.ts';
import { conjugateBy, type ExactElement, identityElement, multiplied } from '../words/exact-element.ts';
import { type Transvection, traceless } from './transvection.ts';

/** Further minors cost little, and their gcd loses most of the primes that divide one by chance. */
const MINORS = 3;

/** The gcd of some maximal minors of the vectors offered. They span everything modulo any prime not dividing it. */
class Minors {
  private readonly span: Span;
  common = 0n;
  private count = 0;

  constructor(
    private readonly dimension: number,
    private readonly context: Context,
  ) {
    this.span = new Span(context);
  }

  get enough(): boolean {
    return this.count >= MINORS || this.common === 1n;
  }

  /** The first vectors fill a hyperplane, and each later one gives a minor with them. False if it adds nothing. */
  offer(vector: IntVector): boolean {
    if (this.span.rank < this.dimension - 1) return this.span.add(vector);
    const minor = this.span.residue(vector).find((entry) => entry !== 0n);
    if (!minor) return false;
    this.common = gcd(minor, this.common, this.context);
    this.count++;
    return true;
  }
}

/** Modulo a prime not dividing `bound`, the conjugates of x span the matrices modulo scalars. It is 0 if they never do. */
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

/** Modulo a prime not dividing it, the forms (x, y) ↦ tr(x·h·y·h⁻¹) span all bilinear forms on the given matrices. */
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

/**
 * An integer that a prime p ∤ n divides unless H is absolutely irreducible on traceless matrices modulo p. It is 0 if
 * H seems not to be dense, and null if g has no n independent powers.
 *
 * Let Z be the traceless polynomials in g. If the pairings span all forms on Z, then Z is the traceless centralizer
 * of g. A submodule W with W ∩ Z = 0 consists of differences gwg⁻¹ − w, so it is orthogonal to g and to its conjugates,
 * and is 0. So a proper W ≠ 0 holds some x of Z, and W^⊥ some y. But then every pairing vanishes on (x, y).
 */
export function boundFromElement(g: IntMatrix, generators: readonly ExactElement[], context: Context): bigint | null {
  const powers = [g];
  while (powers.length < g.length - 1) powers.push(multiply(powers[powers.length - 1], g));
  const [polynomials, span] = [powers.map(traceless), new Span(context)];
  if (!polynomials.every((x) => span.add(x.flat()))) return null;
  const { bound, conjugators } = conjugatesBound(g, generators, context);
  return bound === 0n ? 0n : bound * pairingsBound(polynomials, conjugators, context);
}

/**
 * An integer that a prime p ∤ 2n divides unless H is onto SL(n,p). If the conjugates of a transvection span the
 * traceless matrices, they generate an irreducible group that is not symplectic, and so all (Zalesskii and Serezhkin).
 */
export function boundFromTransvection(t: Transvection, generators: readonly ExactElement[], context: Context): bigint {
  const direction = t.centre.map((x) => t.axis.map((y) => x * y));
  return t.strength * conjugatesBound(direction, generators, context).bound;
}
