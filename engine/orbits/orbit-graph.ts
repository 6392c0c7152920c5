import { isOverIntegers } from '../ambient/ambient.ts';
import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import type { CongruenceGroup } from '../congruence/congruence-group.ts';
import { divisorsToDraw } from '../congruence/pictures.ts';
import { primitivePart } from '../linear/first-axis.ts';
import type { Action, IntMatrix, IntVector } from '../linear/integer-matrix.ts';
import { apply, onColumns, reduceMatrix, sameVector } from '../linear/integer-matrix.ts';
import { mod } from '../numbers/integers.ts';
import type { ActionGraph } from '../words/orbit.ts';
import { listOrbit, pathTo } from '../words/orbit.ts';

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

function orbitModulo(
  generators: readonly IntMatrix[],
  u: IntVector,
  m: bigint,
  limit: number,
): ActionGraph<IntVector> | null {
  const reduce = (w: IntVector): IntVector => w.map((entry) => mod(entry, m));
  const moves = generators.map((g) => reduceMatrix(g, m)).map((g) => (w: IntVector) => reduce(apply(g, w)));
  return listOrbit(reduce(u), moves, (w) => w.join(), limit);
}

export function orbitGraph(group: CongruenceGroup, drawing: OrbitDrawing, context: Context): OrbitPicture {
  const essential = (w: IntVector): IntVector => (isOverIntegers(group.ambient) ? primitivePart(w) : w);
  const all =
    drawing.modulus === undefined
      ? divisorsToDraw(group)
          .filter((d) => d > 1n)
          .reverse()
      : [drawing.modulus];
  const telling = all.filter((d) => group.level % d === 0n);
  for (const modulus of telling.length > 0 ? telling : all) {
    context.checkpoint();
    const graph = orbitModulo(
      group.generators.map((g) => onColumns(g, drawing.action)),
      essential(drawing.u),
      modulus,
      drawing.limit,
    );
    if (!graph) continue;
    const target = drawing.v && essential(drawing.v).map((entry) => mod(entry, modulus));
    const found = target ? graph.points.findIndex((point) => sameVector(point, target)) : -1;
    return { modulus, ...graph, target, path: found < 0 ? undefined : pathTo(graph, found) };
  }
  if (all.length === 0) throw new Undecided('Modulo 1 all vectors are equal, so there is no orbit to draw.');
  throw new Undecided(`The orbit is too long to draw: it has more than ${drawing.limit} points.`);
}
