import type { Ambient } from '../../ambient/ambient.ts';
import type { Context } from '../../computation/context.ts';
import { unchecked } from '../../computation/context.ts';
import { InvalidInput } from '../../computation/failures.ts';
import { CongruenceGroup } from '../../congruence/congruence-group.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import type { RationalMatrix } from '../../linear/rational-matrix.ts';
import { rationalMatrix, toEntries } from '../../linear/rational-matrix.ts';
import { principalSpanningSet } from '../../linear/standard-generators.ts';
import { factor } from '../../numbers/factor.ts';
import { abbreviate } from '../../numbers/integers.ts';
import type { Rational } from '../../numbers/rational.ts';
import { abbreviateFraction } from '../../numbers/rational.ts';
import type { Program } from '../../words/program.ts';
import { toProgram } from '../../words/program.ts';
import { subgroupFrom } from '../kinds/choose-kind.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import type { LatticeBasis, NotIntegral } from './integralize.ts';
import { integralize } from './integralize.ts';

/** ⟨matrices, Γ(modulus)⟩. The matrices keep the equations of the ambient group, but may have fractions. */
export interface ByGenerators {
  readonly ambient: Ambient;
  readonly matrices: readonly RationalMatrix[];
  readonly modulus: bigint | null;
}

/** Each of two groups preserves a lattice, but none is preserved by both. So neither lies in the other. */
export class NoCommonLattice extends InvalidInput {}

/** The spanning set is dense in Γ(n,m), also for n = 2, so it has the same invariant lattices and the same images. */
export const withPrincipal = ({ ambient, matrices, modulus }: ByGenerators): RationalMatrix[] => [
  ...matrices,
  ...(modulus === null ? [] : principalSpanningSet(ambient.n, modulus).map((matrix) => rationalMatrix(matrix))),
];

/**
 * The lattice L lies between Zⁿ and Zⁿ/e, where e is the conjugator's denominator. So Γ(m·e) of L lies in the given
 * Γ(m). The rest of that Γ(m) is no longer principal, and its generators follow the given ones where they are needed.
 */
function inBasis(
  given: ByGenerators,
  { conjugator }: LatticeBasis,
  conjugates: IntMatrix[],
  context: Context,
): Subgroup {
  const { ambient } = given;
  if (given.modulus === null) return subgroupFrom(ambient, conjugates, null, conjugator.denominator);
  const modulus = given.modulus * conjugator.denominator;
  const own = conjugates.slice(0, given.matrices.length);
  // Sampling can only make the list longer than it need be.
  const alone = CongruenceGroup.generate(ambient, factor(modulus, context), own, unchecked(context));
  return subgroupFrom(ambient, [...own, ...conjugates.slice(own.length).filter((g) => !alone.contains(g))], modulus);
}

const withTrace = ({ trace }: NotIntegral): string => `an element of trace ${abbreviateFraction(trace)}`;

/** Says which part of the input is to blame: a group's generators, its modulus, or the pair. */
function refuse(groups: readonly ByGenerators[], together: NotIntegral, context: Context): never {
  for (const [i, group] of groups.entries()) {
    const { n } = group.ambient;
    const [field, name] = i === 0 ? ['group', 'The group'] : ['other', 'The other group'];
    const alone = integralize(n, group.matrices, context);
    if (!alone.integral) {
      const message = `${name} has ${withTrace(alone)}, so no change of basis takes it into SL(${n},Z).`;
      throw new InvalidInput(message, { field: `${field}.generators` });
    }
    const whole = integralize(n, withPrincipal(group), context);
    if (whole.integral) continue;
    const advice = `Leave the modulus out, or take a multiple of ${abbreviate(alone.conjugator.denominator)}.`;
    const cause = `has ${withTrace(whole)} once Γ(${abbreviate(group.modulus as bigint)}) is added`;
    throw new InvalidInput(`${name} ${cause}, so it fits in no copy of SL(${n},Z). ${advice}`, {
      field: `${field}.modulus`,
    });
  }
  const message = `Together the two groups give ${withTrace(together)}, so no one change of basis makes both integral.`;
  throw new NoCommonLattice(message, { field: 'other' });
}

/** Groups with fractions, in a basis of one lattice that all of them preserve. */
export function inCommonLattice(
  given: readonly ByGenerators[],
  context: Context,
): { basis: LatticeBasis; groups: Subgroup[] } {
  const lists = given.map(withPrincipal);
  const basis = integralize(given[0].ambient.n, lists.flat(), context);
  if (!basis.integral) refuse(given, basis, context);
  const conjugates = [...basis.generators];
  return {
    basis,
    groups: given.map((group, i) => inBasis(group, basis, conjugates.splice(0, lists[i].length), context)),
  };
}

export interface Integralization {
  integral: boolean;
  conjugator?: Rational[][];
  /** conjugator⁻¹·s·conjugator for each generator s. */
  generators?: IntMatrix[];
  /** An element whose trace is not an integer. It has no word if it needs elements of Γ(n,modulus). */
  witness?: { matrix: Rational[][]; trace: Rational; word?: Program };
}

/** Without `isExact`, lifts stand in for some of the generators, so a word over them would not hold over Z. */
export function integralization(group: ByGenerators, isExact: boolean, context: Context): Integralization {
  const { ambient } = group;
  const count = group.matrices.length;
  const alone = integralize(ambient.n, group.matrices, context);
  const found =
    alone.integral && group.modulus !== null ? integralize(ambient.n, withPrincipal(group), context) : alone;
  if (found.integral)
    return {
      integral: true,
      conjugator: toEntries(found.conjugator, context),
      generators: found.generators.slice(0, count),
    };
  const word = alone.integral || !isExact ? undefined : { exact: true, lines: toProgram(found.word, count) };
  return { integral: false, witness: { matrix: toEntries(found.matrix, context), trace: found.trace, word } };
}
