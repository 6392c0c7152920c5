import type { Random } from '../../computation/random.ts';
import { fromColumns, type SquareMatrices } from '../../linear/residue-matrix.ts';
import type { Flat, Residue, Ring } from '../../linear/ring.ts';
import { EMPTY_WORD, powerWord, productWord, type Word } from '../../words/word.ts';
import { BasisChange } from '../residues/basis-change.ts';
import { PowerTable } from '../residues/power-table.ts';
import { type Component, type LocalElement, modPrime } from '../residues/residue-space.ts';
import { PivotRuns } from './pivot-runs.ts';

/** The element that the echelon form keeps for one coordinate: that is its first non-zero one. */
export interface Pivot extends LocalElement {
  readonly digit: number;
  /** −1 over that coordinate. */
  readonly canceller: Residue;
  readonly powers: PowerTable<Flat>;
}

/** Where sifting stopped: at a non-zero coordinate that has no pivot. */
interface Stuck extends LocalElement {
  readonly digit: number;
  readonly entry: number;
}

/**
 * The entries at least `from` above the diagonal, lowest diagonal first. In this order, multiplying by a unitriangular
 * matrix carries a change in one entry only to later ones.
 */
function entryOrder(n: number, from: number): readonly number[] {
  const entries: number[] = [];
  for (let distance = from; distance < n; distance++) {
    for (let row = Math.max(0, -distance); row < Math.min(n, n - distance); row++)
      entries.push(row * n + row + distance);
  }
  return entries;
}

/** For smaller matrices or larger primes, sifting one coordinate at a time is as quick. */
const LEAST_SIZE_FOR_RUNS = 10;
const LARGEST_PRIME_FOR_RUNS = 5n;

/** For each n, the order of the entries above the diagonal, and that of all. */
const ENTRY_ORDERS: { upper: readonly number[]; all: readonly number[] }[] = [];

/**
 * A p-group of matrices over Z/pᵏ that are upper unitriangular modulo p in a given basis, held in echelon form.
 *
 * The coordinates of an element are the base-p digits of its entries. Digit 0 gives the unitriangular matrix modulo p.
 * Digit i ≥ 1 gives X in the i-th layer, the vector space of matrices 1 + pⁱX modulo pⁱ⁺¹. To sift an element is to
 * clear its coordinates in order with pivots, as in Gaussian elimination; the members are those that sift to 1.
 *
 * For i ≥ 1 (i ≥ 2 if p = 2), (1 + pⁱX)ᵖ ≡ 1 + pⁱ⁺¹X modulo pⁱ⁺². So a pivot there gives one in every deeper layer, and
 * a group that fills such a layer fills all the deeper ones.
 */
export class Layers {
  /** The first digit from which the rule for p-th powers holds. */
  readonly uniformFrom: number;
  /** The first digit from which all layers are full, or k. Only the digits before it decide membership. */
  fullFrom: number;
  /** The methods take and give matrices in this basis, unless they say otherwise. */
  readonly basis: BasisChange;
  private readonly matrices: SquareMatrices;
  private readonly ring: Ring;
  /** The powers of p. */
  private readonly places: Residue[] = [];
  private readonly upperEntries: readonly number[];
  private readonly allEntries: readonly number[];
  /** pivots[entry][digit]. Those that are p-th powers are filled in when first needed. */
  private readonly pivots: (Pivot | undefined)[][] = [];
  /** For each entry, the first digit from `uniformFrom` on that has a pivot, or k. */
  private readonly firstUniform: number[] = [];
  /** For each digit, how many of the `generators` have it. */
  private readonly counts: number[] = [];
  /** By digit. A new pivot replaces those below it by its powers, so the deeper runs are dropped. */
  private readonly runs: PivotRuns[] = [];
  private readonly hasRuns: boolean;
  private knownGenerators?: readonly Pivot[];
  private knownOrder?: bigint = 1n;

  constructor(
    readonly component: Component,
    /** The basis of F_pⁿ. */
    private readonly flag: readonly Flat[],
    /** The dimension of a full layer. */
    private readonly fullDimension: number,
  ) {
    const { matrices, prime, exponent } = component;
    this.matrices = matrices;
    this.ring = matrices.ring;
    const basis = this.ring.ofAll(fromColumns(flag));
    this.basis = new BasisChange(matrices, matrices.isIdentity(basis) ? matrices.identity : basis);
    this.uniformFrom = prime === 2n ? 2 : 1;
    for (let i = 0, place = 1n; i < exponent; i++, place *= prime) {
      this.places.push(this.ring.of(place));
      this.counts.push(0);
    }
    const { n } = matrices;
    ENTRY_ORDERS[n] ??= { upper: entryOrder(n, 1), all: entryOrder(n, 1 - n) };
    this.upperEntries = ENTRY_ORDERS[n].upper;
    this.allEntries = ENTRY_ORDERS[n].all;
    for (let entry = 0; entry < n * n; entry++) {
      this.pivots.push([]);
      this.firstUniform.push(exponent);
    }
    this.fullFrom = exponent;
    this.hasRuns = n >= LEAST_SIZE_FOR_RUNS && prime <= LARGEST_PRIME_FOR_RUNS;
  }

  /** The same layers, down to a lower power of the prime. */
  modulo(component: Component): Layers {
    const cut = new Layers(component, this.flag, this.fullDimension);
    for (const { matrix, word } of this.generators()) cut.add({ matrix: cut.ring.ofAll(matrix), word });
    return cut;
  }

  isUnitriangular(matrix: Flat): boolean {
    const { field } = this.component;
    const { n, identity } = this.matrices;
    if (matrix === identity) return true;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= i; j++) if (field.of(matrix[i * n + j]) !== (i === j ? field.one : field.zero)) return false;
    }
    return true;
  }

  /** Is every matrix that is unitriangular modulo p a member? Then nothing need be sifted. */
  get isSylow(): boolean {
    return this.fullFrom === 1 && this.counts[0] === this.upperEntries.length;
  }

  /** The dimension that the group fills at a digit. */
  dimensionAt(digit: number): number {
    let dimension = this.counts[digit] ?? 0;
    for (let above = this.uniformFrom; above < digit; above++) dimension += this.counts[above] ?? 0;
    return dimension;
  }

  get order(): bigint {
    if (this.knownOrder) return this.knownOrder;
    const { prime, exponent } = this.component;
    let dimension = 0;
    for (let digit = 0; digit < exponent; digit++)
      dimension += this.counts[digit] * (digit < this.uniformFrom ? 1 : exponent - digit);
    this.knownOrder = prime ** BigInt(dimension);
    return this.knownOrder;
  }

  /** The pivots that are not p-th powers of others, in the order of their coordinates. They generate the group. */
  generators(): readonly Pivot[] {
    if (this.knownGenerators) return this.knownGenerators;
    const found: Pivot[] = [];
    for (let digit = 0; digit < this.counts.length; digit++) {
      if (this.counts[digit] === 0) continue;
      for (let i = 0; i < this.allEntries.length; i++) {
        const entry = this.allEntries[i];
        const pivot = this.pivots[entry][digit];
        if (pivot && (digit < this.uniformFrom || digit === this.firstUniform[entry])) found.push(pivot);
      }
    }
    this.knownGenerators = found;
    return found;
  }

  private coordinate(matrix: Flat, digit: number, entry: number): Residue {
    return this.component.field.of(this.ring.quotient(matrix[entry], this.places[digit]));
  }

  private makePivot({ matrix, word }: LocalElement, digit: number, entry: number): Pivot {
    const { field } = this.component;
    const canceller = field.negate(field.invert(this.coordinate(matrix, digit, entry)));
    return { matrix, word, digit, canceller, powers: new PowerTable(this.matrices, matrix) };
  }

  private pivotAt(digit: number, entry: number): Pivot | undefined {
    const column = this.pivots[entry];
    if (column[digit] || digit <= this.firstUniform[entry]) return column[digit];
    const { prime } = this.component;
    const above = this.pivotAt(digit - 1, entry) as Pivot;
    const power = { matrix: above.powers.to(prime), word: powerWord(above.word, prime) };
    column[digit] = this.makePivot(power, digit, entry);
    return column[digit];
  }

  private runsAt(digit: number): PivotRuns {
    const { matrices, component } = this;
    this.runs[digit] ??= new PivotRuns(matrices, Number(component.prime), {
      entries: this.allEntries,
      coordinate: (matrix, entry) => this.coordinate(matrix, digit, entry) as number,
      cancelling: (coordinate, entry) => {
        const pivot = this.pivotAt(digit, entry);
        if (!pivot) return null;
        const exponent = component.field.multiply(coordinate, pivot.canceller);
        return { matrix: pivot.powers.to(exponent), word: powerWord(pivot.word, BigInt(exponent)) };
      },
    });
    return this.runs[digit];
  }

  /** Multiplies by a power of the pivot, in place. Precondition: both are 1 modulo pⁱ, where 2i ≥ k. */
  private addPower(matrix: Flat, pivot: LocalElement, exponent: Residue): void {
    // (1 + pⁱX)(1 + pⁱY) is just 1 + pⁱ(X + Y).
    const { ring } = this;
    const factor = ring.of(exponent);
    ring.addMultiple(matrix, factor, pivot.matrix);
    for (let i = 0; i < matrix.length; i += this.matrices.n + 1) matrix[i] = ring.add(matrix[i], ring.negate(factor));
  }

  /** Sifts the first `depth` digits, multiplying by pivots on the right. The word follows along, unless it is null. */
  private sift(start: Flat, startWord: Word | null, depth: number): LocalElement | Stuck {
    const { field } = this.component;
    let matrix = start;
    let word = startWord ?? EMPTY_WORD;
    for (let digit = 0; digit < depth; digit++) {
      const entries = digit === 0 ? this.upperEntries : this.allEntries;
      const place = this.places[digit];
      const isAdditive = 2 * digit >= this.component.exponent;
      if (isAdditive) matrix = matrix.slice();
      const runs = this.hasRuns && digit > 0 ? this.runsAt(digit) : null;
      for (let i = 0; i < entries.length; i++) {
        const run = runs && i % runs.width === 0 && runs.cancelling(matrix, i);
        if (run) {
          if (isAdditive) this.addPower(matrix, run, field.one);
          else matrix = this.matrices.multiply(matrix, run.matrix);
          if (startWord) word = productWord(word, run.word);
          i += runs.width - 1;
          continue;
        }
        const entry = entries[i];
        const coordinate = matrix[entry] >= place && this.coordinate(matrix, digit, entry);
        if (!coordinate) continue;
        const pivot = this.pivotAt(digit, entry);
        if (!pivot) return { matrix, word, digit, entry };
        const exponent = field.multiply(coordinate, pivot.canceller);
        if (isAdditive) this.addPower(matrix, pivot, exponent);
        else matrix = this.matrices.multiply(matrix, pivot.powers.to(exponent));
        if (startWord) word = productWord(word, powerWord(pivot.word, BigInt(exponent)));
      }
    }
    return { matrix, word };
  }

  /** Precondition, here and below: the matrix is unitriangular modulo p, and keeps the equations of the scheme. */
  has(matrix: Flat): boolean {
    return this.isSylow || matrix === this.matrices.identity || !('entry' in this.sift(matrix, null, this.fullFrom));
  }

  /** What sifting leaves of the matrix: an element of its left coset whose first non-zero coordinate comes last. */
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
  add({ matrix, word }: LocalElement): Pivot | null {
    const sifted = this.sift(matrix, word, this.fullFrom);
    if (!('entry' in sifted)) return null;
    const { digit, entry } = sifted;
    const column = this.pivots[entry];
    const pivot = this.makePivot(sifted, digit, entry);
    this.knownGenerators = undefined;
    this.knownOrder = undefined;
    this.counts[digit]++;
    if (digit < this.uniformFrom) {
      column[digit] = pivot;
      return pivot;
    }
    const displaced = column[this.firstUniform[entry]];
    if (column.length > digit) column.length = digit;
    if (this.runs.length > digit + 1) this.runs.length = digit + 1;
    column[digit] = pivot;
    this.firstUniform[entry] = digit;
    if (displaced) {
      this.counts[displaced.digit]--;
      this.add(displaced);
    }
    if (this.dimensionAt(this.counts.length - 1) === this.fullDimension)
      this.fullFrom = this.counts.findLastIndex(Boolean);
    return pivot;
  }

  /** A uniformly random element. Each is one ordered product of powers of the generators (Lazard). */
  random(random: Random): LocalElement {
    const { prime, exponent } = this.component;
    let matrix = this.matrices.identity;
    let word = EMPTY_WORD;
    for (const pivot of this.generators()) {
      const isOfOrderP = pivot.digit < this.uniformFrom || pivot.digit === exponent - 1;
      const power = random.bigBelow(isOfOrderP ? prime : BigInt(this.places[exponent - pivot.digit]));
      matrix = this.matrices.multiply(matrix, pivot.powers.to(power));
      word = productWord(word, powerWord(pivot.word, power));
    }
    return { matrix, word };
  }

  /** One representative modulo p for each left coset of the unitriangular group: earlier columns reduce later ones. */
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
    return typeof field.one === typeof this.ring.one ? anchor : this.ring.ofAll(anchor);
  }

  /** For any invertible g in the standard basis: a matrix that depends on the coset of g modulo this group alone. */
  canonical(g: Flat): Flat {
    const { matrices, component } = this;
    if (this.generators().length === 0) return g;
    const moved = matrices.multiply(g, this.basis.columns);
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
