import { specialLinear } from '../../ambient/special-linear.ts';
import type { Context } from '../../computation/context.ts';
import { Undecided } from '../../computation/failures.ts';
import type { Lazy } from '../../computation/lazy.ts';
import { lazy } from '../../computation/lazy.ts';
import type { CongruenceGroup } from '../../congruence/congruence-group.ts';
import { factorsOf, toFactors } from '../../congruence/order-factors.ts';
import type { Action, IntMatrix, IntVector } from '../../linear/integer-matrix.ts';
import type { CosetGraph } from '../../modular/coset-graph.ts';
import { LARGEST_GRAPH } from '../../modular/coset-graph.ts';
import type { Family, FamilyName } from '../../modular/family.ts';
import { familyContains, familyGenerators, familyGraph, familyIndex, recogniseFamily } from '../../modular/family.ts';
import type { GeneratorSource } from '../../modular/generator-list.ts';
import { generatorsOfGraph } from '../../modular/generator-list.ts';
import { signatureOfPreimage } from '../../modular/modular-curve.ts';
import { generatorsOfPreimage, graphOfPreimage } from '../../modular/preimage.ts';
import type { Signature } from '../../modular/signature.ts';
import type { WithLevel } from '../../modular/signature-formulas.ts';
import { familySignature } from '../../modular/signature-formulas.ts';
import { conjugate, fromRows, MINUS_ONE, S, T, toRows } from '../../modular/sl2.ts';
import { factor, multiplyOut } from '../../numbers/factor.ts';
import { abbreviate } from '../../numbers/integers.ts';
import type { Program } from '../../words/program.ts';
import type { Analysis, Membership, Page, Stabilizer, Summary, Transport } from './answers.ts';
import { ModularSubgroup, nameOfFamily, surfaceOf } from './modular.ts';
import type { Subgroup } from './subgroup.ts';
import { LevelSubgroup } from './with-level.ts';

/** What is known of the group without its coset graph. */
interface Congruences extends WithLevel {
  /** Also where the group was given by matrices. */
  readonly family: Family | null;
}

function ofFamily(family: Family, context: Context): Congruences {
  context.restOn('rule');
  return {
    index: familyIndex(family),
    levelFactors: family.powers,
    family,
    contains: (g) => familyContains(family, g),
  };
}

function ofMatrices(group: CongruenceGroup, context: Context): Congruences {
  const { index, levelFactors, generators } = group;
  const family = recogniseFamily(levelFactors, index, (named) =>
    generators.every((g) => familyContains(named, fromRows(g))),
  );
  return family
    ? ofFamily(family, context)
    : { index, levelFactors, family, contains: (g) => group.contains(toRows(g)) };
}

/**
 * A subgroup of SL(2,Z) that holds Γ(m) by definition. Formulas serve a named group, and a chain any other, so the coset
 * graph is built only for questions about the cosets themselves.
 */
export class ModularWithLevel extends ModularSubgroup implements Subgroup {
  private constructor(
    readonly modulus: bigint,
    private readonly isNamed: boolean,
    readonly members: Lazy<Congruences>,
    private readonly byChain: Lazy<LevelSubgroup>,
  ) {
    super();
  }

  static of(group: LevelSubgroup): ModularWithLevel {
    const members = lazy((context) => ofMatrices(group.congruence(context), context));
    return new ModularWithLevel(group.modulus, false, members, () => group);
  }

  static named(name: FamilyName, level: bigint): ModularWithLevel {
    const family = lazy((context): Family => ({ name, level, powers: factor(level, context) }));
    const members = lazy((context) => ofFamily(family(context), context));
    const byChain = lazy(
      (context) => new LevelSubgroup(specialLinear(2), familyGenerators(family(context), context).map(toRows), level),
    );
    return new ModularWithLevel(level, true, members, byChain);
  }

  readonly graph: Lazy<CosetGraph> = lazy((context) => {
    const { index, family } = this.members(context);
    if (index > LARGEST_GRAPH) {
      const cause = `The index is ${abbreviate(index)}, past the limit of ${LARGEST_GRAPH} for a coset graph`;
      throw new Undecided(`${cause}. Try a smaller level.`);
    }
    return family ? familyGraph(family, context) : graphOfPreimage(this.congruence(context).reduced.image, context);
  });

  readonly independent: Lazy<GeneratorSource> = lazy((context) => {
    const { index, family } = this.members(context);
    if (family && index <= LARGEST_GRAPH) return generatorsOfGraph(this.graph(context));
    return generatorsOfPreimage(this.congruence(context).reduced.image, context);
  });

  index(context: Context): bigint {
    return this.members(context).index;
  }

  level(context: Context): bigint {
    return multiplyOut(this.members(context).levelFactors);
  }

  generators(context: Context): readonly IntMatrix[] {
    return this.byChain(context).generators();
  }

  congruence(context: Context): CongruenceGroup {
    return this.byChain(context).congruence(context);
  }

  summary(context: Context): Summary {
    return this.byChain(context).summary(context);
  }

  private signature(context: Context): Signature | null {
    const { family } = this.members(context);
    if (family) return familySignature(family, context);
    return signatureOfPreimage(this.congruence(context).image, context, () => this.graph(context));
  }

  analyze(context: Context): Analysis {
    const { index, levelFactors, family, contains } = this.members(context);
    const level = this.level(context);
    const containsMinusOne = contains(MINUS_ONE);
    const signature = this.signature(context);
    const imageOrder = this.isNamed ? undefined : this.congruence(context).image.order;
    const indexFactors = factorsOf(index, 2, levelFactors, context);
    const holdsConjugates = (g: IntMatrix): boolean => [S, T].every((by) => contains(conjugate(fromRows(g), by)));
    return {
      n: 2,
      finiteIndex: 'finite',
      index,
      indexFactors,
      projectiveIndex: containsMinusOne ? index : index / 2n,
      containsMinusOne,
      isCongruence: true,
      level,
      levelFactors: toFactors(levelFactors),
      closure: { index, indexFactors, level },
      family: nameOfFamily(family),
      imageOrder,
      ambientOrder: imageOrder && imageOrder * index,
      isSpecialLinear: index === 1n,
      isNormal: family ? family.name === 'Gamma' || level === 1n : this.generators(context).every(holdsConjugates),
      ...(signature && surfaceOf(signature, containsMinusOne)),
    };
  }

  contains(matrix: IntMatrix, context: Context): Membership {
    if (this.isNamed) return { member: this.members(context).contains(fromRows(matrix)) };
    return this.byChain(context).contains(matrix, context);
  }

  transport(u: IntVector, v: IntVector, action: Action, context: Context): Transport {
    return this.byChain(context).transport(u, v, action, context);
  }

  stabilizer(u: IntVector, action: Action, page: Page, context: Context): Stabilizer {
    return this.byChain(context).stabilizer(u, action, page, context);
  }

  spell(members: readonly IntMatrix[], context: Context): { words: Program[] } {
    return this.byChain(context).spell(members, context);
  }
}
