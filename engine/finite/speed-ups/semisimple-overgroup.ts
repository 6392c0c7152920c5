import { GL } from '../../ambient/general-linear-modulo.ts';
import { type Context, unchecked } from '../../computation/context.ts';
import { difference, plusMultiple, type SquareMatrices, scaled } from '../../linear/residue-matrix.ts';
import type { Flat } from '../../linear/ring.ts';
import { integerRoot } from '../../numbers/integers.ts';
import { Orbit } from '../../words/orbit.ts';
import { FiniteGroup } from '../chain/finite-group.ts';
import { ResidueSpace, wordless } from '../residues/residue-space.ts';
import { requireMatch } from '../stabilizers/alignment.ts';
import { type Basis, kernelOn, randomCombination, spanKey } from '../stabilizers/subspaces.ts';
import {
  allMatrices,
  commutant,
  envelope,
  intertwiners,
  isCommutative,
  radical,
  type SamplableGroup,
  simpleFactors,
  unitGroup,
} from './algebra.ts';
import { algebraCarrier, frobeniusImages } from './algebra-carrier.ts';
import type { Overgroup } from './invariants.ts';
import { casimirOf, type Invariants } from './invariants.ts';
import type { MatrixSet } from './set-stabilizer.ts';
import { setCarrier, setStabilizer } from './set-stabilizer.ts';
import { formCarrier, similitudes } from './similitudes.ts';

/** The most matrix entries in a set that is listed. */
const MOST_ENTRIES = 6_500_000n;
const LARGEST_LISTED_FIELD = 20_000n;

const canList = ({ n }: SquareMatrices, size: bigint): boolean => size * BigInt(n * n) <= MOST_ENTRIES;

const sizeOf = ({ ring }: SquareMatrices, space: Basis): bigint => ring.modulus ** BigInt(space.length);

function listSpace({ ring, identity }: SquareMatrices, space: Basis): Flat[] {
  const members = [scaled(ring, ring.zero, identity)];
  for (const a of space) {
    const count = members.length * (Number(ring.modulus) - 1);
    for (let i = 0; i < count; i++) members.push(plusMultiple(ring, members[i], ring.one, a));
  }
  return members;
}

/** The orbit of 1 under the generators, leaving out each that the earlier ones already give. */
function listGroup(matrices: SquareMatrices, generators: readonly Flat[], context: Context): Flat[] {
  const needed: Flat[] = [];
  const move = (a: Flat, i: number): Flat => matrices.multiply(needed[i], a);
  let members: Orbit<Flat> | undefined;
  for (const generator of generators) {
    if (members?.numberOf(generator) !== undefined) continue;
    members = new Orbit(matrices.identity, { generatorCount: needed.push(generator), move, key: String });
    for (const { isNew } of members.edges()) if (isNew) context.checkpoint();
  }
  return members?.points ?? [matrices.identity];
}

/** The conjugates of a generator of a field over F_p. */
function galoisOrbit(matrices: SquareMatrices, field: Basis, context: Context): Flat[] {
  for (;;) {
    const orbit = frobeniusImages(matrices, randomCombination(matrices.ring, field, context.random), field.length);
    if (new Set(orbit.map(String)).size === field.length) return orbit;
  }
}

/**
 * What keeps a semisimple algebra permutes its simple factors and their centres. If it is simple with centre F_p, that
 * is its units times those of its commutant (Skolem–Noether).
 */
function keepingAlgebra(matrices: SquareMatrices, algebra: Basis, context: Context): SamplableGroup | null {
  const factors = simpleFactors(matrices, algebra, context.random);
  const [{ centre }] = factors;
  if (factors.length === 1 && centre.length === 1) {
    const [inner, outer] = [algebra, commutant(matrices, algebra)].map((a) => unitGroup(matrices, a, context.random));
    const order = (inner.order * outer.order) / (matrices.ring.modulus - 1n);
    return { order, sample: () => matrices.multiply(inner.sample(), outer.sample()) };
  }
  const listsCentres = centre.length > 1 && sizeOf(matrices, centre) <= LARGEST_LISTED_FIELD;
  const members =
    factors.length === 1
      ? galoisOrbit(matrices, centre, context)
      : factors.flatMap((factor) => (listsCentres ? listSpace(matrices, factor.centre) : [factor.idempotent]));
  const generators = factors.length > 1 && listsCentres ? factors.flatMap((factor) => factor.centre) : members;
  return setStabilizer(matrices, { members, generators }, context);
}

/** A group that keeps one thing which the invariants determine. */
interface Candidate {
  readonly group: SamplableGroup | null;
  /** A matrix that takes this thing to the like one of a target. Null if the search is given up. */
  carry(target: Invariants): Flat | null;
}

/** Picks one of the groups or spaces, from the invariants or from a target. */
type Choice = (invariants: Invariants) => readonly Flat[];

/** The similitudes of the bilinear form F with change(a, F) = 0 for all the a, if F is unique up to scalars. */
function keepingForm(
  own: Invariants,
  choose: Choice,
  change: (a: Flat, form: Flat) => Flat,
  { random }: Context,
): Candidate {
  const { matrices } = own;
  const formsOf = (invariants: Invariants): Basis =>
    choose(invariants).reduce<Basis>(
      (forms, a) => kernelOn(matrices.ring, forms, (form) => change(a, form)),
      allMatrices(matrices),
    );
  const forms = formsOf(own);
  return {
    group: forms.length === 1 ? similitudes(matrices, forms[0], random) : null,
    carry(target) {
      const others = formsOf(target);
      requireMatch(others.length === 1);
      return formCarrier(matrices, forms[0], others[0], random);
    },
  };
}

const keepingSet = (own: Invariants, list: (invariants: Invariants) => MatrixSet, context: Context): Candidate => {
  const set = list(own);
  return {
    group: setStabilizer(own.matrices, set, context),
    carry: (target) => setCarrier(own.matrices, set, list(target), context),
  };
};

/** The normalizer of a group that is small enough to list. `bound` is the order, modulo scalars, of the best so far. */
function keepingGroup(own: Invariants, choose: Choice, bound: bigint, context: Context): Candidate | null {
  const { matrices } = own;
  const generators = choose(own);
  const algebra = envelope(matrices, generators);
  if (isCommutative(matrices, algebra) || radical(matrices, algebra).length > 0) return null;
  const space = ResidueSpace.ofPrimes(matrices.n, [matrices.ring.modulus]);
  const orderOf = (invariants: Invariants): bigint =>
    FiniteGroup.fromElements(
      space,
      GL,
      choose(invariants).map((g) => wordless([g])),
      unchecked(context),
    ).order;
  const order = orderOf(own);
  if (!canList(matrices, order) || order * order > 16n * bound) return null;
  const list = (invariants: Invariants): MatrixSet => {
    const chosen = choose(invariants);
    return { members: listGroup(matrices, chosen, context), generators: chosen, worth: bound / order, isGroup: true };
  };
  const { group, carry } = keepingSet(own, list, context);
  return {
    group,
    carry(target) {
      requireMatch(radical(matrices, envelope(matrices, choose(target))).length === 0, 'subspaces');
      return orderOf(target) === order ? carry(target) : null;
    },
  };
}

/** The stabilizer of a space that is small enough to list. Finding it later from an orbit would cost about √bound. */
function keepingSpace(own: Invariants, choose: Choice, bound: bigint, context: Context): Candidate | null {
  const { matrices } = own;
  const space = choose(own);
  const size = sizeOf(matrices, space);
  if (2 * space.length > matrices.n ** 2 || !canList(matrices, size) || size * size > bound) return null;
  if (isCommutative(matrices, envelope(matrices, space))) return null;
  const worth = integerRoot(bound, 2) / 16n;
  return keepingSet(
    own,
    (of) => ({ members: listSpace(matrices, choose(of)), generators: choose(of), worth }),
    context,
  );
}

/** Random solutions of linear equations are tried this often for an invertible one. */
const UNIT_TRIALS = 64;

function keepingCasimirs(own: Invariants, { random }: Context): Candidate | null {
  const { matrices } = own;
  const casimirsOf = ({ spaces }: Invariants): Flat[] =>
    spaces.flatMap((space) => casimirOf(matrices, space)).filter((a) => !matrices.isScalar(a));
  const casimirs = casimirsOf(own);
  if (casimirs.length === 0) return null;
  const algebra = commutant(matrices, casimirs);
  return {
    group: unitGroup(matrices, algebra, random),
    carry(target) {
      const others = casimirsOf(target);
      requireMatch(others.length === casimirs.length);
      const solutions = casimirs.reduce<Basis>(
        (left, a, i) => intertwiners(matrices, left, a, others[i]),
        allMatrices(matrices),
      );
      requireMatch(solutions.length === algebra.length);
      const trials = Array.from({ length: UNIT_TRIALS }, () => randomCombination(matrices.ring, solutions, random));
      return trials.find((g) => matrices.determinant(g)) ?? null;
    },
  };
}

/**
 * The least of several groups that hold whatever keeps the invariants. Precondition: each space generates a semisimple
 * algebra. So does each space of a target, and it has the dimension of its counterpart.
 */
export function semisimpleOvergroup(own: Invariants, context: Context, target?: Invariants): Overgroup {
  const { matrices, groups, spaces } = own;
  const { ring, n, identity } = matrices;
  let best: Overgroup = { ...unitGroup(matrices, allMatrices(matrices), context.random), carrier: identity };
  const offer = (candidate: Candidate | null): void => {
    if (!candidate?.group || candidate.group.order >= best.order) return;
    const carrier = target ? candidate.carry(target) : identity;
    if (carrier) best = { ...candidate.group, carrier };
  };
  const pulledBack = (a: Flat, form: Flat): Flat => matrices.multiply(matrices.transpose(a), form);
  const byGroup = (g: Flat, form: Flat): Flat => difference(ring, matrices.multiply(pulledBack(g, form), g), form);
  const byLie = (a: Flat, form: Flat): Flat =>
    plusMultiple(ring, pulledBack(a, form), ring.one, matrices.multiply(form, a));
  const eachGroup = groups.map(
    (_, i): Choice =>
      (of) =>
        of.groups[i],
  );
  const eachSpace = spaces.map(
    (_, i): Choice =>
      (of) =>
        of.spaces[i],
  );
  for (const choose of eachGroup) offer(keepingForm(own, choose, byGroup, context));
  for (const choose of eachSpace) offer(keepingForm(own, choose, byLie, context));
  const algebras = eachSpace.map((choose) => ({ choose, algebra: envelope(matrices, choose(own)) }));
  for (const { choose, algebra } of new Map(algebras.map((each) => [spanKey(ring, each.algebra), each])).values()) {
    if (algebra.length === n * n) continue;
    const carry = (to: Invariants): Flat => algebraCarrier(matrices, algebra, envelope(matrices, choose(to)), context);
    offer({ group: keepingAlgebra(matrices, algebra, context), carry });
  }
  offer(keepingCasimirs(own, context));
  const bound = (): bigint => best.order / (ring.modulus - 1n);
  for (const choose of eachGroup.toReversed()) offer(keepingGroup(own, choose, bound(), context));
  for (const choose of eachSpace.toSorted((a, b) => a(own).length - b(own).length))
    offer(keepingSpace(own, choose, bound(), context));
  return best;
}
