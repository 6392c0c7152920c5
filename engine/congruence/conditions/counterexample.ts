import type { Deadline } from '../../computation/context.ts';
import { ensure } from '../../computation/failures.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import { determinant, multiply } from '../../linear/integer-matrix.ts';
import { abbreviate, abs, ascending } from '../../numbers/integers.ts';
import type { LinearCongruence } from './linear-congruence.ts';
import { breachBy, firstBroken } from './linear-congruence.ts';
import { leastChanges, leastTransvections, withBlockAt } from './plain-solutions.ts';

const SOLUTIONS_PAIRED = 40;

/** The matrices of determinant 1 that differ from the identity in one 2×2 block, whose entries are at most `bound`. */
function* smallBlocks(n: number, bound: number): Generator<IntMatrix> {
  const range = Array.from({ length: 2 * bound + 1 }, (_, i) => i - bound);
  const blocks = range.flatMap((a) =>
    range.flatMap((b) =>
      range.flatMap((c) =>
        (a === 0 ? range : [(1 + b * c) / a])
          .filter((d) => Number.isInteger(d) && Math.abs(d) <= bound && a * d - b * c === 1)
          .map((d) => [a, b, c, d]),
      ),
    ),
  );
  for (let i = 0; i < n; i++) {
    for (let j = i + 1; j < n; j++) {
      for (const block of blocks) yield withBlockAt(n, i, j, block.map(BigInt));
    }
  }
}

/** Matrices near the identity are easier to multiply by hand, and so are positive entries. */
const effortOf = (g: IntMatrix): bigint =>
  g.flatMap((row, i) => row.with(i, row[i] - 1n)).reduce((sum, x) => sum + 2n * abs(x) + (x < 0n ? 1n : 0n), 0n);

/** Two solutions in SL(n,Z) with small entries whose product is none, if a short search finds them. */
export function smallCounterexample(
  n: number,
  congruences: readonly LinearCongruence[],
  deadline: Deadline,
): IntMatrix[] | null {
  const solutions = leastTransvections(leastChanges(n, congruences));
  for (const g of smallBlocks(n, n === 2 ? 12 : n <= 4 ? 4 : 1)) {
    deadline.checkpoint();
    if (!firstBroken(congruences, g)) solutions.push(g);
  }
  const easiest = solutions
    .map((g) => ({ g, effort: effortOf(g) }))
    .sort((a, b) => ascending(a.effort, b.effort))
    .slice(0, Math.max(SOLUTIONS_PAIRED, 2 * n * n))
    .map(({ g }) => g);
  for (const [i, b] of easiest.entries()) {
    for (const a of easiest.slice(0, i + 1)) {
      deadline.checkpoint();
      if (firstBroken(congruences, multiply(a, b))) return [a, b];
      if (firstBroken(congruences, multiply(b, a))) return [b, a];
    }
  }
  return null;
}

const written = (g: IntMatrix): string => `[${g.map((row) => row.map(abbreviate).join(',')).join('; ')}]`;

/** Checks the counterexample, and tells it. */
export function lessonFrom([a, b]: readonly IntMatrix[], congruences: readonly LinearCongruence[]): string {
  const product = multiply(a, b);
  const breach = breachBy(congruences, product);
  ensure(!firstBroken(congruences, a) && !firstBroken(congruences, b) && breach !== null, 'a product is no solution');
  const [first, second] = [a, b].map((g) => abbreviate(determinant(g)));
  const claim =
    written(a) === written(b)
      ? `A = ${written(a)} satisfies them and has determinant ${first}, but its square A²`
      : `A = ${written(a)} and B = ${written(b)} satisfy them and have ` +
        `${first === second ? `determinant ${first}` : `determinants ${first} and ${second}`}, but their product AB`;
  return `These conditions give no group. ${claim} = ${written(product)} does not: ${breach}.`;
}
