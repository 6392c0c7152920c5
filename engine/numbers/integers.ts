import type { Deadline } from '../computation/context.ts';

const LEADING_BITS = 2048;
/** Arithmetic on numbers below this takes microseconds, and needs no checkpoints. */
const LONG = 1n << BigInt(2 * LEADING_BITS);
const MINUS_LONG = -LONG;
const HALF_OF_LEADING = 1n << BigInt(LEADING_BITS / 2);

/** The value itself, after a checkpoint if it is long. */
export function paced(value: bigint, deadline?: Deadline): bigint {
  if (deadline && (value >= LONG || value <= MINUS_LONG)) deadline.checkpoint();
  return value;
}

export const abs = (a: bigint): bigint => (a < 0n ? -a : a);

const times = (a: bigint, b: bigint): bigint => a * b;

export const product = (values: readonly bigint[]): bigint => values.reduce(times, 1n);

export const ascending = (a: bigint, b: bigint): number => (a < b ? -1 : a > b ? 1 : 0);

/** The residue in [0, m). */
export function mod(a: bigint, m: bigint): bigint {
  const remainder = a % m;
  return remainder < 0n ? remainder + m : remainder;
}

/** The residue in (-m/2, m/2]. */
export function centeredMod(a: bigint, m: bigint): bigint {
  const residue = mod(a, m);
  return 2n * residue > m ? residue - m : residue;
}

export function floorDivide(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  return a < 0n !== b < 0n && quotient * b !== a ? quotient - 1n : quotient;
}

/** The integer nearest to a/b. */
export const roundDivide = (a: bigint, b: bigint): bigint => floorDivide(2n * a + b, 2n * b);

/** Lehmer: many of Euclid's steps, found from the leading bits. A wrong one is still unimodular, so it keeps the gcd. */
function lehmerStep(a: bigint, b: bigint): [bigint, bigint] {
  const shift = BigInt(bitLength(a) - LEADING_BITS);
  let [x, y, p, q, r, s] = [a >> shift, b >> shift, 1n, 0n, 0n, 1n];
  while (y >= HALF_OF_LEADING) {
    const quotient = x / y;
    [x, y, p, q, r, s] = [y, x - quotient * y, r, s, p - quotient * r, q - quotient * s];
  }
  return [abs(p * a + q * b), abs(r * a + s * b)];
}

export function gcd(first: bigint, second: bigint, deadline?: Deadline): bigint {
  let a = abs(first);
  let b = abs(second);
  while (a >= LONG && b >= LONG) {
    deadline?.checkpoint();
    [a, b] = a < b ? lehmerStep(a, b % a) : lehmerStep(b, a % b);
  }
  while (b !== 0n) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}

/** Precondition: a, b ≥ 0. */
export const smallGcd = (a: number, b: number): number => (b === 0 ? a : smallGcd(b, a % b));

export const lcm = (a: bigint, b: bigint, deadline?: Deadline): bigint =>
  a === 0n ? 0n : abs((a / gcd(a, b, deadline)) * b);

/** The gcd of all the values, and 0 for none. */
export function content(values: readonly bigint[], deadline?: Deadline): bigint {
  let common = 0n;
  for (const value of values) {
    common = gcd(value, common, deadline);
    if (common === 1n) break;
  }
  return common;
}

/** [g, x, y] with ax + by = g = gcd(a, b) ≥ 0. */
export function extendedGcd(a: bigint, b: bigint): [bigint, bigint, bigint] {
  let r = a;
  let nextR = b;
  let x = 1n;
  let nextX = 0n;
  while (nextR !== 0n) {
    const quotient = r / nextR;
    const remainder = r - quotient * nextR;
    const coefficient = x - quotient * nextX;
    r = nextR;
    x = nextX;
    nextR = remainder;
    nextX = coefficient;
  }
  const y = b === 0n ? 0n : (r - a * x) / b;
  return r < 0n ? [-r, -x, -y] : [r, x, y];
}

/** Precondition: a is a unit modulo m. */
export const inverseMod = (a: bigint, m: bigint): bigint => mod(extendedGcd(mod(a, m), m)[1], m);

/** Precondition: exponent ≥ 0. */
export function powerMod(base: bigint, exponent: bigint, m: bigint): bigint {
  let result = 1n % m;
  let square = mod(base, m);
  for (let rest = exponent; rest > 0n; rest >>= 1n) {
    if (rest & 1n) result = (result * square) % m;
    square = (square * square) % m;
  }
  return result;
}

/** The residue that is 1 modulo `part` and 0 modulo whole/part. Precondition: those two are coprime. */
export function idempotent(part: bigint, whole: bigint): bigint {
  const rest = whole / part;
  return rest * inverseMod(rest, part);
}

/** The exponent of p in a. Precondition: a ≠ 0 and p > 1. */
export function valuation(a: bigint, p: bigint): number {
  let exponent = 0;
  for (let rest = a; rest % p === 0n; rest /= p) exponent++;
  return exponent;
}

export function bitLength(a: bigint): number {
  const hex = abs(a).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** The floor of the k-th root, by Newton's method from above. Precondition: a ≥ 0. */
export function integerRoot(a: bigint, k: number): bigint {
  if (a < 2n) return a;
  const degree = BigInt(k);
  let root = 1n << BigInt(Math.ceil(bitLength(a) / k));
  for (;;) {
    const next = ((degree - 1n) * root + a / root ** (degree - 1n)) / degree;
    if (next >= root) return root;
    root = next;
  }
}

/** A number short enough for a message: its ends and its length when it is long. */
export function abbreviate(a: bigint): string {
  const text = a.toString();
  return text.length <= 40 ? text : `${text.slice(0, 12)}…${text.slice(-12)} (${abs(a).toString().length} digits)`;
}
