import type { Ambient } from '../../ambient/ambient.ts';
import { hasCongruences, refuseCongruences } from '../../ambient/symplectic.ts';
import type { Thinness } from '../../certificates/thinness.ts';
import { withinSteps } from '../../computation/budget.ts';
import { type Context, unchecked } from '../../computation/context.ts';
import type { Fact, Proof } from '../../computation/fact.ts';
import { certaintyOf, establish, provedBy, relyOn } from '../../computation/fact.ts';
import { OutOfTime, Undecided, unlessUndecided } from '../../computation/failures.ts';
import { lazy } from '../../computation/lazy.ts';
import { STEPS_PER_MS } from '../../computation/limits.ts';
import type { Search } from '../../computation/search.ts';
import { remembered, searchFor } from '../../computation/search.ts';
import { factorsOf, toFactors } from '../../congruence/order-factors.ts';
import { congruenceClosure, exceptionalPrimes } from '../../density/closure.ts';
import { type Density, decideDensity } from '../../density/density.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import { transpose } from '../../linear/integer-matrix.ts';
import { primitive } from '../../linear/span.ts';
import { abbreviate, bitLength } from '../../numbers/integers.ts';
import { type IndexProof, proveFiniteIndex } from '../../proofs/finite-index.ts';
import { reduceGroup } from '../../proofs/reduced-group.ts';
import type { FiniteMatrixGroup } from '../../small/finite-matrix-group.ts';
import type { IndexVerdict } from '../../thin/index-race.ts';
import { indexRace } from '../../thin/index-race.ts';
import type { ThinnessObstacle } from '../../thin/prove-thin.ts';
import { proveThin } from '../../thin/prove-thin.ts';
import { type ExactElement, generatorElement, identityElement } from '../../words/exact-element.ts';
import type { ClosureAnalysis } from './answers.ts';
import { offeredProof } from './offered.ts';
import { SmallFacts } from './small-facts.ts';
import { LevelSubgroup } from './with-level.ts';

const VERIFYING_STEPS = 200 * STEPS_PER_MS;

const groundOf = ({ method }: IndexProof): Proof => (method === 'cosets' ? 'coset table' : 'transvections');

/**
 * What is known of H = ⟨S⟩ for n ≥ 3. Congruences show only its closure, the least subgroup of finite index above it.
 * H either equals its closure or has infinite index, and only a search for a proof can tell which.
 */
export class ClosureFacts {
  readonly small: SmallFacts;
  /** False for a form that is not unimodular. Then there is no closure, though a proof of finite index may be found. */
  readonly hasCongruences: boolean;
  /** The first of the job's certificates that passes its check for this group. Its words refer to `whole`. */
  private readonly offered: (context: Context) => IndexVerdict | null;

  /** For generators that had fractions, a level times `denominator` is a modulus in the user's coordinates. */
  constructor(
    readonly ambient: Ambient,
    readonly generators: readonly IntMatrix[],
    readonly denominator: bigint,
    /** For the special part of a subgroup of GL(n,Z), the generators of that. Thinness is proved for them. */
    readonly whole = generators,
  ) {
    this.small = new SmallFacts(ambient.n, () => generators);
    this.hasCongruences = hasCongruences(ambient);
    this.offered = offeredProof({ generators: whole, form: ambient.form });
  }

  readonly elements = lazy((context): ExactElement[] => {
    const elements = this.generators.map((matrix, i) => {
      context.checkpoint();
      return generatorElement(matrix, i, context);
    });
    return elements.length > 0 ? elements : [identityElement(this.ambient.n)];
  });

  readonly density = lazy((context): Density => {
    context.restOn('rule');
    const matrix = this.small.form(context);
    if (matrix) return { dense: false, obstruction: { kind: 'finite', matrix } };
    const flag = this.small.triangular(context)?.basis;
    if (flag) return { dense: false, obstruction: { kind: 'subspace', basis: [primitive(transpose(flag)[0])] } };
    return decideDensity(this.ambient, this.elements(context), context);
  });

  /** Null for a group that is not dense. Its words are words over S. */
  readonly closure = lazy((context): LevelSubgroup | null => {
    if (!this.hasCongruences) refuseCongruences();
    const density = this.density(context);
    return density.dense
      ? LevelSubgroup.of(congruenceClosure(this.ambient, this.generators, density.suspects(context), context))
      : null;
  });

  readonly reduced = remembered((context) => reduceGroup(this.ambient.n, this.elements(context)));

  private *searchForThinness(report: (obstacle: ThinnessObstacle) => void, context: Context): Search<Thinness | null> {
    const { whole } = this;
    const isOwn = whole === this.generators;
    const elements = isOwn ? this.elements(context) : whole.map((g, i) => generatorElement(g, i, context));
    const group = yield* isOwn ? this.reduced(context) : reduceGroup(this.ambient.n, elements);
    return yield* proveThin(elements, group, report, context);
  }

  private readonly searchForProof = indexRace(
    (report, context) => {
      const index = this.hasCongruences ? (this.closure(context) as LevelSubgroup).congruence(context).index : null;
      return proveFiniteIndex(this.ambient, this.elements(context), index, context, report, () =>
        this.reduced(context),
      );
    },
    (report, context) => this.searchForThinness(report, context),
  );

  /** Ping-pong needs no closure, so it may still settle a group whose closure is out of reach. Throws the error if not. */
  private thinnessDespite(error: unknown, context: Context): Thinness {
    if (!(error instanceof Undecided) || error instanceof OutOfTime) throw error;
    const thinness =
      this.offered(context)?.thinness ??
      searchFor(
        this.searchForThinness(() => {}, context),
        context.searchSteps,
        context,
      );
    if (!thinness) throw error;
    context.restOn('ping-pong');
    return thinness;
  }

  /** A proof of thinness is exact, so a little work is spent on making the closure beside it as certain. */
  private verifiedClosure({ modulus }: LevelSubgroup, context: Context): Fact<LevelSubgroup | null> | null {
    const verified = (own: Context): Fact<LevelSubgroup | null> | null =>
      unlessUndecided(() => establish({ ...own, verify: true }, this.closure));
    return withinSteps(
      VERIFYING_STEPS,
      { n: this.ambient.n, bits: Math.min(bitLength(modulus), 16) },
      context,
      verified,
    );
  }

  /** The closure if there is one, and for a dense group what the searches find within the budget. */
  closureAndProof(context: Context): { closure: LevelSubgroup | null } & Omit<IndexVerdict, 'index'> {
    const { dense } = this.density(context);
    let found: Fact<LevelSubgroup | null>;
    try {
      found = establish(context, (own) => (this.hasCongruences ? this.closure(own) : null));
    } catch (error) {
      return { closure: null, thinness: this.thinnessDespite(error, context) };
    }
    const { index, ...verdict }: IndexVerdict = dense
      ? (this.offered(context) ?? this.searchForProof(unchecked(context)))
      : {};
    if (verdict.proof) context.restOn(groundOf(verdict.proof));
    if (verdict.thinness) {
      context.restOn('ping-pong');
      if (found.value && certaintyOf(found) === 'probable') found = this.verifiedClosure(found.value, context) ?? found;
    }
    // If a sampled chain gives the index that a table has counted, then it has missed nothing.
    const isCounted = index !== undefined && index === found.value?.congruence(context).index;
    return { closure: relyOn(isCounted ? provedBy('coset table', found) : found, context), ...verdict };
  }

  /** A proof of either kind is checked against the generators alone, so the closure's evidence is left out. */
  private verdict(context: Context): IndexVerdict | null {
    return establish(context, (own) => unlessUndecided(() => this.closureAndProof(own))).value;
  }

  /** The certificate, if H is proved thin. */
  thinness(context: Context): Thinness | undefined {
    const thinness = this.verdict(context)?.thinness;
    if (thinness) context.restOn('ping-pong');
    return thinness;
  }

  /** False proves nothing. */
  hasProvedFiniteIndex(context: Context): boolean {
    const proof = this.verdict(context)?.proof;
    if (proof) context.restOn(groundOf(proof));
    return proof !== undefined;
  }

  /** The closure, once H is proved to equal it. `subject` starts a sentence. */
  provedClosure(context: Context, subject = 'The group'): LevelSubgroup {
    if (!this.hasCongruences && this.density(context).dense) refuseCongruences();
    const { closure, proof, thinness } = this.closureAndProof(context);
    if (closure && proof) return closure;
    if (thinness) throw this.undecided(`${subject} is thin, and this question needs finite index.`, closure, null);
    const cause = closure
      ? 'may be thin: no proof of finite index was found'
      : 'is not Zariski dense, so its index is infinite';
    throw this.undecided(`${subject} ${cause}, and this question needs finite index.`, closure);
  }

  /** Follows a sentence on what is known with advice: what a longer search might find, and a question that has an answer. */
  undecided(known: string, closure: LevelSubgroup | null, hope: 'a proof' | 'a word' | null = 'a proof'): Undecided {
    if (!this.hasCongruences) return new Undecided(known);
    if (!closure) return new Undecided(`${known} Add a modulus m to ask about the group together with Γ(m).`);
    const modulus = abbreviate(closure.modulus * this.denominator);
    const advice = hope ? `Search longer for ${hope}, or give` : 'Give';
    return new Undecided(`${known} ${advice} the modulus ${modulus} to ask about the closure.`);
  }

  analysis(closure: LevelSubgroup | null, context: Context): ClosureAnalysis {
    const density = this.density(context);
    if (!density.dense) {
      const { obstruction } = density;
      if (obstruction.kind !== 'finite') return { dense: false, obstruction };
      const { order } = this.small.finite(context) as FiniteMatrixGroup;
      return { dense: false, obstruction: { ...obstruction, order } };
    }
    if (!closure) return { dense: true };
    const group = closure.congruence(context);
    const { n, index, level, levelFactors } = group;
    const indexFactors = factorsOf(index, n, levelFactors, context);
    return {
      dense: true,
      exceptionalPrimes: exceptionalPrimes(group, context),
      closure: { index, indexFactors, level, levelFactors: toFactors(levelFactors), modulus: level * this.denominator },
    };
  }
}
