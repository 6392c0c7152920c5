import type { Ambient } from '../../ambient/ambient.ts';
import { isOverIntegers } from '../../ambient/ambient.ts';
import { withinSteps } from '../../computation/budget.ts';
import type { Context } from '../../computation/context.ts';
import type { Lazy } from '../../computation/lazy.ts';
import { lazy, Recent } from '../../computation/lazy.ts';
import { STEPS_PER_MS } from '../../computation/limits.ts';
import { CongruenceGroup } from '../../congruence/congruence-group.ts';
import { defectBound, evidentDefect, isNormal, iteratedClosures } from '../../congruence/normality.ts';
import { factorsOf, toFactors } from '../../congruence/order-factors.ts';
import { leastSeparating } from '../../congruence/separating-modulus.ts';
import { wordModulo } from '../../congruence/words.ts';
import { glLevelOf } from '../../finite/chain/level.ts';
import type { Action, IntMatrix, IntVector } from '../../linear/integer-matrix.ts';
import { modularCurveOf } from '../../modular/modular-curve.ts';
import { genusOf } from '../../modular/signature.ts';
import { factor } from '../../numbers/factor.ts';
import { bitLength } from '../../numbers/integers.ts';
import type { OrbitOfVector } from '../../orbits/vector-action.ts';
import { orbitOfVector, separatingModulus } from '../../orbits/vector-action.ts';
import type { Program } from '../../words/program.ts';
import type { Analysis, Containment, Figures, Membership, Page, Stabilizer, Summary, Transport } from './answers.ts';
import type { Subgroup } from './subgroup.ts';
import { allGenerators, containmentOf } from './subgroup.ts';

/** A series of hundreds of terms must not cost the user the index, so the defect has a budget of its own. */
const DEFECT_STEPS = 3000 * STEPS_PER_MS;
/** A short word is looked for among the first members only, as each search takes milliseconds. */
const SHORT_WORDS_SOUGHT = 12;
const VECTORS_KEPT = 6;

/** ⟨S, Γ(m)⟩, or a subgroup of a finite ambient group. One stabilizer chain modulo m answers every question. */
export class LevelSubgroup implements Subgroup {
  readonly congruence: Lazy<CongruenceGroup>;
  private readonly orbits = new Recent<OrbitOfVector>(VECTORS_KEPT);
  private readonly stabilizers = new Recent<ReturnType<OrbitOfVector['stabilizer']>>(VECTORS_KEPT);

  constructor(
    readonly ambient: Ambient,
    private readonly given: readonly IntMatrix[],
    readonly modulus: bigint,
    known?: CongruenceGroup,
  ) {
    this.congruence = lazy((context) => known ?? this.build(context));
  }

  static of(group: CongruenceGroup): LevelSubgroup {
    return new LevelSubgroup(group.ambient, group.generators, group.modulus, group);
  }

  private build(context: Context): CongruenceGroup {
    context.stage('factoring the modulus');
    const factored = factor(this.modulus, context);
    context.stage('building the stabilizer chain');
    return CongruenceGroup.generate(this.ambient, factored, this.given, context);
  }

  generators(): readonly IntMatrix[] {
    return this.given;
  }

  private figures(context: Context): Figures {
    const { n, index, level, image, modulusFactors } = this.congruence(context);
    const order = isOverIntegers(this.ambient) ? undefined : image.order;
    return { index, indexFactors: factorsOf(index, n, modulusFactors, context), level, order };
  }

  summary(context: Context): Summary {
    return { generators: this.given, modulus: this.modulus, ...this.figures(context) };
  }

  analyze(context: Context): Analysis {
    const group = this.congruence(context);
    const { n, index, level, image } = group;
    const { indexFactors, order } = this.figures(context);
    const analysis: Analysis = {
      n,
      finiteIndex: 'finite',
      index,
      indexFactors,
      level,
      order,
      levelFactors: toFactors(group.levelFactors),
      imageOrder: image.order,
      ambientOrder: image.order * index,
      isSpecialLinear: this.ambient.form ? undefined : level === 1n,
    };
    if (this.ambient.name === 'GL(n,Z/m)') Object.assign(analysis, curveFigures(group, context));
    if (n >= 3) Object.assign(analysis, normalStructure(group, context));
    else if (!isOverIntegers(this.ambient)) analysis.isNormal = isNormal(group);
    return analysis;
  }

  contains(matrix: IntMatrix, context: Context): Membership {
    const group = this.congruence(context);
    if (group.contains(matrix)) return { member: true };
    context.stage('looking for the least modulus that shows it');
    const separates = (divisor: bigint): boolean => !group.imageModulo(divisor, context).contains(matrix);
    return { member: false, separatingModulus: leastSeparating(group.reduced.modulusFactors, separates) };
  }

  includes(other: Subgroup, context: Context): Containment {
    const group = this.congruence(context);
    return containmentOf(allGenerators(other, context), (g) => group.contains(g), context);
  }

  private orbitOf(u: IntVector, action: Action, context: Context): OrbitOfVector {
    return this.orbits.recall([u, action], context, (own) => orbitOfVector(this.congruence(own), u, action, own));
  }

  transport(u: IntVector, v: IntVector, action: Action, context: Context): Transport {
    const { elementTo, blocks } = this.orbitOf(u, action, context);
    const element = elementTo(v, context);
    if (element) return { sameOrbit: true, element, blocks };
    const modulus = separatingModulus(this.congruence(context), [u, v], action, context);
    return { sameOrbit: false, reason: 'residues', separatingModulus: modulus, blocks };
  }

  stabilizer(u: IntVector, action: Action, { offset, limit }: Page, context: Context): Stabilizer {
    const { figures, list } = this.stabilizers.recall([u, action], context, (own) =>
      this.orbitOf(u, action, own).stabilizer(own),
    );
    const { generators, more } = list(offset, offset + limit, context);
    return { generators, complete: offset === 0 && !more, more, ...figures };
  }

  spell(members: readonly IntMatrix[], context: Context): { words: Program[] } {
    const group = this.congruence(context);
    const words = members.map((g, i) => {
      context.checkpoint();
      return wordModulo(group, g, i < SHORT_WORDS_SOUGHT);
    });
    return { words };
  }
}

function curveFigures({ n, image }: CongruenceGroup, context: Context): Partial<Analysis> {
  const curve = n === 2 ? modularCurveOf(image, context) : null;
  return { glLevel: glLevelOf(image, context), ...(curve && { genus: genusOf(curve), cuspCount: curve.cuspCount }) };
}

export function normalStructure(group: CongruenceGroup, context: Context): Partial<Analysis> {
  const bound = defectBound(group);
  // The paper's criteria are stated in ℓ, and do not hold in Sp.
  const scalarLevel = group.ambient.form ? undefined : group.scalarLevel;
  const criteria: Partial<Analysis> = { scalarLevel, isNormal: isNormal(group), isSubnormal: bound !== null };
  if (bound === null) return criteria;
  const exact = evidentDefect(group, bound) ?? defectBySeries(group, context);
  return Object.assign(criteria, { defectBound: BigInt(bound), defect: exact === null ? undefined : BigInt(exact) });
}

function defectBySeries(group: CongruenceGroup, context: Context): number | null {
  context.stage('following the subnormal series');
  const size = { n: group.n, bits: bitLength(group.level) };
  const steps = Math.min(DEFECT_STEPS, context.mostSteps / 2);
  return withinSteps(steps, size, context, (own) => iteratedClosures(group, own).length);
}
