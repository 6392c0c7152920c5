import { kernelOf, someEigenvalues } from '../../linear/meataxe.ts';
import { dotProduct, plusMultiple, type SquareMatrices, sameFlat, scaled } from '../../linear/residue-matrix.ts';
import type { Flat, Residue } from '../../linear/ring.ts';
import { powerBy } from '../../words/group-law.ts';
import { commonExponent, logarithmTo, orderOf, primeFieldUnits } from '../residues/discrete-log.ts';
import { type Element, semisimpleExponent } from '../residues/residue-space.ts';
import type { LinearAction } from '../residues/section.ts';
import type { Recognition } from './recognition.ts';

/** The matrix centre·axis: a column times a row. */
interface RankOne {
  readonly centre: Flat;
  readonly axis: Flat;
}

/** An element that acts as a transvection: w ↦ w + axis(w)·centre, with axis(centre) = 0. */
export interface RootElement extends RankOne {
  readonly element: Element;
}

function asRankOne(matrices: SquareMatrices, a: Flat): RankOne | null {
  const { ring, n } = matrices;
  const first = a.findIndex(Boolean);
  if (first < 0) return null;
  const centre = matrices.column(a, first % n);
  const axis = scaled(ring, ring.invert(a[first]), matrices.rows(a)[Math.floor(first / n)]);
  return sameFlat(ring.product(centre, axis, n, 1, n), a) ? { centre, axis } : null;
}

function transvectionPart(matrices: SquareMatrices, a: Flat): RankOne | null {
  const part = asRankOne(matrices, matrices.minusScalar(a, matrices.ring.one));
  return part && !dotProduct(matrices.ring, part.axis, part.centre) ? part : null;
}

export function asRootElement(action: LinearAction, element: Element): RootElement | null {
  const part = transvectionPart(action.matrices, action.act(element));
  return part && { ...part, element };
}

/** A power that is the same transvection, and is 1 at each other prime where t is unipotent. Products skip those parts. */
export function localized(t: RootElement, { space, action }: Recognition): RootElement {
  const component = space.components[space.positionOf(action.matrices.ring.modulus)];
  return { ...t, element: space.tidy(powerBy(space, t.element, space.projectionTo(component))) };
}

/** Up to here, `byUnipotentParts` is the quickest search. */
export const LARGEST_SMALL_PRIME = 19;

/** From this dimension on, a high power costs far more than `hasJordanBlock`. */
const COSTLY_POWERS = 8;

/** Has a matrix a Jordan block of size 2 or more, with its eigenvalue in F_p? It must, if a power is a transvection. */
function hasJordanBlock(matrices: SquareMatrices, a: Flat): boolean {
  const { ring } = matrices;
  for (let value = ring.one; value; value = ring.add(value, ring.one)) {
    const shifted = matrices.minusScalar(a, value);
    const nullity = kernelOf(matrices, shifted).length;
    if (nullity > 0 && kernelOf(matrices, matrices.multiply(shifted, shifted)).length > nullity) return true;
  }
  return false;
}

/** For small p: about one element in p has a transvection as its unipotent part. */
export function byUnipotentParts({ space, action, sample, context }: Recognition): RootElement | null {
  const { matrices } = action;
  const p = matrices.ring.modulus;
  const semisimpleOrder = semisimpleExponent(matrices.n, p);
  for (let attempt = 0; attempt < 30 + 15 * Number(p); attempt++) {
    context.checkpoint();
    const x = sample();
    const image = action.act(x);
    if (matrices.n >= COSTLY_POWERS && !hasJordanBlock(matrices, image)) continue;
    if (!transvectionPart(matrices, powerBy(matrices, image, semisimpleOrder))) continue;
    return asRootElement(action, powerBy(space, x, semisimpleOrder));
  }
  return null;
}

/** A homology acts, up to a scalar, by multiplying its centre by `ratio` and fixing the kernel of its axis. */
interface Homology extends RankOne {
  readonly element: Element;
  readonly ratio: Residue;
}

/**
 * If x is irreducible on a hyperplane, it lies in a field there, and its power to the norm is scalar on the hyperplane.
 */
function homologyFrom(x: Element, { space, action, context }: Recognition): Homology | null {
  const { matrices } = action;
  const { ring, n } = matrices;
  const norm = (ring.modulus ** BigInt(n - 1) - 1n) / (ring.modulus - 1n);
  const power = powerBy(matrices, action.act(x), norm);
  for (const scalar of someEigenvalues(matrices, power, context.random)) {
    const part = asRankOne(matrices, matrices.minusScalar(power, scalar));
    const shift = part && dotProduct(ring, part.axis, part.centre);
    if (!part || !shift) continue;
    const ratio = ring.add(ring.one, ring.multiply(shift, ring.invert(scalar)));
    const axis = scaled(ring, ring.invert(shift), part.axis);
    return { element: powerBy(space, x, norm), centre: part.centre, axis, ratio };
  }
  return null;
}

/**
 * A homology h and a conjugate k keep the plane of their centres. A discrete logarithm gives an i for which kʲ·hⁱ·k
 * keeps the centre of h, and then its commutator with h is a transvection. In SL(2,p) this is the method of Conder,
 * Leedham-Green and O'Brien.
 */
function fromHomology(h: Homology, search: Recognition): RootElement | null {
  const { space, action, sample, context } = search;
  const { matrices } = action;
  const { ring } = matrices;
  const units = primeFieldUnits(ring);
  const order = orderOf(units, h.ratio, commonExponent(units, [h.ratio], context));
  const logarithm = logarithmTo(units, h.ratio, order, context);
  const decompose = (x: Element): { along: Residue; across: Flat } => {
    const image = matrices.apply(action.act(x), h.centre);
    const along = dotProduct(ring, h.axis, image);
    return { along, across: plusMultiple(ring, image, ring.negate(along), h.centre) };
  };
  for (let attempt = 0; attempt < 2 * matrices.n; attempt++) {
    context.checkpoint();
    const k = space.conjugate(h.element, sample());
    const last = powerBy(space, k, 1n + context.random.bigBelow(64n));
    const [from, to] = [decompose(k), decompose(space.invert(last))];
    const position = to.across.findIndex(Boolean);
    if (position < 0 || !from.along) continue;
    const scale = ring.multiply(from.across[position], ring.invert(to.across[position]));
    const i = logarithm(ring.multiply(ring.multiply(scale, to.along), ring.invert(from.along)));
    if (i === null) continue;
    const fixer = space.multiply(space.multiply(last, powerBy(space, h.element, i)), k);
    const found = asRootElement(action, space.commutator(h.element, fixer));
    if (found) return found;
  }
  return null;
}

/** A homology serves about half of the time when p − 1 has many small factors, since its ratio then has a small order. */
const MOST_HOMOLOGIES = 30;

function byHomologies(search: Recognition): RootElement | null {
  const patience = 20 * search.action.matrices.n;
  for (let tried = 0, misses = 0; tried < MOST_HOMOLOGIES && misses < patience; misses++) {
    search.context.checkpoint();
    const homology = homologyFrom(search.sample(), search);
    if (!homology) continue;
    const found = fromHomology(homology, search);
    if (found) return found;
    [tried, misses] = [tried + 1, 0];
  }
  return null;
}

/** Nearly always succeeds in SL(d,p). The ratios of its homologies are d-th powers, so those need p well above d. */
export function findTransvection(search: Recognition): RootElement | null {
  const { ring, n } = search.action.matrices;
  return ring.modulus <= Math.max(LARGEST_SMALL_PRIME, 2 * n + 1) ? byUnipotentParts(search) : byHomologies(search);
}
