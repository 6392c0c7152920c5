// Linear congruences that the identity satisfies cut out 1 + I modulo a prime power q, for a module I of matrices. Let
// J be the span of the x in I for which 1 + x has an allowed determinant. As (1 + x)(1 + y) = 1 + x + y + xy, those
// solutions form a group exactly when J·J lies in I, and then it lies in J.

import type { Context } from '../../computation/context.ts';
import type { IntMatrix, IntVector } from '../../linear/integer-matrix.ts';
import { identity, unflatten } from '../../linear/integer-matrix.ts';
import type { PrimePower } from '../../numbers/factor.ts';
import { valueOfPower } from '../../numbers/factor.ts';
import { gcd, product } from '../../numbers/integers.ts';
import { determinantAlong, spanningNonRoots, spanningRoots } from './line-solutions.ts';
import type { LinearCongruence } from './linear-congruence.ts';
import { MatrixModule } from './matrix-module.ts';

/** The determinants that count: the listed ones, or all units. */
export type Determinants = readonly bigint[] | 'units';

/** The module J, or two solutions whose product is none. Null when there are too many matrices to try. */
export type LocalVerdict = { span: MatrixModule } | { pair: IntMatrix[] } | null;

type Line = readonly [start: IntVector, direction: IntVector];

const RANDOM_LINES = 100;
/** The steps that one line takes, for each n⁴. */
const LINE_STEPS = 25;

/** For each entry: can it occur in the determinant of 1 + x, that is, does it lie on a cycle of entries that I uses? */
function entriesOnCycles({ n, basis }: MatrixModule): boolean[] {
  const leads = identity(n).map((row, i) => row.map((_, j) => basis.some(({ row: x }) => x[i * n + j] !== 0n)));
  for (let k = 0; k < n; k++) for (const row of leads) if (row[k]) for (let j = 0; j < n; j++) row[j] ||= leads[k][j];
  return leads.flatMap((row, i) => row.map((_, j) => i === j || leads[j][i]));
}

export class LocalConditions {
  readonly q: bigint;
  /** The module I. */
  readonly module: MatrixModule;
  /** Does I·I lie in I? Then the solutions form a group, whichever determinants count. */
  readonly isClosed: boolean;
  private readonly one: IntVector;

  /** Precondition: the identity is a solution, and the power is the highest of its prime in any modulus. */
  constructor(
    readonly n: number,
    readonly power: PrimePower,
    congruences: readonly LinearCongruence[],
    context: Context,
  ) {
    const q = valueOfPower(power);
    const forms = congruences.map(({ coefficients, modulus }) =>
      coefficients.flat().map((c) => c * (q / gcd(q, modulus))),
    );
    this.q = q;
    this.one = identity(n).flat();
    this.module = MatrixModule.kernel(n, q, forms, context);
    const rows = this.module.basis.map(({ row }) => row);
    this.isClosed = !this.module.productOutside(rows, rows, context);
  }

  private onePlus(x: IntVector): IntMatrix {
    return unflatten(this.module.plusMultiple(x, 1n, this.one), this.n);
  }

  /** Parallel lines that cover I, up to the part that has no effect on determinants. Null when there are too many. */
  private coveringLines(determinants: Determinants, context: Context): Iterable<Line> | null {
    const { n, q, module, power } = this;
    const counts = entriesOnCycles(module);
    const positions = [...counts.keys()].sort((i, j) => Number(counts[j]) - Number(counts[i]));
    const sorted = new MatrixModule(n, q, positions);
    for (const { row } of module.basis) sorted.add(row, context);
    const [along, ...across] = sorted.basis
      .filter(({ pivot }) => counts[pivot])
      .map(({ row, range }) => ({ row, range: determinants === 'units' ? power.prime : range }))
      .sort((a, b) => Number(b.range - a.range));
    if (product(across.map(({ range }) => range)) > context.searchSteps / (LINE_STEPS * n ** 4)) return null;
    function* linesFrom(start: IntVector, next: number): Generator<Line> {
      if (next === across.length) return yield [start, along.row];
      const { row, range } = across[next];
      for (let c = 0n; c < range; c++) yield* linesFrom(module.plusMultiple(start, c, row), next + 1);
    }
    return this.withIdleLines(along ? linesFrom(module.scaled(0n, this.one), 0) : [], sorted);
  }

  /** The lines through the identity supply the part of J that has no effect on determinants. */
  private *withIdleLines(lines: Iterable<Line>, { basis }: MatrixModule): Generator<Line> {
    for (const { row } of basis) yield [this.module.scaled(0n, row), row];
    yield* lines;
  }

  /** Lines through the identity, then random ones. Some keep close to the identity, where solutions may be singular. */
  private *likelyLines({ random }: Context): Generator<Line> {
    const { module, power } = this;
    yield* this.withIdleLines([], module);
    const draw = (): IntVector =>
      module.scaled(
        power.prime ** BigInt(random.below(2) * random.below(power.exponent)),
        module.randomElement(random),
      );
    for (let i = 0; i < RANDOM_LINES; i++) yield [draw(), draw()];
  }

  /** Offers elements x of I with an allowed det(1 + x), until one is taken. True if they were enough to span all such x. */
  private offerSolutions(determinants: Determinants, take: (x: IntVector) => boolean, context: Context): boolean {
    const { n, q, module, one, power } = this;
    const search = (lines: Iterable<Line>): boolean => {
      for (const [start, direction] of lines) {
        context.checkpoint();
        const f = determinantAlong(n, module.plusMultiple(start, 1n, one), direction);
        const steps =
          determinants === 'units'
            ? spanningNonRoots(f, power.prime)
            : determinants.flatMap((value) => spanningRoots(f.with(0, f[0] - value), power.prime, q, context.random));
        if (steps.some((t) => take(module.plusMultiple(start, t, direction)))) return true;
      }
      return false;
    };
    if (search(this.likelyLines(context))) return false;
    const covering = this.coveringLines(determinants, context);
    return covering !== null && !search(covering);
  }

  judge(determinants: Determinants, context: Context): LocalVerdict {
    const { module } = this;
    if (this.isClosed) return { span: module };
    const span = new MatrixModule(this.n, this.q);
    const spanning: IntVector[] = [];
    let pair: IntVector[] | undefined;
    const breaksClosure = (x: IntVector): boolean => {
      if (!span.add(x, context)) return false;
      spanning.push(x);
      pair =
        module.productOutside(spanning, [x], context) ?? module.productOutside([x], spanning, context) ?? undefined;
      return pair !== undefined;
    };
    if (this.offerSolutions(determinants, breaksClosure, context)) return { span };
    return pair ? { pair: pair.map((x) => this.onePlus(x)) } : null;
  }

  /** A solution with this determinant. Null if there is none, and undefined if that is not known. */
  searchFor(determinant: bigint, context: Context): IntMatrix | null | undefined {
    let found: IntMatrix | undefined;
    const keep = (x: IntVector): boolean => {
      found = this.onePlus(x);
      return true;
    };
    return this.offerSolutions([determinant], keep, context) ? null : found;
  }
}
