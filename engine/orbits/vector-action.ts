import { isOverIntegers } from '../ambient/ambient.ts';
import type { Context } from '../computation/context.ts';
import { ensure } from '../computation/failures.ts';
import type { CongruenceGroup } from '../congruence/congruence-group.ts';
import { preimageOf } from '../congruence/preimage.ts';
import { leastSeparating } from '../congruence/separating-modulus.ts';
import { actingOnColumns, orbitAndStabilizer, vectorOrbit } from '../finite/vectors/vector-orbit.ts';
import { primitivePart } from '../linear/first-axis.ts';
import {
  type Action,
  addMultiple,
  apply,
  type IntMatrix,
  type IntVector,
  identity,
  onColumns,
} from '../linear/integer-matrix.ts';
import { smallest } from '../linear/lift.ts';
import { rationalMatrix } from '../linear/rational-matrix.ts';
import { primitiveCount } from '../modular/projective-line.ts';
import { factorDivisor } from '../numbers/factor.ts';
import { content, gcd } from '../numbers/integers.ts';
import { fixedList, groupGenerators, type PagedGenerators, stabilizerGenerators } from './generator-lists.ts';
import { linearGeometry } from './linear-geometry.ts';
import { StabilizerShape } from './stabilizer-shape.ts';
import { symplecticGeometry } from './symplectic-geometry.ts';
import { liftTransporter, shortTransporter } from './transporter.ts';

/** The orbit of one vector u under a group with a modulus. Every matrix is checked before it is given out. */
export interface OrbitOfVector {
  /** The length of the orbit modulo m of u, divided by its gcd where it is an integer vector. */
  readonly blocks: bigint;
  /** Precondition: over Z, the entries of u and of v have the same gcd. */
  elementTo(v: IntVector, context: Context): IntMatrix | null;
  stabilizer(context: Context): { figures: StabilizerFigures; list: PagedGenerators };
}

export interface StabilizerFigures {
  /** The length of the orbit of u modulo m: the paper's l₁. */
  residues?: bigint;
  /** The number of Γ(n,m)-orbits in the orbit of u: the paper's l₁·l₂. */
  blocks?: bigint;
  blocksPerResidue?: bigint;
  /** The index in SL(2,Z) of the stabilizer's action on Z³/Zu in SL(3,Z), or on u^⊥/Zu in Sp(4,Z), for a primitive u. */
  planarIndex?: bigint;
  /** Outside Sp(n,Z), the list starts with `rank` transvections, which span this index among all those along u. */
  lattice?: { rank: number; index: bigint };
}

// The three cases below work on columns. For the action on rows they give the transposed matrices.

function ofResidues(group: CongruenceGroup, u: IntVector, action: Action, context: Context): OrbitOfVector {
  const { ambient, image, generators } = group;
  const { length, stabilizer, transporter } = vectorOrbit(actingOnColumns(image, action), u, context);
  const preferred = generators.map((g) => onColumns(g, action));
  return {
    blocks: length,
    elementTo(v) {
      const found = transporter(v);
      return found && image.space.toInteger(found);
    },
    stabilizer: (later) => ({
      figures: { residues: length },
      list: fixedList(preimageOf(ambient, stabilizer, preferred, later).generators),
    }),
  };
}

const ofZero = (group: CongruenceGroup): OrbitOfVector => ({
  blocks: 1n,
  elementTo: () => identity(group.n),
  stabilizer: (later) => ({
    figures: { residues: 1n, blocks: 1n, blocksPerResidue: 1n },
    list: groupGenerators(group, later),
  }),
});

/**
 * The paper's Orbit and Stabilizer, for u ≠ 0 and the level r. Write u = a·u′ with u′ primitive. Then u′ modulo r
 * names the Γ(r)-orbit of u (paper, section 4.3.2), so one orbit modulo r answers everything, and the paper's second
 * stage is not needed.
 */
function ofIntegers(group: CongruenceGroup, u: IntVector, action: Action, context: Context): OrbitOfVector {
  const { n, modulus, level } = group;
  const { image } = group.reduced;
  const primitive = primitivePart(u);
  // u modulo m says as much as u′ modulo this divisor.
  const coarse = modulus / gcd(content(u), modulus);
  const acting = actingOnColumns(image, action);
  const { form } = acting.scheme;
  const geometry = form ? symplecticGeometry(form) : linearGeometry(n);
  context.stage('following the orbit through the primes');
  const finite = orbitAndStabilizer(
    acting,
    primitive,
    gcd(coarse, level),
    context,
    (sample, order) => new StabilizerShape(geometry, primitive, { group: acting, sample, order }, context),
  );
  const shape = finite.stabilizer;
  // Γ(r) is transitive on the primitive vectors modulo a divisor d of m that agree modulo gcd(d, r).
  const countModulo = (d: bigint): bigint => primitiveCount(BigInt(n), factorDivisor(d, group.modulusFactors));
  const fibreSize = (d: bigint): bigint => countModulo(d) / countModulo(gcd(d, level));
  const [residues, blocks] = [finite.coarseLength * fibreSize(coarse), finite.length * fibreSize(modulus)];
  const planarIndex = shape.planar.space.n === 2 ? shape.planar.index : undefined;
  const lattice = form ? undefined : { rank: n - 1, index: shape.tops.index };
  const figures = { residues, blocks, blocksPerResidue: blocks / residues, planarIndex, lattice };
  return {
    blocks,
    elementTo(v, later) {
      const target = primitivePart(v);
      const residue = finite.transporter(target);
      if (!residue) return null;
      const generators = group.generators.map((g) => onColumns(g, action));
      const short = shortTransporter(group.ambient, generators, [primitive, target]);
      const lifted = liftTransporter(shape, image.space.toInteger(residue), target, later);
      return smallest(short ? [short, lifted] : [lifted]);
    },
    stabilizer: (later) => ({ figures, list: stabilizerGenerators(shape, later) }),
  };
}

export function orbitOfVector(group: CongruenceGroup, u: IntVector, given: Action, context: Context): OrbitOfVector {
  const { ambient } = group;
  const isZero = content(u) === 0n;
  const action = isZero ? 'column' : given;
  const onZ = (): OrbitOfVector => (isZero ? ofZero(group) : ofIntegers(group, u, action, context));
  const orbit = isOverIntegers(ambient) ? onZ() : ofResidues(group, u, action, context);
  const checked = (found: IntMatrix, v: IntVector): IntMatrix => {
    const g = onColumns(found, action);
    const error = content(addMultiple(apply(found, u), -1n, v));
    ensure(
      ambient.characteristic ? error % ambient.characteristic === 0n : error === 0n,
      'a matrix takes u where it should',
    );
    ensure(!ambient.fault(rationalMatrix(g)) && group.contains(g), 'a matrix that moves u lies in the group');
    return g;
  };
  return {
    blocks: orbit.blocks,
    elementTo(v, later) {
      const found = orbit.elementTo(v, later);
      return found && checked(found, v);
    },
    stabilizer(later) {
      const { figures, list } = orbit.stabilizer(later);
      const checkedList: PagedGenerators = (...page) => {
        const { generators, more } = list(...page);
        return { generators: generators.map((g) => checked(g, u)), more };
      };
      return { figures, list: checkedList };
    },
  };
}

/** The least modulus at which v is outside the orbit of u. Precondition: it is outside, with the same gcd. */
export function separatingModulus(
  group: CongruenceGroup,
  vectors: IntVector[],
  action: Action,
  context: Context,
): bigint {
  context.stage('looking for the least modulus that separates them');
  const [u, v] = isOverIntegers(group.ambient) ? vectors.map(primitivePart) : vectors;
  const separates = (divisor: bigint): boolean =>
    !vectorOrbit(actingOnColumns(group.imageModulo(divisor, context), action), u, context).transporter(v);
  return leastSeparating(group.reduced.modulusFactors, separates);
}
