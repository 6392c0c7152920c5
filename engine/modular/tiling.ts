import type { Context } from '../computation/context.ts';
import { projectiveGraph } from './blocks.ts';
import type { CosetGraph } from './coset-graph.ts';
import { isIrregular } from './signature.ts';
import { negative, ONE, type Sl2, timesS, timesT, withPositiveRow } from './sl2.ts';

/** The tiles g·Tᵏ·F round one cusp g∞, as many as its width. The offsets k = 0, 1, −1, 2, … have ranks 0, 1, 2, …. */
interface Fan {
  /** The projective coset of g. */
  readonly entry: number;
  /** g = g′·T^offset·S, where g′ belongs to the parent. */
  readonly parent: Fan | null;
  readonly offset: number;
  /** Roughly |c| and d/c for g, which only guide the choice of parents. */
  readonly denominator: number;
  readonly slope: number;
}

export interface CuspOfDomain {
  /** The cusp p/q as [p, q], with ∞ = [1, 0]. */
  readonly point: [bigint, bigint];
  readonly width: bigint;
  readonly regular: boolean;
}

const offsetAt = (rank: number): number => (rank % 2 === 1 ? (rank + 1) / 2 : -rank / 2);
const rankOf = (offset: number): number => (offset > 0 ? 2 * offset - 1 : -2 * offset);

function matrixOf(last: Fan, context: Context): Sl2 {
  context.checkpoint();
  const offsets: bigint[] = [];
  for (let fan = last; fan.parent; fan = fan.parent) offsets.push(BigInt(fan.offset));
  return withPositiveRow(offsets.reduceRight((g, offset) => timesS(timesT(g, offset)), ONE));
}

/** Adds, round by round, the cusps next to the last ones, each by the way that gives it the least denominator. */
function growFans(graph: CosetGraph): Fan[] {
  const fans: Fan[] = [{ entry: 0, parent: null, offset: 0, denominator: 0, slope: 0 }];
  const placed = new Uint8Array(graph.cycleCount).fill(1, 0, 1);
  for (let start = 0; start < fans.length; ) {
    const ring = new Map<number, Fan>();
    for (const parent of fans.slice(start)) {
      for (let rank = 0; rank < graph.cycleLength(parent.entry); rank++) {
        const offset = offsetAt(rank);
        const entry = graph.s[graph.shift(parent.entry, offset)];
        const cusp = graph.cycleOf[entry];
        if (placed[cusp]) continue;
        const stretch = parent.slope + offset;
        const denominator = parent.parent ? Math.round(parent.denominator * Math.abs(stretch)) : 1;
        const rival = ring.get(cusp);
        if (rival && rival.denominator <= denominator) continue;
        ring.set(cusp, { entry, parent, offset, denominator, slope: parent.parent ? -1 / stretch : 0 });
      }
    }
    start = fans.length;
    for (const [cusp, fan] of ring) {
      placed[cusp] = 1;
      fans.push(fan);
    }
  }
  return fans;
}

/**
 * A connected fundamental domain of translates g·F of the standard domain F, one for each projective coset. The tiles
 * of a cusp all meet at one point. Tile 0 is F, and the matrices are worked out only when they are asked for.
 */
export class Tiling {
  readonly projective: CosetGraph;
  private readonly fans: Fan[];
  /** The number of the first tile of each fan, and the number of the fan of each cycle of T. */
  private readonly firstTiles: number[] = [];
  private readonly fanOfCycle: Int32Array;

  constructor(readonly graph: CosetGraph) {
    this.projective = projectiveGraph(graph);
    this.fans = growFans(this.projective);
    this.fanOfCycle = new Int32Array(this.fans.length);
    let count = 0;
    this.fans.forEach(({ entry }, i) => {
      this.fanOfCycle[this.projective.cycleOf[entry]] = i;
      this.firstTiles.push(count);
      count += this.projective.cycleLength(entry);
    });
  }

  get cuspCount(): number {
    return this.fans.length;
  }

  /** The number of the cusp that the tile of a projective coset touches. */
  cuspOf(point: number): number {
    return this.fanOfCycle[this.projective.cycleOf[point]];
  }

  tileOf(point: number): number {
    const cusp = this.cuspOf(point);
    return this.firstTiles[cusp] + rankOf(Number(this.projective.stepsBetween(this.fans[cusp].entry, point)));
  }

  cusps(start: number, end: number, context: Context): CuspOfDomain[] {
    return this.fans.slice(start, end).map((fan) => {
      const g = matrixOf(fan, context);
      const width = BigInt(this.projective.cycleLength(fan.entry));
      return { point: [g.a, g.c], width, regular: !isIrregular(this.graph, this.graph.cosetOf(g)) };
    });
  }

  /** The matrices of the tiles from `start` up to, but not including, `end`. */
  tiles(start: number, end: number, context: Context): Sl2[] {
    const matrices: Sl2[] = [];
    this.firstTiles.forEach((first, cusp) => {
      const last = Math.min(end, this.firstTiles[cusp + 1] ?? this.projective.size);
      if (Math.max(start, first) >= last) return;
      const corner = matrixOf(this.fans[cusp], context);
      for (let tile = Math.max(start, first); tile < last; tile++) {
        matrices.push(timesT(corner, BigInt(offsetAt(tile - first))));
      }
    });
    return matrices;
  }

  /** A stretch of the representatives of the cosets in SL(2,Z): the tiles, then their negatives if −1 is not in H. */
  representatives(start: number, end: number, context: Context): Sl2[] {
    const count = this.projective.size;
    const negatives = this.graph.hasMinusOne ? [] : this.tiles(start - count, end - count, context).map(negative);
    return [...this.tiles(start, end, context), ...negatives];
  }
}
