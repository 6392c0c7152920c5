import type { Context } from '../../computation/context.ts';
import { Undecided } from '../../computation/failures.ts';
import type { SquareMatrices } from '../../linear/residue-matrix.ts';
import type { Flat, Residue, Ring } from '../../linear/ring.ts';
import { factorPartly, multiplyOut, type PrimePower, valueOfPower } from '../../numbers/factor.ts';
import { abbreviate, idempotent, integerRoot } from '../../numbers/integers.ts';
import type { GroupLaw } from '../../words/group-law.ts';
import { powerBy } from '../../words/group-law.ts';
import { residueKey } from './residue-space.ts';

/** The unit group of a finite field. Equal elements have equal keys. */
export interface Units<T> extends GroupLaw<T> {
  readonly order: bigint;
  key(a: T): Residue | string;
  /** Gives the keys of start, step·start, step²·start, … in turn, more cheaply than `multiply` would. */
  walk(start: T, step: T): () => Residue | string;
}

const LARGEST_TABLE = 2048n;
const MOST_BABY_STEPS = 2 ** 21;
/** A table serves dozens of logarithms, so it pays to make it this many times longer than the square root. */
const TABLE_BIAS = 5;
const FACTORING_EFFORT = 2 ** 21;

export const primeFieldUnits = (field: Ring): Units<Residue> => ({
  order: field.modulus - 1n,
  identity: field.one,
  multiply: (a, b) => field.multiply(a, b),
  invert: (a) => field.invert(a),
  key: (a) => a,
  walk: (start, step) => {
    let next = start;
    return () => {
      const current = next;
      next = field.multiply(step, next);
      return current;
    };
  },
});

/** For commuting matrices that act irreducibly: they lie in a field of p^n elements. */
export const matrixFieldUnits = (matrices: SquareMatrices): Units<Flat> => ({
  order: matrices.ring.modulus ** BigInt(matrices.n) - 1n,
  identity: matrices.identity,
  multiply: (a, b) => matrices.multiply(a, b),
  invert: (a) => matrices.invert(a),
  key: (a) => residueKey([matrices.column(a, 0)]),
  walk: (start, step) => {
    let column = matrices.column(start, 0);
    return () => {
      const key = residueKey([column]);
      column = matrices.apply(step, column);
      return key;
    };
  },
});

export const isKilledBy = <T>(units: Units<T>, a: T, exponent: bigint): boolean =>
  units.key(powerBy(units, a, exponent)) === units.key(units.identity);

/** A factored number that the orders of all the values divide. */
export function commonExponent<T>(units: Units<T>, values: readonly T[], context: Context): PrimePower[] {
  if (values.every((value) => isKilledBy(units, value, 2n))) return [{ prime: 2n, exponent: 1 }];
  const { powers, cofactor } = factorPartly(units.order, FACTORING_EFFORT, context);
  if (cofactor === 1n || values.every((value) => isKilledBy(units, value, units.order / cofactor))) return powers;
  throw new Undecided(
    `Could not factor ${abbreviate(cofactor)}, which divides the order of a torus. Try smaller primes.`,
  );
}

/** Precondition: the order of a divides the factored number. */
export function orderOf<T>(units: Units<T>, a: T, multiple: readonly PrimePower[]): PrimePower[] {
  const whole = multiplyOut(multiple);
  return multiple.map((power) => {
    let exponent = 0;
    let rest = powerBy(units, a, whole / valueOfPower(power));
    for (; !isKilledBy(units, rest, 1n); exponent++) rest = powerBy(units, rest, power.prime);
    return { prime: power.prime, exponent };
  });
}

/** The exponent e in [0, order) with base^e = a, or null when there is none. */
export type Logarithm<T> = (a: T) => bigint | null;

/** Shanks's baby steps and giant steps. For a small order the baby steps are the whole group. */
function byShanks<T>(units: Units<T>, base: T, order: bigint, context: Context): Logarithm<T> {
  const root = integerRoot(order, 2) + 1n;
  if (root > MOST_BABY_STEPS) {
    throw new Undecided(
      `This needs discrete logarithms in a group of prime order ${abbreviate(order)}. Try smaller primes.`,
    );
  }
  const length = Number(order);
  const stride = order <= LARGEST_TABLE ? length : Math.min(TABLE_BIAS * Number(root), MOST_BABY_STEPS);
  const babySteps = new Map<Residue | string, number>();
  const nextBabyStep = units.walk(units.identity, base);
  for (let i = 0; i < stride; i++) {
    babySteps.set(nextBabyStep(), i);
    if (i % 4096 === 4095) context.checkpoint();
  }
  const giantStep = powerBy(units, base, BigInt(-stride));
  return (a) => {
    const nextGiantStep = units.walk(a, giantStep);
    for (let passed = 0; passed < length; passed += stride) {
      const found = babySteps.get(nextGiantStep());
      if (found !== undefined) return BigInt(passed + found);
    }
    return null;
  };
}

/** One digit of the exponent at a time, for a base of prime-power order. */
function byDigits<T>(units: Units<T>, base: T, power: PrimePower, context: Context): Logarithm<T> {
  const { prime } = power;
  const top = valueOfPower(power) / prime;
  const digitOf = byShanks(units, powerBy(units, base, top), prime, context);
  return (a) => {
    let logarithm = 0n;
    for (let place = 1n; place <= top; place *= prime) {
      const digit = digitOf(powerBy(units, units.multiply(a, powerBy(units, base, -logarithm)), top / place));
      if (digit === null) return null;
      logarithm += digit * place;
    }
    return logarithm;
  };
}

/** Logarithms to a base of the given exact order, by the method of Pohlig and Hellman. */
export function logarithmTo<T>(
  units: Units<T>,
  base: T,
  factored: readonly PrimePower[],
  context: Context,
): Logarithm<T> {
  const order = multiplyOut(factored);
  if (order <= LARGEST_TABLE) return byShanks(units, base, order, context);
  const parts = factored
    .filter(({ exponent }) => exponent > 0)
    .map((power) => {
      const cofactor = order / valueOfPower(power);
      const logarithm = byDigits(units, powerBy(units, base, cofactor), power, context);
      return { cofactor, logarithm, weight: idempotent(valueOfPower(power), order) };
    });
  return (a) => {
    let sum = 0n;
    for (const { cofactor, logarithm, weight } of parts) {
      const part = logarithm(powerBy(units, a, cofactor));
      if (part === null) return null;
      sum += part * weight;
    }
    return sum % order;
  };
}
