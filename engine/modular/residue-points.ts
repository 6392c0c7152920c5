import type { Residues } from './coset-numbers.ts';
import type { Members } from './cosets.ts';
import type { ProjectiveCosetAction } from './generator-list.ts';
import type { Numbering } from './numbering.ts';
import type { Sl2 } from './sl2.ts';

/** Keys for the cosets of ±H, a numbering that takes them, and membership in H. */
export interface ProjectiveCosets extends Members {
  key(g: Residues): unknown;
  readonly numbers: Numbering;
}

/**
 * Matrices modulo m as the points of an action. They are known by their places in one table: a coset tree keeps
 * thousands, and an array for each would burden the garbage collector.
 */
export class ResiduePoints implements ProjectiveCosetAction {
  readonly start: number;
  readonly numbers: Numbering;
  private entries = new Int32Array(4096);
  private length = 0;
  private readonly lent = [0, 0, 0, 0];

  constructor(
    private readonly m: number,
    private readonly cosets: ProjectiveCosets,
  ) {
    this.start = this.add(1 % m, 0, 0, 1 % m);
    this.numbers = cosets.numbers;
  }

  key(point: number): unknown {
    for (let i = 0; i < 4; i++) this.lent[i] = this.entries[point + i];
    return this.cosets.key(this.lent);
  }

  contains(g: Sl2): boolean {
    return this.cosets.contains(g);
  }

  byS(point: number): number {
    const g = this.entries;
    return this.add(g[point + 1], 0 - g[point], g[point + 3], 0 - g[point + 2]);
  }

  byU(point: number): number {
    const g = this.entries;
    const b = g[point + 1];
    const d = g[point + 3];
    return this.add(0 - b, g[point] - b, 0 - d, g[point + 2] - d);
  }

  /** Precondition: the entries lie strictly between −m and m. */
  private add(a: number, b: number, c: number, d: number): number {
    const point = this.length;
    if (point === this.entries.length) {
      const old = this.entries;
      this.entries = new Int32Array(2 * point);
      this.entries.set(old);
    }
    const { entries, m } = this;
    entries[point] = a + (a < 0 ? m : 0);
    entries[point + 1] = b + (b < 0 ? m : 0);
    entries[point + 2] = c + (c < 0 ? m : 0);
    entries[point + 3] = d + (d < 0 ? m : 0);
    this.length += 4;
    return point;
  }
}
