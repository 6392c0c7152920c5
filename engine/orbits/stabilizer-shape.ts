import type { Ambient } from '../ambient/ambient.ts';
import { specialLinear } from '../ambient/special-linear.ts';
import { type Context, unchecked } from '../computation/context.ts';
import { ensure } from '../computation/failures.ts';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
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

const MOST_IDLE_SAMPLES = 200;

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

  /** `image` is the stabilizer of u modulo m. */
  constructor(
    private readonly u: IntVector,
    image: FiniteGroup,
    context: Context,
  ) {
    const { space } = image;
    this.planarAmbient = specialLinear(space.n - 1);
    this.frame = axisFrame(u, context);
    const [into, back] = [space.fromInteger(this.frame.inverse), space.fromInteger(this.frame.basis)];
    const inFrame = ({ parts }: Element): Element => space.conjugate(wordless(parts), into, back);
    const generators = image.generators.map(inFrame);
    const affine = generators.map((x) => toAffine(space.toInteger(x)));
    const planarSpace = new ResidueSpace(space.n - 1, space.components);
    const planarGenerators = affine.map(({ planar }) => planarSpace.fromInteger(planar));
    this.planar = FiniteGroup.fromElements(
      planarSpace,
      this.planarAmbient.scheme,
      planarGenerators,
      unchecked(context),
    );
    const evaluate = wordEvaluator(generators, space);
    this.topOf = (word) => space.toInteger(evaluate(word))[0].slice(1);

    // The planar part and the lattice can only be too small, so both are right once they account for the order.
    const lattice = new HermiteLattice(space.n - 1, space.modulus);
    const target = this.planar.order * space.modulus ** BigInt(space.n - 1);
    for (let drawn = 0, idle = 0; lattice.index * image.order > target; drawn++, idle++) {
      ensure(idle < MOST_IDLE_SAMPLES, 'the parts of the stabilizer make up its order');
      context.checkpoint();
      const { top, planar } =
        affine.at(-1 - drawn) ?? toAffine(space.toInteger(inFrame(image.randomElement(context.random))));
      if (lattice.add(addMultiple(top, -1n, this.topFor(planar)))) idle = 0;
    }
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
