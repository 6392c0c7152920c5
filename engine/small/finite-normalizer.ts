// Normalizers and conjugacy in GL(n,Z), inside the finite group that keeps the canonical form.

import { reverses } from '../ambient/general-linear.ts';
import type { Context } from '../computation/context.ts';
import type { FiniteGroup } from '../finite/chain/finite-group.ts';
import type { Element } from '../finite/residues/residue-space.ts';
import { wordless } from '../finite/residues/residue-space.ts';
import { intersectionOfImages } from '../finite/search/intersection.ts';
import { normalizerOfImage } from '../finite/search/normalizer.ts';
import { subgroupWith } from '../finite/stabilizers/coset-search.ts';
import { requireRoom } from '../finite/stabilizers/point-stabilizer.ts';
import type { IntMatrix } from '../linear/integer-matrix.ts';
import { conjugateMatrices, multiply } from '../linear/integer-matrix.ts';
import { Orbit } from '../words/orbit.ts';
import { canonicalForm } from './canonical-form.ts';
import { FiniteMatrixGroup } from './finite-matrix-group.ts';
import { isometry, isometryGroup } from './isometries.ts';

/** Up to this index, one test in each coset is quicker than a normalizer in GL(n,Z/3). */
const FEW_COSETS = 20_000n;

/** The group of the form, with the group's own generators first. */
const groupOfForm = ({ generators }: FiniteMatrixGroup, form: IntMatrix, context: Context): FiniteMatrixGroup =>
  new FiniteMatrixGroup([...generators, ...isometryGroup([form], context)], form, context);

function normalizerWithin({ image }: FiniteMatrixGroup, group: FiniteMatrixGroup, context: Context): FiniteGroup {
  const own = image.subgroup(image.generators.slice(0, group.generators.length), context);
  const normalizes = (x: Element): boolean => own.isNormalizedBy(x);
  return image.order / own.order <= FEW_COSETS || image.generators.every(normalizes)
    ? subgroupWith(image, normalizes, own.generators, context)
    : intersectionOfImages(image, normalizerOfImage(own, context), context);
}

/** Null where the normalizer is infinite. */
export function normalizerOverIntegers(group: FiniteMatrixGroup, context: Context): IntMatrix[] | null {
  const form = canonicalForm(group, context);
  if (!form) return null;
  const whole = groupOfForm(group, form, context);
  return whole.liftSubgroup(normalizerWithin(whole, group, context), whole.image, context);
}

/** Null where the centralizer is infinite. An x that keeps the form F commutes with g exactly when it keeps F·g. */
export function centralizerOverIntegers(group: FiniteMatrixGroup, context: Context): IntMatrix[] | null {
  const form = canonicalForm(group, context);
  return form && isometryGroup([form, ...group.generators.map((g) => multiply(form, g))], context);
}

/**
 * A g with g⁻¹·a·g = b, of determinant 1 if `isSpecial`. `none` if there is no such g, and `unknown` where both groups
 * have infinite normalizers and one order.
 */
export function conjugatorOverIntegers(
  [a, b]: readonly FiniteMatrixGroup[],
  isSpecial: boolean,
  context: Context,
): IntMatrix | 'none' | 'unknown' {
  if (a.order !== b.order) return 'none';
  const [ofA, ofB] = [a, b].map((group) => canonicalForm(group, context));
  if (!ofA || !ofB) return ofA || ofB ? 'none' : 'unknown';
  const first = isometry(ofB, ofA, context);
  if (!first) return 'none';
  // Any other conjugator is first·y for a y that keeps b's form, and only y·N(b) matters.
  const whole = groupOfForm(b, ofB, context);
  const { space, generators } = whole.image;
  const normalizer = normalizerWithin(whole, b, context);
  const moved = conjugateMatrices(a.generators, first, context).map((g) => space.fromInteger(g));
  const own = whole.image.subgroup(generators.slice(0, b.generators.length), context);
  const cosets = new Orbit(space.identity, {
    generatorCount: generators.length,
    move: (y, i) => wordless(space.multiply(generators[i], y).parts),
    key: (y) => normalizer.cosetKey(y),
  });
  const lift = whole.lifter(whole.image, context);
  const sampleKey = normalizer.cosetKey(space.identity);
  for (let tried = 0; tried < cosets.points.length || cosets.nextEdge(); ) {
    context.checkpoint();
    if (tried === cosets.points.length) continue;
    requireRoom(tried, sampleKey, space);
    const y = cosets.points[tried++];
    const back = space.invert(y);
    if (!moved.every((x) => own.has(space.multiply(space.multiply(back, x), y)))) continue;
    const g = multiply(first, lift(y));
    if (!isSpecial || !reverses(g)) return g;
    const reverser = normalizer.generators.find((x) => reverses(space.toInteger(x)));
    return reverser ? multiply(g, lift(reverser)) : 'none';
  }
  return 'none';
}
