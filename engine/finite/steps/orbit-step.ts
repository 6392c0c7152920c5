import type { Context } from '../../computation/context.ts';
import { Undecided } from '../../computation/failures.ts';
import type { Random } from '../../computation/random.ts';
import type { Flat } from '../../linear/ring.ts';
import { abbreviate } from '../../numbers/integers.ts';
import type { Pool } from '../residues/pool.ts';
import type { Element, ResidueSpace } from '../residues/residue-space.ts';
import type { LinearAction } from '../residues/section.ts';
import { createLineTable, type LineTable, moveSpan, normalizeSpan } from './line-table.ts';
import type { Step } from './step.ts';

/** A few random generators nearly always give a tree of logarithmic depth. */
const FIRST_GENERATORS = 3;
/** Among this few lines depth costs nothing, so generators join one by one. Each one spared shortens a proof. */
const FEW_LINES = 64;
const LONGEST_REMEMBERED_ORBIT = 4096;

function isBefore(a: Flat, b: Flat): boolean {
  const differing = a.findIndex((entry, i) => entry !== b[i]);
  return differing >= 0 && a[differing] < b[differing];
}

/** An element, with its matrix in an action. */
interface Mover {
  readonly x: Element;
  readonly image: Flat;
}

/** The elements that move some line. */
export function moversOf(elements: readonly Element[], action: LinearAction): Mover[] {
  const movers: Mover[] = [];
  for (let i = 0; i < elements.length; i++) {
    const image = action.act(elements[i]);
    if (!action.matrices.isScalar(image)) movers.push({ x: elements[i], image });
  }
  return movers;
}

/**
 * The orbit of a line or a larger span, the base, with a tree of paths from it (a Schreier tree). G′ is its stabilizer.
 * This search does not use `Orbit`: it lists millions of lines, too many for a string key and an array each, and
 * generators join it as it runs.
 */
export class OrbitStep implements Step {
  readonly generators: Element[] = [];
  private readonly lineCount: number;
  private readonly lines: LineTable;
  private readonly imageOfBase: (x: Element) => Flat;
  /** The generators' matrices in the action. */
  private readonly images: Flat[] = [];
  private readonly inverses: Element[] = [];
  /** Line x is the image of line parents[x] under generator labels[x]. */
  private readonly parents: number[] = [0];
  private readonly labels: number[] = [0];
  /** By line, as far as they are known. */
  private readonly transversals: (Element | null)[];
  private readonly inverseTransversals: (Element | null)[];

  private constructor(
    private readonly space: ResidueSpace,
    private readonly action: LinearAction,
    base: Flat,
  ) {
    this.lineCount = base.length === action.matrices.n ? Number(action.lineCount) : Number.POSITIVE_INFINITY;
    this.lines = createLineTable(action.matrices, base);
    const quickly = base.length === action.matrices.n && action.imageOf?.(base);
    this.imageOfBase = quickly || ((x): Flat => moveSpan(action.matrices, action.act(x), base));
    this.transversals = [space.identity];
    this.inverseTransversals = [space.identity];
  }

  /** The orbit under the whole pool, or null if it is longer than `limit`. */
  static within(
    limit: number,
    { space, elements, context }: Pool,
    action: LinearAction,
    base: Flat,
    movers: readonly Mover[] = moversOf(elements, action),
  ): OrbitStep | null {
    const step = new OrbitStep(space, action, base);
    const bound = Math.min(limit, step.lines.capacity);
    const waiting = movers.slice();
    for (let i = 0; i < waiting.length; ) {
      if (step.lines.size > FEW_LINES) context.checkpoint();
      if (step.keepsOrbit(waiting[i].image)) {
        i++;
        continue;
      }
      const known = step.images.length;
      const joining =
        known > 0 || step.lineCount <= FEW_LINES ? waiting.splice(i, 1) : waiting.splice(0, FIRST_GENERATORS);
      for (const { x, image } of joining) {
        step.generators.push(x);
        step.images.push(image);
      }
      if (!step.close(known, bound, context)) return null;
      i = 0;
    }
    return step;
  }

  static whole(pool: Pool, action: LinearAction, base: Flat, movers?: readonly Mover[]): OrbitStep {
    const step = OrbitStep.within(Number.POSITIVE_INFINITY, pool, action, base, movers);
    if (step) return step;
    const prime = abbreviate(action.matrices.ring.modulus);
    throw new Undecided(`An orbit modulo ${prime} is too long for the memory limit. Try a smaller prime.`);
  }

  get index(): bigint {
    return BigInt(this.lines.size);
  }

  /** Extends the orbit, or gives false past `bound` lines. Precondition: the generators before `firstNew` keep it. */
  private close(firstNew: number, bound: number, context: Context): boolean {
    const { lines, images, parents, labels, lineCount } = this;
    const known = lines.size;
    for (let line = 0; line < lines.size && lines.size < lineCount; line++) {
      for (let label = line < known ? firstNew : 0; label < images.length; label++) {
        if (lines.findImage(images[label], line, true) < parents.length) continue;
        parents.push(line);
        labels.push(label);
      }
      if (lines.size > bound) return false;
      if (line % 4096 === 4095) context.checkpoint();
    }
    return true;
  }

  private keepsOrbit(image: Flat): boolean {
    const { lines } = this;
    if (lines.size === this.lineCount) return true;
    for (let line = 0; line < lines.size; line++) if (lines.findImage(image, line, false) < 0) return false;
    return true;
  }

  /** Multiplies along the tree from the nearest remembered line down to the given one. */
  private follow(line: number, isInverse: boolean): Element {
    const { space, generators, inverses, parents } = this;
    const remembered = isInverse ? this.inverseTransversals : this.transversals;
    const path: number[] = [];
    let top = line;
    for (; top >= remembered.length || !remembered[top]; top = parents[top]) path.push(top);
    let x = remembered[top] as Element;
    for (let i = path.length - 1; i >= 0; i--) {
      const label = this.labels[path[i]];
      if (isInverse) inverses[label] ??= space.invert(generators[label]);
      x = isInverse ? space.multiply(x, inverses[label]) : space.multiply(generators[label], x);
      if (path[i] >= LONGEST_REMEMBERED_ORBIT) continue;
      while (remembered.length < path[i]) remembered.push(null);
      remembered[path[i]] = x;
    }
    return x;
  }

  private transversal(line: number): Element {
    return this.follow(line, false);
  }

  /** An element that takes the vector's line to the base line, or null if it is not in the orbit. */
  towardsBase(vector: Flat): Element | null {
    const line = this.lines.find(vector, false);
    if (line < 0) return null;
    return (line < this.inverseTransversals.length && this.inverseTransversals[line]) || this.follow(line, true);
  }

  strip(x: Element): Element | null {
    const back = this.towardsBase(this.imageOfBase(x));
    return back && this.space.multiply(back, x);
  }

  randomTransversal(random: Random): Element {
    return this.transversal(random.below(this.lines.size));
  }

  /** Picks the least line in the image of the orbit. Of all the lines there are, it picks the first axis. */
  canonicalTransversal(matrix: Flat): Element {
    const { lines } = this;
    const { matrices } = this.action;
    if (lines.size === this.lineCount)
      return this.transversal(lines.find(matrices.column(matrices.invert(matrix), 0), false));
    const imageOf = (line: number): Flat => normalizeSpan(matrices, moveSpan(matrices, matrix, lines.vector(line)));
    let best = 0;
    let least = imageOf(0);
    for (let line = 1; line < lines.size; line++) {
      const image = imageOf(line);
      if (!isBefore(image, least)) continue;
      best = line;
      least = image;
    }
    return this.transversal(best);
  }

  isClosedUnder(x: Element): boolean {
    return this.keepsOrbit(this.action.act(x));
  }

  /** By Schreier's lemma, these strip to generators of the stabilizer. Those along the tree's edges would strip to 1. */
  *relators(deeper: readonly Element[]): Iterable<Element> {
    const { generators, parents, labels, space } = this;
    const edges = new Set<number>();
    for (let line = 1; line < parents.length; line++) edges.add(parents[line] * generators.length + labels[line]);
    for (let line = 0; line < this.lines.size; line++) {
      const transversal = this.transversal(line);
      for (let label = 0; label < generators.length; label++)
        if (!edges.has(line * generators.length + label)) yield space.multiply(generators[label], transversal);
      if (line > 0) for (const x of deeper) yield space.multiply(x, transversal);
    }
  }

  countRelators(deeperCount: number): number {
    const { size } = this.lines;
    return size * this.generators.length + (size - 1) * (deeperCount - 1);
  }
}
