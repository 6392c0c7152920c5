import type { Context } from '../../computation/context.ts';
import { nullspace } from '../../linear/echelon.ts';
import { randomVector } from '../../linear/polynomial.ts';
import { joinRows, type SquareMatrices } from '../../linear/residue-matrix.ts';
import type { Flat } from '../../linear/ring.ts';
import { type Basis, distinctSpans } from '../stabilizers/subspaces.ts';
import { envelope, imageUnder, radical, type Sampled, simpleFactors } from './algebra.ts';
import { type Invariants, relatedSpaces, splitInvariants } from './invariants.ts';
import { semisimpleOvergroup } from './semisimple-overgroup.ts';

/** The spaces and their relatives, without repeats, and without those that every matrix keeps. */
function tellingSpaces({ matrices, spaces }: Invariants, context: Context): Basis[] {
  const size = matrices.n ** 2;
  const tells = (space: Basis): boolean => space.length < size && !space.every((a) => matrices.isScalar(a));
  const given = distinctSpans(matrices.ring, spaces.filter(tells));
  const all = [...given, ...given.flatMap((space) => relatedSpaces(matrices, space, context))].filter(tells);
  return distinctSpans(matrices.ring, all);
}

const isProper = ({ n }: SquareMatrices, { length }: Basis): boolean => length > 0 && length < n;

function imageAndKernel(matrices: SquareMatrices, space: Basis): Basis[] {
  const rows = space.flatMap((a) => matrices.rows(a));
  return [imageUnder(matrices, space, matrices.rows(matrices.identity)), nullspace(matrices.ring, rows, matrices.n)];
}

/** For each image and kernel, the matrices that map into it. These carry it down to the blocks, where its source may vanish. */
function reminders({ matrices, spaces }: Invariants): Basis[] {
  const { ring, n } = matrices;
  const subspaces = spaces
    .flatMap((space) => imageAndKernel(matrices, space))
    .filter((each) => isProper(matrices, each));
  const functionals = matrices.rows(matrices.identity);
  return distinctSpans(ring, subspaces).map((subspace) =>
    subspace.flatMap((vector) => functionals.map((row) => ring.product(vector, row, n, 1, n))),
  );
}

/** Subspaces of V that a space of matrices singles out. */
function* distinguishedSubspaces(matrices: SquareMatrices, space: Basis, context: Context): Iterable<Basis> {
  const whole = matrices.rows(matrices.identity);
  context.checkpoint();
  yield* imageAndKernel(matrices, space);
  const algebra = envelope(matrices, space);
  yield imageUnder(matrices, radical(matrices, algebra), whole);
  // The algebra is semisimple, or the last subspace would have been taken. Only alike factors can be swapped.
  const factors = simpleFactors(matrices, algebra, context.random);
  const shapes = factors.map(({ subspace, centre, size }) => [subspace.length, centre.length, size].join());
  yield factors.filter((_, i) => shapes[i] === shapes[0]).flatMap(({ subspace }) => subspace);
}

/** Block triangular matrices, with an overgroup on the subspace and one on the quotient. */
function triangularOvergroup(invariants: Invariants, subspace: Basis, context: Context): Sampled {
  const { matrices } = invariants;
  const { ring } = matrices;
  const { basis, parts } = splitInvariants(
    { ...invariants, spaces: [...invariants.spaces, ...reminders(invariants)] },
    subspace,
  );
  const inverse = matrices.invert(basis);
  const [inner, outer] = parts.map((part) => overgroup(part, context));
  const [first, second] = parts.map((part) => part.matrices);
  const sample = (): Flat => {
    const upper = first.rows(inner.sample()).map((row) => [...row, ...randomVector(ring, second.n, context.random)]);
    const lower = second.rows(outer.sample()).map((row) => [...subspace.map(() => ring.zero), ...row]);
    return matrices.multiply(matrices.multiply(basis, joinRows([...upper, ...lower])), inverse);
  };
  return { order: inner.order * outer.order * ring.modulus ** BigInt(first.n * second.n), sample };
}

/**
 * A subgroup of GL(d,p), as small as can be written down without a search, that holds every matrix that keeps the
 * invariants. It follows Aschbacher's classes: an invariant subspace first, and the others on what cannot be split.
 */
export function overgroup(invariants: Invariants, context: Context): Sampled {
  const { matrices, groups } = invariants;
  const spaces = tellingSpaces(invariants, context);
  const refined = { matrices, groups, spaces };
  for (const space of spaces) {
    for (const subspace of distinguishedSubspaces(matrices, space, context)) {
      if (isProper(matrices, subspace)) return triangularOvergroup(refined, subspace, context);
    }
  }
  return semisimpleOvergroup(refined, context);
}
