import { Undecided } from '../computation/failures.ts';
import { LIMITS } from '../computation/limits.ts';
import type { FiniteGroup } from '../finite/chain/finite-group.ts';
import { levelOf } from '../finite/chain/level.ts';
import { log2 } from '../linear/size.ts';
import type { PrimePower } from '../numbers/factor.ts';
import { valueOfPower } from '../numbers/factor.ts';
import { abbreviate } from '../numbers/integers.ts';

/** A prime is first tried with a power of up to this many bits. That costs little more than its square. */
const FIRST_BITS = 12;
const LARGEST_POWER = 2n ** BigInt(LIMITS.modulusBits);

const firstGuess = (prime: bigint): PrimePower => ({
  prime,
  exponent: Math.max(2, Math.floor(FIRST_BITS / log2(Math.min(Number(prime), 64)))),
});

/**
 * The image of a group modulo powers of these primes that are high enough to show its level. If p² divides m (8 for
 * p = 2) and the image holds Γ(m/p)/Γ(m), then p-th powers show that a higher power of p adds nothing.
 */
export function settledImage(
  primes: readonly bigint[],
  imageModulo: (modulus: readonly PrimePower[]) => FiniteGroup,
  subject: string,
): FiniteGroup {
  for (let modulus = primes.map(firstGuess); ; ) {
    const image = imageModulo(modulus);
    const level = levelOf(image);
    const isUnsettled = ({ prime, exponent }: PrimePower): boolean =>
      level.some((power) => power.prime === prime && power.exponent === exponent);
    if (!modulus.some(isUnsettled)) return image;
    const huge = modulus.find((power) => isUnsettled(power) && valueOfPower(power) >= LARGEST_POWER);
    if (huge) {
      const power = `${abbreviate(huge.prime)}^${huge.exponent}`;
      throw new Undecided(
        `The level of ${subject} is a multiple of ${power}, past the limit of 2^${LIMITS.modulusBits} for a modulus.`,
      );
    }
    modulus = modulus.map((power) => (isUnsettled(power) ? { ...power, exponent: 2 * power.exponent } : power));
  }
}
