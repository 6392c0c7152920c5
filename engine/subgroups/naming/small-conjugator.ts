// A conjugator g may be replaced by (1 + x)·g whenever xJ ⊂ J and Jx ⊂ J, for the pattern's module J.
// So each row may be any vector of a lattice, and short ones are sought.

import type { Context } from '../../computation/context.ts';
import { axisFrame } from '../../linear/first-axis.ts';
import { HermiteLattice } from '../../linear/hermite.ts';
import type { IntMatrix, IntVector } from '../../linear/integer-matrix.ts';
import {
  addMultiple,
  apply,
  buildMatrix,
  determinant,
  dot,
  identity,
  multiply,
  transpose,
} from '../../linear/integer-matrix.ts';
import { reducePairwise } from '../../linear/short-vectors.ts';
import { primitive } from '../../linear/span.ts';
import { ascending, content, extendedGcd, gcd, lcm, roundDivide } from '../../numbers/integers.ts';
import type { Pattern } from './pattern.ts';

const byLength = (u: IntVector, v: IntVector): number => ascending(dot(u, u), dot(v, v));

/** The least w for which x = w·Eᵢⱼ will do, at each (i,j). */
const freedomOf = (pattern: Pattern): IntMatrix =>
  buildMatrix(pattern.length, (i, j) =>
    pattern.reduce((least, row, k) => {
      const [left, right] = [pattern[i][k] / gcd(pattern[i][k], pattern[j][k]), row[j] / gcd(row[j], row[i])];
      return lcm(least, lcm(left, right));
    }, 1n),
  );

/** A combination of the vectors on which a linear form takes the gcd of its values. */
const withLeastValue = (vectors: readonly IntVector[], form: IntVector): IntVector =>
  vectors.reduce((u, v) => {
    const [, a, b] = extendedGcd(dot(form, u), dot(form, v));
    return u.map((entry, i) => a * entry + b * v[i]);
  });

/** A basis of Zⁿ with one vector from each lattice, the sparsest lattice first. Null if the greedy choice gets stuck. */
function shortRows(lattices: readonly HermiteLattice[], context: Context): IntVector[] | null {
  const rows: IntVector[] = [];
  /** Coordinates on Zⁿ modulo the rows so far. */
  let forms = identity(lattices.length);
  for (const j of [...lattices.keys()].sort((a, b) => ascending(lattices[b].index, lattices[a].index))) {
    const short = reducePairwise(lattices[j].basis, context);
    const sums = short.flatMap((u, i) => short.slice(0, i).flatMap((v) => [1n, -1n].map((c) => addMultiple(u, c, v))));
    const candidates = [...short, ...sums, withLeastValue(short, forms[0])].sort(byLength);
    const row = candidates.find((v) => content(apply(forms, v)) === 1n);
    if (!row) return null;
    rows[j] = row;
    if (forms.length > 1) forms = multiply(axisFrame(apply(forms, row), context).inverse.slice(1), forms);
  }
  return rows;
}

/** A matrix g of SL(n,Z) with small entries, for which g⁻¹·P·g is the same as for the given one. */
export function shortenConjugator(given: IntMatrix, pattern: Pattern, level: bigint, context: Context): IntMatrix {
  const freedom = freedomOf(transpose(pattern));
  const lattices = given.map((_, j) => {
    const lattice = new HermiteLattice(given.length, level);
    for (const [i, row] of given.entries()) lattice.add(row.map((entry) => entry * freedom[i][j]));
    return lattice;
  });
  const rows = shortRows(lattices, context) ?? given;
  for (let isShorter = true; isShorter; ) {
    context.checkpoint();
    isShorter = false;
    for (const j of rows.keys()) {
      for (const [i, other] of rows.entries()) {
        const step = other.map((entry) => entry * freedom[i][j]);
        const next = addMultiple(rows[j], -roundDivide(dot(rows[j], step), dot(step, step)), step);
        if (i === j || byLength(next, rows[j]) >= 0) continue;
        rows[j] = next;
        isShorter = true;
      }
    }
  }
  const positive = rows.map((row) => primitive(row));
  const sign = determinant(positive);
  return positive.with(
    -1,
    positive[positive.length - 1].map((entry) => sign * entry),
  );
}
