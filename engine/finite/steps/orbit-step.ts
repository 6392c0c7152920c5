import type { Context } from '../../computation/context.ts';
import { Undecided } from '../../computation/failures.ts';
import type { Random } from '../../computation/random.ts';
import type { Flat } from '../../linear/ring.ts';
import { abbreviate } from '../../numbers/integers.ts';
import type { Element, ResidueSpace } from '../residues/residue-space.ts';
import type { LinearAction } from '../residues/section.ts';
import { createLineTable, type LineTable, normalizeLine } from './line-table.ts';
import type { Step } from './step.ts';

/** Three random generators give a Schreier tree of logarithmic depth. */
const FIRST_GENERATORS = 3;
const LONGEST_REMEMBERED_ORBIT = 4096;

export interface OrbitRequest {
  readonly space: ResidueSpace;
  readonly action: LinearAction;
  readonly pool: readonly Element[];
  readonly base: Flat;
  /** No orbit can be longer. One that reaches this length is closed without a check. */
  readonly universe: bigint;
}

function isBefore(a: Flat, b: Flat): boolean {
  const differing = a.findIndex((entry, i) => entry !== b[i]);
  return differing >= 0 && a[differing] < b[differing];
}

/** The orbit of a line, with its Schreier tree. The next group is the line's stabilizer. */
export class OrbitStep implements Step {
  readonly generators: Element[] = [];
  readonly base: Flat;
  private readonly space: ResidueSpace;
  private readonly action: LinearAction;
  private readonly universe: number;
  private readonly lines: LineTable;
  private readonly images: Flat[] = [];
  private readonly inverses: Element[] = [];
  /** Line x is the image of line parents[x] under generator labels[x]. */
  private readonly parents: number[] = [0];
  private readonly labels: number[] = [0];
  private readonly transversals = new Map<number, Element>();
  private readonly inverseTransversals = new Map<number, Element>();

  private constructor({ space, action, base, universe }: OrbitRequest) {
    this.space = space;
    this.action = action;
    this.base = base;
    this.universe = Number(universe);
    this.lines = createLineTable(action.matrices);
    this.lines.find(base, true);
  }

  /** The orbit under the whole pool, or null if it is longer than `limit`. */
  static within(limit: number, request: OrbitRequest, context: Context): OrbitStep | null {
    const step = new OrbitStep(request);
    const bound = Math.min(limit, step.lines.capacity);
    const { action, pool } = request;
    const movers = pool
      .map((x) => ({ x, image: action.act(x) }))
      .filter(({ image }) => !action.matrices.isScalar(image));
    if (movers.every(({ image }) => step.keepsOrbit(image))) return step;
    let joining = movers.splice(0, FIRST_GENERATORS);
    while (joining.length > 0) {
      for (const { x, image } of joining) {
        step.generators.push(x);
        step.images.push(image);
      }
      if (!step.close(step.images.length - joining.length, bound, context)) return null;
      const escaping = movers.findIndex(({ image }) => {
        context.checkpoint();
        return !step.keepsOrbit(image);
      });
      joining = escaping < 0 ? [] : movers.splice(escaping, 1);
    }
    return step;
  }

  static whole(request: OrbitRequest, context: Context): OrbitStep {
    const step = OrbitStep.within(Number.POSITIVE_INFINITY, request, context);
    if (step) return step;
    const prime = abbreviate(request.action.matrices.ring.modulus);
    throw new Undecided(`An orbit modulo ${prime} is too long for the memory limit. Try a smaller prime.`);
  }

  get index(): bigint {
    return BigInt(this.lines.size);
  }

  /** Precondition: the lines so far are closed under the generators before `firstNew`. */
  private close(firstNew: number, bound: number, context: Context): boolean {
    const { lines, images, parents, labels, universe } = this;
    const known = lines.size;
    for (let line = 0; line < lines.size && lines.size < universe; line++) {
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
    if (lines.size === this.universe) return true;
    for (let line = 0; line < lines.size; line++) if (lines.findImage(image, line, false) < 0) return false;
    return true;
  }

  /** Multiplies along the tree from the nearest remembered line down to the given one. */
  private follow(
    line: number,
    remembered: Map<number, Element>,
    extend: (x: Element, label: number) => Element,
  ): Element {
    const known = remembered.get(line);
    if (known) return known;
    const path: number[] = [];
    let top = line;
    for (; top !== 0 && !remembered.has(top); top = this.parents[top]) path.push(top);
    let x = remembered.get(top) ?? this.space.identity;
    for (let i = path.length - 1; i >= 0; i--) {
      x = extend(x, this.labels[path[i]]);
      if (path[i] < LONGEST_REMEMBERED_ORBIT) remembered.set(path[i], x);
    }
    return x;
  }

  private transversal(line: number): Element {
    return this.follow(line, this.transversals, (x, label) => this.space.multiply(this.generators[label], x));
  }

  /** An element that takes the vector's line to the base line, or null if it is not in the orbit. */
  towardsBase(vector: Flat): Element | null {
    const line = this.lines.find(vector, false);
    if (line < 0) return null;
    return this.follow(line, this.inverseTransversals, (x, label) => {
      this.inverses[label] ??= this.space.invert(this.generators[label]);
      return this.space.multiply(x, this.inverses[label]);
    });
  }

  strip(x: Element): Element | null {
    const back = this.towardsBase(this.action.matrices.apply(this.action.act(x), this.base));
    return back && this.space.multiply(back, x);
  }

  randomTransversal(random: Random): Element {
    return this.transversal(random.below(this.lines.size));
  }

  canonicalTransversal(matrix: Flat): Element {
    const { lines } = this;
    const { matrices } = this.action;
    if (lines.size === this.universe)
      return this.transversal(lines.find(matrices.column(matrices.invert(matrix), 0), false));
    const imageOf = (line: number): Flat => normalizeLine(matrices.ring, matrices.apply(matrix, lines.vector(line)));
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

  /** Schreier's lemma. */
  *relators(deeper: readonly Element[]): Iterable<Element> {
    const generators = [...this.generators, ...deeper];
    for (let line = 0; line < this.lines.size; line++) {
      const transversal = this.transversal(line);
      for (const generator of generators) yield this.space.multiply(generator, transversal);
    }
  }

  countRelators(deeperCount: number): number {
    return this.lines.size * (this.generators.length + deeperCount);
  }
}
