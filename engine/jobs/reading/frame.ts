import type { Thinness } from '../../certificates/thinness.ts';
import type { Context, Deadline } from '../../computation/context.ts';
import { Undecided } from '../../computation/failures.ts';
import { LIMITS } from '../../computation/limits.ts';
import { isStandardForm } from '../../linear/alternating.ts';
import type { Action, IntMatrix, IntVector } from '../../linear/integer-matrix.ts';
import { apply, multiply, transpose, unflatten } from '../../linear/integer-matrix.ts';
import type { RationalMatrix } from '../../linear/rational-matrix.ts';
import { multiplyRational, rationalMatrix, toEntries, transposeRational } from '../../linear/rational-matrix.ts';
import { primitive } from '../../linear/span.ts';
import type { IndexProof } from '../../proofs/finite-index.ts';
import type { LatticeBasis } from '../../subgroups/descriptions/integralize.ts';
import type { Analysis, NotDense } from '../../subgroups/kinds/answers.ts';
import type { Subgroup } from '../../subgroups/kinds/subgroup.ts';
import type { Tried } from '../../thin/index-race.ts';
import type { ReturnedGroup } from '../format/job.ts';
import type { UserMatrix, WithFractions } from '../format/values.ts';

type Witnesses = WithFractions<Pick<Analysis, 'obstruction' | 'proof' | 'thinness' | 'tried' | 'nonCongruence'>>;

/** Leads from the user's coordinates to a basis in which the group has integer entries, and back. */
export class Frame {
  /** Without a basis, the two coincide. */
  constructor(
    private readonly deadline: Deadline,
    readonly basis?: LatticeBasis,
  ) {
    // V8 makes an arrow function in a field long-lived, and it would keep the whole job from being collected.
    this.matrixOut = this.matrixOut.bind(this);
  }

  /** Are the user's own coordinates the integer ones? */
  get isStandard(): boolean {
    return !this.basis;
  }

  /** A modulus in the basis, times this number, is one in the user's coordinates. */
  get denominator(): bigint {
    return this.basis?.conjugator.denominator ?? 1n;
  }

  private product(...factors: RationalMatrix[]): RationalMatrix {
    return factors.reduce((a, b) => multiplyRational(a, b, this.deadline));
  }

  matrixIn(matrix: RationalMatrix): RationalMatrix {
    return this.basis ? this.product(this.basis.inverse, matrix, this.basis.conjugator) : matrix;
  }

  /** Takes the vectors as the rows of a matrix, whatever the action, so that they share a denominator. */
  vectorsIn(vectors: RationalMatrix, action: Action): RationalMatrix {
    if (!this.basis) return vectors;
    return this.product(vectors, action === 'row' ? this.basis.conjugator : transposeRational(this.basis.inverse));
  }

  matrixOut(matrix: IntMatrix): UserMatrix {
    if (!this.basis) return matrix;
    return toEntries(this.product(this.basis.conjugator, rationalMatrix(matrix), this.basis.inverse), this.deadline);
  }

  private directionOut(v: IntVector, action: Action): IntVector {
    if (!this.basis) return v;
    return primitive(
      multiply([v], action === 'row' ? this.basis.inverse.numerators : transpose(this.basis.conjugator.numerators))[0],
    );
  }

  private obstructionOut(obstruction: NotDense, basis: LatticeBasis): WithFractions<NotDense> {
    if (obstruction.kind === 'adjoint') return { ...obstruction, basis: obstruction.basis.map(this.matrixOut) };
    if (obstruction.kind === 'subspace')
      return { ...obstruction, basis: obstruction.basis.map((v) => this.directionOut(v, 'column')) };
    if (obstruction.kind === 'commutingMatrix') return { ...obstruction, matrix: this.matrixOut(obstruction.matrix) };
    const inward = basis.inverse.numerators;
    const form = multiply(multiply(transpose(inward), obstruction.matrix), inward);
    return { ...obstruction, matrix: unflatten(primitive(form.flat()), form.length) };
  }

  private proofOut(proof: IndexProof): WithFractions<IndexProof> {
    if (proof.method === 'cosets') return proof;
    const direction = this.directionOut(proof.direction, proof.shared === 'axis' ? 'row' : 'column');
    return {
      ...proof,
      direction,
      transvections: proof.transvections.map(({ matrix, word }) => ({ matrix: this.matrixOut(matrix), word })),
    };
  }

  /** The signs of the rays matter, so they are not made primitive one by one. */
  private thinnessOut(thinness: Thinness, basis: LatticeBasis): WithFractions<Thinness> {
    const { numerators } = basis.conjugator;
    return {
      ...thinness,
      letters: thinness.letters.map(this.matrixOut),
      regions: thinness.regions.map(({ memory, rays }) => ({
        memory,
        rays: rays.map((ray) => apply(numerators, ray)),
      })),
      outside: this.directionOut(thinness.outside, 'column'),
    };
  }

  private triedOut(tried: Tried): WithFractions<Tried> {
    const { gaveUp, obstacle } = tried.thinness;
    if (!obstacle || obstacle.kind === 'tooWide') return tried;
    return { ...tried, thinness: { gaveUp, obstacle: { ...obstacle, matrix: this.matrixOut(obstacle.matrix) } } };
  }

  /** Only the witnesses change. The figures hold in any coordinates. */
  analysisOut<Answer extends Partial<Analysis>>(answer: Answer): Omit<Answer, keyof Witnesses> & Witnesses {
    if (!this.basis) return answer;
    const { obstruction, proof, thinness, tried, nonCongruence } = answer;
    return {
      ...answer,
      obstruction: obstruction && this.obstructionOut(obstruction, this.basis),
      proof: proof && this.proofOut(proof),
      thinness: thinness && this.thinnessOut(thinness, this.basis),
      tried: tried && this.triedOut(tried),
      nonCongruence: nonCongruence && { ...nonCongruence, witness: this.matrixOut(nonCongruence.witness) },
    };
  }

  /** Outside the basis its Γ(m) is not principal, so generators for it are listed. */
  groupOut(group: Subgroup, context: Context): WithFractions<ReturnedGroup> {
    const { n, name, form, scheme } = group.ambient;
    const { generators, modulus, permutations, ...figures } = group.summary(context);
    if (this.basis && permutations) {
      throw new Undecided(
        `The group has index ${figures.index} and needs over ${LIMITS.generators} generators, past the limit.`,
      );
    }
    const listed = this.basis && modulus ? [...generators, ...scheme.principalGenerators(n, modulus)] : generators;
    const ambient = name === 'SL(n,Z)' ? undefined : name;
    return {
      group: {
        n,
        generators: listed.map(this.matrixOut),
        modulus: modulus && modulus * this.denominator,
        ambient,
        form: form && !isStandardForm(form) ? form : undefined,
        permutations,
      },
      ...figures,
    };
  }
}
