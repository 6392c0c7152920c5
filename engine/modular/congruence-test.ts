import type { Context } from '../computation/context.ts';
import { Random } from '../computation/random.ts';
import { centeredMod, gcd, idempotent, inverseMod, lcm, valuation } from '../numbers/integers.ts';
import { type GroupLaw, powerBy } from '../words/group-law.ts';
import { Blocks } from './blocks.ts';
import type { CosetGraph } from './coset-graph.ts';
import type { Members } from './cosets.ts';
import { cuspWidthsOf } from './signature.ts';
import { type Sl2, translation } from './sl2.ts';

/**
 * Elements whose normal closure in SL(2,Z) is Γ(n): the relations of Hsu's congruence test, which Hamilton and
 * Loeffler showed to hold with their signs. `upper(k)` is [[1,k],[0,1]] and `lower(k)` its transpose.
 */
export function* principalRelators<G>(
  n: bigint,
  law: GroupLaw<G>,
  upper: (k: bigint) => G,
  lower: (k: bigint) => G,
): Generator<G> {
  const all = (...factors: G[]): G => factors.reduce((g, h) => law.multiply(g, h));
  const power = (g: G, k: bigint): G => powerBy(law, g, k);
  const even = 2n ** BigInt(valuation(n, 2n));
  const odd = n / even;
  // Z/n is the product of its odd and its even part, and c and d are the 1 of each.
  const c = idempotent(odd, n);
  const d = idempotent(even, n);
  yield upper(n);
  yield all(upper(c), lower(d), upper(-c), lower(-d));

  const oddTurn = all(upper(c), lower(-c), upper(c));
  const oddSign = power(oddTurn, 2n);
  yield power(oddSign, 2n);
  yield all(oddSign, power(all(upper(-c), lower(c)), 3n));
  yield all(oddSign, power(all(lower(2n * c), upper(-c * inverseMod(2n, odd))), -3n));

  const evenTurn = all(upper(d), lower(-d), upper(d));
  const diagonal = all(upper(20n * d), lower(d * inverseMod(5n, even)), upper(-4n * d), lower(-d));
  yield all(law.invert(evenTurn), diagonal, evenTurn, diagonal);
  yield all(law.invert(diagonal), lower(d), diagonal, lower(-25n * d));
  yield all(evenTurn, evenTurn, power(all(diagonal, lower(5n * d), evenTurn), -3n));
}

function permutationLaw(size: number, context: Context): GroupLaw<Int32Array> {
  return {
    identity: new Int32Array(size).map((_, point) => point),
    multiply(first: Int32Array, second: Int32Array): Int32Array {
      context.checkpoint();
      const images = new Int32Array(size);
      for (let point = 0; point < size; point++) images[point] = second[first[point]];
      return images;
    },
    invert(images: Int32Array): Int32Array {
      const sources = new Int32Array(size);
      for (let point = 0; point < size; point++) sources[images[point]] = point;
      return sources;
    },
  };
}

/** The graph of H·Γ(n): the very same object when H holds Γ(n). It needs no factors of n. */
export function joinPrincipal(graph: CosetGraph, n: bigint, context: Context): CosetGraph {
  const law = permutationLaw(graph.size, context);
  const sInverse = law.invert(graph.s);
  const upper = (k: bigint): Int32Array => {
    const reduced = new Map<number, number>();
    const steps = Array.from({ length: graph.cycleCount }, (_, cycle) => {
      const length = graph.cycleLength(graph.firstOf(cycle));
      if (!reduced.has(length)) reduced.set(length, Number(k % BigInt(length)));
      return reduced.get(length) as number;
    });
    return graph.cycleOf.map((cycle, point) => graph.shift(point, steps[cycle]));
  };
  const lower = (k: bigint): Int32Array => law.multiply(law.multiply(graph.s, upper(-k)), sInverse);
  const blocks = new Blocks(graph);
  for (const images of principalRelators(n, law, upper, lower)) {
    for (let point = 0; point < graph.size; point++) blocks.merge(point, images[point]);
  }
  return blocks.quotient();
}

/** Wohlfahrt's level: the lcm of the cusp widths. */
const generalizedLevel = (graph: CosetGraph): bigint => [...new Set(cuspWidthsOf(graph))].reduce((a, b) => lcm(a, b));

/** H is a congruence subgroup exactly when it holds Γ of this (Wohlfahrt; Kiming, Schütt and Verrill for the 2). */
export const decisiveModulus = (graph: CosetGraph): bigint => generalizedLevel(graph) * (graph.hasMinusOne ? 1n : 2n);

export interface GraphClosure {
  /** The graph that was given, exactly when it is that of a congruence subgroup. */
  readonly graph: CosetGraph;
  readonly level: bigint;
}

/** The least congruence subgroup above H. Its cusp widths divide those of H, so it is H·Γ(decisive modulus). */
export function closureOfGraph(given: CosetGraph, context: Context): GraphClosure {
  context.stage('testing for congruence');
  const graph = joinPrincipal(given, decisiveModulus(given), context);
  const level = generalizedLevel(graph);
  return { graph, level: graph.hasMinusOne || joinPrincipal(graph, level, context) === graph ? level : 2n * level };
}

const SMALL_MULTIPLIERS = 24n;

/** The element of Γ(n) with the first column (1 + nx, ny) and the least second one, if there is any. */
function principalElement(n: bigint, x: bigint, y: bigint): Sl2 | null {
  const [a, c] = [1n + n * x, n * y];
  if (gcd(a, c) !== 1n) return null;
  const d = centeredMod(inverseMod(a, n * c), n * c);
  return { a, b: (a * d - 1n) / c, c, d };
}

/**
 * A matrix that is the identity modulo n and lies outside the group, with small entries where such are found.
 * Precondition: the group does not hold Γ(n). It then misses at least half of Γ(n), so few tries are needed.
 */
export function principalOutsider(group: Members, n: bigint, context: Context): Sl2 {
  const simplest = [translation(n), { a: 1n, b: 0n, c: n, d: 1n }].find((g) => !group.contains(g));
  if (simplest) return simplest;
  const random = new Random(1);
  for (let size = 1n; ; size++) {
    for (let i = 0n; i <= 2n * SMALL_MULTIPLIERS && i <= 2n * size; i++) {
      context.checkpoint();
      const small = size <= SMALL_MULTIPLIERS;
      const y = small ? size : 1n + random.bigBelow(n * size * size);
      const g = principalElement(n, small ? i - size : random.bigBelow(n * y), y);
      if (g && !group.contains(g)) return g;
    }
  }
}
