import type { DiscPoint } from './chart.ts';

/** A square of the picture, by its centre and half its side. */
export interface Window {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** The grids over the window have 32, 64, … cells a side. */
export const LEVELS = 6;
const COARSEST = 32;
export const FINEST = COARSEST << (LEVELS - 1);
/** The cells on half a side of each square ring around the window. Each ring is twice as wide as the last. */
const RING_CELLS = 8;

/** Which parts of the picture have a point already: finely in the window, and ever more coarsely away from it. */
export class Grids {
  private readonly inside = Array.from({ length: LEVELS }, (_, level) => new Uint8Array((COARSEST << level) ** 2));
  private readonly outside = new Set<number>();

  constructor(private readonly window: Window) {}

  /** Records a point. Gives the level of the coarsest grid in whose cell it is the first, or null if there is none. */
  mark([x, y]: DiscPoint): number | 'outside' | null {
    const { window } = this;
    const [u, v] = [(x - window.x) / window.radius, (y - window.y) / window.radius];
    const distance = Math.max(Math.abs(u), Math.abs(v));
    if (!(distance < 1)) return this.markOutside(u, v, distance);
    const [column, row] = [Math.floor(((u + 1) * FINEST) / 2), Math.floor(((v + 1) * FINEST) / 2)];
    let first: number | null = null;
    for (let level = LEVELS - 1, shift = 0; level >= 0; level--, shift++) {
      const cell = (row >> shift) * (FINEST >> shift) + (column >> shift);
      if (this.inside[level][cell] !== 0) break;
      this.inside[level][cell] = 1;
      first = level;
    }
    return first;
  }

  private markOutside(u: number, v: number, distance: number): 'outside' | null {
    const ring = 32 - Math.clz32(distance);
    const cellOf = (t: number): number => Math.floor((t / 2 ** ring + 1) * RING_CELLS);
    const key = (ring * 2 * RING_CELLS + cellOf(u)) * 2 * RING_CELLS + cellOf(v);
    if (this.outside.has(key)) return null;
    this.outside.add(key);
    return 'outside';
  }
}
