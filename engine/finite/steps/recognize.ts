import { ensure } from '../../computation/failures.ts';
import { Echelon } from '../../linear/echelon.ts';
import { dotProduct, fromColumns, joinRows, plusMultiple, SquareMatrices } from '../../linear/residue-matrix.ts';
import type { Flat } from '../../linear/ring.ts';
import { powerBy } from '../../words/group-law.ts';
import { BasisChange } from '../residues/basis-change.ts';
import type { Pool } from '../residues/pool.ts';
import type { Element } from '../residues/residue-space.ts';
import type { LinearAction } from '../residues/section.ts';
import { asRootElement, findTransvection, type Recognition, type RootElement } from './find-transvection.ts';
import { SpecialLinearStep } from './special-linear-step.ts';

function randomConjugate({ element }: RootElement, { space, action, sample }: Recognition): RootElement {
  return asRootElement(action, space.conjugate(element, sample())) as RootElement;
}

/**
 * A transvection with the centre of t and a random axis. A random conjugate of t is conjugated by powers of four
 * transvections, which add to its centre c in turn: an auxiliary centre, that of t, −c, and minus the auxiliary one.
 */
function withSameCentre(t: RootElement, search: Recognition): RootElement | null {
  const { space, action } = search;
  const { ring } = action.matrices;
  const [helper, walker] = [randomConjugate(t, search), randomConjugate(t, search)];
  const moves: [RootElement, number][] = [
    [helper, 1],
    [t, 1],
    [walker, -1],
    [helper, -1],
  ];
  let position = walker.centre;
  let mover = space.identity;
  for (const [{ element, centre, axis }, sign] of moves) {
    const height = dotProduct(ring, axis, position);
    if (!height) return null;
    mover = space.multiply(powerBy(space, element, BigInt(ring.multiply(ring.of(sign), ring.invert(height)))), mover);
    position = plusMultiple(ring, position, ring.of(sign), centre);
  }
  return asRootElement(action, space.conjugate(walker.element, mover));
}

/**
 * `count` items, from `first` on, whose vectors are linearly independent. Null if `draw` keeps failing to give more.
 */
function independent<T>(
  first: T,
  draw: () => T | null,
  vectorOf: (item: T) => Flat,
  count: number,
  { action, context }: Recognition,
): T[] | null {
  const { ring } = action.matrices;
  const span = new Echelon(ring, [vectorOf(first)]);
  const found = [first];
  const patience = ring.modulus < 5n ? 400 : 40;
  for (let misses = 0; found.length < count; misses++) {
    if (misses > patience) return null;
    context.checkpoint();
    const item = draw();
    if (item === null || !span.add(vectorOf(item))) continue;
    found.push(item);
    misses = 0;
  }
  return found;
}

/**
 * Constructive recognition of SL(d,p): it finds one transvection, then generators for all with the same centre, then
 * their conjugates with d independent centres. A result is a proof. Null means that the group is very likely smaller.
 */
export function recognizeSpecialLinear(pool: Pool, action: LinearAction): SpecialLinearStep | null {
  const { space, context } = pool;
  const search = { space, action, sample: pool.sampler(), context };
  const { matrices } = action;
  const { ring, n } = matrices;
  const t = findTransvection(search);
  if (!t) return null;
  const axisOf = ({ axis }: RootElement): Flat => axis;
  const rootGroup = independent(t, () => withSameCentre(t, search), axisOf, n - 1, search);
  const centreOf = (x: Element): Flat => matrices.apply(action.act(x), t.centre);
  const movers = rootGroup && independent(space.identity, search.sample, centreOf, n, search);
  if (!rootGroup || !movers) return null;

  const basis = new BasisChange(matrices, fromColumns(movers.map(centreOf)));
  const inBasis = (x: Element): Flat => basis.enter(action.act(x));
  const smaller = new SquareMatrices(ring, n - 1);
  const roots = movers.map((mover, i) => {
    const back = space.invert(mover);
    const conjugates = rootGroup.map(({ element }) => space.conjugate(element, mover, back));
    const axes = conjugates.map((x) => matrices.rows(inBasis(x))[i].toSpliced(i, 1));
    const exponents = smaller.rows(smaller.invert(joinRows(axes)));
    const combine = (j: number): Element =>
      conjugates.reduce(
        (x, y, a) => space.multiply(x, powerBy(space, y, BigInt(exponents[j < i ? j : j - 1][a]))),
        space.identity,
      );
    context.checkpoint();
    return movers.map((_, j) => (j !== i && (i === 0 || j === 0) ? combine(j) : space.identity));
  });
  // The first row and column give the rest: t_ij = [t_i1, t_1j].
  for (let i = 1; i < n; i++) {
    for (let j = 1; j < n; j++) if (i !== j) roots[i][j] = space.commutator(roots[i][0], roots[0][j]);
  }
  const isElementary = (x: Element, i: number, j: number): boolean =>
    inBasis(x).every((entry, k) => entry === (k === i * n + j ? ring.one : matrices.identity[k]));
  ensure(
    roots.every((row, i) => row.every((x, j) => isElementary(x, i, j))),
    'the transvections found are elementary',
  );
  return new SpecialLinearStep(space, action, basis, roots);
}
