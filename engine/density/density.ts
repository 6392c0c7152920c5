import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import { finish } from '../computation/search.ts';
import { factorPartly } from '../numbers/factor.ts';
import { ascending, gcd } from '../numbers/integers.ts';
import { conjugated, type ExactElement, randomProduct } from '../words/exact-element.ts';
import { boundFromElement, boundFromTransvection } from './irreducibility-bound.ts';
import { isAdjointIrreducible, type Obstruction, simpleObstruction } from './obstruction.ts';
import { LARGEST_SMALL_ORDER, orderBound } from './order-bound.ts';
import { MODERATE, primeDivisors, shortened } from './prime-parts.ts';
import { asTransvection, transvectionPower } from './transvection.ts';

export type Density =
  | { readonly dense: false; readonly obstruction: Obstruction }
  /** H is onto SL(n,p) for every prime p that is not among the `suspects`, which ascend. */
  | { readonly dense: true; readonly suspects: bigint[] };

/** Each attempt gives an integer that the exceptional primes divide, or 0 for a failure. */
type Bounds = (attempt: number) => bigint;

const MOST_BOUNDS = 6;
const QUICK_FACTORING = 2000;
/** Testing a needless prime below this costs less than a second bound. */
const TINY_PRIME = 8n;

/** Null unless a generator or a small power of one is a transvection. Later attempts take conjugates of it. */
function boundsFromTransvection(generators: readonly ExactElement[], context: Context): Bounds | null {
  for (const generator of generators) {
    const first = finish(transvectionPower(generator, context), context);
    if (!first) continue;
    return (attempt) => {
      const moved = attempt > 0 && asTransvection(conjugated(first.element, randomProduct(generators, 5, context)));
      return boundFromTransvection(moved || first, generators, context);
    };
  }
  return null;
}

/** Short words give small numbers. Longer ones are tried until one has n independent powers. */
function boundsFromElements(n: number, generators: readonly ExactElement[], context: Context): Bounds {
  return (attempt) => {
    let bound: bigint | null = null;
    for (let length = 2 + attempt; bound === null && length < (6 + attempt) * n; length += 1 + (length >> 2)) {
      bound = boundFromElement(randomProduct(generators, length, context).matrix, generators, context);
    }
    return bound ?? 0n;
  };
}

/** The gcd of several bounds, which loses the primes that divide one of them by chance. Precondition: H is dense. */
function commonBound(first: bigint, bounds: Bounds, context: Context): bigint {
  let common = first;
  let count = Number(first !== 0n);
  for (let attempt = 1; count < MOST_BOUNDS; attempt++) {
    common = shortened(common, context);
    if (count > 0 && common < MODERATE) {
      const { powers, cofactor } = factorPartly(common, count > 1 ? QUICK_FACTORING : 0, context);
      if (cofactor === 1n && (count > 1 || powers.every(({ prime }) => prime < TINY_PRIME))) break;
    }
    const bound = bounds(attempt);
    common = gcd(bound, common, context);
    if (bound !== 0n) count++;
  }
  return common;
}

/**
 * A subgroup of SL(n,Z) is Zariski dense exactly when it is absolutely irreducible on traceless matrices (a finite one
 * preserves a form, so it is not). Both answers are proved: chance decides only how long they take.
 * Precondition: n ≥ 3, and there is a generator.
 */
export function decideDensity(n: number, generators: readonly ExactElement[], context: Context): Density {
  context.stage('testing Zariski density');
  const byTransvection = boundsFromTransvection(generators, context);
  const bounds = byTransvection ?? (n in LARGEST_SMALL_ORDER && boundsFromElements(n, generators, context));
  const first = bounds ? bounds(0) : 0n;
  const obstruction = first === 0n && simpleObstruction(n, generators, context);
  if (obstruction) return { dense: false, obstruction };
  if (!bounds) {
    throw new Undecided(
      'For n > 8 the closure can be found only when a generator is a transvection. Add one, or give a modulus.',
    );
  }
  if (first === 0n && !isAdjointIrreducible(n, generators, context)) {
    return { dense: false, obstruction: { kind: 'adjoint' } };
  }
  context.stage('finding the exceptional primes');
  const multiples = [6n * BigInt(n), commonBound(first, bounds, context)];
  if (!byTransvection) multiples.push(orderBound(generators, context));
  const primes = multiples.flatMap((multiple) => primeDivisors(multiple, context));
  return { dense: true, suspects: [...new Set(primes)].sort(ascending) };
}
