import type { Ambient } from '../ambient/ambient.ts';
import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import { LIMITS } from '../computation/limits.ts';
import { CongruenceGroup } from '../congruence/congruence-group.ts';
import type { IntMatrix } from '../linear/integer-matrix.ts';
import { log2 } from '../linear/size.ts';
import { type PrimePower, valueOfPower } from '../numbers/factor.ts';
import { abbreviate } from '../numbers/integers.ts';

/** A prime is first tried with a power of up to this many bits. That costs little more than its square. */
const FIRST_BITS = 12;
const LARGEST_POWER = 2n ** BigInt(LIMITS.modulusBits);

const firstGuess = (prime: bigint): PrimePower => ({
  prime,
  exponent: Math.max(2, Math.floor(FIRST_BITS / log2(Math.min(Number(prime), 64)))),
});

/**
 * The least subgroup of finite index above a Zariski dense H, for n ≥ 3, as ⟨S, Γ(m)⟩ for its level m.
 * Precondition: the primes include 2, 3 and every p for which H is not onto SL(n,p).
 *
 * If p² divides m and the image of H holds Γ(m/p)/Γ(m), then p-th powers show that a higher power of p adds nothing.
 * Nor does another prime: there H is onto SL(n,Z_p), which shares no simple quotient with H modulo m.
 */
export function congruenceClosure(
  ambient: Ambient,
  generators: readonly IntMatrix[],
  primes: readonly bigint[],
  context: Context,
): CongruenceGroup {
  context.stage('finding the level of the closure');
  for (let modulus = primes.map(firstGuess); ; ) {
    const group = CongruenceGroup.generate(ambient, modulus, generators, context);
    const isUnsettled = ({ prime, exponent }: PrimePower): boolean =>
      group.levelFactors.some((power) => power.prime === prime && power.exponent === exponent);
    if (!modulus.some(isUnsettled)) return group.reduced;
    const huge = modulus.find((power) => isUnsettled(power) && valueOfPower(power) >= LARGEST_POWER);
    if (huge) {
      const power = `${abbreviate(huge.prime)}^${huge.exponent}`;
      throw new Undecided(
        `The level of the closure is a multiple of ${power}, past the limit of 2^${LIMITS.modulusBits} for a modulus.`,
      );
    }
    modulus = modulus.map((power) => (isUnsettled(power) ? { ...power, exponent: 2 * power.exponent } : power));
  }
}

/** The primes p for which H is not onto SL(n,p). From 5 on, these are the primes of the level. */
export function exceptionalPrimes(closure: CongruenceGroup, context: Context): bigint[] {
  const primes = closure.levelFactors.map(({ prime }) => prime);
  return primes.filter((p) => p >= 5n || closure.imageModulo(p, context).index > 1n);
}
