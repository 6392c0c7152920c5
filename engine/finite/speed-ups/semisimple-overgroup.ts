import { GL } from '../../ambient/general-linear-modulo.ts';
import { type Context, unchecked } from '../../computation/context.ts';
import { difference, plusMultiple, type SquareMatrices, scaled } from '../../linear/residue-matrix.ts';
import type { Flat } from '../../linear/ring.ts';
import { integerRoot } from '../../numbers/integers.ts';
import { powerBy } from '../../words/group-law.ts';
import { Orbit } from '../../words/orbit.ts';
import { FiniteGroup } from '../chain/finite-group.ts';
import { ResidueSpace, wordless } from '../residues/residue-space.ts';
import { type Basis, distinctSpans, kernelOn, randomCombination } from '../stabilizers/subspaces.ts';
import {
  allMatrices,
  commutant,
  envelope,
  isCommutative,
  radical,
  type SamplableGroup,
  simpleFactors,
  unitGroup,
} from './algebra.ts';
import { casimirOf, type Invariants } from './invariants.ts';
import { setStabilizer } from './set-stabilizer.ts';
import { similitudes } from './similitudes.ts';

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
    const orbit = [randomCombination(matrices.ring, field, context.random)];
    while (orbit.length < field.length) orbit.push(powerBy(matrices, orbit[orbit.length - 1], matrices.ring.modulus));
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

/**
 * The similitudes of the bilinear form F with change(a, F) = 0 for all the a. Null unless F is unique up to scalars.
 */
function keepingForm(
  matrices: SquareMatrices,
  of: readonly Flat[],
  change: (a: Flat, form: Flat) => Flat,
  context: Context,
): SamplableGroup | null {
  let forms = allMatrices(matrices);
  for (const a of of) forms = kernelOn(matrices.ring, forms, (form) => change(a, form));
  return forms.length === 1 ? similitudes(matrices, forms[0], context.random) : null;
}

/** The normalizer of a group that is small enough to list. `bound` is the order, modulo scalars, of the best so far. */
function keepingGroup(
  matrices: SquareMatrices,
  generators: readonly Flat[],
  bound: bigint,
  context: Context,
): SamplableGroup | null {
  const algebra = envelope(matrices, generators);
  if (isCommutative(matrices, algebra) || radical(matrices, algebra).length > 0) return null;
  const space = ResidueSpace.ofPrimes(matrices.n, [matrices.ring.modulus]);
  const elements = generators.map((g) => wordless([g]));
  const { order } = FiniteGroup.fromElements(space, GL, elements, unchecked(context));
  if (!canList(matrices, order) || order * order > 16n * bound) return null;
  const members = listGroup(matrices, generators, context);
  return setStabilizer(matrices, { members, generators, worth: bound / order }, context);
}

/** The stabilizer of a space that is small enough to list. Finding it later from an orbit would cost about √bound. */
function keepingSpace(matrices: SquareMatrices, space: Basis, bound: bigint, context: Context): SamplableGroup | null {
  const size = sizeOf(matrices, space);
  if (2 * space.length > matrices.n ** 2 || !canList(matrices, size) || size * size > bound) return null;
  if (isCommutative(matrices, envelope(matrices, space))) return null;
  const worth = integerRoot(bound, 2) / 16n;
  return setStabilizer(matrices, { members: listSpace(matrices, space), generators: space, worth }, context);
}

/** The least of several groups that hold whatever keeps the invariants. Precondition: each space generates a semisimple algebra. */
export function semisimpleOvergroup({ matrices, groups, spaces }: Invariants, context: Context): SamplableGroup {
  const { ring, n } = matrices;
  let best = unitGroup(matrices, allMatrices(matrices), context.random);
  const offer = (candidate: SamplableGroup | null): void => {
    if (candidate && candidate.order < best.order) best = candidate;
  };
  const pulledBack = (a: Flat, form: Flat): Flat => matrices.multiply(matrices.transpose(a), form);
  const byGroup = (g: Flat, form: Flat): Flat => difference(ring, matrices.multiply(pulledBack(g, form), g), form);
  const byLie = (a: Flat, form: Flat): Flat =>
    plusMultiple(ring, pulledBack(a, form), ring.one, matrices.multiply(form, a));
  for (const generators of groups) offer(keepingForm(matrices, generators, byGroup, context));
  for (const space of spaces) offer(keepingForm(matrices, space, byLie, context));
  const algebras = spaces.map((space) => envelope(matrices, space)).filter(({ length }) => length < n * n);
  for (const algebra of distinctSpans(ring, algebras)) offer(keepingAlgebra(matrices, algebra, context));
  const casimirs = spaces.flatMap((space) => casimirOf(matrices, space)).filter((a) => !matrices.isScalar(a));
  if (casimirs.length > 0) offer(unitGroup(matrices, commutant(matrices, casimirs), context.random));
  const bound = (): bigint => best.order / (ring.modulus - 1n);
  for (const generators of groups.toReversed()) offer(keepingGroup(matrices, generators, bound(), context));
  for (const space of spaces.toSorted((a, b) => a.length - b.length))
    offer(keepingSpace(matrices, space, bound(), context));
  return best;
}
