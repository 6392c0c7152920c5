import type { Context } from '../computation/context.ts';
import {
  addMultiple,
  apply,
  determinant,
  dot,
  type IntMatrix,
  type IntVector,
  identity,
  multiply,
  sameMatrix,
  solve,
  transpose,
  unflatten,
} from '../linear/integer-matrix.ts';
import { primitive, rationalKernel, Span } from '../linear/span.ts';
import { spin } from '../linear/spin.ts';
import type { ExactElement } from '../words/exact-element.ts';
import { conjugateBy } from '../words/exact-element.ts';
import { randomProduct, traceless } from './matrix-space.ts';
import { minusScalar } from './transvection.ts';

/** Why a group is not Zariski dense. A form F is preserved when sᵀ·F·s = F for every generator s. */
export type Obstruction =
  | { readonly kind: 'finite' | 'symmetricForm' | 'alternatingForm' | 'commutingMatrix'; readonly matrix: IntMatrix }
  | { readonly kind: 'subspace'; readonly basis: IntVector[] }
  | { readonly kind: 'adjoint' };

/** The matrices X with a·X·b = X for every pair, flattened. */
function fixedMatrices(n: number, pairs: readonly IntMatrix[][], context: Context): IntVector[] {
  function* equations(): Generator<IntVector> {
    for (const [a, b] of pairs) {
      for (let place = 0; place < n * n; place++) {
        context.checkpoint();
        const row = a[Math.floor(place / n)].flatMap((x) => b.map((line) => x * line[place % n]));
        yield row.with(place, row[place] - 1n);
      }
    }
  }
  return rationalKernel(equations(), n * n);
}

const isPositive = (form: IntMatrix): boolean =>
  form.every((_, k) => determinant(form.slice(0, k + 1).map((row) => row.slice(0, k + 1))) > 0n);

/**
 * The average of gᵀg over a finite group is a positive form. It is the invariant form that agrees with the identity
 * on the invariants of the dual action, so it can be solved for. A discrete group with a positive form is finite.
 */
function averageForm(
  n: number,
  forms: IntVector[],
  matrices: readonly IntMatrix[],
  context: Context,
): IntMatrix | null {
  const duals = fixedMatrices(
    n,
    matrices.map((s) => [s, transpose(s)]),
    context,
  );
  if (duals.length !== forms.length) return null;
  const { numerators, denominator } = solve(
    duals.map((c) => forms.map((f) => dot(c, f))),
    duals.map((c) => [dot(c, identity(n).flat())]),
  );
  if (denominator === 0n) return null;
  const sum = forms.reduce(
    (total, f, i) => addMultiple(total, numerators[i][0], f),
    forms[0].map(() => 0n),
  );
  if (sum[0] === 0n) return null;
  const form = unflatten(primitive(sum), n);
  return isPositive(form) && form.every((row, i) => row.every((x, j) => x === form[j][i])) ? form : null;
}

/** The first proper subspace that one of the vectors generates, by a reduced basis. */
function subspaceFrom(vectors: IntVector[], matrices: readonly IntMatrix[], context: Context): Obstruction | null {
  for (const vector of vectors) {
    const n = vector.length;
    const span = new Span();
    spin(span, [vector], (v) => matrices.map((s) => apply(s, v)), context);
    if (span.rank > 0 && span.rank < n) return { kind: 'subspace', basis: rationalKernel(span.annihilator(n), n) };
  }
  return null;
}

/** Burnside: H is absolutely irreducible exactly when it spans all matrices. If not, this finds a witness. */
function reducibility(n: number, generators: readonly ExactElement[], context: Context): Obstruction | null {
  const matrices = generators.map(({ matrix }) => matrix);
  const products = (x: IntVector): IntVector[] => matrices.map((s) => multiply(s, unflatten(x, n)).flat());
  const basis = spin(new Span(), [identity(n).flat()], products, context);
  if (basis.length === n * n) return null;
  const fixed = rationalKernel(
    matrices.flatMap((s) => minusScalar(s, 1n)),
    n,
  );
  const eigenvectors = matrices
    .slice(0, n)
    .flatMap((s) => [1n, -1n].flatMap((e) => rationalKernel(minusScalar(s, e), n)));
  const plain = subspaceFrom([...fixed, ...identity(n), ...eigenvectors], matrices, context);
  if (plain) return plain;
  // The radical of the algebra is the kernel of its trace form, and its image is a proper subspace.
  const transposed = basis.map((x) => transpose(unflatten(x, n)).flat());
  const [weights] = rationalKernel(
    basis.map((x) => transposed.map((y) => dot(x, y))),
    basis.length,
  );
  if (weights) return subspaceFrom(transpose(unflatten(apply(transpose(basis), weights), n)), matrices, context);
  const commuting = fixedMatrices(
    n,
    generators.map(({ matrix, inverse }) => [matrix, inverse]),
    context,
  );
  const matrix = commuting
    .map((x) => unflatten(x, n))
    .find((x) =>
      traceless(x)
        .flat()
        .some((entry) => entry !== 0n),
    );
  return { kind: 'commutingMatrix', matrix: matrix as IntMatrix };
}

/** A reason that can be shown in a line: H is finite, is reducible, or preserves a form. */
export function simpleObstruction(
  n: number,
  generators: readonly ExactElement[],
  context: Context,
): Obstruction | null {
  const matrices = generators.map(({ matrix }) => matrix);
  const forms = fixedMatrices(
    n,
    matrices.map((s) => [transpose(s), s]),
    context,
  );
  const positive = forms.length > 0 ? averageForm(n, forms, matrices, context) : null;
  if (positive) return { kind: 'finite', matrix: positive };
  const reducible = reducibility(n, generators, context);
  if (forms.length === 0 || reducible?.kind === 'subspace') return reducible;
  const form = unflatten(forms[0], n);
  const symmetric = addMultiple(forms[0], 1n, transpose(form).flat());
  if (symmetric.every((x) => x === 0n)) return { kind: 'alternatingForm', matrix: form };
  return { kind: 'symmetricForm', matrix: unflatten(primitive(symmetric), n) };
}

/**
 * Decides whether an absolutely irreducible H is also absolutely irreducible on traceless matrices. That module is
 * semisimple, so it is exactly when x generates it and only scalars commute with H on it. Such a map takes x into the
 * centralizer of x, and is known from there: spinning x beside that centralizer gives the equations for it.
 */
export function isAdjointIrreducible(n: number, generators: readonly ExactElement[], context: Context): boolean {
  const size = n * n;
  let g: ExactElement;
  let length = n;
  do g = randomProduct(generators, length++, context);
  while (
    traceless(g.matrix)
      .flat()
      .every((entry) => entry === 0n)
  );
  const centralizer = new Span();
  for (const y of [g.matrix.flat(), ...fixedMatrices(n, [[g.matrix, g.inverse]], context)]) {
    centralizer.add(traceless(unflatten(y, n)).flat());
  }
  const blocks = (tuple: IntVector): IntVector[] =>
    centralizer.basis.map((_, k) => tuple.slice(k * size, (k + 1) * size));
  const graph = new Span();
  graph.add(centralizer.basis.flat());
  const equations = new Span();
  let solutions = identity(centralizer.rank);
  for (const tuple of graph.basis) {
    for (const s of generators) {
      context.checkpoint();
      const image = blocks(tuple).flatMap((block) => conjugateBy(s, unflatten(block, n)).flat());
      if (graph.add(image, size)) continue;
      for (const equation of transpose(blocks(graph.residue(image)))) {
        if (solutions.every((solution) => dot(solution, equation) === 0n)) continue;
        equations.add(primitive(equation));
        solutions = equations.annihilator(centralizer.rank);
      }
    }
  }
  return graph.rank === size - 1 && solutions.length === 1;
}

/** False if the matrix lacks what the obstruction says of every element of H. */
export function respects(g: IntMatrix, obstruction: Obstruction): boolean {
  if (obstruction.kind === 'adjoint') return true;
  if (obstruction.kind === 'subspace') {
    const { basis } = obstruction;
    return rationalKernel(basis, g.length).every((form) => basis.every((v) => dot(form, apply(g, v)) === 0n));
  }
  const { kind, matrix } = obstruction;
  if (kind === 'commutingMatrix') return sameMatrix(multiply(g, matrix), multiply(matrix, g));
  return sameMatrix(multiply(multiply(transpose(g), matrix), g), matrix);
}
