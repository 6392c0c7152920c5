// Integer matrices that take one list of bilinear forms to another, after Plesken and Souvignier. The first form of a
// list is positive definite, so each column of such a matrix is one of finitely many short vectors.

import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import type { IntMatrix, IntVector } from '../linear/integer-matrix.ts';
import {
  apply,
  determinant,
  dot,
  height,
  identity,
  invertUnimodular,
  multiply,
  sameMatrix,
  sameVector,
  transpose,
} from '../linear/integer-matrix.ts';
import { inBasis, reducedBasis, vectorsUpTo } from '../linear/reduced-form.ts';
import type { BaseChoices } from './vector-orbits.ts';
import { strongGenerators } from './vector-orbits.ts';

const MOST_VECTORS = 100_000;

/** A possible column, with its images under each form and each transposed form. */
interface Candidate {
  readonly vector: IntVector;
  readonly images: IntMatrix;
}

const withTransposes = (forms: readonly IntMatrix[]): IntMatrix[] =>
  forms.flatMap((form) => (sameMatrix(form, transpose(form)) ? [form] : [form, transpose(form)]));

/** Looks for x with xᵀ·target·x = source for each pair of forms, which are symmetric together or not at all. */
class ColumnSearch {
  /** For each column, the vectors of the right length. */
  readonly candidates: Candidate[][];
  private readonly sources: IntMatrix[];
  private steps = 0;

  constructor(
    sources: readonly IntMatrix[],
    targets: readonly IntMatrix[],
    private readonly context: Context,
  ) {
    context.stage('matching short vectors');
    this.sources = withTransposes(sources);
    const vectors = vectorsUpTo(targets[0], height(sources[0]), MOST_VECTORS, context);
    if (!vectors) throw new Undecided(`The invariant form has over ${MOST_VECTORS} short vectors, past the limit.`);
    const forms = withTransposes(targets);
    const all = vectors.map((vector) => {
      context.checkpoint();
      return { vector, images: forms.map((form) => apply(form, vector)) };
    });
    this.candidates = sources[0].map((_, i) => all.filter((x) => this.fits(x, i, x, i)));
  }

  private fits(x: Candidate, i: number, y: Candidate, j: number): boolean {
    this.steps += 4 * x.vector.length;
    return this.sources.every((form, k) => dot(x.vector, y.images[k]) === form[i][j]);
  }

  /** What is left for each column once column j is y. */
  narrowed(lists: readonly Candidate[][], y: Candidate, j: number): Candidate[][] {
    this.context.checkpoint();
    if (this.steps > this.context.mostSteps) {
      throw new Undecided('The search among the short vectors of the invariant form did not end. Allow more time.');
    }
    return lists.map((list, i) => (i === j ? [y] : list.filter((x) => this.fits(x, i, y, j))));
  }

  /** Fills the columns from the j-th on. */
  complete(lists: readonly Candidate[][], j: number): IntMatrix | null {
    if (lists.some((list) => list.length === 0)) return null;
    if (j === lists.length) return transpose(lists.map(([{ vector }]) => vector));
    for (const y of lists[j]) {
      const found = this.complete(this.narrowed(lists, y, j), j + 1);
      if (found) return found;
    }
    return null;
  }
}

/** Generators of the finite group of all x in GL(n,Z) with xᵀ·F·x = F for each form F. */
export function isometryGroup(forms: readonly IntMatrix[], context: Context): IntMatrix[] {
  const basis = reducedBasis(forms[0], context);
  const reduced = forms.map((form) => inBasis(form, basis, context));
  const search = new ColumnSearch(reduced, reduced, context);
  let lists = search.candidates;
  const levels = identity(basis.length).map((base, j): BaseChoices => {
    const own = lists;
    const sending = (point: IntVector): typeof lists =>
      search.narrowed(own, own[j].find(({ vector }) => sameVector(vector, point)) as Candidate, j);
    lists = sending(base);
    return {
      base,
      points: own[j].map(({ vector }) => vector),
      joining: (point) => search.complete(sending(point), j + 1),
    };
  });
  const inverse = invertUnimodular(basis, context);
  return strongGenerators(levels, context).map((g) => multiply(multiply(basis, g), inverse));
}

/** An x in GL(n,Z) with xᵀ·target·x = source, or null if there is none. */
export function isometry(source: IntMatrix, target: IntMatrix, context: Context): IntMatrix | null {
  if (determinant(source, context) !== determinant(target, context)) return null;
  const [from, to] = [source, target].map((form) => reducedBasis(form, context));
  const search = new ColumnSearch([inBasis(source, from, context)], [inBasis(target, to, context)], context);
  const found = search.complete(search.candidates, 0);
  return found && multiply(multiply(to, found), invertUnimodular(from, context));
}
