import type { GroupScheme } from '../../ambient/group-scheme.ts';
import type { Context } from '../../computation/context.ts';
import { ensure } from '../../computation/failures.ts';
import type { Element, ResidueSpace } from '../residues/residue-space.ts';
import { randomSubproduct, type Sampler, startSampling } from '../residues/sampler.ts';
import { Chain } from './chain.ts';
import { checkChain, proofCost } from './verify.ts';

/** An incomplete chain recognises at most half of the group, so it passes this many uniform tests with chance 2^-40. */
const QUIET_SAMPLES = 40;
/** A proof of at most this many sifts takes about as long as the random tests. */
const CHEAP_PROOF = 120;
/** More generators than this are mixed into random subproducts before sampling. */
const MANY_GENERATORS = 64;
const LARGEST_POOL = 2048;

export interface Built {
  readonly chain: Chain;
  readonly proved: boolean;
}

/** Pools grow with each attempt, since one that generates too small a group gives a broken chain. */
export function withGrowingPools<T>(space: ResidueSpace, attempt: (poolSize: number) => T | null): T {
  for (let size = 8 + space.n + space.components.length; ; size *= 2) {
    ensure(size <= LARGEST_POOL, 'a stabilizer chain can be completed');
    const result = attempt(size);
    if (result !== null) return result;
  }
}

function condensed(
  space: ResidueSpace,
  generators: readonly Element[],
  count: number,
  context: Context,
): readonly Element[] {
  if (generators.length <= Math.max(count, MANY_GENERATORS)) return generators;
  return Array.from({ length: count }, () => {
    context.checkpoint();
    return randomSubproduct(space, generators, context.random);
  });
}

/** Tests random elements until many in a row sift. False when the chain turns out broken. */
function passesSampling(chain: Chain, sample: Sampler, bound: bigint, context: Context): boolean {
  for (let quiet = 0; quiet < QUIET_SAMPLES; quiet++) {
    context.checkpoint();
    const result = chain.absorb(sample());
    if (result === 'broken') return false;
    if (result === 'known') continue;
    if (chain.order === bound) break;
    quiet = -1;
  }
  return true;
}

/** Proves the chain complete where that is cheap or asked for, and samples otherwise. Null when it is broken. */
function complete(chain: Chain, tests: () => Sampler, bound: bigint, context: Context): Built | null {
  let sampled = false;
  while (chain.order !== bound) {
    if (proofCost(chain) > CHEAP_PROOF) {
      if (!sampled) {
        if (!passesSampling(chain, tests(), bound, context)) return null;
        sampled = true;
        continue;
      }
      if (!context.verify) return { chain, proved: false };
      context.stage('proving the order');
    }
    const result = checkChain(chain, context);
    if (result === 'broken') return null;
    if (result === 'known') break;
  }
  return { chain, proved: true };
}

/** Random Schreier–Sims. `bound` is a multiple of the order: reaching it is a proof. */
export function chainFromGenerators(
  space: ResidueSpace,
  scheme: GroupScheme,
  generators: readonly Element[],
  bound: bigint,
  context: Context,
): Built {
  const { random } = context;
  const moving = generators.filter((x) => !space.isInLayers(x));
  return withGrowingPools(space, (poolSize): Built | null => {
    const seeds = condensed(space, moving, poolSize, context);
    const sample = seeds.length > 0 ? startSampling(space, seeds, random) : null;
    const chain = Chain.fromPool(space, scheme, sample ? Array.from({ length: poolSize }, sample) : [], context);
    if (!chain) return null;
    const needed: Element[] = [];
    for (const x of chain.order === bound ? [] : generators) {
      context.checkpoint();
      const result = chain.absorb(x);
      if (result === 'broken') return null;
      if (result === 'added' && !seeds.includes(x)) needed.push(x);
    }
    const tests = (): Sampler =>
      sample && needed.length === 0 ? sample : startSampling(space, [...seeds, ...needed], random);
    return complete(chain, tests, bound, context);
  });
}

/** For a group of known order with a source of uniform elements. */
export function chainFromSamples(
  space: ResidueSpace,
  scheme: GroupScheme,
  sample: Sampler,
  order: bigint,
  context: Context,
): Chain {
  return withGrowingPools(space, (poolSize): Chain | null => {
    const chain = Chain.fromPool(space, scheme, Array.from({ length: poolSize }, sample), context);
    if (!chain) return null;
    for (let quiet = 0; chain.order < order; quiet++) {
      context.checkpoint();
      ensure(quiet < 4 * QUIET_SAMPLES, 'a subgroup has the order that was expected');
      const result = chain.absorb(sample());
      if (result === 'broken') return null;
      if (result === 'added') quiet = 0;
    }
    ensure(chain.order === order, 'a subgroup has the order that was expected');
    return chain;
  });
}
