import type { Context } from '../computation/context.ts';
import { quotientInvariants } from '../finite/chain/abelian-quotient.ts';
import { commutatorOfImages } from '../finite/chain/commutator.ts';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
import { levelOf } from '../finite/chain/level.ts';
import type { Element } from '../finite/residues/residue-space.ts';
import { ResidueSpace, wordless } from '../finite/residues/residue-space.ts';
import { withFewGenerators } from '../finite/stabilizers/subgroups.ts';
import type { PrimePower } from '../numbers/factor.ts';
import { factor, valueOfPower } from '../numbers/factor.ts';
import { valuation } from '../numbers/integers.ts';
import { powerBy } from '../words/group-law.ts';
import { factorsOf } from './order-factors.ts';

/** What a finite group is, up to isomorphism, where that is simply said. */
export interface GroupType {
  /** The first of these that applies. */
  type: 'trivial' | 'cyclic' | 'abelian' | 'nilpotent' | 'solvable' | 'not solvable';
  /** An abelian group is the product of cyclic groups of these orders. Each divides the next. */
  invariants?: bigint[];
}

/** For a prime of the order, the parts of the generators whose orders are powers of it. */
interface PrimaryPart extends PrimePower {
  readonly generators: readonly Element[];
}

const commute = (space: ResidueSpace, left: readonly Element[], right: readonly Element[], context: Context): boolean =>
  left.every((x) => {
    context.checkpoint();
    return right.every((y) => space.isIdentity(space.commutator(x, y)));
  });

const powersOf = (space: ResidueSpace, elements: readonly Element[], exponent: bigint, context: Context): Element[] =>
  elements.map(({ parts }) => {
    context.checkpoint();
    return wordless(space.components.map(({ matrices }, c) => powerBy(matrices, parts[c], exponent)));
  });

function primaryParts({ space, order, generators }: FiniteGroup, context: Context): PrimaryPart[] {
  const pieces = factorsOf(order, space.n, space.components, context);
  const primes = new Set(pieces.flatMap(([base]) => factor(base, context).map(({ prime }) => prime)));
  return [...primes]
    .map((prime) => ({ prime, exponent: valuation(order, prime) }))
    .map((power) => ({
      ...power,
      generators: powersOf(space, generators, order / valueOfPower(power), context),
    }));
}

/** A finite group is nilpotent exactly when it is the direct product of its Sylow subgroups. */
function isNilpotent(group: FiniteGroup, context: Context): boolean {
  const parts = primaryParts(group, context);
  if (parts.length === 1) return true;
  return (
    parts.every((a, i) => parts.slice(0, i).every((b) => commute(group.space, a.generators, b.generators, context))) &&
    parts.every((part) => group.subgroup(part.generators, context).order === valueOfPower(part))
  );
}

/** The kernel of reduction modulo the primes is nilpotent, so the derived series is followed at each prime alone. */
function isSolvable(group: FiniteGroup, context: Context): boolean {
  const { space, scheme, generators } = group;
  const isFull = (image: FiniteGroup, p: bigint): boolean => levelOf(image).every(({ prime }) => prime !== p);
  return space.components.every(({ prime }) => {
    const local = ResidueSpace.ofPrimes(space.n, [prime]);
    let term =
      space.modulus === prime || isFull(group, prime)
        ? group
        : FiniteGroup.fromElements(local, scheme, generators.map(local.reader(space)), context);
    // SL(n,p) is solvable only for n = 2 and p ≤ 3, and then so is GL(n,p).
    if (isFull(term, prime)) return space.n === 2 && prime <= 3n;
    while (!commute(local, term.generators, term.generators, context)) {
      const derived = commutatorOfImages(term, term, context);
      if (derived.order === term.order) return false;
      term = withFewGenerators(derived, context);
    }
    return true;
  });
}

export function typeOfGroup(group: FiniteGroup, context: Context): GroupType {
  if (commute(group.space, group.generators, group.generators, context)) {
    const invariants = quotientInvariants(group, group.subgroup([], context), context);
    return { type: invariants.length > 1 ? 'abelian' : invariants.length === 1 ? 'cyclic' : 'trivial', invariants };
  }
  if (!isSolvable(group, context)) return { type: 'not solvable' };
  return { type: isNilpotent(group, context) ? 'nilpotent' : 'solvable' };
}
