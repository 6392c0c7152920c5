import { findSubmodule } from '../../linear/meataxe.ts';
import { sameFlat, unitVector } from '../../linear/residue-matrix.ts';
import type { Flat } from '../../linear/ring.ts';
import { isKilledBy, matrixFieldUnits } from '../residues/discrete-log.ts';
import type { Pool } from '../residues/pool.ts';
import type { Section } from '../residues/section.ts';
import { findAlternatingForm, multiplierOn } from './alternating-form.ts';
import { chooseBase } from './choose-base.ts';
import type { Character } from './cyclic-step.ts';
import { CyclicStep, determinantOn } from './cyclic-step.ts';
import { moversOf, OrbitStep } from './orbit-step.ts';
import { recognizeClassical } from './recognize.ts';
import type { Step } from './step.ts';

/** A step, and the section on which it looks at the group. */
export interface Link {
  readonly step: Step;
  readonly section: Section;
}

/** With this few lines, any orbit is cheaper than a search for a submodule. */
const FEW_LINES = 16n;
/** With more lines than this, recognising SL(d,p) or Sp(d,p) is cheaper than listing them. */
export const MANY_LINES = 1500n;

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
    const movers = dimension === 1 ? [] : moversOf(elements, section);
    if (movers.length === 0) {
      const lines = section.lines();
      if (section.component.prime > 2n) this.take(CyclicStep.of(this.pool, determinantOn(lines[0])), lines[0]);
      return lines;
    }
    const { lineCount } = section;
    const images = movers.map(({ image }) => image);
    const submodule = lineCount > FEW_LINES && findSubmodule(matrices, images, context.random);
    if (submodule) return this.runInParts(section, submodule);
    if (lineCount > MANY_LINES && (this.takeTorus(section, images) || this.takeClassical(section))) {
      return section.lines();
    }
    const base = lineCount > MANY_LINES ? chooseBase(this.pool, section) : unitVector(matrices.ring, dimension, 0);
    // A failed recognition may have changed the pool.
    const orbit = OrbitStep.whole(this.pool, section, base, lineCount > MANY_LINES ? undefined : movers);
    if (orbit.index > 1n) this.take(orbit, section);
    return this.runInParts(section, matrices.rows(base));
  }

  private runInParts(section: Section, subspace: readonly Flat[]): Section[] {
    const [lower, upper] = section.split(subspace);
    return [...this.run(lower), ...this.run(upper)];
  }

  private take(step: Step | null, section: Section): boolean {
    if (!step) return false;
    this.links.push({ step, section });
    this.pool = this.pool.mixed().stripped(step);
    return true;
  }

  /** By Schur's lemma, a commutative irreducible group lies in a field, so it is cyclic. */
  private takeTorus(section: Section, images: readonly Flat[]): boolean {
    const { matrices } = section;
    const units = matrixFieldUnits(matrices);
    const commute = (a: Flat, b: Flat): boolean => sameFlat(matrices.multiply(a, b), matrices.multiply(b, a));
    if (!images.every((a) => images.every((b) => commute(a, b)) && isKilledBy(units, a, units.order))) return false;
    const character: Character<Flat> = {
      action: section,
      units,
      value: (matrix) => matrix,
      isInKernel: (matrix) => matrices.isIdentity(matrix),
      isTotal: false,
    };
    return this.take(CyclicStep.of(this.pool, character), section);
  }

  /** The kernel of the multiplier lies in Sp(d,p), and that of the determinant in SL(d,p). */
  private takeClassical(section: Section): boolean {
    const form = findAlternatingForm(this.pool, section);
    this.take(CyclicStep.of(this.pool, form ? multiplierOn(section, form) : determinantOn(section)), section);
    return this.take(recognizeClassical(this.pool, section, form), section);
  }
}
