import type { Search } from '../computation/search.ts';
import { asTransvection, minusScalar, type Transvection, transvectionPower } from '../density/transvection.ts';
import { type IntVector, identity, trace, transpose } from '../linear/integer-matrix.ts';
import { rationalKernel } from '../linear/span.ts';
import { abs } from '../numbers/integers.ts';
import { conjugated, dual, type ExactElement } from '../words/exact-element.ts';
import { keyOf, mostPoints, Walk } from '../words/walk.ts';
import { Collection, type Pencil } from './pencil.ts';
import { lineStabilizer, relationsModulo } from './stabilizers.ts';

const FIRST_EFFORT = 256;
/** How many elements of a stabilizer conjugate each transvection found in it. */
const CONJUGATORS = 32;

/** A vector, or with `isForm` a linear form, whose stabilizer is worth a look. */
interface Seed {
  readonly vector: IntVector;
  readonly isForm: boolean;
  /** How many loops its orbit showed for each doubling of effort, when it was last explored. */
  promise: number;
}

/** Looks for two transvections of H with one centre or one axis, in rounds of doubling effort. */
class PencilSearch {
  private readonly collection = new Collection();
  private readonly seeds = new Map<number, Seed>();
  private readonly duals: ExactElement[];
  private found: Pencil | null = null;

  constructor(
    private readonly n: number,
    private readonly generators: readonly ExactElement[],
  ) {
    this.duals = generators.map(dual);
  }

  private sow(vector: IntVector, isForm: boolean, promise: number): void {
    const key = isForm ? -keyOf([vector]) : keyOf([vector]);
    if (!this.seeds.has(key)) this.seeds.set(key, { vector, isForm, promise });
  }

  private take(transvection: Transvection | null): void {
    if (this.found || !transvection || !this.collection.add(transvection)) return;
    this.found = this.collection.pencilThrough(transvection);
    if (this.collection.kept.length > Math.sqrt(this.seeds.size) + 1) return;
    this.sow(transvection.centre, false, 1);
    this.sow(transvection.axis, true, 1);
  }

  /** Inspects short elements for transvections, and for fixed lines and hyperplanes. */
  private *readShortElements(effort: number): Search<void> {
    const { n } = this;
    const walk = new Walk(this.generators, identity(n));
    for (let steps = walk.advance(); steps && walk.size < effort && !this.found; steps = walk.advance()) {
      for (const { point, vectors: columns, earlier } of steps) {
        if (earlier) continue;
        if (abs(trace(columns)) <= n) this.take(transvectionPower(walk.elementAt(point)));
        for (const sign of this.seeds.size < effort / 4 ? [1n, -1n] : []) {
          const [form] = rationalKernel(minusScalar(columns, sign), n);
          if (!form) continue;
          this.sow(rationalKernel(minusScalar(transpose(columns), sign), n)[0], false, 0);
          this.sow(form, true, 0);
        }
      }
      yield;
    }
  }

  private *explore(seed: Seed, effort: number, met: Set<number>): Search<void> {
    const loops = yield* lineStabilizer(seed.isForm ? this.duals : this.generators, seed.vector, effort, met);
    seed.promise = loops.length / Math.log2(effort);
    const upright = (element: ExactElement): ExactElement => (seed.isForm ? dual(element) : element);
    const takeWithConjugates = (transvection: Transvection | null): boolean => {
      if (!transvection) return false;
      this.take(transvection);
      for (const loop of loops.slice(0, CONJUGATORS)) {
        if (!this.found) this.take(asTransvection(conjugated(transvection.element, upright(loop))));
      }
      return this.found !== null;
    };
    for (const loop of loops) {
      if (takeWithConjugates(transvectionPower(upright(loop)))) return;
      yield;
    }
    yield* relationsModulo(seed.vector, loops, (relation) => takeWithConjugates(asTransvection(upright(relation))));
  }

  *run(): Search<Pencil | null> {
    for (let effort = FIRST_EFFORT; !this.found && effort < mostPoints(this.n); effort *= 2) {
      yield* this.readShortElements(effort);
      const met = [new Set<number>(), new Set<number>()];
      const seeds = [...this.seeds.values()];
      const promising = seeds.toSorted((a, b) => b.promise - a.promise);
      // Seeds take turns by promise and by age. Each gets less effort than the one before.
      let rank = 1;
      for (const seed of seeds.flatMap((old, i) => [promising[i], old])) {
        if (this.found || 2 * rank > Math.sqrt(effort)) break;
        const known = met[Number(seed.isForm)];
        if (!known.has(keyOf([seed.vector]))) yield* this.explore(seed, effort / Math.sqrt(rank++), known);
      }
    }
    return this.found;
  }
}

/** Null once the search has outgrown its memory. */
export const findPencil = (n: number, generators: readonly ExactElement[]): Search<Pencil | null> =>
  new PencilSearch(n, generators).run();

/** A pencil that the generators and their powers show at a glance, as those of an elementary group do. */
export function* evidentPencil(generators: readonly ExactElement[]): Search<Pencil | null> {
  const collection = new Collection();
  for (const generator of generators) {
    const transvection = transvectionPower(generator);
    if (transvection) collection.add(transvection);
    yield;
  }
  for (const transvection of collection.kept) {
    const pencil = collection.pencilThrough(transvection);
    if (pencil) return pencil;
    yield;
  }
  return null;
}
