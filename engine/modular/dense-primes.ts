import type { Context } from '../computation/context.ts';
import { gcd } from '../numbers/integers.ts';
import { commutatorOf, commute } from './commutator.ts';
import type { Sl2 } from './sl2.ts';
import { conjugate, ONE, times } from './sl2.ts';

const SAMPLES = 12;

/** If H is virtually cyclic, its elements of trace 0 are those outside an abelian subgroup of index at most 2. */
function isVirtuallyCyclic(generators: readonly Sl2[]): boolean {
  const turn = generators.find(({ a, d }) => a + d === 0n) ?? ONE;
  const schreier = generators.flatMap((g) => (g.a + g.d === 0n ? [times(turn, g)] : [g, conjugate(g, turn)]));
  return commute(schreier, schreier);
}

/**
 * Two numbers, one of which is divisible by each prime p ≥ 7 for which H is not onto SL(2,p). Null if H is not Zariski
 * dense. By Dickson's list, either the squares in H share an eigenvector modulo p, so that their commutators have
 * trace 2; or each element has order at most 5 in PSL(2,p), which its trace shows.
 */
export function exceptionalMultiples(generators: readonly Sl2[], context: Context): bigint[] | null {
  if (isVirtuallyCyclic(generators)) return null;
  const { random } = context;
  let [reducible, small] = [0n, 0n];
  for (let count = 0; count < SAMPLES || reducible === 0n || small === 0n; count++) {
    context.checkpoint();
    const word = (): Sl2 =>
      Array.from({ length: 1 + random.below(2 + count) }, () => random.pick(generators)).reduce(times);
    const [g, h] = [word(), word()];
    const { a, d } = commutatorOf(times(g, g), times(h, h));
    const t = (g.a + g.d) ** 2n;
    reducible = gcd(a + d - 2n, reducible, context);
    small = gcd(t * (t - 1n) * (t - 2n) * (t - 4n) * (t * t - 3n * t + 1n), small, context);
  }
  return [reducible, small];
}
