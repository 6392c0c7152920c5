import { SL } from '../ambient/special-linear.ts';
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
export interface Affine {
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
  /** The planar part, modulo m. */
  readonly planar: FiniteGroup;
  /** The index of the lattice in Zⁿ⁻¹. */
  readonly latticeIndex: bigint;
  private readonly u: IntVector;
  private readonly space: ResidueSpace;
  /** A short basis of the lattice, as linear forms in the original coordinates. */
  private readonly forms: IntMatrix;
  private readonly nearestForm: (numerators: IntVector, denominator: bigint) => IntVector;
  /** Takes a word in the planar generators to the same word in the stabilizer's, in the basis of the frame. */
  private readonly above: (word: Word) => Element;

  /** `image` is the stabilizer of u modulo m. */
  constructor(u: IntVector, image: FiniteGroup, context: Context) {
    const { space } = image;
    this.u = u;
    this.space = space;
    this.frame = axisFrame(u, context);
    const [into, back] = [space.fromInteger(this.frame.inverse), space.fromInteger(this.frame.basis)];
    const inFrame = ({ parts }: Element): Element => space.conjugate(wordless(parts), into, back);
    const generators = image.generators.map(inFrame);
    const affine = generators.map((x) => toAffine(space.toInteger(x)));
    const planarSpace = new ResidueSpace(space.n - 1, space.components);
    const planarGenerators = affine.map(({ planar }) => planarSpace.fromInteger(planar));
    this.planar = FiniteGroup.fromElements(planarSpace, SL, planarGenerators, unchecked(context));
    this.above = wordEvaluator(generators, space);

    // Both parts are bounded from below, so they are exact once they multiply to the order of the stabilizer.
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
    this.forms = reducePairwise(multiply(lattice.basis, this.frame.inverse.slice(1)));
    this.nearestForm = nearestPointIn(this.forms);
  }

  /** Some b for which [[1, b], [0, A]] lies in the stabilizer. Precondition: A lies in the planar part. */
  topFor(planar: IntMatrix): IntVector {
    const word = this.planar.wordOf(this.planar.space.fromInteger(planar));
    ensure(word !== null, 'a matrix lies in the planar part of the stabilizer');
    return this.space.toInteger(this.above(word))[0].slice(1);
  }

  /** The transvections w ↦ w + λ(w)·u for a basis λ of the lattice. */
  transvections(): IntMatrix[] {
    return this.forms.map((form) => identity(this.u.length).map((row, i) => addMultiple(row, this.u[i], form)));
  }

  /**
   * The map that is [[1, b], [0, A]] from this frame to the target's, so takes u to the target's first vector.
   * The lattice moves b to make the entries small.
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
