import type { Ambient } from '../ambient/ambient.ts';
import { specialLinear } from '../ambient/special-linear.ts';
import type { Context } from '../computation/context.ts';
import { ensure } from '../computation/failures.ts';
import type { Chain } from '../finite/chain/chain.ts';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
import type { Sampler } from '../finite/residues/pool.ts';
import { type Element, ResidueSpace, wordless } from '../finite/residues/residue-space.ts';
import { type AxisFrame, axisFrame } from '../linear/first-axis.ts';
import { HermiteLattice } from '../linear/hermite.ts';
import { addMultiple, dot, type IntMatrix, type IntVector, identity, multiply } from '../linear/integer-matrix.ts';
import { nearestPointIn, reducePairwise } from '../linear/short-vectors.ts';
import { type Word, wordEvaluator } from '../words/word.ts';

/** The matrix [[1, top], [0, planar]], which fixes the first axis. */
interface Affine {
  readonly top: IntVector;
  readonly planar: IntMatrix;
}

export const toAffine = (matrix: IntMatrix): Affine => ({
  top: matrix[0].slice(1),
  planar: matrix.slice(1).map((row) => row.slice(1)),
});

/**
 * The stabilizer of a primitive vector u in a group that holds Γ(m). In a basis that starts with u, its elements are
 * the [[1, b], [0, A]] where A lies in a congruence subgroup of SL(n−1,Z), the planar part, and b lies in one coset,
 * which depends on A, of a lattice of rank n − 1.
 */
export class StabilizerShape {
  readonly frame: AxisFrame;
  /** SL(n−1,Z), and the planar part modulo m. */
  readonly planarAmbient: Ambient;
  readonly planar: FiniteGroup;
  /** The index of the lattice in Zⁿ⁻¹. */
  readonly latticeIndex: bigint;
  /** A short basis of the lattice, as linear forms in the original coordinates. */
  private readonly forms: IntMatrix;
  private readonly nearestForm: (numerators: IntVector, denominator: bigint) => IntVector;
  /** The b of the element that a word in the planar generators gives in the stabilizer's generators. */
  private readonly topOf: (word: Word) => IntVector;

  /** Takes the order of the stabilizer of u modulo m, and a source of its uniform elements. */
  constructor(
    private readonly u: IntVector,
    { space, sample, order }: { space: ResidueSpace; sample: Sampler; order: bigint },
    context: Context,
  ) {
    this.planarAmbient = specialLinear(space.n - 1);
    this.frame = axisFrame(u, context);
    const [into, back] = [space.fromInteger(this.frame.inverse), space.fromInteger(this.frame.basis)];
    const planarSpace = new ResidueSpace(space.n - 1, space.components);
    const drawn: Element[] = [];
    const evaluate = wordEvaluator(drawn, space);
    this.topOf = (word) => space.toInteger(evaluate(word))[0].slice(1);
    const planarOf = ({ parts }: Element): Element =>
      wordless(parts.map((part) => part.filter((_, i) => i > space.n && i % space.n > 0)));
    const drawPlanar = (): Element =>
      planarOf(drawn[drawn.push(space.conjugate(wordless(sample().parts), into, back)) - 1]);

    // Two elements with one planar part differ by a vector of the lattice. The planar part and the lattice can only be
    // too small, so both are right once they account for the order.
    const lattice = new HermiteLattice(space.n - 1, space.modulus);
    const planarBound = (chain: Chain): bigint => {
      const last = drawn[drawn.length - 1];
      const word = chain.wordOf(planarOf(last));
      if (word) lattice.add(addMultiple(toAffine(space.toInteger(last)).top, -1n, this.topOf(word)));
      return (order * lattice.index) / space.modulus ** BigInt(space.n - 1);
    };
    this.planar = FiniteGroup.fromSamples(planarSpace, this.planarAmbient.scheme, drawPlanar, planarBound, context);
    this.latticeIndex = lattice.index;
    this.forms = reducePairwise(multiply(lattice.basis, this.frame.inverse.slice(1)), context);
    this.nearestForm = nearestPointIn(this.forms, context);
  }

  /** Some b for which [[1, b], [0, A]] lies in the stabilizer. Precondition: A lies in the planar part. */
  topFor(planar: IntMatrix): IntVector {
    const word = this.planar.wordOf(this.planar.space.fromInteger(planar));
    ensure(word !== null, 'a matrix lies in the planar part of the stabilizer');
    return this.topOf(word);
  }

  /** The transvections w ↦ w + λ(w)·u for a basis λ of the lattice. */
  transvections(): IntMatrix[] {
    return this.forms.map((form) => identity(this.u.length).map((row, i) => addMultiple(row, this.u[i], form)));
  }

  /**
   * The map with the matrix [[1, b], [0, A]] between this basis and the target's, which takes u to the target's first
   * vector. A lattice vector is added to b to make the entries small.
   */
  assemble({ top, planar }: Affine, target: AxisFrame = this.frame): IntMatrix {
    const g = multiply(
      multiply(target.basis, [[1n, ...top], ...planar.map((row) => [0n, ...row])]),
      this.frame.inverse,
    );
    const v = target.basis.map((row) => row[0]);
    const excess = this.nearestForm(addMultiple(multiply([v], g)[0], -1n, v), dot(v, v));
    return g.map((row, i) => addMultiple(row, -v[i], excess));
  }
}
