import type { Context } from '../../computation/context.ts';
import type { Random } from '../../computation/random.ts';
import { FiniteGroup } from '../../finite/chain/finite-group.ts';
import { logarithmTo, primeFieldUnits } from '../../finite/residues/discrete-log.ts';
import { type Component, type Element, wordless } from '../../finite/residues/residue-space.ts';
import { intersectionOfImages } from '../../finite/search/intersection.ts';
import { digitOf } from '../../finite/stabilizers/layer-descent.ts';
import { randomLift } from '../../finite/stabilizers/subgroups.ts';
import { scaled } from '../../linear/residue-matrix.ts';
import type { Flat, Ring } from '../../linear/ring.ts';
import { gcd, powerMod, product, valuation } from '../../numbers/integers.ts';
import { powerBy } from '../../words/group-law.ts';
import { principalOrder } from '../principal-subgroup.ts';

/**
 * The quotient of H ∩ Z(n,scalar) by Γ(n,kernel), where Z(n,l) holds the matrices that are scalar modulo l.
 * `scalar` divides `kernel` and has the same primes, so the quotient is nilpotent (paper, section 1.5).
 */
export interface ScalarSection {
  readonly scalar: bigint;
  readonly kernel: bigint;
}

/**
 * Reads off an element's coordinates over F_r in one factor of a central series of an r-group, r a prime. It is a
 * homomorphism on the elements at which the readers before it vanish.
 */
export type Reader = (x: Element) => Flat;

/** Counts and draws the λ modulo pʲ with λ^power = 1. The units are cyclic, or ±5ⁱ for p = 2. */
function rootsOfUnity(p: bigint, j: number, power: bigint, random: Random): { count: bigint; draw(): bigint } {
  const q = p ** BigInt(j);
  const hasSign = p === 2n && j >= 3;
  const exponent = hasSign ? q / 4n : q - q / p;
  const signs = hasSign && power % 2n === 0n ? [1n, -1n] : [1n];
  const order = gcd(power, exponent);
  const unit = (): bigint => 1n + random.bigBelow(p - 1n) + p * random.bigBelow(q);
  return {
    count: order * BigInt(signs.length),
    draw: () => random.pick(signs) * powerMod(unit(), exponent / order, q),
  };
}

/** H ∩ Z(n,l). */
export function scalarPart(group: FiniteGroup, l: bigint, context: Context): FiniteGroup {
  if (l === 1n) return group;
  const { space, scheme } = group;
  const { n, components } = space;
  const factors = components.map((component) => {
    const j = valuation(l, component.prime);
    const roots = j > 0 ? rootsOfUnity(component.prime, j, scheme.scalarExponent(n), context.random) : null;
    return { component, known: component.prime ** BigInt(j), roots };
  });
  const sample = (): Element =>
    wordless(
      factors.map(({ component, known, roots }) => {
        const { ring, identity } = component.matrices;
        const scalar = scaled(ring, ring.of(roots?.draw() ?? 1n), identity);
        return randomLift(component, scheme, scalar, known, context.random);
      }),
    );
  const principal = principalOrder(space, scheme, l);
  const order = principal * product(factors.map(({ roots }) => roots?.count ?? 1n));
  return intersectionOfImages(FiniteGroup.fromSamples(space, scheme, sample, order, context), group, context);
}

/** For r ≠ p: the base-r digits of the logarithm of a character, whose values in F_p have order a power of r. */
function logarithmReaders({ field, prime }: Component, digits: Ring, character: Reader, context: Context): Reader[] {
  const r = digits.modulus;
  const exponent = valuation(prime - 1n, r);
  if (exponent === 0) return [];
  let nonResidue = 2n;
  while (powerMod(nonResidue, (prime - 1n) / r, prime) === 1n) nonResidue++;
  const units = primeFieldUnits(field);
  const base = powerBy(units, field.of(nonResidue), (prime - 1n) / r ** BigInt(exponent));
  const logarithm = logarithmTo(units, base, [{ prime: r, exponent }], context);
  const logarithmOf = (x: Element): bigint => logarithm(field.of(character(x)[0])) as bigint;
  return Array.from({ length: exponent }, (_, i) => (x) => [digits.of(logarithmOf(x) / r ** BigInt(i))]);
}

/** The readers at one prime p. Modulo Γ(n,kernel), an element is its matrix modulo `kernel` and its determinant. */
function readersAt(group: FiniteGroup, component: Component, kernel: bigint, digits: Ring, context: Context): Reader[] {
  const { prime, exponent, position, matrices } = component;
  const visible = valuation(kernel, prime);
  const matrix: Reader = (x) => x.parts[position];
  const determinant: Reader = (x) => [matrices.determinant(x.parts[position])];
  if (visible === 0 && group.scheme.isUnimodular) return [];
  if (prime !== digits.modulus) return logarithmReaders(component, digits, visible > 0 ? matrix : determinant, context);
  return Array.from({ length: (group.scheme.isUnimodular ? visible : exponent) - 1 }, (_, i) => {
    const read = i + 1 < visible ? matrix : determinant;
    return (x: Element): Flat => digitOf(component, read(x), i + 1);
  });
}

/** Readers for a central series of the Sylow r-subgroup of the section. Each joins one from every prime. */
export function sylowReaders(group: FiniteGroup, { kernel }: ScalarSection, digits: Ring, context: Context): Reader[] {
  const series = group.space.components.map((component) => readersAt(group, component, kernel, digits, context));
  const length = Math.max(...series.map((readers) => readers.length));
  return Array.from({ length }, (_, i) => (x) => series.flatMap((readers) => readers.at(i - length)?.(x) ?? []));
}
