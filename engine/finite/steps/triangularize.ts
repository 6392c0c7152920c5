import type { Context } from '../../computation/context.ts';
import { ensure } from '../../computation/failures.ts';
import { findSubmodule, kernelOf, someEigenvalues } from '../../linear/meataxe.ts';
import { sameFlat, unitVector } from '../../linear/residue-matrix.ts';
import type { Flat, Residue } from '../../linear/ring.ts';
import { isKilledBy, matrixFieldUnits, primeFieldUnits } from '../residues/discrete-log.ts';
import type { Element, ResidueSpace } from '../residues/residue-space.ts';
import { continueSampling, descend } from '../residues/sampler.ts';
import type { Section } from '../residues/section.ts';
import { type Character, CyclicStep } from './cyclic-step.ts';
import { type OrbitRequest, OrbitStep } from './orbit-step.ts';
import { recognizeSpecialLinear } from './recognize.ts';
import { SpecialLinearStep } from './special-linear-step.ts';
import type { Step } from './step.ts';

export interface Link {
  readonly step: Step;
  readonly section: Section;
}

/** With this few lines, any orbit is cheaper than a search for a submodule. */
const FEW_LINES = 16n;
/** With more lines than this, recognising SL(d,p) is cheaper than listing them. */
export const MANY_LINES = 1500n;
const BASE_CANDIDATES = 10;

export const determinantOn = (section: Section): Character<Residue> => ({
  action: section,
  units: primeFieldUnits(section.component.field),
  value: (matrix) => (matrix.length === 1 ? matrix[0] : section.matrices.determinant(matrix)),
  isTotal: true,
});

/**
 * Goes down a stabilizer chain until the group is upper unitriangular on a section. The group is known only
 * through a pool of random elements, so each step is exact for the group that the pool then generates.
 */
export class Triangularizer {
  readonly links: Link[] = [];
  /** Random elements of the group reached so far. */
  pool: readonly Element[];
  private readonly space: ResidueSpace;
  private readonly context: Context;

  constructor(space: ResidueSpace, pool: readonly Element[], context: Context) {
    this.space = space;
    this.pool = pool;
    this.context = context;
  }

  /** Returns the lines of a full flag of the section, from the bottom up, on each of which the group now acts trivially. */
  run(section: Section): Section[] {
    this.context.checkpoint();
    const { matrices, dimension, lineCount } = section;
    const images = this.pool.map((x) => section.act(x)).filter((image) => !matrices.isScalar(image));
    if (images.length === 0) {
      const lines = section.lines();
      this.takeCharacter(determinantOn(lines[0]), lines[0]);
      return lines;
    }
    const submodule = lineCount > FEW_LINES && findSubmodule(matrices, images, this.context.random);
    if (submodule) return section.split(submodule).flatMap((part) => this.run(part));
    if (lineCount > MANY_LINES && (this.takeTorus(section, images) || this.takeSpecialLinear(section))) {
      return section.lines();
    }
    const orbit =
      lineCount > MANY_LINES
        ? this.shortOrbit(section)
        : this.orbitOf(unitVector(matrices.ring, dimension, 0), section);
    if (orbit.index > 1n) this.take(orbit, section);
    return section.split([orbit.base]).flatMap((part) => this.run(part));
  }

  private take(step: Step, section: Section): void {
    const strip = (x: Element): Element => {
      this.context.checkpoint();
      const stripped = step.strip(x);
      ensure(stripped !== null, 'a step of the chain covers its own group');
      return stripped;
    };
    this.links.push({ step, section });
    this.pool = descend(this.space, this.pool, strip, this.context.random);
  }

  private takeCharacter<T>(character: Character<T>, section: Section): void {
    const step = CyclicStep.of(this.space, character, this.pool, this.context);
    if (step) this.take(step, section);
  }

  /** By Schur's lemma, a commutative irreducible group lies in a field, so it is cyclic. */
  private takeTorus(section: Section, images: readonly Flat[]): boolean {
    const { matrices } = section;
    const units = matrixFieldUnits(matrices);
    const commute = (a: Flat, b: Flat): boolean => sameFlat(matrices.multiply(a, b), matrices.multiply(b, a));
    if (!images.every((a) => images.every((b) => commute(a, b)) && isKilledBy(units, a, units.order))) return false;
    this.takeCharacter({ action: section, units, value: (matrix) => matrix, isTotal: false }, section);
    return true;
  }

  private takeSpecialLinear(section: Section): boolean {
    const { space, context } = this;
    this.takeCharacter(determinantOn(section), section);
    const sample = continueSampling(space, this.pool, context.random);
    const recognized = recognizeSpecialLinear({ space, action: section, sample, context });
    if (recognized) this.take(new SpecialLinearStep(space, section, recognized), section);
    return recognized !== null;
  }

  private request(base: Flat, section: Section): OrbitRequest {
    return { space: this.space, action: section, pool: this.pool, base, universe: section.lineCount };
  }

  private orbitOf(base: Flat, section: Section): OrbitStep {
    return OrbitStep.whole(this.request(base, section), this.context);
  }

  /** Eigenvectors have large stabilizers. Those for eigenvalues other than ±1 are isotropic for any invariant form. */
  private baseCandidates(section: Section): Flat[] {
    const { matrices, dimension } = section;
    const { ring } = matrices;
    const { random } = this.context;
    const sample = continueSampling(this.space, this.pool, random);
    const [best, others]: Flat[][] = [[], []];
    for (let attempt = 0; attempt < 4 * BASE_CANDIDATES && best.length < BASE_CANDIDATES; attempt++) {
      const image = section.act(sample());
      for (const value of someEigenvalues(matrices, image, random)) {
        const [vector] = kernelOf(matrices, matrices.minusScalar(image, value));
        (ring.multiply(value, value) === ring.one ? others : best).push(vector);
      }
    }
    return [...best, ...others, unitVector(ring, dimension, 0)].slice(0, BASE_CANDIDATES);
  }

  /** Short orbits have about 1, p or p² lines, so each of those lengths is tried on every candidate first. */
  private shortOrbit(section: Section): OrbitStep {
    const candidates = this.baseCandidates(section);
    const p = Number(section.component.prime);
    const limits = [1024, 2 * p + 2, 2 * (p + 1) ** 2].filter(
      (limit) => limit >= 1024 && 32 * limit < section.lineCount,
    );
    for (const limit of limits) {
      for (const base of candidates) {
        const orbit = OrbitStep.within(limit, this.request(base, section), this.context);
        if (orbit) return orbit;
      }
    }
    return this.orbitOf(candidates[0], section);
  }
}
