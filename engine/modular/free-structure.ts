import type { Context } from '../computation/context.ts';
import { ensure } from '../computation/failures.ts';
import { signedMember } from './cosets.ts';
import { FoldedGroup } from './folded-group.ts';
import { freeProductOf } from './free-product.ts';
import type { Sl2 } from './sl2.ts';
import { MINUS_ONE, negative, withPositiveRow } from './sl2.ts';

export interface FreeStructure {
  /** Modulo ±1 the group is a free product (Kurosh). These count its factors Z, Z/2 and Z/3. */
  freeProduct: { rank: bigint; orderTwo: bigint; orderThree: bigint };
  /** Is the group itself free? Then it lacks −1. */
  isFree: boolean;
  /** Is it free on the generators as they were given? */
  isFreelyGenerated: boolean;
}

/** Free groups are Hopfian, so r generators of a free group of rank r satisfy no relation. */
export function freeStructure(folded: FoldedGroup, given: readonly Sl2[]): FreeStructure {
  const { freeRank: rank, ellipticPoints } = freeProductOf(folded);
  const [orderTwo, orderThree] = ellipticPoints;
  const isFree = !folded.hasMinusOne && orderTwo + orderThree === 0n;
  return {
    freeProduct: { rank, orderTwo, orderThree },
    isFree,
    isFreelyGenerated: isFree && rank === BigInt(given.length),
  };
}

/**
 * One generator for each free factor, and −1 where no elliptic one has it as a power. Free generators are kept as they
 * were given. The list is checked to generate the group.
 */
export function independentGeneratorsOf(given: readonly Sl2[], context: Context): readonly Sl2[] {
  const folded = new FoldedGroup(given, context);
  if (freeStructure(folded, given).isFreelyGenerated) return given;
  const factors = folded.freeFactors();
  const found = factors.map(({ order, generator }) => {
    const g = generator();
    return signedMember(folded, order !== 3 ? withPositiveRow(g) : g.a + g.d > 0n ? g : negative(g));
  });
  if (folded.hasMinusOne && factors.every(({ order }) => order === 0)) found.push(MINUS_ONE);
  const again = new FoldedGroup(found, context);
  ensure(
    given.every((g) => again.contains(g)),
    'the independent generators generate the group',
  );
  return found;
}
