import type { SquareMatrices } from '../../linear/residue-matrix.ts';
import type { Flat } from '../../linear/ring.ts';
import { productWord } from '../../words/word.ts';
import { runWidth } from '../residues/product-table.ts';
import type { LocalElement } from '../residues/residue-space.ts';

/** One layer, in which the coordinates of a product are the sums of those of its factors. */
interface Layer {
  /** In the order of sifting. */
  readonly entries: readonly number[];
  coordinate(matrix: Flat, entry: number): number;
  /** The power of the entry's pivot that clears this coordinate, or null if there is no pivot. */
  cancelling(coordinate: number, entry: number): LocalElement | null;
}

/**
 * Sifts a short run of a layer's coordinates with one product. The pivots that a run takes depend on its coordinates
 * alone, so their product is remembered, as in a `ProductTable`.
 */
export class PivotRuns {
  readonly width: number;
  /** For each run, the products by the number whose digits are the coordinates. */
  private readonly known: LocalElement[][] = [];

  constructor(
    private readonly matrices: SquareMatrices,
    private readonly prime: number,
    private readonly layer: Layer,
  ) {
    this.width = runWidth(prime);
  }

  /** What clears the run that starts at this position of the entries. Null if nothing need be, or a pivot is lacking. */
  cancelling(matrix: Flat, start: number): LocalElement | null {
    const { layer, matrices } = this;
    let key = 0;
    let first = -1;
    for (let i = Math.min(start + this.width, layer.entries.length) - 1; i >= start; i--) {
      const coordinate = layer.coordinate(matrix, layer.entries[i]);
      key = key * this.prime + coordinate;
      if (coordinate > 0) first = layer.entries[i];
    }
    if (key === 0) return null;
    this.known[start / this.width] ??= [];
    const known = this.known[start / this.width];
    if (known[key]) return known[key];
    const head = layer.cancelling(layer.coordinate(matrix, first), first);
    if (!head) return null;
    const rest = matrices.multiply(matrix, head.matrix);
    const tail = this.cancelling(rest, start);
    if (!tail && !this.isClear(rest, start)) return null;
    known[key] = tail
      ? { matrix: matrices.multiply(head.matrix, tail.matrix), word: productWord(head.word, tail.word) }
      : head;
    return known[key];
  }

  private isClear(matrix: Flat, start: number): boolean {
    return this.layer.entries.slice(start, start + this.width).every((entry) => !this.layer.coordinate(matrix, entry));
  }
}
