import type { Context } from '../../computation/context.ts';
import { ensure } from '../../computation/failures.ts';
import { factor, valueOfPower } from '../../numbers/factor.ts';
import { product, valuation } from '../../numbers/integers.ts';
import { powerBy } from '../../words/group-law.ts';
import { wordless } from '../residues/residue-space.ts';
import type { FiniteGroup } from './finite-group.ts';

/**
 * The invariants of an abelian quotient Q = G/N, each dividing the next. With e the product of the primes of |Q|, the
 * index of Q^(eʲ⁺¹) in Q^(eʲ) has one factor p for each invariant that pʲ⁺¹ divides.
 */
export function quotientInvariants(group: FiniteGroup, normal: FiniteGroup, context: Context): bigint[] {
  const { space } = group;
  const largestFirst: bigint[] = [];
  const raise = (i: number, by: bigint): void => void largestFirst.splice(i, 1, (largestFirst[i] ?? 1n) * by);
  let above = group;
  let powers = group.generators.map(({ parts }) => wordless(parts));
  // `rank` bounds the number of invariants that the prime still divides.
  let open = factor(group.order / normal.order, context).map((power) => ({ ...power, rank: power.exponent }));
  for (;;) {
    const isCyclic = ({ exponent, rank }: (typeof open)[number]): boolean => exponent <= 1 || rank === 1;
    for (const part of open.filter(isCyclic)) if (part.exponent > 0) raise(0, valueOfPower(part));
    open = open.filter((part) => !isCyclic(part));
    if (open.length === 0) return largestFirst.reverse();
    const e = product(open.map(({ prime }) => prime));
    powers = powers.map((x) => powerBy(space, x, e)).filter((x) => !normal.has(x));
    const below = powers.length === 0 ? normal : above.subgroup([...normal.generators, ...powers], context);
    open = open.map(({ prime, exponent }) => {
      const rank = valuation(above.order / below.order, prime);
      ensure(rank > 0, 'the p-th powers of an abelian p-group form a smaller one');
      for (let i = 0; i < rank; i++) raise(i, prime);
      return { prime, exponent: exponent - rank, rank };
    });
    above = below;
  }
}
