// Γ(m) is transitive on the primitive vectors of one residue class. So a group that holds it has the orbits of its image
// on the unimodular vectors modulo m.

import type { Context } from '../computation/context.ts';
import { Undecided } from '../computation/failures.ts';
import { Random } from '../computation/random.ts';
import { elementsOf } from '../finite/chain/elements.ts';
import type { FiniteGroup } from '../finite/chain/finite-group.ts';
import type { Element } from '../finite/residues/residue-space.ts';
import { withFewGenerators } from '../finite/stabilizers/subgroups.ts';
import { listAffineOrbits } from '../finite/vectors/affine-orbits.ts';
import type { UniformGroup } from '../finite/vectors/vector-orbit.ts';
import { actingOnColumns, vectorOrbit } from '../finite/vectors/vector-orbit.ts';
import { HermiteLattice } from '../linear/hermite.ts';
import type { Action, IntVector } from '../linear/integer-matrix.ts';
import { addMultiple, apply, dot, onColumns } from '../linear/integer-matrix.ts';
import { ascending, centeredMod, content, gcd, inverseMod, product } from '../numbers/integers.ts';
import { Orbit } from '../words/orbit.ts';
import type { OrbitFamily } from './orbit-tree.ts';
import { OrbitTree } from './orbit-tree.ts';

export interface PrimitiveOrbits {
  count: bigint;
  /** One page of them. */
  representatives: IntVector[];
}

export interface OrbitsWanted {
  readonly offset: number;
  readonly limit: number;
  /** The number of orbits, where a formula gives it. */
  readonly known?: bigint;
}

/** All vectors are listed if that takes at most this many multiplications. */
const MOST_LISTING_WORK = 30_000_000n;
const LARGEST_LISTED_GROUP = 5000n;
const SHORT_VECTORS = 120;
const IMAGES_COMPARED = 16;
/** The representatives of one family are counted off from its first. */
const MOST_MULTIPLES = 1_000_000n;

/** A primitive vector close to the given one, and equal to it modulo m. Precondition: it is unimodular modulo m. */
function primitiveLift(u: IntVector, m: bigint): IntVector {
  for (let k = 0n; ; k++) {
    const near = u.flatMap((x, i) => [u.with(i, x + k * m), u.with(i, x - k * m)]).filter((v) => content(v) === 1n);
    if (near.length > 0) return shortest(near);
  }
}

const shortest = (vectors: readonly IntVector[]): IntVector =>
  vectors.reduce((best, v) => (dot(v, v) < dot(best, best) ? v : best));

/** Burnside's lemma. Modulo pᵏ, the fixed vectors that are not unimodular are p times those fixed modulo pᵏ⁻¹. */
function countByFixedVectors(group: FiniteGroup, context: Context): bigint {
  const { space } = group;
  const elements = elementsOf(withFewGenerators(group, context), context);
  const fixedBy = ({ parts }: Element): bigint[] =>
    space.components.map(({ matrices, prime, exponent, position }) => {
      const rows = matrices.rows(matrices.minusScalar(parts[position], matrices.ring.one));
      const [all, multiples] = [exponent, exponent - 1].map((k) => {
        const lattice = new HermiteLattice(space.n, prime ** BigInt(k));
        if (k > 0) for (const row of rows) lattice.add(row.map(BigInt));
        return lattice.index;
      });
      context.checkpoint();
      return all - multiples;
    });
  return elements.reduce((sum, x) => sum + product(fixedBy(x)), 0n) / group.order;
}

/** One unit from each coset, ascending. */
function* cosetUnits(scalars: FiniteGroup, context: Context): Iterable<bigint> {
  const { space, index } = scalars;
  const seen = new Set<string>();
  for (let unit = 1n; seen.size < index; unit++) {
    context.checkpoint();
    if (unit > MOST_MULTIPLES)
      throw new Undecided('This page lies too far into the list of orbits. Try an earlier one.');
    const before = seen.size;
    if (gcd(unit, space.modulus) === 1n && seen.add(scalars.cosetKey(space.fromInteger([[unit]]))).size > before)
      yield unit;
  }
}

function shortVectors(n: number): IntVector[] {
  const move = (v: IntVector, i: number): IntVector => v.with(i % n, v[i % n] + (i < n ? 1n : -1n));
  const ball = new Orbit(Array<bigint>(n).fill(0n), { generatorCount: 2 * n, move, key: String });
  while (ball.points.length < SHORT_VECTORS) ball.nextEdge();
  return ball.points.filter((v) => content(v) === 1n);
}

/** Gives for a unit λ a short primitive vector in the orbit of λ·u, where u is a fixed multiple of the vector. */
function shortening(group: UniformGroup, vector: IntVector, given: Context): (unit: bigint) => IntVector {
  const context = { ...given, random: new Random(given.seed) };
  const { space } = group;
  const { modulus: m } = space;
  const scale = inverseMod(vector.findLast((x) => gcd(x, m) === 1n) ?? 1n, m);
  const u = vector.map((x) => x * scale);
  const orbit = vectorOrbit(group, u, context);
  const candidates = shortVectors(space.n);
  const images = [
    u,
    ...Array.from({ length: IMAGES_COMPARED }, () => apply(space.toInteger(group.randomElement(context.random)), u)),
  ];
  return (unit) => {
    context.checkpoint();
    const inverse = inverseMod(unit, m);
    const multiple = u.map((x) => centeredMod(x * unit, m));
    const near = candidates.slice(0, 2 * space.n).map((v) => addMultiple(multiple, 1n, v));
    const short = [...candidates, ...[multiple, ...near].filter((v) => content(v) === 1n)].find((v) =>
      orbit.transporter(v.map((x) => x * inverse)),
    );
    return shortest([
      ...(short ? [short] : []),
      ...images.map((v) =>
        primitiveLift(
          v.map((x) => centeredMod(x * unit, m)),
          m,
        ),
      ),
    ]);
  };
}

function byListing(group: FiniteGroup, action: Action, context: Context): IntVector[] | null {
  const { space, generators } = withFewGenerators(group, context);
  const { n, modulus: m } = space;
  if (m ** BigInt(n) * BigInt((generators.length + 4) * n * n) > MOST_LISTING_WORK) return null;
  const shift = Array<number>(n).fill(0);
  const maps = generators.map((g) => ({ linear: onColumns(space.toInteger(g), action).flat(), shift }));
  const points = listAffineOrbits(Number(m), n, maps, context).map(({ point }) => point);
  const primes = space.components.map(({ prime }) => Number(prime));
  return points
    .filter((point) => primes.every((p) => point.some((x) => x % p !== 0)))
    .map((point) => point.map(BigInt));
}

/** Without a list of all vectors. Where the count comes from elsewhere, the tree is followed only to the page. */
export function orbitsByTree(
  image: FiniteGroup,
  action: Action,
  { offset, limit, known }: OrbitsWanted,
  context: Context,
): PrimitiveOrbits {
  const group = actingOnColumns(image, action);
  const counted = known ?? (image.order <= LARGEST_LISTED_GROUP ? countByFixedVectors(image, context) : null);
  const [start, end] = [BigInt(offset), BigInt(offset + limit)];
  const onPage: (OrbitFamily & { first: bigint })[] = [];
  let count = 0n;
  if (counted !== null && (limit === 0 || start >= counted)) return { count: counted, representatives: [] };
  const families = new OrbitTree(group, context).families();
  // Long orbits are likely to hold short vectors, so they come first where all are known.
  const byLength = (a: OrbitFamily, b: OrbitFamily): number => ascending(a.stabilizerOrder, b.stabilizerOrder);
  for (const family of counted === null ? [...families].sort(byLength) : families) {
    if (count < end && count + family.scalars.index > start) onPage.push({ ...family, first: count });
    count += family.scalars.index;
    if (counted !== null && count >= end) break;
  }
  const representatives: IntVector[] = [];
  for (const { vector, scalars, first } of onPage) {
    const shorten = shortening(group, vector, context);
    let place = first;
    for (const unit of cosetUnits(scalars, context)) {
      if (place >= end) break;
      if (place++ >= start) representatives.push(shorten(unit));
    }
  }
  return { count: counted ?? count, representatives };
}

export function primitiveOrbits(
  image: FiniteGroup,
  action: Action,
  page: OrbitsWanted,
  context: Context,
): PrimitiveOrbits {
  context.stage('finding the orbits on vectors');
  const listed = byListing(image, action, context);
  if (!listed) return orbitsByTree(image, action, page, context);
  const onPage = listed.slice(page.offset, page.offset + page.limit);
  return { count: BigInt(listed.length), representatives: onPage.map((u) => primitiveLift(u, image.space.modulus)) };
}
