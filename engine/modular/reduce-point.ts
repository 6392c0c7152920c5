import type { Context } from '../computation/context.ts';
import { roundDivide } from '../numbers/integers.ts';
import { Rational } from '../numbers/rational.ts';
import { signedMember } from './cosets.ts';
import { ONE, over, type Sl2, timesS, timesT, withPositiveRow } from './sl2.ts';
import type { Tiling } from './tiling.ts';

/** x + iy, with y > 0. */
interface HalfPlanePoint {
  readonly x: Rational;
  readonly y: Rational;
}

export function moved({ a, b, c, d }: Sl2, { x, y }: HalfPlanePoint): HalfPlanePoint {
  const scale = x.denominator * y.denominator;
  const [p, q] = [x.numerator * y.denominator, y.numerator * x.denominator];
  const norm = (c * p + d * scale) ** 2n + (c * q) ** 2n;
  const real = (a * p + b * scale) * (c * p + d * scale) + a * c * q * q;
  return { x: new Rational(real, norm), y: new Rational(q * scale, norm) };
}

/** A matrix g with z in g·F. This is Gauss's reduction of the form first·w² − 2·middle·w + last, whose root is z. */
function tileAround({ x, y }: HalfPlanePoint, context: Context): Sl2 {
  const scale = x.denominator * y.denominator;
  const [p, q] = [x.numerator * y.denominator, y.numerator * x.denominator];
  let [first, middle, last] = [scale * scale, p * scale, p * p + q * q];
  for (let g = ONE; ; g = timesS(g)) {
    context.checkpoint();
    const k = roundDivide(middle, first);
    last += k * (k * first - 2n * middle);
    middle -= k * first;
    g = timesT(g, k);
    if (last >= first) return g;
    [first, middle, last] = [last, -middle, first];
  }
}

/** An element of H that carries z into the tiling, with the image of z and the tile where it lands. */
export function carryIntoDomain(
  tiling: Tiling,
  z: HalfPlanePoint,
  context: Context,
): { element: Sl2; point: HalfPlanePoint; tile: number } {
  const around = tileAround(z, context);
  const tile = tiling.tileOf(tiling.projective.cosetOf(around));
  const [target] = tiling.tiles(tile, tile + 1, context);
  const element = signedMember(tiling.graph, withPositiveRow(over(target, around)));
  return { element, point: moved(element, z), tile };
}
