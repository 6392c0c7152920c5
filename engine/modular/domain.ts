import type { Context } from '../computation/context.ts';
import type { IntMatrix } from '../linear/integer-matrix.ts';
import { signedMember } from './cosets.ts';
import { entriesKey, inverse, isCentral, over, type Sl2, timesS, timesT, toRows, withPositiveRow } from './sl2.ts';
import type { CuspOfDomain, Tiling } from './tiling.ts';

/** The image of the left side, the right side or the arc of the standard domain. */
interface Side {
  tile: number;
  side: 'left' | 'right' | 'arc';
}

/** An element of H, with the outer sides that it carries onto one another. An arc may be folded onto itself. */
interface Pairing {
  readonly matrix: IntMatrix;
  readonly sides: { from: Side; to: Side }[];
}

/** Tiles and cusps count from 0. */
export interface Domain {
  /** The tile is matrix·F, for the standard domain F. */
  readonly tiles: { readonly matrix: IntMatrix; readonly cusp: number }[];
  readonly cusps: CuspOfDomain[];
  readonly pairings: Pairing[];
  /** The point g·i of a tile for order 2, and its left corner g·ρ for order 3. */
  readonly ellipticPoints: { tile: number; order: 2 | 3 }[];
}

const nameOf = (g: Sl2): string => entriesKey(withPositiveRow(g));

export function describeDomain(tiling: Tiling, context: Context): Domain {
  const { graph, projective } = tiling;
  const matrices = tiling.tiles(0, projective.size, context);
  const points = new Int32Array(projective.size);
  for (let point = 0; point < projective.size; point++) points[tiling.tileOf(point)] = point;

  const pairings = new Map<string, Pairing>();
  // `beyondTo` is the tile outside the domain that touches the side `to`.
  const pair = (from: Side, to: Side, beyondTo: Sl2): void => {
    const carrier = withPositiveRow(over(beyondTo, matrices[from.tile]));
    if (isCentral(carrier)) return;
    const forward = pairings.get(nameOf(carrier));
    const backward = pairings.get(nameOf(inverse(carrier)));
    if (forward) forward.sides.push({ from, to });
    else if (backward) backward.sides.push({ from: to, to: from });
    else pairings.set(nameOf(carrier), { matrix: toRows(signedMember(graph, carrier)), sides: [{ from, to }] });
  };

  const ellipticPoints: Domain['ellipticPoints'] = [];
  points.forEach((point, tile) => {
    context.checkpoint();
    const next = tiling.tileOf(projective.t[point]);
    const facing = tiling.tileOf(projective.s[point]);
    pair({ tile: next, side: 'left' }, { tile, side: 'right' }, timesT(matrices[tile], 1n));
    if (facing <= tile) pair({ tile: facing, side: 'arc' }, { tile, side: 'arc' }, timesS(matrices[tile]));
    if (facing === tile) ellipticPoints.push({ tile, order: 2 });
    if (projective.t[projective.s[point]] === point) ellipticPoints.push({ tile, order: 3 });
  });
  const tiles = matrices.map((matrix, tile) => ({ matrix: toRows(matrix), cusp: tiling.cuspOf(points[tile]) }));
  return { tiles, cusps: tiling.cusps(0, Infinity, context), pairings: [...pairings.values()], ellipticPoints };
}
