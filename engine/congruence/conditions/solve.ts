import type { Ambient } from '../../ambient/ambient.ts';
import { isOverIntegers } from '../../ambient/ambient.ts';
import { SL, specialLinear } from '../../ambient/special-linear.ts';
import type { Context } from '../../computation/context.ts';
import { unchecked } from '../../computation/context.ts';
import { ensure, InvalidInput, Undecided } from '../../computation/failures.ts';
import type { FiniteGroup } from '../../finite/chain/finite-group.ts';
import { ResidueSpace } from '../../finite/residues/residue-space.ts';
import { fullPreimage } from '../../finite/stabilizers/subgroups.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import { buildMatrix, determinant } from '../../linear/integer-matrix.ts';
import { primitiveCount } from '../../modular/projective-line.ts';
import { factor, factorDivisor } from '../../numbers/factor.ts';
import { abbreviate, content, idempotent, lcm, mod, product, valuation } from '../../numbers/integers.ts';
import { CongruenceGroup } from '../congruence-group.ts';
import { lessonFrom, smallCounterexample } from './counterexample.ts';
import type { LinearCongruence } from './linear-congruence.ts';
import { breachBy, firstBroken } from './linear-congruence.ts';
import type { Determinants } from './local-conditions.ts';
import { LocalConditions } from './local-conditions.ts';
import type { MatrixModule } from './matrix-module.ts';
import { leastChanges, plainSolutions } from './plain-solutions.ts';
import { countInvertible, UnitGroup } from './unit-group.ts';

export interface Solutions {
  /** Over Z, the residues of the solutions of determinant 1. In a finite ambient group, all solutions. */
  readonly image: FiniteGroup;
  /** The same group with small generators, where those are at hand. */
  readonly plain?: CongruenceGroup;
  /** In GL(n,Z): a solution of determinant −1, if there is one. */
  readonly reflection?: IntMatrix;
}

/** SL(n,Z) maps onto each SL(n,Z/m), so the solutions form a group exactly when they do modulo each prime power. */
class Conditions {
  readonly locals: LocalConditions[];
  readonly modulus: bigint;

  constructor(
    private readonly ambient: Ambient,
    private readonly congruences: readonly LinearCongruence[],
    private readonly context: Context,
  ) {
    this.modulus = congruences.reduce((common, { modulus }) => lcm(common, modulus), 1n);
    this.locals = factor(this.modulus, context).map(
      (power) => new LocalConditions(ambient.n, power, congruences, context),
    );
  }

  /** An element of the ambient group with the given residue at each prime power. */
  lift(residues: readonly IntMatrix[]): IntMatrix {
    const { ambient, modulus, locals } = this;
    const { n, characteristic } = ambient;
    // At the other primes of a finite ambient group, the element is the identity.
    const whole = isOverIntegers(ambient) ? modulus : characteristic;
    const weights = locals.map(({ power }) => idempotent(power.prime ** BigInt(valuation(whole, power.prime)), whole));
    const glued = buildMatrix(n, (i, j) => {
      const one = ambient.identity[i][j];
      return mod(
        residues.reduce((sum, g, k) => sum + weights[k] * (g[i][j] - one), one),
        whole,
      );
    });
    return ambient.lift(glued, whole);
  }

  private refusal(pair: readonly IntMatrix[] | null): Error {
    const { ambient, congruences, context, modulus } = this;
    const shown = smallCounterexample(ambient.n, congruences, context) ?? pair;
    if (shown) return new InvalidInput(lessonFrom(shown, congruences));
    return new Undecided(
      `It could not be decided whether these conditions give a group: no rule applies, and modulo ${abbreviate(modulus)} ` +
        'there are too many matrices to try. Search longer, or add the conditions that follow from the determinant.',
    );
  }

  /** The span J at each prime power. Throws unless the solutions form a group. `reflections` have determinant −1. */
  spans(determinants: Determinants, reflections?: readonly IntMatrix[]): MatrixModule[] {
    const spans = this.locals.map((local, k) => {
      const verdict = local.judge(determinants, this.context);
      if (!verdict || 'span' in verdict) return verdict?.span;
      const identities = this.locals.map(() => this.ambient.identity);
      const lifted = verdict.pair.map((g) => {
        const reverses = (determinant(g) - 1n) % local.q !== 0n;
        return this.lift((reverses && reflections ? reflections : identities).with(k, g));
      });
      throw this.refusal(lifted);
    });
    if (spans.every((span) => span !== undefined)) return spans;
    throw this.refusal(null);
  }

  /**
   * The solutions in SL(n,Z), if the plain ones generate them. An entry on the diagonal that can change alone gives many
   * determinants, and so a multiple of the order, which proves a chain that reaches it.
   */
  plainGroup(spans: readonly MatrixModule[]): CongruenceGroup | undefined {
    const { ambient, congruences, context, locals } = this;
    if (!locals.every(({ isClosed }) => isClosed)) return undefined;
    const changes = leastChanges(ambient.n, congruences);
    const diagonal = content(changes.map((row, i) => row[i]));
    const powers = locals.map(({ power }) => power);
    const determinants = primitiveCount(1n, powers) / primitiveCount(1n, factorDivisor(diagonal, powers));
    const bound =
      product(spans.map((span, k) => countInvertible(span, powers[k].prime, context.random))) / determinants;
    const generators =
      this.modulus === 1n ? ambient.principalGenerators(1n) : plainSolutions(changes, congruences, powers, context);
    ensure(
      generators.every((g) => !firstBroken(congruences, g)),
      'the generators satisfy the conditions',
    );
    const group = CongruenceGroup.generate(specialLinear(ambient.n), powers, generators, unchecked(context), bound);
    return group.image.order === bound ? group : undefined;
  }

  /** The solutions of determinant −1 must fill one coset of the others, or be missing at some prime power. */
  reflection(groups: () => readonly UnitGroup[]): IntMatrix | undefined {
    const { ambient, congruences, context } = this;
    const mirrors = ambient.identity.map((row, i) => ambient.identity.with(i, row.with(i, -1n)));
    const mirror = mirrors.find((g) => !firstBroken(congruences, g));
    const found = this.locals.map(
      (local, k) => mirror ?? (local.isClosed ? groups()[k].withDeterminant(-1n) : local.searchFor(-1n, context)),
    );
    if (found.includes(null)) return undefined;
    if (!found.every((g): g is IntMatrix => g !== undefined)) throw this.refusal(null);
    this.spans([1n, -1n], found);
    return mirror ?? this.lift(found);
  }
}

/**
 * The elements of the ambient group that satisfy the congruences. Throws unless they form a group.
 * Precondition: in a finite ambient group, each modulus divides the characteristic.
 */
export function solveConditions(
  ambient: Ambient,
  congruences: readonly LinearCongruence[],
  context: Context,
): Solutions {
  const breach = breachBy(congruences, ambient.identity);
  if (breach)
    throw new InvalidInput(`These conditions give no group, as the identity does not satisfy them: ${breach}.`);
  context.stage('solving the conditions');
  context.restOn('rule');
  const conditions = new Conditions(ambient, congruences, context);
  const powers = conditions.locals.map(({ power }) => power);
  const spans = conditions.spans(isOverIntegers(ambient) ? [1n] : 'units');
  let units: UnitGroup[] | undefined;
  const groups = (): UnitGroup[] => {
    units ??= spans.map((span, k) => new UnitGroup(span, powers[k], context));
    return units;
  };
  if (!isOverIntegers(ambient)) {
    const space = new ResidueSpace(ambient.n, factor(ambient.characteristic, context));
    return {
      image: fullPreimage(
        space,
        ambient.scheme,
        groups().map(({ general }) => general),
        context,
      ),
    };
  }
  const reflection = ambient.name === 'SL(n,Z)' ? undefined : conditions.reflection(groups);
  const plain = conditions.plainGroup(spans);
  if (plain) return { image: plain.image, plain, reflection };
  const special = groups().map((group) => group.special());
  return { image: fullPreimage(new ResidueSpace(ambient.n, powers), SL, special, context), reflection };
}
