import type { Context } from '../../computation/context.ts';
import { ensure } from '../../computation/failures.ts';
import { LIMITS } from '../../computation/limits.ts';
import { nullspace } from '../../linear/echelon.ts';
import { findSubmodule } from '../../linear/meataxe.ts';
import { difference, isZero, negated, SquareMatrices, unitVector } from '../../linear/residue-matrix.ts';
import type { Flat } from '../../linear/ring.ts';
import { Powers } from '../residues/powers.ts';
import type { Component, Element, ResidueSpace } from '../residues/residue-space.ts';
import { continueSampling, descend } from '../residues/sampler.ts';
import { type LinearAction, Section } from '../residues/section.ts';
import { CyclicStep } from '../steps/cyclic-step.ts';
import { OrbitStep } from '../steps/orbit-step.ts';
import { recognizeSpecialLinear } from '../steps/recognize.ts';
import { SpecialLinearStep } from '../steps/special-linear-step.ts';
import { determinantOn, MANY_LINES, Triangularizer } from '../steps/triangularize.ts';

/** One factor of the orbit of u. It looks at a vector modulo one prime power only. */
export interface Stage {
  readonly component: Component;
  readonly length: bigint;
  /** For w that agrees with u in all earlier stages: an element that makes it agree in this one too, or null. */
  back(w: Flat): Element | null;
}

type Mover = Pick<Stage, 'length' | 'back'>;

/** An affine space with at most this many points is simply listed. */
const FEW_POINTS = 512n;

/**
 * Splits the orbit of u into stages. The elements that fix u modulo pⁱ act affinely on its next base-p digit, and so
 * on each section of F_pⁿ from the top down. On an irreducible section they nearly always have a fixed point, and act
 * linearly around it, or hold all the translations. Neither case needs the section's points listed.
 */
export class StageFinder {
  readonly stages: Stage[] = [];
  private readonly space: ResidueSpace;
  private readonly u: readonly Flat[];
  private readonly context: Context;
  /** Random elements of the stabilizer of the stages so far. */
  private pool: readonly Element[];
  private digit = 0;

  constructor(space: ResidueSpace, u: readonly Flat[], pool: readonly Element[], context: Context) {
    this.space = space;
    this.u = u;
    this.pool = pool;
    this.context = context;
  }

  /** Precondition: the earlier digits at this prime have been fixed. */
  fixDigit(component: Component, digit: number): void {
    this.digit = digit;
    this.settle(Section.whole(component));
  }

  private imageOfU({ matrices, position }: Component, x: Element): Flat {
    return matrices.apply(x.parts[position], this.u[position]);
  }

  /** Takes w to the present digit of w − u, in the section's coordinates. */
  private offsetIn(section: Section): (w: Flat) => Flat {
    const { matrices, field, prime, position } = section.component;
    const { ring } = matrices;
    const place = ring.of(prime ** BigInt(this.digit));
    return (w) =>
      section.coordinates(difference(ring, w, this.u[position]).map((entry) => field.of(ring.quotient(entry, place))));
  }

  private stripped(pool: readonly Element[], component: Component, { back }: Mover): Element[] {
    const strip = (x: Element): Element => {
      const mover = back(this.imageOfU(component, x));
      ensure(mover !== null, 'a stage of the orbit covers its own group');
      return this.space.multiply(mover, x);
    };
    return descend(this.space, pool, strip, this.context.random);
  }

  private take({ component }: Section, mover: Mover): void {
    this.stages.push({ component, ...mover });
    this.pool = this.stripped(this.pool, component, mover);
  }

  private settleInTwo(section: Section, subspace: readonly Flat[]): void {
    for (const part of section.split(subspace).reverse()) this.settle(part);
  }

  private settle(section: Section): void {
    this.context.checkpoint();
    const { component, matrices, dimension } = section;
    const { field } = component;
    const offset = this.offsetIn(section);
    const shifts = this.pool.map((x) => offset(this.imageOfU(component, x)));
    if (shifts.every(isZero)) return;
    if (component.prime ** BigInt(dimension) <= FEW_POINTS) {
      this.take(section, this.listing(section));
      return;
    }
    const images = this.pool.map((x) => section.act(x));
    const submodule = dimension > 1 && findSubmodule(matrices, images, this.context.random);
    if (submodule) {
      this.settleInTwo(section, submodule);
      return;
    }
    const equations = images.flatMap((image, k) =>
      matrices.rows(matrices.minusScalar(image, field.one)).map((row, i) => [...row, shifts[k][i]]),
    );
    const fixed = nullspace(field, equations, dimension + 1)
      .find((solution) => solution[dimension])
      ?.slice(0, dimension);
    if (!fixed) {
      this.take(section, this.translating(section) ?? this.listing(section));
      return;
    }
    const base = negated(field, fixed);
    const fromFixedPoint = (w: Flat): Flat => difference(field, offset(w), fixed);
    this.take(
      section,
      dimension === 1 ? this.scaling(section, base, fromFixedPoint) : this.turning(section, base, fromFixedPoint),
    );
    if (dimension > 1) this.settleInTwo(section, [base]);
  }

  /** The affine orbit, listed as an orbit of lines one dimension up. */
  private listing(section: Section): Mover {
    const { component, dimension } = section;
    const { field } = component;
    const offset = this.offsetIn(section);
    const base = unitVector(field, dimension + 1, dimension);
    const action: LinearAction = {
      matrices: new SquareMatrices(field, dimension + 1),
      act: (x) => {
        const [linear, shift] = [section.act(x), offset(this.imageOfU(component, x))];
        const affine: Flat = [];
        for (let i = 0; i < dimension; i++) {
          for (let j = 0; j < dimension; j++) affine.push(linear[i * dimension + j]);
          affine.push(shift[i]);
        }
        return affine.concat(base);
      },
    };
    const universe = component.prime ** BigInt(dimension);
    const orbit = OrbitStep.whole({ space: this.space, action, pool: this.pool, base, universe }, this.context);
    return { length: orbit.index, back: (w) => orbit.towardsBase([...offset(w), field.one]) };
  }

  /** On a line with a fixed point, the orbit is a coset of a group of scalars. */
  private scaling(section: Section, base: Flat, fromFixedPoint: (w: Flat) => Flat): Mover {
    const { field } = section.component;
    const step = CyclicStep.of(this.space, determinantOn(section), this.pool, this.context);
    ensure(step !== null, 'a group that moves a point of a line scales it');
    const scale = field.invert(base[0]);
    return { length: step.index, back: (w) => step.cancel(field.multiply(fromFixedPoint(w)[0], scale)) };
  }

  /** The orbit of the line from the fixed point to u. SL(d,p) is transitive on lines, so there it is not listed. */
  private turning(section: Section, base: Flat, fromFixedPoint: (w: Flat) => Flat): Mover {
    const { space, pool, context } = this;
    const request = { space, action: section, pool, base, universe: section.lineCount };
    const short = OrbitStep.within(Number(MANY_LINES), request, context);
    const sample = continueSampling(space, pool, context.random);
    const isRecognizable = !short && section.dimension <= LIMITS.dimension;
    const recognized = isRecognizable && recognizeSpecialLinear({ space, action: section, sample, context });
    if (!recognized) {
      const orbit = short ?? OrbitStep.whole(request, context);
      return { length: orbit.index, back: (w) => orbit.towardsBase(fromFixedPoint(w)) };
    }
    const carry = new SpecialLinearStep(space, section, recognized).towardsLine(base);
    return { length: section.lineCount, back: (w) => carry(fromFixedPoint(w)) };
  }

  /** If the group holds all translations, so does its unitriangular part, which then moves one coordinate at a time. */
  private translating(section: Section): Mover | null {
    const { space } = this;
    const { component } = section;
    const { field, matrices, position, prime } = component;
    const triangularizer = new Triangularizer(space, this.pool, this.context);
    const lines = triangularizer.run(section).reverse();
    let { pool } = triangularizer;
    const movers: ((w: Flat) => Element)[] = [];
    for (const line of lines) {
      const offset = this.offsetIn(line);
      const pivot = pool.find((x) => offset(this.imageOfU(component, x))[0]);
      if (!pivot) return null;
      const canceller = field.negate(field.invert(offset(this.imageOfU(component, pivot))[0]));
      const powers = new Powers(space, pivot);
      const back = (w: Flat): Element => powers.to(field.multiply(offset(w)[0], canceller));
      if (movers.push(back) < lines.length) pool = this.stripped(pool, component, { length: prime, back });
    }
    const back = (w: Flat): Element =>
      movers.reduce((x, mover) => space.multiply(mover(matrices.apply(x.parts[position], w)), x), space.identity);
    return { length: prime ** BigInt(lines.length), back };
  }
}
