import { isOverIntegers } from '../ambient/ambient.ts';
import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import type { CongruenceGroup } from '../congruence/congruence-group.ts';
import { divisorsToDraw } from '../congruence/pictures.ts';
import { primitivePart } from '../linear/first-axis.ts';
import type { IntMatrix } from '../linear/integer-matrix.ts';
import { type Action, apply, type IntVector, onColumns, reduceMatrix } from '../linear/integer-matrix.ts';
import { mod } from '../numbers/integers.ts';
import { Orbit } from '../words/orbit.ts';

interface OrbitDrawing {
  /** The matrices that move the points. In GL(n,Z) the group gives only the modulus and the level. */
  readonly generators: readonly IntMatrix[];
  readonly u: IntVector;
  readonly v: IntVector | undefined;
  /** Divides the group's modulus, or the picture would miss the moves of Γ(m). */
  readonly modulus: bigint | undefined;
  readonly action: Action;
  readonly limit: number;
}

export interface OrbitPicture {
  modulus: bigint;
  /** The orbit of u, divided by its gcd. Point 0 is u. */
  points: IntVector[];
  /** images[s][x] is the point that generator s takes point x to, both counted from 0. */
  images: number[][];
  /** Where v was given: its residue, and a shortest path to it from u if there is one. */
  target?: IntVector;
  path?: { generator: number; point: number }[];
}

/** Without a given modulus, takes the largest divisor of the level (of m, at level 1) at which the orbit fits. */
export function orbitGraph(group: CongruenceGroup, drawing: OrbitDrawing, context: Context): OrbitPicture {
  const given = drawing.v ? [drawing.u, drawing.v] : [drawing.u];
  const [u, v] = isOverIntegers(group.ambient) ? given.map(primitivePart) : given;
  const all = drawing.modulus === undefined ? divisorsToDraw(group).slice(1).reverse() : [drawing.modulus];
  const ofLevel = all.filter((d) => group.level % d === 0n);
  for (const modulus of ofLevel.length > 0 ? ofLevel : all) {
    context.checkpoint();
    const reduce = (w: IntVector): IntVector => w.map((entry) => mod(entry, modulus));
    const residues = drawing.generators.map((g) => reduceMatrix(onColumns(g, drawing.action), modulus));
    const move = (w: IntVector, s: number): IntVector => reduce(apply(residues[s], w));
    const orbit = new Orbit(reduce(u), { generatorCount: residues.length, move, key: String });
    const images = orbit.permutations(drawing.limit);
    if (!images) continue;
    const target = v && reduce(v);
    const found = target && orbit.numberOf(target);
    return {
      modulus,
      points: orbit.points,
      images,
      target,
      path: found === undefined ? undefined : orbit.pathTo(found),
    };
  }
  if (all.length === 0) throw new Undecided('Modulo 1 all vectors are equal, so there is no orbit to draw.');
  throw new Undecided(`The orbit is too long to draw: it has more than ${drawing.limit} points.`);
}
