import { gcd, inverseMod, mod } from '../numbers/integers.ts';
import { LARGEST_PACKED, LARGEST_TINY_MODULUS, TinyResidues } from './tiny-residues.ts';

/** An element of Z/q in [0, q): a number in a small ring and a bigint in a large one. Zero is falsy in both. */
export type Residue = number | bigint;

/** A vector, or a matrix row after row. */
export type Flat = Residue[];

/** Arithmetic in Z/q. Arguments must be residues of this ring, except for `of` and `ofAll`. */
export interface Ring {
  readonly modulus: bigint;
  readonly zero: Residue;
  readonly one: Residue;
  of(integer: Residue): Residue;
  ofAll(integers: readonly Residue[]): Flat;
  add(a: Residue, b: Residue): Residue;
  negate(a: Residue): Residue;
  multiply(a: Residue, b: Residue): Residue;
  isUnit(a: Residue): boolean;
  /** Precondition: a is a unit. */
  invert(a: Residue): Residue;
  /** The floor of a/b, as integers. */
  quotient(a: Residue, b: Residue): Residue;
  /** The product of a rows × inner matrix and an inner × columns matrix. */
  product(a: Flat, b: Flat, rows: number, inner: number, columns: number): Flat;
  /** Σ a[from + i]·b[i], for i below `length`. */
  dot(a: Flat, from: number, b: Flat, length: number): Residue;
  /** target += factor · source, in place. */
  addMultiple(target: Flat, factor: Residue, source: Flat): void;
}

/** Below this, a product of two residues plus a third is exact in a double. */
const SMALL_BOUND = 2n ** 26n;
const LARGEST_INVERSE_TABLE = 2 ** 20;
/** From this many entries on, a result is worth the table of `TinyResidues`. */
const MANY_ENTRIES = 25;

/** Exact for 0 ≤ value < 2^53, and several times quicker than `%` on doubles. */
export const reduceSmall = (value: number, q: number): number => (value - Math.floor(value / q) * q) | 0;

function multiply2(a: number[], b: number[], q: number): number[] {
  return [
    reduceSmall(a[0] * b[0] + a[1] * b[2], q),
    reduceSmall(a[0] * b[1] + a[1] * b[3], q),
    reduceSmall(a[2] * b[0] + a[3] * b[2], q),
    reduceSmall(a[2] * b[1] + a[3] * b[3], q),
  ];
}

function multiply3(a: number[], b: number[], q: number): number[] {
  return [
    reduceSmall(a[0] * b[0] + a[1] * b[3] + a[2] * b[6], q),
    reduceSmall(a[0] * b[1] + a[1] * b[4] + a[2] * b[7], q),
    reduceSmall(a[0] * b[2] + a[1] * b[5] + a[2] * b[8], q),
    reduceSmall(a[3] * b[0] + a[4] * b[3] + a[5] * b[6], q),
    reduceSmall(a[3] * b[1] + a[4] * b[4] + a[5] * b[7], q),
    reduceSmall(a[3] * b[2] + a[4] * b[5] + a[5] * b[8], q),
    reduceSmall(a[6] * b[0] + a[7] * b[3] + a[8] * b[6], q),
    reduceSmall(a[6] * b[1] + a[7] * b[4] + a[8] * b[7], q),
    reduceSmall(a[6] * b[2] + a[7] * b[5] + a[8] * b[8], q),
  ];
}

function multiply4(a: number[], b: number[], q: number): number[] {
  return [
    reduceSmall(a[0] * b[0] + a[1] * b[4] + a[2] * b[8] + a[3] * b[12], q),
    reduceSmall(a[0] * b[1] + a[1] * b[5] + a[2] * b[9] + a[3] * b[13], q),
    reduceSmall(a[0] * b[2] + a[1] * b[6] + a[2] * b[10] + a[3] * b[14], q),
    reduceSmall(a[0] * b[3] + a[1] * b[7] + a[2] * b[11] + a[3] * b[15], q),
    reduceSmall(a[4] * b[0] + a[5] * b[4] + a[6] * b[8] + a[7] * b[12], q),
    reduceSmall(a[4] * b[1] + a[5] * b[5] + a[6] * b[9] + a[7] * b[13], q),
    reduceSmall(a[4] * b[2] + a[5] * b[6] + a[6] * b[10] + a[7] * b[14], q),
    reduceSmall(a[4] * b[3] + a[5] * b[7] + a[6] * b[11] + a[7] * b[15], q),
    reduceSmall(a[8] * b[0] + a[9] * b[4] + a[10] * b[8] + a[11] * b[12], q),
    reduceSmall(a[8] * b[1] + a[9] * b[5] + a[10] * b[9] + a[11] * b[13], q),
    reduceSmall(a[8] * b[2] + a[9] * b[6] + a[10] * b[10] + a[11] * b[14], q),
    reduceSmall(a[8] * b[3] + a[9] * b[7] + a[10] * b[11] + a[11] * b[15], q),
    reduceSmall(a[12] * b[0] + a[13] * b[4] + a[14] * b[8] + a[15] * b[12], q),
    reduceSmall(a[12] * b[1] + a[13] * b[5] + a[14] * b[9] + a[15] * b[13], q),
    reduceSmall(a[12] * b[2] + a[13] * b[6] + a[14] * b[10] + a[15] * b[14], q),
    reduceSmall(a[12] * b[3] + a[13] * b[7] + a[14] * b[11] + a[15] * b[15], q),
  ];
}

/**
 * Precondition: a whole row times a column is exact. Short results are pushed, so that they are the same kind of array
 * as the lists above, and the loops that read both are compiled once.
 */
function multiplyPlainly(a: number[], b: number[], rows: number, inner: number, columns: number, q: number): number[] {
  const result: number[] = [];
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      let sum = 0;
      for (let k = 0; k < inner; k++) sum += a[i * inner + k] * b[k * columns + j];
      result.push(reduceSmall(sum, q));
    }
  }
  return result;
}

const LARGEST_BLOCKED = 20;
/** Workspace for `multiplyBlocked`, whose rows are padded to a multiple of four. */
const rightFactor = new Float64Array(LARGEST_BLOCKED * LARGEST_BLOCKED);

/** Four columns at a time, so that each entry of a is read once for four products. */
function multiplyBlocked(a: number[], b: number[], n: number, q: number): number[] {
  const right = rightFactor;
  const stride = (n + 3) & ~3;
  for (let k = 0; k < n; k++) for (let j = 0; j < n; j++) right[k * stride + j] = b[k * n + j];
  const result = new Array<number>(n * n);
  for (let row = 0; row < n * n; row += n) {
    for (let j = 0; j < n; j += 4) {
      let first = 0;
      let second = 0;
      let third = 0;
      let fourth = 0;
      for (let k = 0, at = j; k < n; k++, at += stride) {
        const entry = a[row + k];
        first += entry * right[at];
        second += entry * right[at + 1];
        third += entry * right[at + 2];
        fourth += entry * right[at + 3];
      }
      result[row + j] = reduceSmall(first, q);
      if (j + 1 < n) result[row + j + 1] = reduceSmall(second, q);
      if (j + 2 < n) result[row + j + 2] = reduceSmall(third, q);
      if (j + 3 < n) result[row + j + 3] = reduceSmall(fourth, q);
    }
  }
  return result;
}

/** Euclid's algorithm. Gives 0 when a is no unit. */
export function inverseSmall(a: number, q: number): number {
  let r = q;
  let nextR = a;
  let x = 0;
  let nextX = 1;
  while (nextR !== 0) {
    const quotient = (r / nextR) | 0;
    const remainder = r - quotient * nextR;
    const coefficient = x - quotient * nextX;
    r = nextR;
    x = nextX;
    nextR = remainder;
    nextX = coefficient;
  }
  return r !== 1 ? 0 : x < 0 ? x + q : x;
}

class SmallRing implements Ring {
  readonly zero = 0;
  readonly one = 1;
  private readonly q: number;
  /** How many products can be summed exactly before reducing. */
  private readonly exactTerms: number;
  private inverses: Int32Array | null = null;
  private tiny: TinyResidues | null = null;

  constructor(readonly modulus: bigint) {
    this.q = Number(modulus) | 0;
    this.exactTerms = Math.min(2 ** 20, Math.floor(2 ** 53 / (this.q * this.q)) - 1);
  }

  of(integer: Residue): number {
    const { q } = this;
    const remainder = typeof integer === 'number' ? integer % q : this.remainderOf(integer);
    return (remainder + (remainder < 0 ? q : 0)) | 0;
  }

  /** Converting a bigint is slow, and most entries of most generators are 0 or 1. */
  private remainderOf(integer: bigint): number {
    return integer === 0n ? 0 : integer === 1n ? 1 : Number(integer % this.modulus);
  }

  ofAll(integers: readonly Residue[]): number[] {
    const residues: number[] = [];
    for (let i = 0; i < integers.length; i++) residues.push(this.of(integers[i]));
    return residues;
  }

  add(a: number, b: number): number {
    const { q } = this;
    return a + b - (a + b >= q ? q : 0);
  }

  negate(a: number): number {
    return a === 0 ? 0 : this.q - a;
  }

  multiply(a: number, b: number): number {
    return reduceSmall(a * b, this.q);
  }

  isUnit(a: number): boolean {
    return a !== 0 && this.invert(a) !== 0;
  }

  invert(a: number): number {
    if (this.q > LARGEST_INVERSE_TABLE) return inverseSmall(a, this.q);
    this.inverses ??= new Int32Array(this.q);
    this.inverses[a] ||= inverseSmall(a, this.q);
    return this.inverses[a];
  }

  quotient(a: number, b: number): number {
    return (a / b) | 0;
  }

  product(a: number[], b: number[], rows: number, inner: number, columns: number): number[] {
    const { q, exactTerms } = this;
    if (inner > exactTerms) return this.productInPieces(a, b, rows, inner, columns);
    const isSquare = rows === inner && inner === columns;
    if (isSquare && inner === 3) return multiply3(a, b, q);
    if (isSquare && inner === 2) return multiply2(a, b, q);
    if (isSquare && inner === 4) return multiply4(a, b, q);
    // A list that is written out takes a third of the memory of one that grows.
    if (columns === 1 && rows === 1) return [this.dot(a, 0, b, inner)];
    if (columns === 1 && rows === 2) return [this.dot(a, 0, b, inner), this.dot(a, inner, b, inner)];
    if (columns === 1 && rows === 3)
      return [this.dot(a, 0, b, inner), this.dot(a, inner, b, inner), this.dot(a, 2 * inner, b, inner)];
    const tiny =
      rows > 1 && columns > 2 && Math.max(rows, inner, columns) <= LARGEST_PACKED && this.tinyFor(rows * columns);
    if (tiny) return tiny.product(a, b, rows, inner, columns);
    if (isSquare && inner > 4 && inner <= LARGEST_BLOCKED) return multiplyBlocked(a, b, inner, q);
    return multiplyPlainly(a, b, rows, inner, columns, q);
  }

  dot(a: number[], from: number, b: number[], length: number): number {
    const { q, exactTerms } = this;
    let sum = 0;
    for (let k = 0; k < length; ) {
      const stop = Math.min(length, k + exactTerms);
      for (; k < stop; k++) sum += a[from + k] * b[k];
      sum = reduceSmall(sum, q);
    }
    return sum | 0;
  }

  private tinyFor(entries: number): TinyResidues | null {
    if (entries >= MANY_ENTRIES && this.q <= LARGEST_TINY_MODULUS) this.tiny ??= new TinyResidues(this.q);
    return this.tiny;
  }

  private productInPieces(a: number[], b: number[], rows: number, inner: number, columns: number): number[] {
    const { q, exactTerms } = this;
    const result = new Array<number>(rows * columns);
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++) {
        let sum = 0;
        for (let k = 0; k < inner; ) {
          const stop = Math.min(inner, k + exactTerms);
          for (; k < stop; k++) sum += a[i * inner + k] * b[k * columns + j];
          sum = reduceSmall(sum, q);
        }
        result[i * columns + j] = sum | 0;
      }
    }
    return result;
  }

  addMultiple(target: number[], factor: number, source: number[]): void {
    const { q } = this;
    const tiny = this.tinyFor(source.length);
    if (tiny) tiny.addMultiple(target, factor, source);
    else
      for (let i = 0; i < source.length; i++)
        if (source[i] !== 0) target[i] = reduceSmall(target[i] + factor * source[i], q);
  }
}

class LargeRing implements Ring {
  readonly zero = 0n;
  readonly one = 1n;

  constructor(readonly modulus: bigint) {}

  of(integer: Residue): bigint {
    return mod(BigInt(integer), this.modulus);
  }

  ofAll(integers: readonly Residue[]): bigint[] {
    return integers.map((integer) => this.of(integer));
  }

  add(a: bigint, b: bigint): bigint {
    return (a + b) % this.modulus;
  }

  negate(a: bigint): bigint {
    return a === 0n ? 0n : this.modulus - a;
  }

  multiply(a: bigint, b: bigint): bigint {
    return (a * b) % this.modulus;
  }

  isUnit(a: bigint): boolean {
    return gcd(a, this.modulus) === 1n;
  }

  invert(a: bigint): bigint {
    return inverseMod(a, this.modulus);
  }

  quotient(a: bigint, b: bigint): bigint {
    return a / b;
  }

  product(a: bigint[], b: bigint[], rows: number, inner: number, columns: number): bigint[] {
    const result: bigint[] = [];
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++) {
        let sum = 0n;
        for (let k = 0; k < inner; k++) sum += a[i * inner + k] * b[k * columns + j];
        result.push(sum % this.modulus);
      }
    }
    return result;
  }

  dot(a: bigint[], from: number, b: bigint[], length: number): bigint {
    let sum = 0n;
    for (let k = 0; k < length; k++) sum += a[from + k] * b[k];
    return sum % this.modulus;
  }

  addMultiple(target: bigint[], factor: bigint, source: bigint[]): void {
    for (let i = 0; i < source.length; i++) {
      if (source[i] !== 0n) target[i] = (target[i] + factor * source[i]) % this.modulus;
    }
  }
}

/** Z/q for q ≥ 2, on doubles where they are exact and on bigint past that. */
export const ringModulo = (q: bigint): Ring => (q < SMALL_BOUND ? new SmallRing(q) : new LargeRing(q));
