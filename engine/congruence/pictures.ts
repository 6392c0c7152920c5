import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import { countDivisors, divisors } from '../numbers/factor.ts';
import { gcd, valuation } from '../numbers/integers.ts';
import type { CongruenceGroup } from './congruence-group.ts';

interface TowerColumn {
  prime: bigint;
  /** The exponents of the prime in the modulus and in the level. */
  exponent: number;
  levelExponent: number;
  /** The orders of the group and of the ambient group modulo the prime. */
  imageOrder: bigint;
  ambientOrder: bigint;
  index: bigint;
  /** layers[i − 1] is the dimension that the group fills in Γ(pⁱ)/Γ(pⁱ⁺¹), while trivial at the other primes. */
  layers: number[];
}

export interface Tower {
  dimension: number;
  primes: TowerColumn[];
}

export interface DivisorIndices {
  level: bigint;
  divisors: { divisor: bigint; index: bigint }[];
}

const MOST_DIVISORS = 256;

export function tower(group: CongruenceGroup, context: Context): Tower {
  const { image, n, level } = group;
  const { scheme } = image;
  const primes = image.space.components.map((component): TowerColumn => {
    const { prime, exponent } = component;
    const { order, index } = group.imageModulo(prime, context);
    return {
      prime,
      exponent,
      levelExponent: valuation(level, prime),
      imageOrder: order,
      ambientOrder: scheme.orderModuloPrime(n, prime),
      index,
      layers: Array.from({ length: exponent - 1 }, (_, i) => image.layerDimension(component, i + 1)),
    };
  });
  return { dimension: scheme.dimension(n), primes };
}

export function divisorsToDraw({ image }: CongruenceGroup): bigint[] {
  const count = countDivisors(image.space.components);
  if (count <= MOST_DIVISORS) return divisors(image.space.components);
  throw new Undecided(`The modulus has ${count} divisors, past the limit of ${MOST_DIVISORS} for a picture.`);
}

/** Over Z, the index modulo d depends only on the gcd of d and the level. */
export function divisorIndices(group: CongruenceGroup, context: Context): DivisorIndices {
  const known = new Map<bigint, bigint>();
  const indexModulo = (divisor: bigint): bigint => {
    const essential = gcd(divisor, group.reduced.modulus);
    if (!known.has(essential)) known.set(essential, group.imageModulo(essential, context).index);
    return known.get(essential) as bigint;
  };
  const indices = divisorsToDraw(group).map((divisor) => ({ divisor, index: indexModulo(divisor) }));
  return { level: group.level, divisors: indices };
}
