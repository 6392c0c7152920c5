import type { Context } from '../../computation/context.ts';
import { Undecided } from '../../computation/failures.ts';
import type { SquareMatrices } from '../../linear/residue-matrix.ts';
import type { Flat, Residue, Ring } from '../../linear/ring.ts';
import { factorPartly, multiplyOut, type PrimePower, valueOfPower } from '../../numbers/factor.ts';
import { abbreviate } from '../../numbers/integers.ts';
import type { GroupLaw } from '../../words/group-law.ts';
import { powerBy } from '../../words/group-law.ts';
import { residueKey } from './residue-space.ts';

/** The unit group of a finite field. Equal elements have equal keys. */
export interface Units<T> extends GroupLaw<T> {
  readonly order: bigint;
  /** Given where the field is Z/p, and its elements are residues. */
  readonly field?: Ring;
  key(a: T): Residue | string;
  /** Shows `visit` the keys of stepⁱ·start for i < count, until it returns true. That is cheaper than `multiply`. */
  walk(start: T, step: T, count: number, visit: (key: Residue | string, i: number) => boolean): void;
}

const LARGEST_TABLE = 2048n;
const MOST_BABY_STEPS = 2 ** 21;
/** A table serves dozens of logarithms, so it pays to make it this many times longer than the square root. */
const TABLE_BIAS = 5;
const FACTORING_EFFORT = 2 ** 21;

class PrimeFieldUnits implements Units<Residue> {
  readonly order: bigint;
  readonly identity: Residue;

  constructor(readonly field: Ring) {
    this.order = field.modulus - 1n;
    this.identity = field.one;
  }

  multiply(a: Residue, b: Residue): Residue {
    return this.field.multiply(a, b);
  }

  invert(a: Residue): Residue {
    return this.field.invert(a);
  }

  key(a: Residue): Residue {
    return a;
  }

  walk(start: Residue, step: Residue, count: number, visit: (key: Residue, i: number) => boolean): void {
    for (let i = 0, a = start; i < count && !visit(a, i); i++) a = this.field.multiply(step, a);
  }
}

export const primeFieldUnits = (field: Ring): Units<Residue> => new PrimeFieldUnits(field);

/** Commuting matrices that act irreducibly lie in a field of pⁿ elements, where the first column determines each. */
export const matrixFieldUnits = (matrices: SquareMatrices): Units<Flat> => ({
  order: matrices.ring.modulus ** BigInt(matrices.n) - 1n,
  identity: matrices.identity,
  multiply: (a, b) => matrices.multiply(a, b),
  invert: (a) => matrices.invert(a),
  key: (a) => residueKey([matrices.column(a, 0)]),
  walk(start, step, count, visit) {
    let column = matrices.column(start, 0);
    for (let i = 0; i < count && !visit(residueKey([column]), i); i++) column = matrices.apply(step, column);
  },
});

export const isOne = <T>(units: Units<T>, a: T): boolean => units.key(a) === units.key(units.identity);

export const isKilledBy = <T>(units: Units<T>, a: T, exponent: bigint): boolean =>
  isOne(units, powerBy(units, a, exponent));

/** A factored number that the orders of all the values divide. */
export function commonExponent<T>(units: Units<T>, values: readonly T[], context: Context): PrimePower[] {
  if (values.every((value) => isOne(units, units.multiply(value, value)))) return [{ prime: 2n, exponent: 1 }];
  const { powers, cofactor } = factorPartly(units.order, FACTORING_EFFORT, context);
  if (cofactor === 1n || values.every((value) => isKilledBy(units, value, units.order / cofactor))) return powers;
  throw new Undecided(
    `Could not factor ${abbreviate(cofactor)}, which divides the order of a torus. Try smaller primes.`,
  );
}

/** The order of a, factored. Precondition: it divides `multiple`. */
export function orderOf<T>(units: Units<T>, a: T, multiple: readonly PrimePower[]): PrimePower[] {
  const whole = multiplyOut(multiple);
  return multiple.map((power) => {
    let exponent = 0;
    let rest = powerBy(units, a, whole / valueOfPower(power));
    for (; !isOne(units, rest); exponent++) rest = powerBy(units, rest, power.prime);
    return { prime: power.prime, exponent };
  });
}

/** The exponent e in [0, order) with base^e = a, or null when there is none. */
export type Logarithm<T> = (a: T) => bigint | null;

/** Shanks's baby steps and giant steps. For a small order the baby steps are the whole group. */
function byShanks<T>(units: Units<T>, base: T, order: bigint, context: Context): Logarithm<T> {
  const length = Number(order);
  const root = Math.floor(Math.sqrt(length)) + 1;
  if (root > MOST_BABY_STEPS) {
    throw new Undecided(
      `This needs discrete logarithms in a group of prime order ${abbreviate(order)}. Try smaller primes.`,
    );
  }
  const stride = order <= LARGEST_TABLE ? length : Math.min(TABLE_BIAS * root, MOST_BABY_STEPS);
  const babySteps = new Map<Residue | string, number>();
  units.walk(units.identity, base, stride, (key, i) => {
    babySteps.set(key, i);
    if (i % 4096 === 4095) context.checkpoint();
    return false;
  });
  if (stride >= length) {
    return (a) => {
      const found = babySteps.get(units.key(a));
      return found === undefined ? null : BigInt(found);
    };
  }
  const giantStep = powerBy(units, base, BigInt(-stride));
  return (a) => {
    let logarithm: bigint | null = null;
    units.walk(a, giantStep, length / stride, (key, i) => {
      const found = babySteps.get(key);
      if (found !== undefined) logarithm = BigInt(i * stride + found);
      return found !== undefined;
    });
    return logarithm;
  };
}

/**
 * Logarithms to a base of the given exact order, by the method of Pohlig and Hellman. The exponent is written in a
 * mixed radix with the primes of the order, and each digit is a logarithm in a subgroup of prime order.
 */
export function logarithmTo<T>(
  units: Units<T>,
  base: T,
  factored: readonly PrimePower[],
  context: Context,
): Logarithm<T> {
  const order = multiplyOut(factored);
  if (order <= LARGEST_TABLE) return byShanks(units, base, order, context);
  const digits: { place: bigint; cofactor: bigint; canceller: T; digitOf: Logarithm<T> }[] = [];
  let place = 1n;
  for (const { prime, exponent } of factored.filter((power) => power.exponent > 0).reverse()) {
    const digitOf = byShanks(units, powerBy(units, base, order / prime), prime, context);
    for (let i = 0; i < exponent; i++, place *= prime)
      digits.push({ place, cofactor: order / (place * prime), canceller: powerBy(units, base, -place), digitOf });
  }
  return (a) => {
    let [logarithm, rest] = [0n, a];
    for (const { place, cofactor, canceller, digitOf } of digits) {
      const digit = digitOf(powerBy(units, rest, cofactor));
      if (digit === null) return null;
      logarithm += digit * place;
      rest = units.multiply(rest, powerBy(units, canceller, digit));
    }
    return logarithm;
  };
}
