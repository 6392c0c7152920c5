import type { Context } from '../computation/context.ts';
import { multiplyOut, type PrimePower, valueOfPower } from '../numbers/factor.ts';
import { centeredMod, idempotent } from '../numbers/integers.ts';
import { unitGenerators } from '../numbers/units.ts';
import type { CosetGraph } from './coset-graph.ts';
import { enumerateResidues } from './enumerate.ts';
import type { CosetKeys } from './numbering.ts';
import { lineCount, lineNumbering, primitiveCount } from './projective-line.ts';
import { conjugate, S, type Sl2, T, withFirstColumn } from './sl2.ts';

export const FAMILY_NAMES = ['Gamma', 'Gamma_0', 'Gamma_1', 'Gamma^0', 'Gamma^1'] as const;
export type FamilyName = (typeof FAMILY_NAMES)[number];

/** Γ(N), Γ₀(N) or Γ₁(N); or Γ⁰(N) or Γ¹(N), which are the conjugates of those two by S. */
export interface Family {
  readonly name: FamilyName;
  readonly level: bigint;
  readonly powers: readonly PrimePower[];
}

/** What the elements are modulo N: triangular, triangular with ones on the diagonal, or the identity. */
export const shapeOf = ({ name }: Family): 'triangular' | 'unipotent' | 'principal' =>
  name === 'Gamma' ? 'principal' : name.endsWith('0') ? 'triangular' : 'unipotent';

export const isLower = ({ name }: Family): boolean => name.includes('^');

export function familyContains(family: Family, { a, b, c }: Sl2): boolean {
  const vanishes = (entry: bigint): boolean => entry % family.level === 0n;
  const shape = shapeOf(family);
  if (shape === 'principal') return vanishes(a - 1n) && vanishes(b) && vanishes(c);
  return vanishes(isLower(family) ? b : c) && (shape === 'triangular' || vanishes(a - 1n));
}

export function familyIndex(family: Family): bigint {
  const vectors = primitiveCount(2n, family.powers);
  return { triangular: lineCount(family.powers), unipotent: vectors, principal: vectors * family.level }[
    shapeOf(family)
  ];
}

/** The named group of this level and index that holds H or lies in H, as `isNested` says. It is then H. */
export function recogniseFamily(
  powers: readonly PrimePower[],
  index: bigint,
  isNested: (family: Family) => boolean,
): Family | null {
  const families = FAMILY_NAMES.map((name) => ({ name, level: multiplyOut(powers), powers }));
  return families.find((family) => familyIndex(family) === index && isNested(family)) ?? null;
}

/** A few matrices that generate the group together with Γ(N). */
export function familyGenerators(family: Family, context: Context): Sl2[] {
  const { level, powers } = family;
  const shape = shapeOf(family);
  if (shape === 'principal') return [];
  const units = (shape === 'triangular' ? powers : []).flatMap((power) =>
    unitGenerators(power, context).map((unit) => 1n + (unit - 1n) * idempotent(valueOfPower(power), level)),
  );
  const upper = [T, ...units.map((unit) => withFirstColumn(centeredMod(unit, level), level))];
  return isLower(family) ? upper.map((g) => conjugate(g, S)) : upper;
}

/** Hg is known by a row of g up to a unit, by that row, or by all of g. Precondition: the index fits a graph. */
export function familyGraph(family: Family, context: Context): CosetGraph {
  const m = Number(family.level);
  const row = isLower(family) ? 0 : 2;
  const line = lineNumbering(family.powers);
  const keys: Record<string, CosetKeys<Int32Array>> = {
    triangular: { key: (g) => line(g[row], g[row + 1]), keyBound: Number(familyIndex(family)) },
    unipotent: { key: (g) => g[row] * m + g[row + 1], keyBound: m ** 2 },
    principal: { key: (g) => ((g[0] * m + g[1]) * m + g[2]) * m + g[3], keyBound: m ** 4 },
  };
  return enumerateResidues(m, keys[shapeOf(family)], context);
}
