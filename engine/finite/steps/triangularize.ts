import { findSubmodule, kernelOf, someEigenvalues } from '../../linear/meataxe.ts';
import { sameFlat, unitVector } from '../../linear/residue-matrix.ts';
import type { Flat } from '../../linear/ring.ts';
import { isKilledBy, matrixFieldUnits } from '../residues/discrete-log.ts';
import type { Pool } from '../residues/pool.ts';
import type { Section } from '../residues/section.ts';
import { CyclicStep, determinantOn } from './cyclic-step.ts';
import { OrbitStep } from './orbit-step.ts';
import { recognizeSpecialLinear } from './recognize.ts';
import type { Step } from './step.ts';

/** A step, and the section on which it looks at the group. */
export interface Link {
  readonly step: Step;
  readonly section: Section;
}

/** With this few lines, any orbit is cheaper than a search for a submodule. */
const FEW_LINES = 16n;
/** With more lines than this, recognising SL(d,p) is cheaper than listing them. */
export const MANY_LINES = 1500n;
const BASE_CANDIDATES = 10;

/**
 * Finds steps that lead from a group down to a subgroup that is upper unitriangular on a section. Each step is exact
 * for the group that the pool generates at that time.
 */
export class Triangularizer {
  readonly links: Link[] = [];

  /** `pool` always stands for the subgroup reached so far. */
  constructor(public pool: Pool) {}

  /**
   * Returns sections of dimension 1 that make up the given one, from the bottom up. The group is now trivial on each.
   */
  run(section: Section): Section[] {
    const { elements, context } = this.pool;
    context.checkpoint();
    const { matrices, dimension } = section;
    const images = dimension === 1 ? [] : elements.map((x) => section.act(x)).filter((a) => !matrices.isScalar(a));
    if (images.length === 0) {
      const lines = section.lines();
      this.take(CyclicStep.of(this.pool, determinantOn(lines[0])), lines[0]);
      return lines;
    }
    const { lineCount } = section;
    const submodule = lineCount > FEW_LINES && findSubmodule(matrices, images, context.random);
    if (submodule) return this.runInParts(section, submodule);
    if (lineCount > MANY_LINES && (this.takeTorus(section, images) || this.takeSpecialLinear(section))) {
      return section.lines();
    }
    const orbit =
      lineCount > MANY_LINES
        ? this.shortOrbit(section)
        : OrbitStep.whole(this.pool, section, unitVector(matrices.ring, dimension, 0));
    if (orbit.index > 1n) this.take(orbit, section);
    return this.runInParts(section, [orbit.base]);
  }

  private runInParts(section: Section, subspace: readonly Flat[]): Section[] {
    const [lower, upper] = section.split(subspace);
    return this.run(lower).concat(this.run(upper));
  }

  private take(step: Step | null, section: Section): boolean {
    if (!step) return false;
    this.links.push({ step, section });
    this.pool = this.pool.stripped((x) => step.strip(x));
    return true;
  }

  /** By Schur's lemma, a commutative irreducible group lies in a field, so it is cyclic. */
  private takeTorus(section: Section, images: readonly Flat[]): boolean {
    const { matrices } = section;
    const units = matrixFieldUnits(matrices);
    const commute = (a: Flat, b: Flat): boolean => sameFlat(matrices.multiply(a, b), matrices.multiply(b, a));
    if (!images.every((a) => images.every((b) => commute(a, b)) && isKilledBy(units, a, units.order))) return false;
    const character = { action: section, units, value: (matrix: Flat): Flat => matrix, isTotal: false };
    return this.take(CyclicStep.of(this.pool, character), section);
  }

  private takeSpecialLinear(section: Section): boolean {
    this.take(CyclicStep.of(this.pool, determinantOn(section)), section);
    return this.take(recognizeSpecialLinear(this.pool, section), section);
  }

  /**
   * Lines that may have short orbits. An eigenvector is fixed by at least one element, and if its eigenvalue is not ±1
   * it is isotropic for any form that the group preserves.
   */
  private baseCandidates(section: Section): Flat[] {
    const { matrices, dimension } = section;
    const { ring } = matrices;
    const { random } = this.pool.context;
    const sample = this.pool.sampler();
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
        const orbit = OrbitStep.within(limit, this.pool, section, base);
        if (orbit) return orbit;
      }
    }
    return OrbitStep.whole(this.pool, section, candidates[0]);
  }
}
