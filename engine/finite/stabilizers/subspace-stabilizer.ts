import type { Context } from '../../computation/context.ts';
import { Echelon } from '../../linear/echelon.ts';
import { findSubmodule } from '../../linear/meataxe.ts';
import { difference, fromColumns, isZero, joinRows, SquareMatrices } from '../../linear/residue-matrix.ts';
import type { Flat, Ring } from '../../linear/ring.ts';
import type { FiniteGroup } from '../chain/finite-group.ts';
import type { Element } from '../residues/residue-space.ts';
import { cocycleKernel } from './cocycle-kernel.ts';
import { pointStabilizer, stabilizerIfShort } from './point-stabilizer.ts';
import { type Basis, Coordinates, combination, kernelOn, spanKey } from './subspaces.ts';

const LARGE_DIMENSION = 24;
const MODERATE_ORBIT = 1500;

/** A linear action of matrices modulo a prime: it takes g to the map that g induces. */
export type ActionOnSpaces = (matrices: SquareMatrices, g: Flat) => (vector: Flat) => Flat;

export const onVectors: ActionOnSpaces = (matrices, g) => (vector) => matrices.apply(g, vector);

export const fromTheLeft: ActionOnSpaces = (matrices, g) => (matrix) => matrices.multiply(g, matrix);

export const byConjugation: ActionOnSpaces = (matrices, g) => {
  const inverse = matrices.invert(g);
  return (matrix) => matrices.multiply(matrices.multiply(g, matrix), inverse);
};

/** Those of the vectors that extend a basis of `below`. */
function extending(field: Ring, below: Basis, vectors: readonly Flat[]): Basis {
  const span = new Echelon(field, below);
  return vectors.filter((vector) => span.add(vector));
}

/**
 * Stabilizes a subspace W one section of the module at a time, so that no long orbit is listed whole. A section is
 * given by a basis `below` of a submodule and further vectors `top`. The trace of W is the part that lies in the
 * section.
 */
class SubspaceSearch {
  private readonly field: Ring;
  private readonly mover: (g: Element) => (vector: Flat) => Flat;

  constructor(
    public group: FiniteGroup,
    action: ActionOnSpaces,
    private readonly subspace: Basis,
    private readonly context: Context,
  ) {
    const [{ matrices }] = group.space.components;
    this.field = matrices.ring;
    this.mover = (g) => action(matrices, g.parts[0]);
  }

  private traceOn(below: Basis, top: Basis): Basis {
    const whole = new Echelon(this.field, [...below, ...top]);
    const inside = kernelOn(this.field, this.subspace, (vector) => whole.reduce(vector));
    return extending(this.field, below, inside);
  }

  private submoduleOf(below: Basis, top: Basis): Basis | null {
    const { field, context } = this;
    const span = new Coordinates(field, [...below, ...top]);
    const images = this.group.generators.map((g) => {
      context.checkpoint();
      return fromColumns(top.map(this.mover(g)).map((image) => (span.of(image) as Flat).slice(below.length)));
    });
    const found = findSubmodule(new SquareMatrices(field, top.length), images, context.random);
    return found?.map((coefficients) => combination(field, coefficients, top)) ?? null;
  }

  /**
   * Once the group keeps the traces on a submodule and on the quotient by it, the whole trace is the graph of a linear
   * map between fixed spaces. The group moves such maps affinely, so the stabilizer is the kernel of a cocycle.
   */
  private join(below: Basis, submodule: Basis, trace: Basis): void {
    const { field, mover } = this;
    const { space } = this.group;
    const graph = extending(field, [...below, ...submodule], trace);
    const span = new Coordinates(field, [...graph, ...below, ...submodule]);
    const kept = new Echelon(field, [...below, ...this.traceOn(below, submodule)]);
    const value = (g: Element): Flat => {
      const [forth, back] = [mover(g), mover(space.invert(g))];
      const nearest = (w: Flat): Flat => combination(field, (span.of(back(w)) as Flat).slice(0, graph.length), graph);
      return joinRows(graph.map((w) => kept.reduce(difference(field, w, forth(nearest(w))))));
    };
    // Matrices on a large affine space cost more than listing a moderate orbit in it.
    const dimension = graph.length * (below.length + submodule.length - kept.dimension);
    const listed =
      dimension > LARGE_DIMENSION &&
      stabilizerIfShort(this.group, (g) => String(value(g)), this.context, MODERATE_ORBIT);
    this.group = listed || cocycleKernel(this.group, { field, value, translators: [] }, this.context);
  }

  /** Cuts the group down to the stabilizer of the trace. Precondition: it keeps the section. */
  settle(below: Basis, top: Basis): void {
    const { field, context, mover } = this;
    const trace = this.traceOn(below, top);
    const kept = new Echelon(field, [...below, ...trace]);
    const keeps = (g: Element): boolean => trace.map(mover(g)).every((image) => isZero(kept.reduce(image)));
    if (trace.length === 0 || trace.length === top.length || this.group.generators.every(keeps)) return;
    const submodule = this.submoduleOf(below, top);
    if (!submodule) {
      const floor = new Echelon(field, below);
      const moved = (g: Element): Basis => trace.map(mover(g)).map((image) => floor.reduce(image));
      this.group = pointStabilizer(this.group, (g) => spanKey(field, moved(g)), context);
      return;
    }
    const middle = [...below, ...submodule];
    this.settle(below, submodule);
    this.settle(middle, extending(field, middle, top));
    this.join(below, submodule, trace);
  }
}

/** The elements of a group modulo a prime that keep a subspace. */
export function subspaceStabilizer(
  group: FiniteGroup,
  action: ActionOnSpaces,
  subspace: Basis,
  context: Context,
): FiniteGroup {
  if (subspace.length === 0 || subspace.length === subspace[0].length) return group;
  const [{ matrices, field }] = group.space.components;
  const quick = stabilizerIfShort(group, (g) => spanKey(field, subspace.map(action(matrices, g.parts[0]))), context);
  if (quick) return quick;
  const search = new SubspaceSearch(group, action, subspace, context);
  const module = new SquareMatrices(field, subspace[0].length);
  search.settle([], module.rows(module.identity));
  return search.group;
}
