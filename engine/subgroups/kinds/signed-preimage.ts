import { generalLinear, reverses } from '../../ambient/general-linear.ts';
import { SL } from '../../ambient/special-linear.ts';
import type { Context } from '../../computation/context.ts';
import { FiniteGroup } from '../../finite/chain/finite-group.ts';
import type { Element } from '../../finite/residues/residue-space.ts';
import { wordless } from '../../finite/residues/residue-space.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import { identity, scalarMatrix } from '../../linear/integer-matrix.ts';
import { smallest } from '../../linear/lift.ts';

const LIFTS_COMPARED = 3;

/** Small matrices of determinant −1: −1 for odd n, changes of one sign, and swaps of two coordinates. */
function smallReversers(n: number): IntMatrix[] {
  const unit = identity(n);
  const signs = unit.map((row, i) => unit.with(i, row.with(i, -1n)));
  const swaps = unit.flatMap((row, i) => unit.slice(0, i).map((other, j) => unit.with(i, other).with(j, row)));
  const plain = [...signs, ...swaps];
  return n % 2 === 1 ? [scalarMatrix(n, -1n), ...plain] : plain;
}

/**
 * Splits a group of matrices of determinant ±1 modulo M ≥ 3 into its part in SL(n,Z/M), and a small integer matrix of
 * determinant −1 that reduces into it. That is one of `preferred` where it can be.
 */
export function splitImage(
  image: FiniteGroup,
  preferred: readonly IntMatrix[],
  context: Context,
): { special: FiniteGroup; reverser: IntMatrix | null } {
  const { space, order, generators } = image;
  const { n, modulus } = space;
  const isReversing = (x: Element): boolean => reverses(space.toInteger(x), modulus);
  const r = generators.find(isReversing);
  const sample = (): Element => {
    const x = wordless(image.randomElement(context.random).parts);
    return r && isReversing(x) ? space.multiply(x, wordless(r.parts)) : x;
  };
  const special = FiniteGroup.fromSamples(space, SL, sample, r ? order / 2n : order, context);
  if (!r) return { special, reverser: null };
  const known = [...preferred.filter((g) => reverses(g)), ...smallReversers(n)].find((g) => image.contains(g));
  const lift = (): IntMatrix => generalLinear(n).lift(space.toInteger(space.multiply(sample(), r)), modulus);
  return { special, reverser: known ?? smallest(Array.from({ length: LIFTS_COMPARED }, lift)) };
}
