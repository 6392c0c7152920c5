import { ensure } from '../../computation/failures.ts';
import { LIMITS } from '../../computation/limits.ts';
import { Echelon } from '../../linear/echelon.ts';
import { findSubmodule } from '../../linear/meataxe.ts';
import { difference, fromColumns, isZero, negated, sameFlat, unitVector } from '../../linear/residue-matrix.ts';
import type { Flat } from '../../linear/ring.ts';
import { completeBasis } from '../residues/basis-change.ts';
import type { Pool } from '../residues/pool.ts';
import { PowerTable } from '../residues/power-table.ts';
import type { Component, Element } from '../residues/residue-space.ts';
import { type LinearAction, Section } from '../residues/section.ts';
import { CyclicStep, determinantOn } from '../steps/cyclic-step.ts';
import { OrbitStep } from '../steps/orbit-step.ts';
import { recognizeClassical } from '../steps/recognize.ts';
import { MANY_LINES, Triangularizer } from '../steps/triangularize.ts';
import { fixedPointOf } from './affine-orbits.ts';

/** The orbit of one feature of u, such as a line or a coordinate, under the elements that fix the earlier features. */
interface Factor {
  readonly length: bigint;
  /** For w that agrees with u in the earlier features: an element that makes it agree in this one too, or null. */
  back(w: Flat): Element | null;
}

/** A random element took u outside the orbit that was found: the pool generated too small a group. */
export class MissedPoint extends Error {}

/** On a section of dimension 1, the orbit of a vector is a coset of a group of scalars. */
function orbitOfScalar(pool: Pool, section: Section, [base]: Flat): Factor {
  const { field } = section.component;
  const step = CyclicStep.of(pool, determinantOn(section));
  ensure(step !== null, 'a group that moves a point of a line scales it');
  const scale = field.invert(base);
  return { length: step.index, back: ([w]) => step.cancel(field.multiply(w, scale)) };
}

/** The orbit of the line through `base`. SL(d,p) and Sp(d,p) are transitive on lines, so there it is not listed. */
function orbitOfLine(pool: Pool, section: Section, base: Flat): Factor {
  const short = OrbitStep.within(Number(MANY_LINES), pool, section, base);
  const special = !short && section.dimension <= LIMITS.dimension && recognizeClassical(pool, section);
  if (special) return { length: section.lineCount, back: special.towardsLine(base) };
  const orbit = short ?? OrbitStep.whole(pool, section, base);
  return { length: orbit.index, back: (w) => orbit.towardsBase(w) };
}

/** An affine space with at most this many points is simply listed. */
const FEW_POINTS = 512n;

const imageAt = ({ matrices, position }: Component, x: Element, vector: readonly Flat[]): Flat =>
  matrices.apply(x.parts[position], vector[position]);

/**
 * The orbit of a vector u, as a product of factors that need not be listed. The elements that fix u modulo pⁱ act
 * affinely on its next base-p digit, a point of F_pⁿ, which is fixed one section at a time from the top down. On an
 * irreducible section they nearly always have a fixed point, around which they act linearly, or else include all the
 * translations.
 */
export class FactoredOrbit {
  /** The length of the orbit of the digits fixed so far. */
  length = 1n;
  private readonly factors: (Factor & { component: Component })[] = [];
  private digit = 0;

  /** `pool` always stands for the stabilizer of the features so far. */
  constructor(
    private readonly u: readonly Flat[],
    public pool: Pool,
  ) {}

  /** An element y·start that takes w to u, with y in the group. Null when start·w is not in the orbit. */
  bringBack(start: Element, w: readonly Flat[]): Element | null {
    const { space } = this.pool;
    let x = start;
    for (const { component, back } of this.factors) {
      const mover = back(imageAt(component, x, w));
      if (!mover) return null;
      x = space.multiply(mover, x);
    }
    return space.components.every((component, c) => sameFlat(imageAt(component, x, w), this.u[c])) ? x : null;
  }

  /**
   * Takes the factors for the digits in [from, to) at one prime. Precondition: the earlier ones there are fixed. A
   * basis of the group's i-th layer translates digit i by a submodule, so only the quotient by that needs a search.
   */
  fixDigits(component: Component, from: number, to: number, layers: readonly Element[][] = []): void {
    if (from === to) return;
    const whole = Section.whole(component);
    for (this.digit = from; this.digit < to; this.digit++) {
      const { shifts, factor } = this.byLayer(whole, layers[this.digit] ?? []);
      if (shifts.length < whole.dimension) this.settle(factor ? whole.split(shifts)[1] : whole);
      if (factor) this.take(whole, factor, this.pool);
    }
  }

  /** A basis of the shifts that the layer gives to the present digit, and the factor that cancels their combinations. */
  private byLayer(whole: Section, layer: readonly Element[]): { shifts: Flat[]; factor?: Factor } {
    if (layer.length === 0) return { shifts: [] };
    const { space } = this.pool;
    const { field, prime } = whole.component;
    const n = whole.dimension;
    const offset = this.offsetIn(whole);
    const span = new Echelon(field);
    const shifts: Flat[] = [];
    const movers: PowerTable<Element>[] = [];
    for (const x of layer) {
      if (shifts.length === n) break;
      const shift = offset(imageAt(whole.component, x, this.u));
      if (!span.add(shift)) continue;
      shifts.push(shift);
      movers.push(new PowerTable(space, x));
    }
    if (shifts.length === 0) return { shifts };
    const toBasis = whole.matrices.invert(fromColumns(completeBasis(whole.matrices, shifts)));
    const back = (w: Flat): Element => {
      const amounts = whole.matrices.apply(toBasis, offset(w));
      let x = space.identity;
      for (let i = 0; i < movers.length; i++)
        if (amounts[i]) x = space.multiply(x, movers[i].to(field.negate(amounts[i])));
      return x;
    };
    return { shifts, factor: { length: prime ** BigInt(shifts.length), back } };
  }

  /** Takes w to the present digit of w − u, in the section's coordinates. */
  private offsetIn(section: Section): (w: Flat) => Flat {
    const { matrices, field, prime, position } = section.component;
    const { ring } = matrices;
    const u = this.u[position];
    const place = ring.of(prime ** BigInt(this.digit));
    return (w) => {
      const digits: Flat = [];
      for (let i = 0; i < w.length; i++) digits.push(field.of(ring.quotient(ring.add(w[i], ring.negate(u[i])), place)));
      return section.coordinates(digits);
    };
  }

  /** The translation part of the affine map by which an element acts on the section. */
  private shiftIn(section: Section): (x: Element) => Flat {
    const offset = this.offsetIn(section);
    return (x) => offset(imageAt(section.component, x, this.u));
  }

  private stripped(pool: Pool, component: Component, back: Factor['back']): Pool {
    const strip = (x: Element): Element | null => {
      const mover = back(imageAt(component, x, this.u));
      return mover && pool.space.multiply(mover, x);
    };
    return pool.stripped({ strip });
  }

  /** The pool is mixed first, unless the factor owes nothing to its elements. */
  private take({ component }: Section, { length, back }: Factor, pool: Pool = this.pool.mixed()): void {
    this.factors.push({ component, length, back });
    this.length *= length;
    this.pool = this.stripped(pool, component, back);
  }

  /** Takes factors until the pool fixes the present digit of u in the section. */
  private settle(section: Section): void {
    const { elements, context } = this.pool;
    context.checkpoint();
    const shifts = elements.map(this.shiftIn(section));
    if (shifts.every(isZero)) return;
    const subspace = this.takeOrSplit(section, shifts);
    if (subspace) for (const part of section.split(subspace).reverse()) this.settle(part);
  }

  /** Null once the section is settled. Otherwise a subspace that the pool now keeps, for the work to go on in parts. */
  private takeOrSplit(section: Section, shifts: readonly Flat[]): readonly Flat[] | null {
    const { component, matrices, dimension } = section;
    const { field, prime } = component;
    if (prime ** BigInt(dimension) <= FEW_POINTS) {
      this.take(section, this.byListing(section));
      return null;
    }
    const images = this.pool.elements.map((x) => section.act(x));
    const submodule = dimension > 1 && findSubmodule(matrices, images, this.pool.context.random);
    if (submodule) return submodule;
    const [fixed] = fixedPointOf(
      field,
      images.map((linear, k) => ({ linear, shift: shifts[k] })),
      dimension,
    );
    if (!fixed) {
      this.take(section, this.byTranslations(section) ?? this.byListing(section));
      return null;
    }
    const offset = this.offsetIn(section);
    const base = negated(field, fixed);
    const linear = dimension === 1 ? orbitOfScalar(this.pool, section, base) : orbitOfLine(this.pool, section, base);
    this.take(section, { length: linear.length, back: (w) => linear.back(difference(field, offset(w), fixed)) });
    return dimension > 1 ? [base] : null;
  }

  /** The affine orbit, listed as an orbit of lines one dimension up. */
  private byListing(section: Section): Factor {
    const { component, dimension } = section;
    const { field } = component;
    const [offset, shiftOf] = [this.offsetIn(section), this.shiftIn(section)];
    const base = unitVector(field, dimension + 1, dimension);
    const action: LinearAction = {
      matrices: section.matrices.ofSize(dimension + 1),
      lineCount: component.prime ** BigInt(dimension),
      act: (x) => {
        const [linear, shift] = [section.act(x), shiftOf(x)];
        const affine: Flat = [];
        for (let i = 0; i < dimension; i++) {
          for (let j = 0; j < dimension; j++) affine.push(linear[i * dimension + j]);
          affine.push(shift[i]);
        }
        affine.push(...base);
        return affine;
      },
    };
    const orbit = OrbitStep.whole(this.pool, action, base);
    return { length: orbit.index, back: (w) => orbit.towardsBase([...offset(w), field.one]) };
  }

  /** If the group holds all translations, so does its unitriangular part, which then moves one coordinate at a time. */
  private byTranslations(section: Section): Factor | null {
    const { space } = this.pool;
    const { component } = section;
    const { field, matrices, position, prime } = component;
    const triangularizer = new Triangularizer(this.pool);
    const lines = triangularizer.run(section).reverse();
    let { pool } = triangularizer;
    const movers: ((w: Flat) => Element)[] = [];
    for (const line of lines) {
      const [offset, shiftOf] = [this.offsetIn(line), this.shiftIn(line)];
      const translation = pool.elements.find((x) => shiftOf(x)[0]);
      if (!translation) return null;
      const canceller = field.negate(field.invert(shiftOf(translation)[0]));
      const powers = new PowerTable(space, translation);
      const back = (w: Flat): Element => powers.to(field.multiply(offset(w)[0], canceller));
      if (movers.push(back) < lines.length) pool = this.stripped(pool.mixed(), component, back);
    }
    const back = (w: Flat): Element =>
      movers.reduce((x, mover) => space.multiply(mover(matrices.apply(x.parts[position], w)), x), space.identity);
    return { length: prime ** BigInt(lines.length), back };
  }
}
