import type { Ambient } from '../../ambient/ambient.ts';
import { isOverIntegers } from '../../ambient/ambient.ts';
import type { Context } from '../../computation/context.ts';
import { InvalidInput } from '../../computation/failures.ts';
import type { RationalMatrix } from '../../linear/rational-matrix.ts';
import { rationalDeterminant, transposeRational } from '../../linear/rational-matrix.ts';
import type { PermutationPair } from '../../modular/permutations.ts';
import { graphOfPermutations } from '../../modular/permutations.ts';
import { abs, content } from '../../numbers/integers.ts';
import { ModularByGraph } from '../kinds/modular-by-graph.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import { congruenceClosureOf } from '../lattice/closure.ts';
import { commutatorSubgroup } from '../lattice/commutator.ts';
import { conjugateSubgroup, transposeSubgroup } from '../lattice/conjugate.ts';
import { core } from '../lattice/core.ts';
import { join } from '../lattice/join.ts';
import { normalClosure } from '../lattice/normal-closure.ts';
import { normalizer } from '../lattice/normalizer.ts';
import type { GivenMatrix, GroupExpression } from './expression.ts';
import type { AnyGroup } from './fractions.ts';
import { byGenerators, conjugateOverQ, groupOf, hasFractions, intersectOverQ, overCommonLattice } from './fractions.ts';
import {
  elementaryGroup,
  embedded,
  familyGroup,
  gammaH,
  groupOfConditions,
  namedParabolic,
  requireDivisor,
  thetaGroup,
  wholeGroup,
} from './named.ts';
import { elementFor } from './residues.ts';
import { requireSymplecticMeaning } from './symplectic.ts';
import type { Generated } from './walk.ts';
import { asGenerated } from './walk.ts';

const UNARY = { core, normalizer, normalClosure, closure: congruenceClosureOf } as const;

/** Turns expressions into groups. A name for a group may occur many times in a text, and is worked out once. */
class Evaluator {
  private readonly known = new Map<GroupExpression, AnyGroup>();

  constructor(
    private readonly ambient: Ambient,
    private readonly context: Context,
  ) {}

  evaluate(expression: GroupExpression): AnyGroup {
    this.context.checkpoint();
    try {
      const group = this.known.get(expression) ?? this.construct(expression);
      this.known.set(expression, group);
      return group;
    } catch (error) {
      const isPlaced = !(error instanceof InvalidInput) || error.place?.start !== undefined || error.place?.matrix;
      throw isPlaced ? error : new InvalidInput(error.message, expression.place);
    }
  }

  private construct(expression: GroupExpression): AnyGroup {
    const { ambient, context } = this;
    if (ambient.form) requireSymplecticMeaning(expression, context);
    switch (expression.kind) {
      case 'generated':
      case 'plusMinus':
        return this.generate(asGenerated(expression, ambient.n) as Generated);
      case 'family':
        return familyGroup(ambient, expression.name, expression.level, context);
      case 'parabolic':
        return namedParabolic(ambient, expression.name, expression.level, context);
      case 'gammaH':
        return gammaH(ambient, expression.level, expression.units, context);
      case 'elementary':
        return elementaryGroup(ambient, expression.level);
      case 'theta':
        return thetaGroup(ambient, context);
      case 'whole':
        return wholeGroup(ambient, expression, context);
      case 'conditions':
        return groupOfConditions(ambient, expression.congruences, context);
      case 'permutations':
        return this.stabilizerOfOne(expression.permutations);
      case 'intersection':
        return intersectOverQ(this.evaluate(expression.left), this.evaluate(expression.right), context);
      case 'commutator': {
        const pair = [this.evaluate(expression.left), this.evaluate(expression.right)];
        return overCommonLattice(pair, ([a, b]) => commutatorSubgroup(a, b, context), context);
      }
      case 'conjugate':
        return this.conjugate(this.evaluate(expression.group), expression.by);
      case 'transpose': {
        const group = this.evaluate(expression.group);
        return hasFractions(group)
          ? { ...group, matrices: group.matrices.map(transposeRational) }
          : transposeSubgroup(group, context);
      }
      default: {
        const operation = UNARY[expression.kind];
        return overCommonLattice([this.evaluate(expression.group)], ([group]) => operation(group, context), context);
      }
    }
  }

  private generate({ matrices: given, groups, modulus }: Generated): AnyGroup {
    const { ambient, context } = this;
    const { characteristic } = ambient;
    if (modulus !== null) requireDivisor(ambient, modulus);
    context.stage('checking the determinants');
    const matrices = given.map((matrix, i) => elementFor(ambient, matrix, i, modulus, context));
    const own = groupOf({ ambient, matrices, modulus: characteristic || modulus });
    const isRestricted = modulus !== null && modulus < characteristic;
    if (groups.length === 0 && !isRestricted) return own;
    const parts = groups.map((group) => this.evaluate(group));
    if (isRestricted) parts.push(familyGroup(ambient, 'Gamma', modulus, context));
    if (matrices.length > 0 || (modulus !== null && characteristic === 0n)) parts.unshift(own);
    if (parts.length === 1) return parts[0];
    if (!parts.some(hasFractions)) return join(parts as Subgroup[], context);
    const lists = parts.map((part) => byGenerators(part, context));
    const common = content(lists.map((list) => list.modulus ?? 0n));
    return { ambient, matrices: lists.flatMap((list) => list.matrices), modulus: common || null };
  }

  private stabilizerOfOne({ s, t }: PermutationPair): Subgroup {
    const { ambient, context } = this;
    if (ambient.n !== 2 || !isOverIntegers(ambient)) {
      throw new InvalidInput('A pair of permutations describes a subgroup of SL(2,Z) only.');
    }
    return embedded(new ModularByGraph({ graph: graphOfPermutations(s, t, 'permutations') }), ambient, context);
  }

  private conjugate(group: AnyGroup, { matrix, place }: GivenMatrix): AnyGroup {
    const { ambient, context } = this;
    const { numerator } = rationalDeterminant(matrix, context);
    const by: RationalMatrix | null = numerator === 0n ? null : ambient.entries(matrix);
    if (!by) throw new InvalidInput('The conjugating matrix has no inverse.', place);
    const staysInside = !isOverIntegers(ambient) || (by.denominator === 1n && abs(numerator) === 1n);
    if (staysInside && !hasFractions(group)) return conjugateSubgroup(group, by.numerators, context);
    return conjugateOverQ(group, by, context);
  }
}

/** A fault is placed at the innermost part of the expression that has a place. */
export const evaluate = (expression: GroupExpression, ambient: Ambient, context: Context): AnyGroup =>
  new Evaluator(ambient, context).evaluate(expression);
