import { buildMatrix, type IntMatrix, type IntVector } from '../../linear/integer-matrix.ts';
import { SquareMatrices, sameFlat } from '../../linear/residue-matrix.ts';
import { type Flat, type Ring, ringModulo } from '../../linear/ring.ts';
import { multiplyOut, type PrimePower, valueOfPower } from '../../numbers/factor.ts';
import { idempotent, lcm } from '../../numbers/integers.ts';
import type { GroupLaw } from '../../words/group-law.ts';
import { EMPTY_WORD, inverseWord, productWord, type Word } from '../../words/word.ts';

/** A matrix of GL(n,Z/m), as one matrix for each prime power of m, with the word that made it. */
export interface Element {
  readonly parts: readonly Flat[];
  readonly word: Word;
}

/** The part of an element at one prime: a matrix over Z/pᵏ, with its word. */
export interface LocalElement {
  readonly matrix: Flat;
  readonly word: Word;
}

/** An element whose word nobody will ask for, so that its products keep none alive. */
export const wordless = (parts: readonly Flat[]): Element => ({ parts, word: EMPTY_WORD });

/** The factor GL(n,Z/q) of GL(n,Z/m), for one prime power q = pᵏ of m. */
export interface Component extends PrimePower {
  /** Where its matrix stands in `Element.parts`. */
  readonly position: number;
  /** Over Z/q. */
  readonly matrices: SquareMatrices;
  /** Z/p. */
  readonly field: Ring;
}

export const modPrime = ({ exponent, field }: Component, entries: Flat): Flat =>
  exponent === 1 ? entries : field.ofAll(entries);

/** A short string that tells apart lists of residues of one shape. Small residues take two characters each. */
export function residueKey(parts: readonly Flat[]): string {
  const codes: number[] = [];
  let large = '';
  for (const part of parts) {
    if (typeof part[0] === 'bigint') large += `${part.join()};`;
    else for (const entry of part as number[]) codes.push(entry & 0xffff, entry >> 16);
  }
  return String.fromCharCode(...codes) + large;
}

/** A power of p that the order of every matrix over Z/pᵏ divides, if it is unipotent modulo p. */
function unipotentExponent(n: number, power: PrimePower): bigint {
  let exponent = valueOfPower(power);
  for (let size = power.prime; size < n; size *= power.prime) exponent *= power.prime;
  return exponent;
}

/** A multiple of the order of every n×n matrix over F_p that has no Jordan block. */
export function semisimpleExponent(n: number, p: bigint): bigint {
  let exponent = 1n;
  for (let i = 1n; i <= n; i++) exponent = lcm(exponent, p ** i - 1n);
  return exponent;
}

/** GL(n,Z/m), split by the Chinese remainder theorem (paper, section 2.1). */
export class ResidueSpace implements GroupLaw<Element> {
  readonly modulus: bigint;
  readonly components: readonly Component[];
  readonly identity: Element;
  private weights?: bigint[];
  private readonly projections: bigint[] = [];

  constructor(
    readonly n: number,
    factored: readonly PrimePower[],
  ) {
    this.modulus = multiplyOut(factored);
    this.components = factored.map(({ prime, exponent }, position) => {
      const ring = ringModulo(prime ** BigInt(exponent));
      const field = exponent === 1 ? ring : ringModulo(prime);
      return { prime, exponent, position, matrices: new SquareMatrices(ring, n), field };
    });
    this.identity = wordless(this.components.map(({ matrices }) => matrices.identity));
  }

  /** GL(n,Z/m) for m the product of the primes. */
  static ofPrimes(n: number, primes: readonly bigint[]): ResidueSpace {
    return new ResidueSpace(
      n,
      primes.map((prime) => ({ prime, exponent: 1 })),
    );
  }

  fromInteger(matrix: IntMatrix): Element {
    const parts = new Array<Flat>(this.components.length);
    for (let c = 0; c < parts.length; c++) parts[c] = this.components[c].matrices.fromInteger(matrix);
    return wordless(parts);
  }

  /** The entry at a place, counted row after row, in [0, m). */
  entryOf({ parts }: Element, place: number): bigint {
    if (parts.length === 1) return BigInt(parts[0][place]);
    this.weights ??= this.components.map((component) => idempotent(valueOfPower(component), this.modulus));
    let sum = 0n;
    for (let c = 0; c < parts.length; c++) if (parts[c][place]) sum += BigInt(parts[c][place]) * this.weights[c];
    return sum % this.modulus;
  }

  toInteger(x: Element): IntMatrix {
    return buildMatrix(this.n, (i, j) => this.entryOf(x, i * this.n + j));
  }

  /** For x unipotent modulo every prime, x to this power is x at one component and 1 at the others. */
  projectionTo(component: Component): bigint {
    const { n, components, projections } = this;
    if (components.length === 1) return 1n;
    projections[component.position] ??= idempotent(
      unipotentExponent(n, component),
      components.reduce((whole, other) => whole * unipotentExponent(n, other), 1n),
    );
    return projections[component.position];
  }

  /** Every element to this power is 1 at all the other primes. */
  exponentAwayFrom(component: Component): bigint {
    const { n } = this;
    return this.components
      .filter((other) => other !== component)
      .reduce((common, other) => lcm(common, unipotentExponent(n, other) * semisimpleExponent(n, other.prime)), 1n);
  }

  /** Where a prime stands among the components, or −1. */
  positionOf(prime: bigint): number {
    return this.components.findIndex((component) => component.prime === prime);
  }

  /**
   * Converts the elements of another space entry by entry, with 1 at the primes that it lacks. If its modulus is a
   * multiple of ours, that is reduction. If it is a divisor, that is some lift, with any determinant.
   */
  reader(other: ResidueSpace): (x: Element) => Element {
    if (other === this) return (x) => x;
    const positions = this.components.map(({ prime }) => other.positionOf(prime));
    return ({ parts, word }) => ({
      parts: this.components.map(({ matrices }, c) =>
        positions[c] < 0 ? matrices.identity : matrices.ring.ofAll(parts[positions[c]]),
      ),
      word,
    });
  }

  /** A vector's residues, one for each prime power. */
  splitVector(vector: IntVector): Flat[] {
    return this.components.map(({ matrices }) => matrices.ring.ofAll(vector));
  }

  /** The element that is `part` at one prime power and the identity at the others. */
  embed({ position }: Component, part: Flat, word: Word = EMPTY_WORD): Element {
    return { parts: this.identity.parts.with(position, part), word };
  }

  multiply(a: Element, b: Element): Element {
    if (a === this.identity) return b;
    const { components } = this;
    const parts = new Array<Flat>(components.length);
    for (let c = 0; c < parts.length; c++) parts[c] = components[c].matrices.multiply(a.parts[c], b.parts[c]);
    return { parts, word: productWord(a.word, b.word) };
  }

  invert(a: Element): Element {
    const parts = new Array<Flat>(this.components.length);
    for (let c = 0; c < parts.length; c++) parts[c] = this.components[c].matrices.invert(a.parts[c]);
    return { parts, word: inverseWord(a.word) };
  }

  /** g·a·g⁻¹. A part that is the shared identity stays so. */
  conjugate(a: Element, g: Element, inverseOfG?: Element): Element {
    const parts = this.components.map(({ matrices }, c) => {
      if (a.parts[c] === matrices.identity) return matrices.identity;
      const back = inverseOfG?.parts[c] ?? matrices.invert(g.parts[c]);
      return matrices.multiply(matrices.multiply(g.parts[c], a.parts[c]), back);
    });
    return { parts, word: productWord(productWord(g.word, a.word), inverseOfG?.word ?? inverseWord(g.word)) };
  }

  /** a·b·a⁻¹·b⁻¹. */
  commutator(a: Element, b: Element): Element {
    return this.multiply(this.multiply(a, b), this.invert(this.multiply(b, a)));
  }

  /** The same element, with the shared identity wherever a part is 1, so that later products skip that part. */
  tidy(x: Element): Element {
    let { parts } = x;
    for (let c = 0; c < parts.length; c++) {
      const { identity } = this.components[c].matrices;
      if (parts[c] !== identity && sameFlat(parts[c], identity)) parts = parts.with(c, identity);
    }
    return parts === x.parts ? x : { parts, word: x.word };
  }

  isIdentity(a: Element): boolean {
    return this.components.every(({ matrices }, c) => matrices.isIdentity(a.parts[c]));
  }

  isOneModuloPrimes(a: Element): boolean {
    return this.components.every(({ matrices, field }, c) => {
      const part = a.parts[c];
      for (let i = 0; i < part.length; i++)
        if (field.of(part[i]) !== (matrices.identity[i] ? field.one : field.zero)) return false;
      return true;
    });
  }
}
