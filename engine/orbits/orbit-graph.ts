import { isOverIntegers } from '../ambient/ambient.ts';
import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import type { CongruenceGroup } from '../congruence/congruence-group.ts';
import { divisorsToDraw } from '../congruence/pictures.ts';
import { primitivePart } from '../linear/first-axis.ts';
import type { Action, IntMatrix, IntVector } from '../linear/integer-matrix.ts';
import { apply, onColumns, reduceMatrix } from '../linear/integer-matrix.ts';
import { mod } from '../numbers/integers.ts';
import { Orbit } from '../words/orbit.ts';

export interface OrbitDrawing {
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

function pictureModulo(
  generators: readonly IntMatrix[],
  [u, v]: IntVector[],
  modulus: bigint,
  limit: number,
): OrbitPicture | null {
  const reduce = (w: IntVector): IntVector => w.map((entry) => mod(entry, modulus));
  const residues = generators.map((g) => reduceMatrix(g, modulus));
  const orbit = new Orbit(reduce(u), {
    generatorCount: residues.length,
    move: (w, s) => reduce(apply(residues[s], w)),
    key: String,
  });
  const images = orbit.permutations(limit);
  const target = v && reduce(v);
  const found = target && orbit.numberOf(target);
  return (
    images && {
      modulus,
      points: orbit.points,
      images,
      target,
      path: found === undefined ? undefined : orbit.pathTo(found),
    }
  );
}

export function orbitGraph(group: CongruenceGroup, drawing: OrbitDrawing, context: Context): OrbitPicture {
  const given = drawing.v ? [drawing.u, drawing.v] : [drawing.u];
  const vectors = isOverIntegers(group.ambient) ? given.map(primitivePart) : given;
  const generators = group.generators.map((g) => onColumns(g, drawing.action));
  const all =
    drawing.modulus === undefined
      ? divisorsToDraw(group)
          .filter((d) => d > 1n)
          .reverse()
      : [drawing.modulus];
  const telling = all.filter((d) => group.level % d === 0n);
  for (const modulus of telling.length > 0 ? telling : all) {
    context.checkpoint();
    const picture = pictureModulo(generators, vectors, modulus, drawing.limit);
    if (picture) return picture;
  }
  if (all.length === 0) throw new Undecided('Modulo 1 all vectors are equal, so there is no orbit to draw.');
  throw new Undecided(`The orbit is too long to draw: it has more than ${drawing.limit} points.`);
}
