import type { Context } from '../../computation/context.ts';
import { Echelon } from '../../linear/echelon.ts';
import { findSubmodule } from '../../linear/meataxe.ts';
import { difference, fromColumns, isZero, joinRows, SquareMatrices } from '../../linear/residue-matrix.ts';
import type { Flat, Ring } from '../../linear/ring.ts';
import type { FiniteGroup } from '../chain/finite-group.ts';
import type { Element } from '../residues/residue-space.ts';
import type { Target } from './alignment.ts';
import { requireMatch } from './alignment.ts';
import { cocycleOrbit } from './cocycle-kernel.ts';
import type { PointKey } from './point-stabilizer.ts';
import { pointStabilizer, pointTransporter, stabilizerIfShort } from './point-stabilizer.ts';
import { type Basis, Coordinates, combination, extending, kernelOn, spanKey } from './subspaces.ts';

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

/**
 * Stabilizes a subspace W one section of the module at a time, so that no long orbit is listed whole. A section is
 * given by a basis `below` of a submodule and further vectors `top`. The trace of W is the part that lies in the
 * section. The trace of a target is moved onto it at the same time.
 */
class SubspaceSearch {
  private readonly field: Ring;
  private readonly mover: (g: Element) => (vector: Flat) => Flat;

  constructor(
    public group: FiniteGroup,
    action: ActionOnSpaces,
    private readonly subspace: Basis,
    private readonly context: Context,
    private readonly target?: Target<Basis>,
  ) {
    const [{ matrices }] = group.space.components;
    this.field = matrices.ring;
    this.mover = (g) => action(matrices, g.parts[0]);
  }

  private traceOn(below: Basis, top: Basis, subspace = this.subspace): Basis {
    const whole = new Echelon(this.field, [...below, ...top]);
    const inside = kernelOn(this.field, subspace, (vector) => whole.reduce(vector));
    return extending(this.field, below, inside);
  }

  /** The trace of the target, where it lies now. Without a target this is null. */
  private targetTrace(below: Basis, top: Basis): Basis | null {
    const { target } = this;
    return target ? this.traceOn(below, top, target.feature.map(this.mover(target.alignment.mover))) : null;
  }

  private keyOf(below: Basis, trace: Basis): PointKey {
    const floor = new Echelon(this.field, below);
    return (g) =>
      spanKey(
        this.field,
        trace.map(this.mover(g)).map((image) => floor.reduce(image)),
      );
  }

  /** Passes to the stabilizer of the trace, which was found from its orbit. */
  cutTo(stabilizer: FiniteGroup, below: Basis, top: Basis): void {
    const { group, target, context } = this;
    this.group = stabilizer;
    const wanted = this.targetTrace(below, top);
    if (!wanted) return;
    const keys = [this.keyOf(below, this.traceOn(below, top)), this.keyOf(below, wanted)] as const;
    target?.alignment.undo(pointTransporter(group, group.order / stabilizer.order, keys, context));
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
  private join(below: Basis, submodule: Basis, top: Basis, trace: Basis): void {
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
    if (listed) {
      this.cutTo(listed, below, top);
      return;
    }
    const { kernel, reach } = cocycleOrbit(this.group, { field, value, translators: [] }, this.context);
    this.group = kernel;
    const wanted = this.targetTrace(below, top);
    if (!wanted) return;
    const other = extending(field, [...below, ...submodule], wanted);
    const along = new Coordinates(field, [...other, ...below, ...submodule]);
    const nearest = (w: Flat): Flat => combination(field, (along.of(w) as Flat).slice(0, other.length), other);
    this.target?.alignment.undo(reach(joinRows(graph.map((w) => kept.reduce(difference(field, w, nearest(w)))))));
  }

  /** Cuts the group down to the stabilizer of the trace. Precondition: it keeps the section. */
  settle(below: Basis, top: Basis): void {
    const { field, context, mover } = this;
    const trace = this.traceOn(below, top);
    const kept = new Echelon(field, [...below, ...trace]);
    const keeps = (g: Element): boolean => trace.map(mover(g)).every((image) => isZero(kept.reduce(image)));
    if (trace.length === 0 || trace.length === top.length || this.group.generators.every(keeps)) {
      this.cutTo(this.group, below, top);
      return;
    }
    const submodule = this.submoduleOf(below, top);
    if (!submodule) {
      this.cutTo(pointStabilizer(this.group, this.keyOf(below, trace), context), below, top);
      return;
    }
    const middle = [...below, ...submodule];
    this.settle(below, submodule);
    this.settle(middle, extending(field, middle, top));
    this.join(below, submodule, top, trace);
  }
}

/** The elements of a group modulo a prime that keep a subspace. A target is moved onto that subspace. */
export function subspaceStabilizer(
  group: FiniteGroup,
  action: ActionOnSpaces,
  subspace: Basis,
  context: Context,
  target?: Target<Basis>,
): FiniteGroup {
  requireMatch(!target || target.feature.length === subspace.length, 'orders');
  if (subspace.length === 0 || subspace.length === subspace[0].length) return group;
  const [{ matrices, field }] = group.space.components;
  const quick = stabilizerIfShort(group, (g) => spanKey(field, subspace.map(action(matrices, g.parts[0]))), context);
  if (quick && !target) return quick;
  const search = new SubspaceSearch(group, action, subspace, context, target);
  const module = new SquareMatrices(field, subspace[0].length);
  if (quick) search.cutTo(quick, [], module.rows(module.identity));
  else search.settle([], module.rows(module.identity));
  return search.group;
}
