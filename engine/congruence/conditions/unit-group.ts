import { GL } from '../../ambient/general-linear-modulo.ts';
import { SL } from '../../ambient/special-linear.ts';
import type { Context } from '../../computation/context.ts';
import { ensure } from '../../computation/failures.ts';
import type { Random } from '../../computation/random.ts';
import { FiniteGroup } from '../../finite/chain/finite-group.ts';
import type { Element } from '../../finite/residues/residue-space.ts';
import { ResidueSpace, wordless } from '../../finite/residues/residue-space.ts';
import { countUnits } from '../../finite/speed-ups/algebra.ts';
import { Homomorphism } from '../../finite/stabilizers/homomorphism.ts';
import { Echelon } from '../../linear/echelon.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import { identity, unflatten } from '../../linear/integer-matrix.ts';
import { difference, plusMultiple, SquareMatrices } from '../../linear/residue-matrix.ts';
import type { Flat, Residue } from '../../linear/ring.ts';
import { ringModulo } from '../../linear/ring.ts';
import type { PrimePower } from '../../numbers/factor.ts';
import { inverseMod, mod } from '../../numbers/integers.ts';
import { wordEvaluator } from '../../words/word.ts';
import { determinantAlong } from './line-solutions.ts';
import type { MatrixModule } from './matrix-module.ts';

const DRAWS_BEFORE_MENDING = 12;

/** Whether 1 + x is invertible shows modulo p. There 1 + J is an algebra, or one of p − 1 like cosets in an algebra. */
export function countInvertible(module: MatrixModule, p: bigint, random: Random): bigint {
  const matrices = new SquareMatrices(ringModulo(p), module.n);
  const residues = module.basis.map(({ row }) => matrices.fromInteger(unflatten(row, module.n)));
  const algebra = new Echelon(matrices.ring, residues);
  const overEachResidue = module.size / p ** BigInt(algebra.dimension);
  const cosets = algebra.add(matrices.identity) ? p - 1n : 1n;
  return (overEachResidue * countUnits(matrices, algebra.rows, random)) / cosets;
}

/** The invertible matrices in 1 + J over Z/pᵏ. Precondition: J·J lies in J. */
export class UnitGroup {
  readonly general: FiniteGroup;
  private readonly matrices: SquareMatrices;
  private determinants?: { map: Homomorphism; lift: ReturnType<typeof wordEvaluator<Element>> };

  constructor(
    private readonly module: MatrixModule,
    private readonly power: PrimePower,
    private readonly context: Context,
  ) {
    const space = new ResidueSpace(module.n, [power]);
    this.matrices = space.components[0].matrices;
    const order = countInvertible(module, power.prime, context.random);
    this.general = FiniteGroup.fromSamples(space, GL, () => wordless([this.randomUnit()]), order, context);
  }

  /** Most triangular matrices modulo 2 are singular, so after a few draws the last one is mended. */
  private randomUnit(): Flat {
    const { module, matrices, context } = this;
    const { ring, n, identity: one } = matrices;
    for (let draws = 1; ; draws++) {
      context.checkpoint();
      const x = matrices.fromInteger(unflatten(module.randomElement(context.random), n));
      const g = difference(ring, one, x);
      if (matrices.determinant(g)) return g;
      if (draws === DRAWS_BEFORE_MENDING) return this.mended(g, x);
    }
  }

  /** Let g = 1 − x have characteristic polynomial tˢ·h(t) modulo p. Adding x·h(g)/h(0) turns its eigenvalues 0 into 1. */
  private mended(g: Flat, x: Flat): Flat {
    const { matrices, power } = this;
    const { ring, n } = matrices;
    const minusOne = identity(n).flatMap((row) => row.map((entry) => -entry));
    const characteristic = determinantAlong(n, g.map(BigInt), minusOne).map((c) => mod(c, power.prime));
    const h = characteristic.slice(characteristic.findIndex(Boolean));
    const step = (sum: Flat, c: bigint): Flat => plusMultiple(ring, matrices.multiply(sum, g), ring.of(c), x);
    const correction = h.reduceRight(step, difference(ring, x, x));
    return plusMultiple(ring, g, ring.of(inverseMod(h[0], power.prime)), correction);
  }

  /** The determinant, as a homomorphism to the matrices diag(d,1), and the way back from a word in its image. */
  private byDeterminant(): NonNullable<UnitGroup['determinants']> {
    const { general, matrices, power, context } = this;
    const map = ({ parts }: Element): Element => this.asDiagonal(matrices.determinant(parts[0]));
    this.determinants ??= {
      map: new Homomorphism(general, new ResidueSpace(2, [power]), map, context),
      lift: wordEvaluator(general.generators, general.space),
    };
    return this.determinants;
  }

  private asDiagonal(value: Residue): Element {
    const { zero, one } = this.matrices.ring;
    return wordless([[value, zero, zero, one]]);
  }

  private elementWith(determinant: Residue): Element | null {
    const { map, lift } = this.byDeterminant();
    const word = map.image.wordOf(this.asDiagonal(determinant));
    return word === null ? null : lift(word);
  }

  /** Null if there is none. */
  withDeterminant(value: bigint): IntMatrix | null {
    const element = this.elementWith(this.matrices.ring.of(mod(value, this.module.q)));
    return element && this.general.space.toInteger(element);
  }

  /** The elements of determinant 1. */
  special(): FiniteGroup {
    const { general, matrices, context } = this;
    const sample = (): Element => {
      const [g] = general.randomElement(context.random).parts;
      const correction = this.elementWith(matrices.ring.invert(matrices.determinant(g)));
      ensure(correction !== null, 'the determinants of a group form a group');
      return wordless([matrices.multiply(g, correction.parts[0])]);
    };
    const order = general.order / this.byDeterminant().map.image.order;
    return FiniteGroup.fromSamples(general.space, SL, sample, order, context);
  }
}
