import type { Context } from '../computation/context.ts';
import { invariantForms, positiveForm } from '../density/obstruction.ts';
import type { IntMatrix, IntVector } from '../linear/integer-matrix.ts';
import {
  addMultiple,
  apply,
  dot,
  identity,
  multiply,
  sameMatrix,
  scalarMatrix,
  solve,
  trace,
  transpose,
  unflatten,
} from '../linear/integer-matrix.ts';
import { inBasis, reducedBasis } from '../linear/reduced-form.ts';
import { primitive } from '../linear/span.ts';
import { abs } from '../numbers/integers.ts';
import { generatorElement } from '../words/exact-element.ts';
import { closes, columnOrbit } from './vector-orbits.ts';

const FEWEST_MIXED = 4;
const MOST_VECTORS = 20_000;
/** The orbit of a vector stays well within this multiple of its norm, for a form that is nearly invariant. */
const NORM_SPREAD = 16n;

/** Ever more random elements, by product replacement. */
export function mixer(n: number, generators: readonly IntMatrix[], context: Context): () => IntMatrix {
  const pool = [...generators];
  while (pool.length < FEWEST_MIXED) pool.push(identity(n));
  let [product, turn] = [identity(n), 0];
  return () => {
    context.checkpoint();
    const i = turn++ % pool.length;
    pool[i] = multiply(pool[i], context.random.pick(pool.toSpliced(i, 1)), context);
    product = multiply(product, context.random.pick([pool[i], context.random.pick(generators)]), context);
    return product;
  };
}

/** A sum of n roots of unity is at most n in size, and only equal ones reach that. */
function mayHaveFiniteOrder(g: IntMatrix): boolean {
  const [sum, n] = [trace(g), BigInt(g.length)];
  return abs(sum) < n || (abs(sum) === n && sameMatrix(g, scalarMatrix(g.length, sum / n)));
}

/** If the orbits of a basis that is short for `rough` are finite, then the sum of v·vᵀ over them is an inverse form. */
function formFromOrbits(rough: IntMatrix, generators: readonly IntMatrix[], context: Context): IntMatrix | null {
  const n = rough.length;
  const normOf = (v: IntVector): bigint => dot(v, apply(rough, v));
  const vectors = new Map<string, IntVector>();
  for (const start of transpose(reducedBasis(rough, context))) {
    if (vectors.has(String(start))) continue;
    const [orbit, largest] = [columnOrbit(start, generators), NORM_SPREAD * normOf(start)];
    if (!closes(orbit, (v, number) => vectors.size + number < MOST_VECTORS && normOf(v) <= largest, context))
      return null;
    for (const v of orbit.points) vectors.set(String(v), v);
  }
  const rows = [...vectors.values()];
  const { numerators } = solve(multiply(transpose(rows), rows, context), identity(n), context);
  return unflatten(primitive(numerators.flat(), context), n);
}

/**
 * A positive definite form that the group keeps, or null if it is infinite. Both answers are proved. Nearly every
 * infinite group shows a large trace at once, and for a finite one a few averagings give a nearly invariant form.
 */
export function definiteForm(n: number, generators: readonly IntMatrix[], context: Context): IntMatrix | null {
  if (generators.length === 0) return identity(n);
  if (!generators.every(mayHaveFiniteOrder)) return null;
  const draw = mixer(n, generators, context);
  const drawn: IntMatrix[] = [];
  while (drawn.length < 24 + 4 * n) {
    const g = draw();
    if (!mayHaveFiniteOrder(g)) return null;
    drawn.push(g);
  }
  const rough = drawn.reduce(
    (form, g) => inBasis(form, g, context).map((row, i) => addMultiple(row, 1n, form[i])),
    identity(n),
  );
  const form = formFromOrbits(rough, generators, context);
  if (form) return form;
  const elements = generators.map((g, i) => generatorElement(g, i, context));
  const forms = invariantForms(elements, context);
  return forms.length > 0 ? positiveForm(n, forms, elements, context) : null;
}
