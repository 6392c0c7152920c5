import type { Context } from '../../computation/context.ts';
import type { FiniteGroup } from '../../finite/chain/finite-group.ts';
import { logarithmTo, primeFieldUnits } from '../../finite/residues/discrete-log.ts';
import type { Component, Element } from '../../finite/residues/residue-space.ts';
import { digitOf } from '../../finite/stabilizers/layer-descent.ts';
import type { Flat, Ring } from '../../linear/ring.ts';
import { powerMod, valuation } from '../../numbers/integers.ts';
import { powerBy } from '../../words/group-law.ts';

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
