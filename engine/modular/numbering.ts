/** Tells apart cosets, each of which may be given by many points. */
export interface CosetKeys<Point> {
  /** Equal exactly for points that stand for one coset. */
  key(point: Point): unknown;
  /** Given where the keys are integers from 0 up to it. */
  readonly keyBound?: number;
}

/** Numbers for keys. A `Map` is one. */
export interface Numbering {
  get(key: unknown): number | undefined;
  set(key: unknown, number: number): void;
}

const LARGEST_TABLE = 2 ** 24;

class Table implements Numbering {
  private readonly successors: Int32Array;

  constructor(keyBound: number) {
    this.successors = new Int32Array(keyBound);
  }

  get(key: number): number | undefined {
    return this.successors[key] === 0 ? undefined : this.successors[key] - 1;
  }

  set(key: number, number: number): void {
    this.successors[key] = number + 1;
  }
}

export const LARGEST_SPARSE_KEY = 2 ** 30;

/** For integer keys up to that, few of which are met: a hash table with open addressing, which grows with them. */
export class SparseNumbering implements Numbering {
  /** Pairs: a key plus one, or zero where there is none, and its number. */
  private slots: Int32Array;
  private count = 0;

  constructor(expected = 0) {
    this.slots = new Int32Array(Math.max(512, 2 ** (34 - Math.clz32(expected))));
  }

  private slotOf(key: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    const hash = Math.imul(key, 0x9e3779b1);
    let slot = (hash ^ (hash >>> 15)) & mask;
    while (slots[slot] !== 0 && slots[slot] !== key + 1) slot = (slot + 2) & mask;
    return slot;
  }

  get(key: number): number | undefined {
    const slot = this.slotOf(key);
    return this.slots[slot] === 0 ? undefined : this.slots[slot + 1];
  }

  set(key: number, number: number): void {
    if (3 * ++this.count > this.slots.length) this.grow();
    const slot = this.slotOf(key);
    this.slots[slot] = key + 1;
    this.slots[slot + 1] = number;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(4 * old.length);
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      const slot = this.slotOf(old[from] - 1);
      this.slots[slot] = old[from];
      this.slots[slot + 1] = old[from + 1];
    }
  }
}

/** Where the keys are integers below a modest bound, a table is several times as fast as a map. */
export const createNumbering = (keyBound = Infinity): Numbering =>
  keyBound > LARGEST_TABLE ? new Map<unknown, number>() : new Table(keyBound);
