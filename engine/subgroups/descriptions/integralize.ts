import type { Context } from '../../computation/context.ts';
import { ensure } from '../../computation/failures.ts';
import { finish } from '../../computation/search.ts';
import { balancingBasis } from '../../linear/balance.ts';
import { HermiteLattice } from '../../linear/hermite.ts';
import { type IntMatrix, identity, mapEntries, trace, transpose } from '../../linear/integer-matrix.ts';
import { invertRational, multiplyRational, type RationalMatrix, rationalMatrix } from '../../linear/rational-matrix.ts';
import { lcm } from '../../numbers/integers.ts';
import { Rational } from '../../numbers/rational.ts';
import { EMPTY_WORD, generatorWord, productWord, type Word } from '../../words/word.ts';

/** The columns of the conjugator are a basis of a lattice that holds Zⁿ. */
export interface LatticeBasis {
  readonly conjugator: RationalMatrix;
  readonly inverse: RationalMatrix;
}

/** The least invariant lattice above Zⁿ, and the `generators` g⁻¹·s·g in its basis g. */
export interface Integral extends LatticeBasis {
  readonly integral: true;
  readonly generators: IntMatrix[];
}

/** Conjugation keeps traces, so one that is not an integer rules out every conjugator. */
export interface NotIntegral {
  readonly integral: false;
  readonly matrix: RationalMatrix;
  readonly word: Word;
  readonly trace: Rational;
}

/** A lattice that holds Zⁿ, as an integer lattice over a common denominator. */
class Overlattice {
  scaled: HermiteLattice;
  denominator = 1n;

  constructor(n: number) {
    this.scaled = new HermiteLattice(n, 1n);
  }

  /** Did the lattice grow? */
  add({ numerators, denominator }: RationalMatrix): boolean {
    const common = lcm(this.denominator, denominator);
    if (common !== this.denominator) {
      const rows = mapEntries(this.scaled.basis, (x) => x * (common / this.denominator));
      this.scaled = new HermiteLattice(rows.length, common);
      for (const row of rows) this.scaled.add(row);
      this.denominator = common;
    }
    return this.scaled.add(numerators.map(([x]) => x * (common / denominator)));
  }
}

/** A column vector s·(parent), which goes back to a vector of the standard basis. */
interface Spun {
  readonly vector: RationalMatrix;
  readonly generator: number;
  readonly parent: Spun | null;
}

/** Denominators that grow along a word for ever come from a part of it whose trace is not an integer. */
function fractionalTrace(last: Spun, generators: readonly RationalMatrix[], context: Context): NotIntegral | null {
  let matrix = rationalMatrix(identity(last.vector.numerators.length));
  let word = EMPTY_WORD;
  for (let at = last; at.parent; at = at.parent) {
    context.checkpoint();
    matrix = multiplyRational(matrix, generators[at.generator], context);
    word = productWord(word, generatorWord(at.generator));
    const value = new Rational(trace(matrix.numerators), matrix.denominator);
    if (!value.isInteger) return { integral: false, matrix, word, trace: value };
  }
  return null;
}

function conjugateAll(conjugator: RationalMatrix, generators: readonly RationalMatrix[], context: Context): Integral {
  const inverse = invertRational(conjugator, context) as RationalMatrix;
  const conjugates = generators.map((s) => {
    context.checkpoint();
    const { numerators, denominator } = multiplyRational(multiplyRational(inverse, s, context), conjugator, context);
    ensure(denominator === 1n, 'the conjugated generators have integer entries');
    return numerators;
  });
  return { integral: true, conjugator, inverse, generators: conjugates };
}

/** Spins Zⁿ under matrices of determinant 1 (paper, section 5). As they keep volumes, s·L ⊆ L gives s·L = L. */
export function integralize(
  n: number,
  generators: readonly RationalMatrix[],
  context: Context,
): Integral | NotIntegral {
  context.stage('looking for an invariant lattice');
  const lattice = new Overlattice(n);
  const queue = identity(n).map((e): Spun => ({ vector: rationalMatrix(transpose([e])), generator: -1, parent: null }));
  for (const parent of queue) {
    for (const [generator, s] of generators.entries()) {
      context.checkpoint();
      const next = { vector: multiplyRational(s, parent.vector, context), generator, parent };
      if (!lattice.add(next.vector)) continue;
      const witness = fractionalTrace(next, generators, context);
      if (witness) return witness;
      queue.push(next);
    }
  }
  const triangular = conjugateAll(
    rationalMatrix(transpose(lattice.scaled.basis), lattice.denominator),
    generators,
    context,
  );
  if (lattice.denominator === 1n) return triangular;
  const balancing = rationalMatrix(finish(balancingBasis(n, triangular.generators), context));
  return conjugateAll(multiplyRational(triangular.conjugator, balancing, context), generators, context);
}
