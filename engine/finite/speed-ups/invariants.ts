import type { Context } from '../../computation/context.ts';
import { Echelon, nullspace } from '../../linear/echelon.ts';
import {
  dotProduct,
  fromColumns,
  joinRows,
  plusMultiple,
  SquareMatrices,
  unitVector,
} from '../../linear/residue-matrix.ts';
import type { Flat } from '../../linear/ring.ts';
import { spin } from '../../linear/spin.ts';
import type { FiniteGroup } from '../chain/finite-group.ts';
import { normalClosureIn } from '../chain/normal-closure.ts';
import { wordless } from '../residues/residue-space.ts';
import { Homomorphism } from '../stabilizers/homomorphism.ts';
import { matricesOf, subgroupOf, withFewGenerators } from '../stabilizers/subgroups.ts';
import { type Basis, combination, kernelOn, spanOf } from '../stabilizers/subspaces.ts';
import { bracket, envelope, gradedAction, logarithm, radical } from './algebra.ts';
import { hiddenAlgebras } from './perfect-parts.ts';

/** Things that the normalizer of a group H modulo p must keep under conjugation. */
export interface Invariants {
  readonly matrices: SquareMatrices;
  /** Normal subgroups of H, each by its generators. */
  readonly groups: readonly (readonly Flat[])[];
  /** Spaces of matrices. */
  readonly spaces: readonly Basis[];
}

function derivedSubgroup(group: FiniteGroup, context: Context): FiniteGroup {
  const { space, generators } = group;
  const commutators = generators.flatMap((a, i) => generators.slice(0, i).map((b) => space.commutator(a, b)));
  const seeds = commutators.filter((x) => !space.isIdentity(x));
  const start = withFewGenerators(subgroupOf(group, seeds, context), context);
  return withFewGenerators(normalClosureIn(group, start, context), context);
}

/** The action on the factors of the radical series, whose kernel is the largest normal p-subgroup. Null if it is one factor. */
function gradedImage(group: FiniteGroup, context: Context): Homomorphism | null {
  const [{ matrices }] = group.space.components;
  const ideal = radical(matrices, envelope(matrices, matricesOf(group)));
  if (ideal.length === 0) return null;
  const act = gradedAction(matrices, ideal);
  return new Homomorphism(group, group.space, ({ parts }) => wordless([act(parts[0])]), context);
}

/** The span of all h − 1. It knows the enveloping algebra and the fixed vectors. */
function augmentation(matrices: SquareMatrices, generators: readonly Flat[]): Basis {
  const steps = spanOf(
    matrices.ring,
    generators.map((g) => matrices.minusScalar(g, matrices.ring.one)),
  );
  return spin(new Echelon(matrices.ring), steps, (a) => steps.map((step) => matrices.multiply(step, a)));
}

/** For p ≥ n a unipotent group is the exponential of this Lie algebra (Lazard), so the two have one normalizer. */
function lieAlgebra(matrices: SquareMatrices, unipotent: readonly Flat[]): Basis {
  const seeds = unipotent.map((u) => logarithm(matrices, u));
  return spin(new Echelon(matrices.ring), seeds, (a) => seeds.map((seed) => bracket(matrices, seed, a)));
}

/** What a group modulo a prime determines by itself. */
export interface CharacteristicParts {
  /** The group itself comes first. */
  readonly groups: readonly FiniteGroup[];
  readonly spaces: readonly Basis[];
  /** Its map applies to every matrix that keeps the spaces. */
  readonly graded: Homomorphism | null;
}

export function characteristicParts(group: FiniteGroup, context: Context): CharacteristicParts {
  const [{ matrices, prime }] = group.space.components;
  const groups = [group];
  let last = group;
  while (last.order > 1n) {
    const derived = derivedSubgroup(last, context);
    if (derived.order === last.order) break;
    if (derived.order > 1n) groups.push(derived);
    last = derived;
  }
  const graded = gradedImage(group, context);
  const core = graded?.preimage(subgroupOf(graded.image, [], context), context);
  if (core && groups.every(({ order }) => order !== core.order)) groups.push(core);
  const spaces = groups.map((each) => augmentation(matrices, matricesOf(each)));
  if (core && prime >= matrices.n) spaces.push(lieAlgebra(matrices, matricesOf(core)));
  return { groups, spaces: [...spaces, ...hiddenAlgebras(last, context)], graded };
}

/**
 * Σ aᵢbᵢ over a basis and its dual under tr(ab), or nothing if that form is degenerate on the space. Whatever keeps the
 * space commutes with this matrix, which for a space with few symmetries is far from scalar.
 */
export function casimirOf(matrices: SquareMatrices, space: Basis): Flat[] {
  const { ring } = matrices;
  const grams = new SquareMatrices(ring, space.length);
  const gram = space.map((a) => matrices.transpose(a)).flatMap((a) => space.map((b) => dotProduct(ring, a, b)));
  if (space.length === 0 || !grams.determinant(gram)) return [];
  const terms = grams
    .rows(grams.invert(gram))
    .map((row, i) => matrices.multiply(space[i], combination(ring, row, space)));
  return [terms.reduce((sum, term) => plusMultiple(ring, sum, ring.one, term))];
}

/** The orthogonal space under tr(ab), its meet with the space, the span of the brackets, and the Casimir element. */
export function relatedSpaces(matrices: SquareMatrices, space: Basis, context: Context): Basis[] {
  const { ring, n } = matrices;
  const transposes = space.map((a) => matrices.transpose(a));
  const brackets = new Echelon(ring);
  for (let i = 0; i < space.length && brackets.dimension < n * n - 1; i++) {
    context.checkpoint();
    for (const b of space.slice(0, i)) brackets.add(bracket(matrices, space[i], b));
  }
  const isotropic = kernelOn(ring, space, (a) => transposes.map((b) => dotProduct(ring, a, b)));
  return [nullspace(ring, transposes, n * n), isotropic, brackets.rows, spanOf(ring, casimirOf(matrices, space))];
}

/** What the invariants leave on an invariant subspace and on its quotient, in the columns of `basis`. */
export function splitInvariants(
  { matrices, groups, spaces }: Invariants,
  subspace: Basis,
): { basis: Flat; parts: Invariants[] } {
  const { ring, n } = matrices;
  const cut = subspace.length;
  const complement = new Echelon(ring, subspace).freePositions(n).map((i) => unitVector(ring, n, i));
  const basis = fromColumns([...subspace, ...complement]);
  const inverse = matrices.invert(basis);
  const enter = (a: Flat): Flat => matrices.multiply(matrices.multiply(inverse, a), basis);
  const block = (a: Flat, rows: number[], columns: number[]): Flat =>
    joinRows(
      matrices
        .rows(a)
        .slice(rows[0], rows[1])
        .map((row) => row.slice(columns[0], columns[1])),
    );
  const ranges = [
    [0, cut],
    [cut, n],
  ];
  const keeping = spaces.map((space) => kernelOn(ring, space.map(enter), (a) => block(a, ranges[1], ranges[0])));
  const parts = ranges.map((range): Invariants => {
    const restrict = (a: Flat): Flat => block(a, range, range);
    return {
      matrices: new SquareMatrices(ring, range[1] - range[0]),
      groups: groups.map((generators) => generators.map((g) => restrict(enter(g)))),
      spaces: keeping.map((space) => spanOf(ring, space.map(restrict))),
    };
  });
  return { basis, parts };
}
