import type { Deadline } from '../computation/context.ts';
import { LIMITS } from '../computation/limits.ts';
import type { Action, IntMatrix, IntVector } from '../linear/integer-matrix.ts';
import { apply, height, onColumns, sameMatrix } from '../linear/integer-matrix.ts';
import type { ExactElement } from '../words/exact-element.ts';
import { identityElement, inverted, multiplied } from '../words/exact-element.ts';
import { Orbit } from '../words/orbit.ts';

/** The orbit of a column vector, with no edge followed yet. */
export const columnOrbit = (u: IntVector, matrices: readonly IntMatrix[]): Orbit<IntVector> =>
  new Orbit(u, { generatorCount: matrices.length, move: (v, i) => apply(matrices[i], v), key: String });

/** Follows every edge. False as soon as `goesOn` refuses a new point, which comes with its number. */
export function closes(
  orbit: Orbit<IntVector>,
  goesOn: (point: IntVector, number: number) => boolean,
  deadline: Deadline,
): boolean {
  for (const { to, isNew } of orbit.edges()) {
    deadline.checkpoint();
    if (isNew && !goesOn(orbit.points[to], to)) return false;
  }
  return true;
}

const LONGEST_ORBIT = 5000;

/** Schreier's generators for the stabilizer of u. Null unless the orbit is finite and short. */
export function stabilizerOfFiniteOrbit(
  generators: readonly ExactElement[],
  u: IntVector,
  action: Action,
  deadline: Deadline,
): ExactElement[] | null {
  const matrices = generators.map(({ matrix }) => onColumns(matrix, action));
  // Most infinite orbits grow exponentially, and are given up long before they are long.
  const largest = height([u]) * (256n * height(matrices.flat())) ** BigInt(u.length);
  const goesOn = (v: IntVector, number: number): boolean => number < LONGEST_ORBIT && height([v]) <= largest;
  if (!closes(columnOrbit(u, matrices), goesOn, deadline)) return null;
  const then = (first: ExactElement, second: ExactElement): ExactElement =>
    action === 'row' ? multiplied(first, second, deadline) : multiplied(second, first, deadline);
  const transversal = [identityElement(u.length)];
  const found = new Map<string, ExactElement>();
  for (const { from, generator, to, isNew } of columnOrbit(u, matrices).edges()) {
    deadline.checkpoint();
    const g = then(transversal[from], generators[generator]);
    if (isNew) transversal.push(g);
    if (sameMatrix(g.matrix, transversal[to].matrix)) continue;
    const fixer = then(g, inverted(transversal[to]));
    if (!found.has(String(fixer.matrix)) && !found.has(String(fixer.inverse))) found.set(String(fixer.matrix), fixer);
    if (found.size > LIMITS.generators) return null;
  }
  return [...found.values()];
}

/** One vector of a basis, with all the points to which the elements that fix the earlier ones might take it. */
export interface BaseChoices {
  readonly base: IntVector;
  readonly points: readonly IntVector[];
  /** Such an element that takes the base to the point, or the point to the base. Null if there is none. */
  joining(point: IntVector): IntMatrix | null;
}

/** Generators of a finite group, from the last stabilizer up. One point is tried in each orbit of what is known. */
export function strongGenerators(levels: readonly BaseChoices[], deadline: Deadline): IntMatrix[] {
  const found: IntMatrix[] = [];
  for (const { base, points, joining } of levels.toReversed()) {
    const settled = new Set<string>();
    const settle = (point: IntVector): void => {
      const orbit = columnOrbit(point, found);
      closes(orbit, () => true, deadline);
      for (const v of orbit.points) settled.add(String(v));
    };
    settle(base);
    for (const point of points) {
      if (settled.has(String(point))) continue;
      const g = joining(point);
      if (g) found.push(g);
      settle(point);
    }
  }
  return found;
}
