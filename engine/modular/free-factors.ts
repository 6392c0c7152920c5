import type { Context } from '../computation/context.ts';
import { ascending } from '../numbers/integers.ts';
import type { Cusp, Position } from './farey-complex.ts';
import { across, positionAt, settled, shifted } from './farey-complex.ts';
import type { Sl2 } from './sl2.ts';
import { ONE, over, S, T, times, translation } from './sl2.ts';

/**
 * H modulo ±1 as a free product, read from a closed Farey complex, whatever the index.
 *
 * The edges of the complex are the nodes of a graph. A triangle joins its three sides, and a wider corner joins its
 * two. The Farey graph is chordal, so no loop of this graph shrinks in the quotient by H. Each link outside a spanning
 * tree gives a factor Z, each edge that H turns over a factor Z/2, and each triangle that H rotates a factor Z/3.
 */

export interface FreeFactor {
  /** In PSL(2,Z), with 0 for an infinite factor. */
  readonly order: 0 | 2 | 3;
  /** Up to sign. */
  generator(): Sl2;
}

/** A path from the base, by its last step. Its matrix can be long, so that is not kept. */
type Path = { readonly before: Path; readonly step: Sl2 } | null;

const TURN = times(T, S);

/** What is known at a cusp, by the offsets of its edges. */
interface Surroundings {
  /** How far it is to the next edge, until that corner has been worked in. The last has none while the width is unknown. */
  readonly ahead: Map<bigint, bigint>;
  readonly behind: Map<bigint, bigint>;
  readonly paths: Map<bigint, Path>;
}

function surroundingsOf({ edges, width }: Cusp): Surroundings {
  const offsets = [...edges.keys()].sort(ascending);
  const found: Surroundings = { ahead: new Map(), behind: new Map(), paths: new Map() };
  for (const [i, offset] of offsets.entries()) {
    const next = offsets[(i + 1) % offsets.length];
    if (next <= offset && width === 0n) continue;
    const gap = next - offset + (next <= offset ? width : 0n);
    found.ahead.set(offset, gap);
    found.behind.set(next, gap);
  }
  return found;
}

/** Precondition: there is an edge at `base`. */
export function freeFactors(base: Position, context: Context): FreeFactor[] {
  const factors: FreeFactor[] = [];
  const cusps = new Map<Cusp, Surroundings>();
  const reached: { at: Position; path: Path }[] = [];
  const knownAt = ({ cusp }: Position): Surroundings => {
    const known = cusps.get(cusp) ?? surroundingsOf(cusp);
    cusps.set(cusp, known);
    return known;
  };
  const matrixOf = (path: Path): Sl2 => {
    let g = ONE;
    for (let rest = path; rest; rest = rest.before) {
      context.checkpoint();
      g = times(rest.step, g);
    }
    return g;
  };
  /** Was the position new? If not, the two paths to it give a factor. */
  const record = (position: Position, path: Path, order: FreeFactor['order']): boolean => {
    const { cusp, offset } = settled(position);
    const at = positionAt(cusp, offset);
    const earlier = knownAt(at).paths.get(offset);
    if (earlier !== undefined) factors.push({ order, generator: () => over(matrixOf(path), matrixOf(earlier)) });
    else {
      knownAt(at).paths.set(offset, path);
      reached.push({ at, path });
    }
    return earlier === undefined;
  };
  const link = (at: Position, path: Path): void => {
    if (record(at, path, 0)) record(across(at) as Position, { before: path, step: S }, 2);
  };
  const turned = (at: Position): Position => settled(across(shifted(at, 1n)) as Position);
  link(base, null);
  for (const { at, path } of reached) {
    context.checkpoint();
    const { ahead, behind } = knownAt(at);
    const back = behind.get(at.offset) ?? 0n;
    const previous = settled(shifted(at, -back));
    if (back > 1n && ahead.delete(previous.offset)) link(previous, { before: path, step: translation(-back) });
    const gap = ahead.get(at.offset);
    if (gap === undefined) continue;
    ahead.delete(at.offset);
    if (gap > 1n) {
      link(shifted(at, gap), { before: path, step: translation(gap) });
      continue;
    }
    const [second, toSecond] = [turned(at), { before: path, step: TURN }];
    if (second.cusp === at.cusp && second.offset === at.offset) {
      record(second, toSecond, 3);
      continue;
    }
    const third = turned(second);
    for (const corner of [second, third]) knownAt(corner).ahead.delete(corner.offset);
    link(second, toSecond);
    link(third, { before: toSecond, step: TURN });
  }
  return factors;
}
