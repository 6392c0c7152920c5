import type { Context } from '../computation/context.ts';
import type { FiniteGroup } from '../finite/chain/finite-group.ts';
import type { Component } from '../finite/residues/residue-space.ts';
import { addMultiple, apply, dot, type IntMatrix, type IntVector } from '../linear/integer-matrix.ts';
import { valueOfPower } from '../numbers/factor.ts';
import { content, idempotent, inverseMod, mod } from '../numbers/integers.ts';
import { conjugate, ONE, type Sl2, toRows, translation, withFirstColumn } from './sl2.ts';

const MOST_LINES_TRIED = 100_000;
/** Up to this prime every line is tried. Past it, a chain keeps a shear of a triangular group in its layers. */
const SMALL_PRIME = 17n;

/** Columns (1, y) or (0, 1), among which is the line that H fixes modulo p, if H is triangular and holds a shear. */
function linesModuloPrime(image: FiniteGroup, { prime, position }: Component): IntVector[] {
  if (prime <= SMALL_PRIME) return [[0n, 1n], ...Array.from({ length: Number(prime) }, (_, y) => [1n, BigInt(y)])];
  const layers = image.layers[position];
  const pivot = layers.generators().find(({ digit }) => digit === 0);
  if (!pivot) return [];
  const [[, b], [, d]] = image.space.toInteger(image.elementOf(layers, pivot));
  return [b % prime === 0n ? [0n, 1n] : [1n, mod((d - 1n) * inverseMod(b, prime), prime)]];
}

/** A column whose line H fixes modulo q and whose shear lies in H, found one digit at a time. */
function fixedColumn(
  image: FiniteGroup,
  component: Component,
  generators: IntMatrix[],
  context: Context,
): IntVector | null {
  const { prime, matrices } = component;
  const q = valueOfPower(component);
  let tried = 0;
  // Both tests depend only on the column modulo `known`.
  const fits = ([x, y]: IntVector, known: bigint): boolean => {
    const isFixed = (g: IntMatrix): boolean => dot(apply(g, [x, y]), [y, -x]) % known === 0n;
    if (!generators.every(isFixed)) return false;
    const shear = conjugate(translation(q / known), withFirstColumn(x, y));
    return image.has(image.space.embed(component, matrices.fromInteger(toRows(shear))));
  };
  const lift = (column: IntVector, known: bigint): IntVector | null => {
    if (tried++ % 64 === 0) context.checkpoint();
    if (!fits(column, known)) return null;
    if (known === q) return column;
    const direction = column[0] === 1n ? [0n, known] : [known, 0n];
    for (let digit = 0n; digit < prime && tried < MOST_LINES_TRIED; digit++) {
      const found = lift(addMultiple(column, digit, direction), known * prime);
      if (found) return found;
    }
    return null;
  };
  return linesModuloPrime(image, component).reduce<IntVector | null>((found, line) => found ?? lift(line, prime), null);
}

/** For H ≤ SL(2,Z/N): a g such that g⁻¹Hg lies between Γ₁(N) and Γ₀(N). Null if none is found. */
export function triangularBasis(image: FiniteGroup, context: Context): Sl2 | null {
  const { space } = image;
  const generators = image.generators.map((element) => space.toInteger(element));
  let column = [0n, 0n];
  for (const component of space.components) {
    const local = fixedColumn(image, component, generators, context);
    if (!local) return null;
    column = addMultiple(column, idempotent(valueOfPower(component), space.modulus), local);
  }
  // The common factor is a unit, so dividing by it keeps the line.
  const common = content(column);
  return common === 0n ? ONE : withFirstColumn(column[0] / common, column[1] / common);
}
