import { Echelon } from '../../linear/echelon.ts';
import { joinRows, type SquareMatrices, scaled } from '../../linear/residue-matrix.ts';
import { type Flat, type Ring, reduceSmall } from '../../linear/ring.ts';

/**
 * A numbered set of lines in F_p^d. A line is held as its vector whose last non-zero entry is 1. Subspaces of one higher
 * dimension can stand in for lines: the "vector" of such a span is its basis vectors one after another.
 */
export interface LineTable {
  readonly size: number;
  /** How many lines fit in a few hundred megabytes. */
  readonly capacity: number;
  vector(line: number): Flat;
  /** The number of the vector's line, or −1. With `add`, a new line gets the next number. */
  find(vector: Flat, add: boolean): number;
  /** The same, for the image of a line under a matrix. */
  findImage(matrix: Flat, line: number, add: boolean): number;
}

export function normalizeLine(field: Ring, vector: Flat): Flat {
  const last = vector.findLast(Boolean);
  return last === undefined ? vector : scaled(field, field.invert(last), vector);
}

/** The one list of vectors that stands for their span. */
export function normalizeSpan(matrices: SquareMatrices, span: Flat): Flat {
  if (span.length === matrices.n) return normalizeLine(matrices.ring, span);
  const { rows } = new Echelon(matrices.ring, matrices.rows(span));
  return joinRows(rows.sort((a, b) => a.findIndex(Boolean) - b.findIndex(Boolean)));
}

export const moveSpan = (matrices: SquareMatrices, matrix: Flat, span: Flat): Flat =>
  span.length === matrices.n
    ? matrices.apply(matrix, span)
    : joinRows(matrices.rows(span).map((vector) => matrices.apply(matrix, vector)));

/** With at most this many lines in the space, a slot for each costs less than growing a hash table. */
const DIRECT_FROM_THE_START = 1500;

/** Coordinates in one typed array, under an open-addressing hash table. Nothing is allocated for a look-up. */
class PackedLines implements LineTable {
  size = 0;
  readonly capacity: number;
  private readonly p: number;
  /** d numbers for each line, then d more as a workspace for the line being looked up. */
  private coordinates: Int32Array;
  /** The hash table. A slot holds a line's number plus one, or zero if it is empty. */
  private slots: Int32Array;
  /** Once the table is about as large as the whole space, every line has a slot of its own. */
  private isDirect: boolean;
  private readonly lineCount: number;

  constructor(
    private readonly field: Ring,
    private readonly d: number,
  ) {
    this.p = Number(field.modulus) | 0;
    this.capacity = Math.floor(6e7 / (d + 6));
    this.lineCount = Math.round((this.p ** d - 1) / (this.p - 1));
    this.isDirect = this.lineCount <= DIRECT_FROM_THE_START;
    this.slots = new Int32Array(this.isDirect ? this.lineCount : 64);
    this.coordinates = new Int32Array((this.isDirect ? this.lineCount + 2 : 33) * d);
  }

  vector(line: number): Flat {
    const vector: number[] = [];
    for (let i = 0; i < this.d; i++) vector.push(this.coordinates[line * this.d + i]);
    return vector;
  }

  find(vector: number[], add: boolean): number {
    for (let i = 0; i < this.d; i++) this.coordinates[this.size * this.d + i] = vector[i];
    return this.findWorkspace(add);
  }

  findImage(matrix: number[], line: number, add: boolean): number {
    const { coordinates, d, p } = this;
    const from = line * d;
    const to = this.size * d;
    for (let i = 0; i < d; i++) {
      let sum = 0;
      for (let k = 0; k < d; k++) sum += matrix[i * d + k] * coordinates[from + k];
      coordinates[to + i] = reduceSmall(sum, p);
    }
    return this.findWorkspace(add);
  }

  private findWorkspace(add: boolean): number {
    const { coordinates, d, p } = this;
    const start = this.size * d;
    let last = start + d - 1;
    while (last > start && coordinates[last] === 0) last--;
    if (coordinates[last] === 0) return -1;
    if (coordinates[last] > 1) {
      const scale = this.field.invert(coordinates[last]) as number;
      for (let i = start; i <= last; i++) coordinates[i] = reduceSmall(coordinates[i] * scale, p);
    }
    const slot = this.slotOf(start);
    if (this.slots[slot] !== 0 || !add) return this.slots[slot] - 1;
    this.slots[slot] = ++this.size;
    if (this.size * d + d >= coordinates.length) this.grow();
    return this.size - 1;
  }

  /** The slot that holds the line whose coordinates begin at `start`, or the empty one where it would go. */
  private slotOf(start: number): number {
    const { coordinates, slots, d } = this;
    if (this.isDirect) {
      let i = start + d - 1;
      let rank = 0;
      while (i > start && coordinates[i] === 0) i--;
      while (--i >= start) rank = rank * this.p + coordinates[i] + 1;
      return rank;
    }
    const mask = slots.length - 1;
    let hash = 0;
    for (let i = 0; i < d; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ coordinates[start + i], 0x9e3779b1);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      if (slots[slot] === 0) return slot;
      const other = (slots[slot] - 1) * d;
      let i = 0;
      while (i < d && coordinates[other + i] === coordinates[start + i]) i++;
      if (i === d) return slot;
    }
  }

  private grow(): void {
    const old = this.coordinates;
    const { lineCount, d, size } = this;
    const room = size * (size < 2 ** 16 ? 4 : 2);
    this.isDirect = lineCount <= Math.min(16 * room, this.capacity);
    this.slots = new Int32Array(this.isDirect ? lineCount : 2 * room);
    this.coordinates = new Int32Array(((this.isDirect ? lineCount + 1 : room) + 1) * d);
    this.coordinates.set(old);
    for (let line = 0; line < this.size; line++) this.slots[this.slotOf(line * this.d)] = line + 1;
  }
}

/** For subspaces, and for primes too large for `PackedLines`. Only short orbits of either are listed. */
class BoxedLines implements LineTable {
  readonly capacity: number;
  private readonly vectors: Flat[] = [];
  private readonly numbers = new Map<string, number>();

  constructor(
    private readonly matrices: SquareMatrices,
    entries: number,
  ) {
    this.capacity = Math.floor(1e6 / entries);
  }

  get size(): number {
    return this.vectors.length;
  }

  vector(line: number): Flat {
    return this.vectors[line];
  }

  find(vector: Flat, add: boolean): number {
    const normal = normalizeSpan(this.matrices, vector);
    const key = normal.join();
    if (add && !this.numbers.has(key)) this.numbers.set(key, this.vectors.push(normal) - 1);
    return this.numbers.get(key) ?? -1;
  }

  findImage(matrix: Flat, line: number, add: boolean): number {
    return this.find(moveSpan(this.matrices, matrix, this.vectors[line]), add);
  }
}

/** A table whose first entry is `base`. Packed lines need small residues, and a row times a vector to be exact in a double. */
export function createLineTable(matrices: SquareMatrices, base: Flat): LineTable {
  const { ring, n } = matrices;
  const fits = base.length === n && typeof ring.one === 'number' && n * Number(ring.modulus) ** 2 < 2 ** 53;
  const table: LineTable = fits ? new PackedLines(ring, n) : new BoxedLines(matrices, base.length);
  table.find(base, true);
  return table;
}
