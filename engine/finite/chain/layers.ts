import type { Random } from '../../computation/random.ts';
import { fromColumns, plusMultiple, type SquareMatrices } from '../../linear/residue-matrix.ts';
import type { Flat, Residue, Ring } from '../../linear/ring.ts';
import { EMPTY_WORD, powerWord, productWord, type Word } from '../../words/word.ts';
import { Powers } from '../residues/powers.ts';
import { type Component, modPrime } from '../residues/residue-space.ts';

/** A matrix over Z/pᵏ with its word. */
export interface Local {
  readonly matrix: Flat;
  readonly word: Word;
}

/** A generator whose first non-zero coordinate is the given base-p digit of one entry. */
export interface Pivot extends Local {
  readonly digit: number;
  /** −1 over that coordinate. */
  readonly canceller: Residue;
  readonly powers: Powers<Flat>;
}

interface Stuck extends Local {
  readonly digit: number;
  readonly entry: number;
}

/** Entries by their distance above the diagonal. The unitriangular group only moves them further along this order. */
function entryOrder(n: number, from: number): number[] {
  const entries: number[] = [];
  for (let distance = from; distance < n; distance++) {
    for (let row = Math.max(0, -distance); row < Math.min(n, n - distance); row++)
      entries.push(row * n + row + distance);
  }
  return entries;
}

/**
 * A p-group of matrices over Z/pᵏ that are upper unitriangular modulo p in a given basis, as an echelon form.
 * An element's coordinates are the base-p digits of its entries: digit 0 is the unitriangular group, and digit i
 * is the layer 1 + pⁱX. From digit 1 on (2 for p = 2), (1 + pⁱX)ᵖ ≡ 1 + pⁱ⁺¹X, so a pivot there stands for one in
 * every deeper layer too, and a full layer means that the group holds everything below it.
 */
export class Layers {
  readonly component: Component;
  /** The first digit at which p-th powers keep their leading coordinate. */
  readonly uniformFrom: number;
  private readonly matrices: SquareMatrices;
  private readonly ring: Ring;
  private readonly flag: readonly Flat[];
  private readonly basis: Flat;
  private readonly inverseBasis: Flat;
  /** The dimension of a full layer. */
  private readonly fullDimension: number;
  private readonly places: Residue[] = [];
  private readonly upperEntries: number[];
  private readonly allEntries: number[];
  /** pivots[entry][digit]. Those that are p-th powers are filled in when first needed. */
  private readonly pivots: (Pivot | undefined)[][];
  /** For each entry, the first digit from `uniformFrom` on that has a pivot, or k. */
  private readonly firstUniform: number[];
  /** The first digit from which all layers are full, or k. */
  private fullFrom: number;
  private isTrivial = true;

  /** `flag` is a basis of F_pⁿ. */
  constructor(component: Component, flag: readonly Flat[], fullDimension: number) {
    const { matrices, prime, exponent } = component;
    this.component = component;
    this.flag = flag;
    this.matrices = matrices;
    this.ring = matrices.ring;
    const basis = fromColumns(flag).map((entry) => this.ring.of(entry));
    this.basis = matrices.isIdentity(basis) ? matrices.identity : basis;
    this.inverseBasis = matrices.invert(this.basis);
    this.fullDimension = fullDimension;
    this.uniformFrom = prime === 2n ? 2 : 1;
    for (let i = 0, place = 1n; i < exponent; i++, place *= prime) this.places.push(this.ring.of(place));
    this.upperEntries = entryOrder(matrices.n, 1);
    this.allEntries = entryOrder(matrices.n, 1 - matrices.n);
    this.pivots = this.allEntries.map(() => []);
    this.firstUniform = this.allEntries.map(() => exponent);
    this.fullFrom = exponent;
  }

  /** The same layers, down to a lower power of the prime. */
  modulo(component: Component): Layers {
    const cut = new Layers(component, this.flag, this.fullDimension);
    for (const { matrix, word } of this.generators())
      cut.add({ matrix: matrix.map((entry) => cut.ring.of(entry)), word });
    return cut;
  }

  /** Only the digits before this one can tell a member from a stranger. */
  get depth(): number {
    return this.fullFrom;
  }

  /** From the standard basis to the flag's. All other methods take and give matrices in the flag's basis. */
  enter(matrix: Flat): Flat {
    return this.matrices.multiply(this.matrices.multiply(this.inverseBasis, matrix), this.basis);
  }

  leave(matrix: Flat): Flat {
    return this.matrices.multiply(this.matrices.multiply(this.basis, matrix), this.inverseBasis);
  }

  isUnitriangular(matrix: Flat): boolean {
    const { field } = this.component;
    const { n } = this.matrices;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= i; j++) if (field.of(matrix[i * n + j]) !== (i === j ? field.one : field.zero)) return false;
    }
    return true;
  }

  /** The dimension that the group fills at a digit. */
  dimensionAt(digit: number): number {
    if (digit >= this.uniformFrom) return this.firstUniform.filter((first) => first <= digit).length;
    return this.pivots.filter((column) => column[digit]).length;
  }

  get order(): bigint {
    const { prime, exponent } = this.component;
    let dimension = 0;
    for (let digit = 0; digit < Math.min(exponent, this.uniformFrom); digit++) dimension += this.dimensionAt(digit);
    for (const first of this.firstUniform) dimension += exponent - first;
    return prime ** BigInt(dimension);
  }

  /** The pivots that are not p-th powers of others, in the order of their coordinates. They generate the group. */
  generators(): Pivot[] {
    const found: Pivot[] = [];
    for (const entry of this.allEntries) {
      const column = this.pivots[entry];
      for (const pivot of [...column.slice(0, this.uniformFrom), column[this.firstUniform[entry]]])
        if (pivot) found.push(pivot);
    }
    return found.sort((a, b) => a.digit - b.digit);
  }

  private coordinate(matrix: Flat, digit: number, entry: number): Residue {
    return this.component.field.of(this.ring.quotient(matrix[entry], this.places[digit]));
  }

  private makePivot({ matrix, word }: Local, digit: number, entry: number): Pivot {
    const { field } = this.component;
    const canceller = field.negate(field.invert(this.coordinate(matrix, digit, entry)));
    return { matrix, word, digit, canceller, powers: new Powers(this.matrices, matrix) };
  }

  private pivotAt(digit: number, entry: number): Pivot | undefined {
    const column = this.pivots[entry];
    if (column[digit] || digit <= this.firstUniform[entry]) return column[digit];
    const { prime } = this.component;
    const above = this.pivotAt(digit - 1, entry) as Pivot;
    column[digit] = this.makePivot(
      { matrix: above.powers.to(prime), word: powerWord(above.word, prime) },
      digit,
      entry,
    );
    return column[digit];
  }

  /** matrix · pivot^exponent, for a matrix that is 1 modulo the pivot's place. In the lower half, products are sums. */
  private timesPower(matrix: Flat, pivot: Pivot, exponent: Residue): Flat {
    const { ring, matrices } = this;
    if (2 * pivot.digit < this.component.exponent) return matrices.multiply(matrix, pivot.powers.to(exponent));
    const factor = ring.of(exponent);
    const sum = plusMultiple(ring, matrix, factor, pivot.matrix);
    for (let i = 0; i < sum.length; i += matrices.n + 1) sum[i] = ring.add(sum[i], ring.negate(factor));
    return sum;
  }

  /**
   * Multiplies a unitriangular matrix on the right by pivots until its first `depth` digits vanish, or until a
   * coordinate has no pivot. `word` is multiplied along, unless it is null.
   */
  private sift(start: Flat, startWord: Word | null, depth: number): Local | Stuck {
    const { field } = this.component;
    let matrix = start;
    let word = startWord ?? EMPTY_WORD;
    for (let digit = 0; digit < depth; digit++) {
      for (const entry of digit === 0 ? this.upperEntries : this.allEntries) {
        const coordinate = matrix[entry] && this.coordinate(matrix, digit, entry);
        if (!coordinate) continue;
        const pivot = this.pivotAt(digit, entry);
        if (!pivot) return { matrix, word, digit, entry };
        const exponent = field.multiply(coordinate, pivot.canceller);
        matrix = this.timesPower(matrix, pivot, exponent);
        if (startWord) word = productWord(word, powerWord(pivot.word, BigInt(exponent)));
      }
    }
    return { matrix, word };
  }

  /** Precondition, here and below: the matrix is unitriangular, and has determinant 1 if the ambient group is SL. */
  has(matrix: Flat): boolean {
    return !('entry' in this.sift(matrix, null, this.fullFrom));
  }

  /** An element of the matrix's left coset that is 1 in as many coordinates as can be. */
  remainder(matrix: Flat): Flat {
    const sifted = this.sift(matrix, null, this.fullFrom);
    return 'entry' in sifted ? sifted.matrix : this.matrices.identity;
  }

  /** A word for the inverse of the matrix, or null if it is not in the group. */
  inverseWord(matrix: Flat): Word | null {
    const sifted = this.sift(matrix, EMPTY_WORD, this.component.exponent);
    return 'entry' in sifted ? null : sifted.word;
  }

  /** Adds an element, and returns the new pivot if the group grew. */
  add({ matrix, word }: Local): Pivot | null {
    const sifted = this.sift(matrix, word, this.fullFrom);
    if (!('entry' in sifted)) return null;
    const { digit, entry } = sifted;
    const column = this.pivots[entry];
    const pivot = this.makePivot(sifted, digit, entry);
    this.isTrivial = false;
    if (digit < this.uniformFrom) {
      column[digit] = pivot;
      return pivot;
    }
    const displaced = column[this.firstUniform[entry]];
    column.length = Math.min(column.length, digit);
    column[digit] = pivot;
    this.firstUniform[entry] = digit;
    if (displaced) this.add(displaced);
    const firsts = this.firstUniform.filter((first) => first < this.component.exponent);
    if (firsts.length === this.fullDimension) this.fullFrom = Math.max(...firsts);
    return pivot;
  }

  /** A uniformly random element. Each is one ordered product of powers of the generators (Lazard). */
  random(random: Random): Local {
    const { prime, exponent } = this.component;
    let matrix = this.matrices.identity;
    let word = EMPTY_WORD;
    for (const pivot of this.generators()) {
      const power = random.bigBelow(pivot.digit < this.uniformFrom ? prime : prime ** BigInt(exponent - pivot.digit));
      matrix = this.matrices.multiply(matrix, pivot.powers.to(power));
      word = productWord(word, powerWord(pivot.word, power));
    }
    return { matrix, word };
  }

  /** The same all over a coset of the unitriangular group modulo p: each column is reduced by those before it. */
  private anchorOf(matrix: Flat): Flat {
    const { field, exponent } = this.component;
    const { n } = this.matrices;
    const anchor = exponent === 1 ? matrix.slice() : modPrime(this.component, matrix);
    for (let j = 0; j < n - 1; j++) {
      let lead = 0;
      while (!anchor[lead + j]) lead += n;
      const scale = field.negate(field.invert(anchor[lead + j]));
      for (let later = j + 1; later < n; later++) {
        const factor = field.multiply(anchor[lead + later], scale);
        for (let row = lead; factor && row < anchor.length; row += n) {
          anchor[row + later] = field.add(anchor[row + later], field.multiply(factor, anchor[row + j]));
        }
      }
    }
    return typeof field.one === typeof this.ring.one ? anchor : anchor.map((entry) => this.ring.of(entry));
  }

  /** For any invertible g in the standard basis: a matrix that depends on the coset of g modulo this group alone. */
  canonical(g: Flat): Flat {
    const { matrices, component } = this;
    if (this.isTrivial) return g;
    const moved = matrices.multiply(g, this.basis);
    const anchor = this.anchorOf(moved);
    let rest = matrices.multiply(matrices.invert(anchor), moved);
    for (let digit = 0; digit < component.exponent; digit++) {
      for (const entry of digit === 0 ? this.upperEntries : this.allEntries) {
        const pivot = this.pivotAt(digit, entry);
        const coordinate = pivot && this.coordinate(rest, digit, entry);
        if (!pivot || !coordinate) continue;
        rest = matrices.multiply(rest, pivot.powers.to(component.field.multiply(coordinate, pivot.canceller)));
      }
    }
    return matrices.multiply(anchor, rest);
  }
}
