import type { Context } from '../../computation/context.ts';
import { Undecided } from '../../computation/failures.ts';
import { LIMITS } from '../../computation/limits.ts';
import { height, identity, transvection, unflatten } from '../../linear/integer-matrix.ts';
import { type RationalMatrix, rationalMatrix } from '../../linear/rational-matrix.ts';
import { bitLength } from '../../numbers/integers.ts';
import { Rational } from '../../numbers/rational.ts';
import { nameKey } from '../names.ts';
import type { Formed, Found } from './meanings.ts';
import type { Source } from './source.ts';
import { Calculator, Fault, type Value } from './values.ts';

/** What a text may use beside the names that it defines itself. */
export interface Surroundings {
  /** Generators and constants, by `nameKey`. */
  readonly values: ReadonlyMap<string, Value>;
  readonly groups?: ReadonlyMap<string, Formed>;
  /** Names whose definitions have a fault. They mean nothing, not even S or T. */
  readonly spoiled?: ReadonlyMap<string, unknown>;
  readonly n: number | undefined;
  readonly context: Context;
}

const MODULAR_LETTERS: ReadonlyMap<string, RationalMatrix> = new Map([
  ['S', rationalMatrix(unflatten([0n, -1n, 1n, 0n], 2))],
  ['T', rationalMatrix(transvection(2, 0, 1, 1n))],
]);
const MOST_DIGITS_HELD = 30_000_000;
const SMALL = 2n ** 32n;
const IDENTITY = /^(?:I|Id|id)(?:_?(\d+)|_n)?$/;
const TRANSVECTION = /^[tT](?:_?([1-9])([1-9])|_?(\d+)_(\d+))$/;

export function checkSize(n: number): number {
  if (n > LIMITS.dimension) throw new Fault(`has size ${n}, past the limit: n is at most ${LIMITS.dimension}`);
  if (n < 1) throw new Fault('has no entries');
  return n;
}

/** What the names in a text mean. */
export class Scope {
  readonly calculator: Calculator;
  /** The size of I and of transvections. */
  n: number | undefined;
  /** How many matrices have been read, to number the next one in messages. */
  count = 0;
  /** Does the text speak of a modulus? */
  hasModulus = false;
  /** Did the text or its surroundings give the size before any matrix? */
  isSizeGiven = true;
  /** May S and T be used before anything has fixed the size? */
  assumesModular = false;
  /** The k of the first generator G.k: 1 in GAP and Magma, 0 in Sage, and undefined if the system is not known. */
  firstGenerator: number | undefined;
  readonly context: Context;
  readonly #spoiled: Surroundings['spoiled'];
  readonly #groups: Map<string, Formed>;
  #digitsHeld = 0;
  readonly #bindings = new Map<string, Rational | readonly Found[]>();
  readonly #outside: Surroundings['values'];

  constructor(
    readonly source: Source,
    { values, groups, spoiled, n, context }: Surroundings,
  ) {
    this.#spoiled = spoiled;
    this.context = context;
    this.#groups = new Map(groups);
    this.calculator = new Calculator(context);
    this.n = n;
    this.#outside = values;
  }

  bind(name: string, meaning: Rational | readonly Found[]): void {
    this.#bindings.set(nameKey(name), meaning);
    this.#groups.delete(nameKey(name));
    if (meaning instanceof Rational) this.hold({ numerators: [[meaning.numerator]], denominator: meaning.denominator });
    else this.#spend(meaning.length);
  }

  /** Has this text itself given the name a value? */
  isBound(name: string): boolean {
    return this.#bindings.has(nameKey(name));
  }

  /** For a name that is given a new value which we cannot read. */
  forget(name: string): void {
    this.#bindings.delete(nameKey(name));
    this.#groups.delete(nameKey(name));
  }

  /** Its generators stay within reach as G.1, G.2, …. */
  bindGroup(name: string, group: Formed): void {
    this.bind(name, group.generators ?? []);
    this.#groups.set(nameKey(name), group);
  }

  groupOf(name: string): Formed | undefined {
    return this.#groups.get(nameKey(name));
  }

  /** Counts a matrix against the memory limit: a few characters such as 9^9999 make ten thousand digits. */
  hold({ numerators, denominator }: RationalMatrix): void {
    if (height(numerators) < SMALL && denominator < SMALL) return;
    const bits = numerators.flat().reduce((sum, entry) => sum + bitLength(entry) + bitLength(denominator), 0);
    this.#spend(bits * Math.log10(2));
  }

  #spend(digits: number): void {
    this.#digitsHeld += digits;
    if (this.#digitsHeld <= MOST_DIGITS_HELD) return;
    throw new Undecided(
      `The entries come to over ${MOST_DIGITS_HELD / 1e6} million digits, which is the limit. Use fewer.`,
    );
  }

  /** The matrices that this text has given the name. */
  listOf(name: string): readonly Found[] | undefined {
    const [owner, index] = name.split('.');
    const meaning = this.#bindings.get(nameKey(owner));
    if (meaning instanceof Rational) return undefined;
    if (index === undefined) return meaning;
    const generator = meaning?.[Number(index) - (this.firstGenerator ?? Number.NaN)];
    return generator && [generator];
  }

  /** The value that the user has given the name. */
  defined(name: string): Value | undefined {
    if (this.groupOf(name)) return undefined;
    const meaning = name.includes('.') ? this.listOf(name) : this.#bindings.get(nameKey(name));
    if (meaning === undefined) return this.#outside.get(nameKey(name));
    return meaning instanceof Rational ? meaning : meaning.length === 1 ? meaning[0].matrix : undefined;
  }

  isTransvection(name: string): boolean {
    return TRANSVECTION.test(name) && !this.defined(name);
  }

  #isKnown(name: string): boolean {
    if (this.groupOf(name) || (this.#spoiled?.has(nameKey(name)) && !this.defined(name))) return false;
    const isModularLetter = (this.n === undefined ? this.assumesModular : this.n === 2) && MODULAR_LETTERS.has(name);
    return this.defined(name) !== undefined || IDENTITY.test(name) || TRANSVECTION.test(name) || isModularLetter;
  }

  /** The name, or the known names that it runs together: `ab` is a·b. Empty if it is neither. */
  lettersOf(name: string): string[] {
    if (this.#isKnown(name)) return [name];
    const letters: string[] = name.match(/\p{L}[\p{M}\d_]*'*/gu) ?? [];
    const isKnownLetter = (letter: string): boolean => this.#isKnown(letter) && letter !== 'I';
    return letters.join('') === name && letters.every(isKnownLetter) ? letters : [];
  }

  /** Precondition: `lettersOf` gave the name. */
  valueOf(name: string): Value {
    const value = this.defined(name) ?? MODULAR_LETTERS.get(name);
    if (value) return value;
    if (TRANSVECTION.test(name)) return this.transvection(name, new Rational(1n));
    const size = IDENTITY.exec(name)?.[1];
    return rationalMatrix(identity(size ? checkSize(Number(size)) : this.#size(name)));
  }

  /** t_ij(k), the identity with k in row i and column j. */
  transvection(name: string, amount: Rational): RationalMatrix {
    const [row, column] = (TRANSVECTION.exec(name) ?? []).slice(1).filter(Boolean).map(Number);
    const n = this.#size(name);
    if (row === column || Math.min(row, column) < 1 || Math.max(row, column) > n) {
      throw new Fault(`needs two different indices from 1 to ${n}`);
    }
    const entries = identity(n).map((line) => line.map((entry) => new Rational(entry)));
    entries[row - 1][column - 1] = amount;
    return this.calculator.matrix(entries);
  }

  #size(name: string): number {
    if (this.n === undefined) throw new Fault(`uses ${name}, whose size is not known. Put a line such as n = 3 first`);
    return checkSize(this.n);
  }
}
