import type { Context } from '../computation/context.ts';
import type { CongruenceGroup } from '../congruence/congruence-group.ts';
import { actingOnColumns, type VectorOrbit, vectorOrbit } from '../finite/vectors/vector-orbit.ts';
import { primitivePart } from '../linear/first-axis.ts';
import type { Action, IntMatrix, IntVector } from '../linear/integer-matrix.ts';
import { onColumns } from '../linear/integer-matrix.ts';
import { smallest } from '../linear/lift.ts';
import { factorDivisor, valueOfPower } from '../numbers/factor.ts';
import { content, gcd, product } from '../numbers/integers.ts';
import { StabilizerShape } from './stabilizer-shape.ts';
import { liftTransporter, shortTransporter } from './transporter.ts';

/**
 * The orbit of u ≠ 0 under a group that holds Γ(r), r its level. Write u = a·u′ with u′ primitive. Then u′ modulo r
 * names the Γ(r)-orbit of u (paper, section 4.3.2), so one orbit modulo r answers everything, and the paper's second
 * stage is not needed.
 */
export class IntegerOrbit {
  /** The paper's l₁: the length of the orbit of u modulo m. */
  readonly residues: bigint;
  /** The paper's l₁·l₂: the length of the orbit of u′ modulo m. */
  readonly blocks: bigint;
  readonly shape: StabilizerShape;
  private readonly group: CongruenceGroup;
  private readonly primitive: IntVector;
  private readonly finite: VectorOrbit;

  /** For the action on rows, every matrix that comes out is transposed. */
  constructor(
    group: CongruenceGroup,
    u: IntVector,
    private readonly action: Action,
    context: Context,
  ) {
    const { modulus, level } = group;
    const coarse = modulus / gcd(content(u), modulus);
    this.group = group;
    this.primitive = primitivePart(u);
    context.stage('following the orbit through the primes');
    this.finite = vectorOrbit(
      actingOnColumns(group.reduced.image, action),
      this.primitive,
      gcd(coarse, level),
      context,
    );
    this.residues = this.finite.coarseLength * this.fibreSize(coarse);
    this.blocks = this.finite.length * this.fibreSize(modulus);
    context.stage('taking the stabilizer apart');
    this.shape = new StabilizerShape(this.primitive, this.finite.stabilizer, context);
  }

  /** Γ(r) is transitive on the primitive vectors modulo a divisor d of m that agree modulo gcd(d, r). This counts them. */
  private fibreSize(divisor: bigint): bigint {
    const n = BigInt(this.group.n);
    const countModulo = (d: bigint): bigint =>
      product(
        factorDivisor(d, this.group.modulusFactors).map(
          (power) => (valueOfPower(power) / power.prime) ** n * (power.prime ** n - 1n),
        ),
      );
    return countModulo(divisor) / countModulo(gcd(divisor, this.group.level));
  }

  /** The paper's Orbit: an element that takes u to v, or null. Precondition: u and v have the same gcd. */
  elementTo(v: IntVector, context: Context): IntMatrix | null {
    const target = primitivePart(v);
    const residue = this.finite.transporter(target);
    if (!residue) return null;
    const short = shortTransporter(
      this.group.generators.map((g) => onColumns(g, this.action)),
      this.primitive,
      target,
    );
    const lifted = liftTransporter(this.shape, this.group.reduced.image.space.toInteger(residue), target, context);
    return smallest(short ? [short, lifted] : [lifted]);
  }
}
