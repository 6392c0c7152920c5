// What a group of matrices over F_p keeps. It acts on columns. Whatever is missing from an answer does not exist.

import type { Context } from '../computation/context.ts';
import { ensure } from '../computation/failures.ts';
import type { FiniteGroup } from '../finite/chain/finite-group.ts';
import { levelOf } from '../finite/chain/level.ts';
import { envelope, imageUnder, radical, simpleFactors } from '../finite/speed-ups/algebra.ts';
import { matricesOf } from '../finite/stabilizers/subgroups.ts';
import type { Basis } from '../finite/stabilizers/subspaces.ts';
import { basisOfSpan, kernelOn, randomCombination } from '../finite/stabilizers/subspaces.ts';
import { nullspace } from '../linear/echelon.ts';
import type { IntMatrix, IntVector } from '../linear/integer-matrix.ts';
import { unflatten } from '../linear/integer-matrix.ts';
import { findSubmodule } from '../linear/meataxe.ts';
import { lowestFactors } from '../linear/polynomial.ts';
import type { SquareMatrices } from '../linear/residue-matrix.ts';
import { difference, isZero, plusMultiple, unitVector } from '../linear/residue-matrix.ts';
import type { Flat, Residue } from '../linear/ring.ts';

export interface KeptForm {
  kind: 'symmetric' | 'alternating';
  /** An F ≠ 0 with gᵀFg = F for every element g. */
  matrix: IntMatrix;
  rank: number;
  /** That of the space of all kept forms of this kind. */
  dimension: number;
}

export interface KeptAtPrime {
  /** Bases of the common eigenspaces. The kept lines are exactly the lines in these. */
  eigenspaces: IntVector[][];
  /** A basis of a kept subspace other than 0 and the whole space. It is a line if there is one. */
  subspace?: IntVector[];
  forms: KeptForm[];
}

const FORMS_COMPARED = 8;

/** The roots in F_p of the minimal polynomial. */
function eigenvalues(matrices: SquareMatrices, a: Flat, context: Context): Residue[] {
  const { ring, n } = matrices;
  const powers = [matrices.identity];
  while (powers.length <= n) powers.push(matrices.multiply(a, powers[powers.length - 1]));
  const equations = a.map((_, i) => powers.map((power) => power[i]));
  const [relation] = nullspace(ring, equations, n + 1);
  const minimal = relation.slice(0, relation.findLastIndex(Boolean) + 1);
  return [...new Set(lowestFactors(ring, minimal, 1, context.random).map(([constant]) => ring.negate(constant)))];
}

function commonEigenspaces(matrices: SquareMatrices, generators: readonly Flat[], context: Context): Basis[] {
  let spaces: Basis[] = [matrices.rows(matrices.identity)];
  for (const g of generators) {
    context.checkpoint();
    if (spaces.length === 0) break;
    const shifted = eigenvalues(matrices, g, context).map((value) => matrices.minusScalar(g, value));
    spaces = spaces
      .flatMap((space) => shifted.map((a) => kernelOn(matrices.ring, space, (v) => matrices.apply(a, v))))
      .filter((space) => space.length > 0);
  }
  return spaces.map((space) => basisOfSpan(matrices.ring, space));
}

/** By Wedderburn's theory there is none exactly when the algebra is simple, and the space is its one simple module. */
function properSubspace(matrices: SquareMatrices, generators: readonly Flat[], context: Context): Basis | undefined {
  const algebra = envelope(matrices, generators);
  const ideal = radical(matrices, algebra);
  if (ideal.length > 0) return imageUnder(matrices, ideal, matrices.rows(matrices.identity));
  const [{ subspace, size, centre }, ...others] = simpleFactors(matrices, algebra, context.random);
  if (others.length > 0) return subspace;
  if (size * centre.length === matrices.n) return undefined;
  for (;;) {
    context.checkpoint();
    const found = findSubmodule(matrices, algebra, context.random);
    if (found) return found;
  }
}

function allForms({ ring, n }: SquareMatrices, kind: KeptForm['kind']): Basis {
  const mirrored = ring.of(kind === 'symmetric' ? 1 : -1);
  const forms: Flat[] = [];
  for (let i = 0; i < n; i++) {
    for (let j = kind === 'symmetric' ? i : i + 1; j < n; j++)
      forms.push(unitVector(ring, n * n, i * n + j).with(j * n + i, mirrored));
  }
  return forms;
}

/** Of a few kept forms, one of the greatest rank. For p = 2 a form that is alternating is not given as symmetric. */
function keptForm(
  matrices: SquareMatrices,
  generators: readonly Flat[],
  kind: KeptForm['kind'],
  context: Context,
): KeptForm[] {
  const { ring, n, identity: one } = matrices;
  const change = (g: Flat, form: Flat): Flat =>
    difference(ring, matrices.multiply(matrices.multiply(matrices.transpose(g), form), g), form);
  let space = allForms(matrices, kind);
  for (const g of generators) {
    context.checkpoint();
    space = kernelOn(ring, space, (form) => change(g, form));
    if (space.length === 0) return [];
  }
  const sum = space.reduce((a, b) => plusMultiple(ring, a, ring.one, b));
  const drawn = Array.from({ length: FORMS_COMPARED }, () => randomCombination(ring, space, context.random));
  const ranked = [...space, sum, ...drawn]
    .filter((form) => kind === 'alternating' || ring.modulus > 2n || form.some((entry, i) => entry && one[i]))
    .map((form) => ({ form, rank: basisOfSpan(ring, matrices.rows(form)).length }));
  if (ranked.length === 0) return [];
  const { form, rank } = ranked.reduce((best, next) => (next.rank > best.rank ? next : best));
  ensure(
    generators.every((g) => isZero(change(g, form))),
    'the group keeps the form',
  );
  const [scaledToOne] = basisOfSpan(ring, [form]);
  return [{ kind, matrix: unflatten(scaledToOne.map(BigInt), n), rank, dimension: space.length }];
}

/** Precondition: the modulus is prime. */
export function keptAtPrime(group: FiniteGroup, context: Context): KeptAtPrime {
  const [{ matrices }] = group.space.components;
  const generators = matricesOf(group);
  const written = (basis: Basis): IntVector[] => {
    const images = generators.flatMap((g) => basis.map((v) => matrices.apply(g, v)));
    ensure(basisOfSpan(matrices.ring, [...basis, ...images]).length === basis.length, 'the group keeps the subspace');
    return basisOfSpan(matrices.ring, basis).map((v) => v.map(BigInt));
  };
  const forms = (['symmetric', 'alternating'] as const).flatMap((kind) =>
    keptForm(matrices, generators, kind, context),
  );
  if (levelOf(group).length === 0) return { eigenspaces: [], forms };
  const eigenspaces = commonEigenspaces(matrices, generators, context);
  const subspace = eigenspaces[0]?.slice(0, 1) ?? properSubspace(matrices, generators, context);
  return { eigenspaces: eigenspaces.map(written), subspace: subspace && written(subspace), forms };
}
