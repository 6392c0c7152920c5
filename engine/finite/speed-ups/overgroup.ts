import type { Context } from '../../computation/context.ts';
import { nullspace } from '../../linear/echelon.ts';
import { randomVector } from '../../linear/polynomial.ts';
import { fromColumns, joinRows, type SquareMatrices } from '../../linear/residue-matrix.ts';
import type { Flat } from '../../linear/ring.ts';
import { BasisChange, completeBasis } from '../residues/basis-change.ts';
import { type Basis, distinctSpans } from '../stabilizers/subspaces.ts';
import { envelope, imageUnder, radical, type SamplableGroup, simpleFactors } from './algebra.ts';
import { type Invariants, relatedSpaces, splitInvariants } from './invariants.ts';
import { semisimpleOvergroup } from './semisimple-overgroup.ts';

/** The spaces and their relatives, without repeats, and without those that every matrix keeps. */
function usefulSpaces({ matrices, spaces }: Invariants, context: Context): Basis[] {
  const size = matrices.n ** 2;
  const isUseful = (space: Basis): boolean => space.length < size && !space.every((a) => matrices.isScalar(a));
  const given = distinctSpans(matrices.ring, spaces.filter(isUseful));
  const all = [...given, ...given.flatMap((space) => relatedSpaces(matrices, space, context))].filter(isUseful);
  return distinctSpans(matrices.ring, all);
}

const isProper = ({ n }: SquareMatrices, { length }: Basis): boolean => length > 0 && length < n;

function imageAndKernel(matrices: SquareMatrices, space: Basis): Basis[] {
  const rows = space.flatMap((a) => matrices.rows(a));
  return [imageUnder(matrices, space, matrices.rows(matrices.identity)), nullspace(matrices.ring, rows, matrices.n)];
}

/**
 * For the image and the kernel of each space, all the matrices that map into it. A space may be zero on a diagonal
 * block, and these matrices still record the subspace there.
 */
function mapsIntoSubspaces({ matrices, spaces }: Invariants): Basis[] {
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
  // The caller stops at a proper subspace, so the radical is zero here. Only factors of one shape can be swapped.
  const factors = simpleFactors(matrices, algebra, context.random);
  const shapes = factors.map(({ subspace, centre, size }) => [subspace.length, centre.length, size].join());
  yield factors.filter((_, i) => shapes[i] === shapes[0]).flatMap(({ subspace }) => subspace);
}

/** Block triangular matrices, with an overgroup on the subspace and one on the quotient. */
function triangularOvergroup(invariants: Invariants, subspace: Basis, context: Context): SamplableGroup {
  const { matrices } = invariants;
  const { ring } = matrices;
  const basis = new BasisChange(matrices, fromColumns(completeBasis(matrices, subspace)));
  const spaces = [...invariants.spaces, ...mapsIntoSubspaces(invariants)];
  const parts = splitInvariants({ ...invariants, spaces }, basis, subspace.length);
  const [inner, outer] = parts.map((part) => overgroup(part, context));
  const [first, second] = parts.map((part) => part.matrices);
  const sample = (): Flat => {
    const upper = first.rows(inner.sample()).map((row) => [...row, ...randomVector(ring, second.n, context.random)]);
    const lower = second.rows(outer.sample()).map((row) => [...subspace.map(() => ring.zero), ...row]);
    return basis.leave(joinRows([...upper, ...lower]));
  };
  return { order: inner.order * outer.order * ring.modulus ** BigInt(first.n * second.n), sample };
}

/**
 * A subgroup of GL(d,p), as small as can be found cheaply, that holds every matrix that keeps the invariants. It
 * follows Aschbacher's classes: it splits along invariant subspaces, and tries the other classes on the blocks.
 */
export function overgroup(invariants: Invariants, context: Context): SamplableGroup {
  const { matrices, groups } = invariants;
  const spaces = usefulSpaces(invariants, context);
  const refined = { matrices, groups, spaces };
  for (const space of spaces) {
    for (const subspace of distinguishedSubspaces(matrices, space, context)) {
      if (isProper(matrices, subspace)) return triangularOvergroup(refined, subspace, context);
    }
  }
  return semisimpleOvergroup(refined, context);
}
