import type { Context, Deadline } from '../computation/context.ts';
import { invariantForms } from '../density/obstruction.ts';
import { minusScalar } from '../density/transvection.ts';
import type { IntMatrix } from '../linear/integer-matrix.ts';
import {
  addMultiple,
  apply,
  height,
  identity,
  invertUnimodular,
  multiply,
  sameMatrix,
  solve,
  trace,
  transpose,
  unflatten,
} from '../linear/integer-matrix.ts';
import { inBasis, reducedBasis } from '../linear/reduced-form.ts';
import { primitive, Span } from '../linear/span.ts';
import { generatorElement, identityElement } from '../words/exact-element.ts';
import type { FiniteMatrixGroup } from './finite-matrix-group.ts';

const SPREAD = 2 ** 20;

/** The coefficients of det(x − a), from the leading 1 down, by Faddeev and LeVerrier. */
function characteristicCoefficients(a: IntMatrix, deadline: Deadline): bigint[] {
  const coefficients = [1n];
  let rest = a;
  for (let k = 1; k <= a.length; k++) {
    coefficients.push(-trace(rest) / BigInt(k));
    rest = multiply(a, minusScalar(rest, -coefficients[k]), deadline);
  }
  return coefficients;
}

/** The quotient by X − x, followed by the value at x. */
function horner(coefficients: readonly bigint[], x: bigint): bigint[] {
  const values: bigint[] = [];
  for (const c of coefficients) values.push((values.at(-1) ?? 0n) * x + c);
  return values;
}

/** The distinct eigenvalues, or null unless all are integers. They are real, so Newton's method never passes the largest. */
function integerEigenvalues(a: IntMatrix, deadline: Deadline): bigint[] | null {
  const roots = new Set<bigint>();
  let polynomial = characteristicCoefficients(a, deadline);
  for (let x = BigInt(a.length) * height(a); polynomial.length > 1; ) {
    deadline.checkpoint();
    const quotient = horner(polynomial, x);
    const value = quotient.pop() as bigint;
    const slope = horner(quotient, x).pop() as bigint;
    if (value === 0n) {
      roots.add(x);
      polynomial = quotient;
    } else if (value < 0n || slope <= 0n) return null;
    else x -= value / slope || 1n;
  }
  return [...roots];
}

/**
 * A positive definite form that the whole normalizer keeps, and that conjugation carries along with the group. Null
 * where the normalizer is infinite. It is finite exactly when Qⁿ is a sum of pieces that stay irreducible over R, no two
 * of them alike. Then each piece has one invariant form up to a factor, and the primitive ones are added.
 */
export function canonicalForm({ generators, form }: FiniteMatrixGroup, context: Context): IntMatrix | null {
  context.stage('finding the invariant forms');
  const n = form.length;
  const basis = reducedBasis(form, context);
  const inverse = invertUnimodular(basis, context);
  const reduced = inBasis(form, basis, context);
  const elements = generators.map((g, i) => generatorElement(multiply(multiply(inverse, g), basis), i, context));
  const symmetric = new Span(context);
  for (const f of invariantForms([identityElement(n), ...elements], context)) {
    symmetric.add(addMultiple(f, 1n, transpose(unflatten(f, n)).flat()));
  }
  // Each symmetric form is `reduced`·a for a self-adjoint a that commutes with the group.
  const adjoints = symmetric.basis.map((f) =>
    unflatten(primitive(solve(reduced, unflatten(f, n), context).numerators.flat()), n),
  );
  const commute = (a: IntMatrix, b: IntMatrix): boolean => sameMatrix(multiply(a, b, context), multiply(b, a, context));
  if (adjoints.length > n || !adjoints.every((a) => adjoints.every((b) => commute(a, b)))) return null;
  for (;;) {
    const weights = adjoints.map(() => BigInt(context.random.below(SPREAD)));
    const a = unflatten(apply(transpose(adjoints.map((each) => each.flat())), weights), n);
    const values = integerEigenvalues(a, context);
    if (!values) return null;
    if (values.length < adjoints.length) continue;
    const pieces = values.map((value) => {
      const projection = values.reduce(
        (p, other) => (other === value ? p : multiply(p, minusScalar(a, other))),
        identity(n),
      );
      return primitive(inBasis(reduced, projection, context).flat(), context);
    });
    return inBasis(
      unflatten(
        pieces.reduce((sum, piece) => addMultiple(sum, 1n, piece)),
        n,
      ),
      inverse,
      context,
    );
  }
}
