import type { Context } from '../../computation/context.ts';
import { Echelon } from '../../linear/echelon.ts';
import { kernelOf } from '../../linear/meataxe.ts';
import { dotProduct, type SquareMatrices } from '../../linear/residue-matrix.ts';
import type { Flat } from '../../linear/ring.ts';
import { product } from '../../numbers/integers.ts';
import { Orbit } from '../../words/orbit.ts';
import { Mismatch, requireMatch } from '../stabilizers/alignment.ts';
import { byConjugation } from '../stabilizers/subspace-stabilizer.ts';
import type { Basis } from '../stabilizers/subspaces.ts';
import { basisOfSpan, randomCombination } from '../stabilizers/subspaces.ts';
import {
  allMatrices,
  commutant,
  envelope,
  imageUnder,
  intertwiners,
  type SamplableGroup,
  someUnit,
  traceOf,
  unitGroup,
} from './algebra.ts';

/** The most matrix entries in a set that is listed. */
const MOST_ENTRIES = 6_500_000n;

export const canList = ({ n }: SquareMatrices, size: bigint): boolean => size * BigInt(n * n) <= MOST_ENTRIES;

/** A finite set of matrices modulo a prime. */
export interface MatrixSet {
  readonly members: readonly Flat[];
  /** Members such that a conjugation that takes them into the set keeps the set. */
  readonly generators: readonly Flat[];
  /** What it would cost to do without the stabilizer. A search that makes more choices is given up. */
  readonly worth?: bigint;
  /** Some matrices that are known to keep it. */
  readonly symmetries?: readonly Flat[];
}

/** The base is a list of members that generate the algebra. Their images determine a conjugation on the whole set. */
interface BasePoint {
  readonly matrix: Flat;
  /** The members that may be conjugate to it. */
  readonly candidates: readonly Flat[];
  /** The commutant of this point and those before it. */
  readonly commutant: Basis;
}

/** Every search is allowed this many choices. */
const FREE_CHOICES = 12_000;

/** Invariants of conjugation: the determinant, the traces of powers and, over a small field, two nullities. */
export function classInvariants(matrices: SquareMatrices, a: Flat): string {
  const values = [matrices.determinant(a)];
  for (let i = 1, power = a; i < matrices.n; i++, power = matrices.multiply(power, a))
    values.push(traceOf(matrices, power));
  for (const shift of matrices.ring.modulus <= matrices.n ? [0, 1] : [])
    values.push(kernelOf(matrices, matrices.minusScalar(a, shift)).length);
  return values.join();
}

function byInvariants(matrices: SquareMatrices, members: readonly Flat[]): Map<string, Flat[]> {
  const kinds = new Map<string, Flat[]>();
  for (const member of members) {
    const key = classInvariants(matrices, member);
    if (!kinds.get(key)?.push(member)) kinds.set(key, [member]);
  }
  return kinds;
}

/**
 * Members with rare fingerprints come first, as they have few candidates among the `images`. `dimension` is that of the
 * algebra.
 */
function chooseBase(
  matrices: SquareMatrices,
  members: readonly Flat[],
  images: readonly Flat[],
  dimension: number,
): BasePoint[] {
  const kinds = byInvariants(matrices, members);
  const imageKinds = images === members ? kinds : byInvariants(matrices, images);
  requireMatch([...kinds].every(([key, { length }]) => imageKinds.get(key)?.length === length));
  const base: BasePoint[] = [];
  let algebra = new Echelon(matrices.ring, [matrices.identity]);
  for (const [key, kind] of [...kinds].sort(([, a], [, b]) => a.length - b.length)) {
    const candidates = imageKinds.get(key) as Flat[];
    for (const matrix of kind) {
      if (algebra.dimension === dimension) return base;
      if (!algebra.add(matrix)) continue;
      const within = base.at(-1)?.commutant ?? allMatrices(matrices);
      base.push({ matrix, candidates, commutant: intertwiners(matrices, within, matrix, matrix) });
      const chosen = base.map((point) => point.matrix);
      algebra = new Echelon(matrices.ring, envelope(matrices, chosen));
    }
  }
  return base;
}

/** Backtracks over the images of the base. Each choice is a linear condition g·a = b·g on the conjugating matrix g. */
class ImageSearch {
  readonly base: readonly BasePoint[];
  choicesLeft: number;
  private readonly keys: Set<string>;
  private readonly dimension: number;

  constructor(
    private readonly matrices: SquareMatrices,
    private readonly set: MatrixSet,
    private readonly context: Context,
    images = set.members,
  ) {
    this.choicesLeft = FREE_CHOICES + Number(set.worth ?? 0);
    this.keys = new Set(images.map(String));
    this.dimension = envelope(matrices, set.generators).length;
    this.base = chooseBase(matrices, set.members, images, this.dimension);
  }

  /** The possible images of the next base point: those with the right traces against the images so far. */
  candidatesAfter(images: readonly Flat[]): readonly Flat[] {
    const { matrices, base } = this;
    const { matrix, candidates } = base[images.length];
    return images.reduce<readonly Flat[]>((left, image, i) => {
      const wanted = traceOf(matrices, matrices.multiply(base[i].matrix, matrix));
      const transposed = matrices.transpose(image);
      return left.filter((candidate) => dotProduct(matrices.ring, transposed, candidate) === wanted);
    }, candidates);
  }

  /**
   * A matrix that keeps the set and gives the first base points these images. Those in `within` do all but the last.
   */
  complete(images: readonly Flat[], within: Basis): Flat | null {
    const { matrices, base, context } = this;
    if (--this.choicesLeft < 0) return null;
    context.checkpoint();
    const { matrix, commutant } = base[images.length - 1];
    const solutions = intertwiners(matrices, within, matrix, images[images.length - 1]);
    if (solutions.length !== commutant.length) return null;
    if (images.length < base.length) {
      for (const candidate of this.candidatesAfter(images)) {
        const found = this.complete([...images, candidate], solutions);
        if (found) return found;
      }
      return null;
    }
    const g = this.isomorphismIn(solutions, images);
    if (!g) return null;
    const move = byConjugation(matrices, g);
    return this.set.generators.every((a) => this.keys.has(String(move(a)))) ? g : null;
  }

  /**
   * An invertible one among the maps from the module of the base to that of the images. If both are semisimple, the tests
   * here ensure that there is one. If they pass and none is found, the search is given up.
   */
  private isomorphismIn(maps: Basis, images: readonly Flat[]): Flat | null {
    const { matrices } = this;
    const { ring, n, identity } = matrices;
    const first = randomCombination(ring, maps, this.context.random);
    if (matrices.determinant(first)) return first;
    if (imageUnder(matrices, maps, matrices.rows(identity)).length < n) return null;
    if (
      basisOfSpan(
        ring,
        maps.flatMap((a) => matrices.rows(a)),
      ).length < n
    )
      return null;
    if (envelope(matrices, images).length !== this.dimension) return null;
    const g = someUnit(matrices, maps, this.context.random);
    if (!g && commutant(matrices, images).length === maps.length) this.choicesLeft = -1;
    return g;
  }
}

/** For each conjugate of the matrix under the generators, by its key, an element that gives it. */
function conjugatesOf(matrices: SquareMatrices, matrix: Flat, generators: readonly Flat[]): Map<string, Flat> {
  const movers = generators.map((g) => byConjugation(matrices, g));
  const move = (a: Flat, i: number): Flat => movers[i](a);
  const conjugators = [matrices.identity];
  const transversal = new Map([[String(matrix), matrices.identity]]);
  for (const edge of new Orbit(matrix, { generatorCount: movers.length, move, key: String }).edges()) {
    if (!edge.isNew) continue;
    conjugators.push(matrices.multiply(generators[edge.generator], conjugators[edge.from]));
    transversal.set(String(edge.key), conjugators[edge.to]);
  }
  return transversal;
}

/**
 * The matrices of GL(d,p) that keep a set under conjugation. As in Sims's backtrack search, it finds the orbit of each
 * base point under the stabilizer of the earlier ones, the last point first. Null if the search is given up.
 */
export function setStabilizer(matrices: SquareMatrices, set: MatrixSet, context: Context): SamplableGroup | null {
  const search = new ImageSearch(matrices, set, context);
  const { base } = search;
  const commutants = [allMatrices(matrices), ...base.map(({ commutant }) => commutant)];
  const found: Flat[] = [];
  const transversals: Flat[][] = [];
  for (let level = base.length - 1; level >= 0; level--) {
    const fixed = base.slice(0, level).map(({ matrix }) => matrix);
    const refuted = new Set<string>();
    let orbit = conjugatesOf(matrices, base[level].matrix, found);
    for (const candidate of search.candidatesAfter(fixed)) {
      if (orbit.has(String(candidate)) || refuted.has(String(candidate))) continue;
      const g = search.complete([...fixed, candidate], commutants[level]);
      if (search.choicesLeft < 0) return null;
      if (g) found.push(g);
      if (g) orbit = conjugatesOf(matrices, base[level].matrix, found);
      else for (const key of conjugatesOf(matrices, candidate, found).keys()) refuted.add(key);
    }
    transversals.push([...orbit.values()]);
  }
  const { random } = context;
  const centralizer = unitGroup(matrices, commutants[base.length], random);
  return {
    order: centralizer.order * product(transversals.map(({ length }) => BigInt(length))),
    sample: () => transversals.reduce((g, choices) => matrices.multiply(random.pick(choices), g), centralizer.sample()),
  };
}

/** A g that conjugates one set to the other. Null if the search is given up. */
export function setCarrier(matrices: SquareMatrices, from: MatrixSet, to: MatrixSet, context: Context): Flat | null {
  const [own, other] = [from, to].map(({ members, generators }) =>
    [members, envelope(matrices, generators), commutant(matrices, generators)].map(({ length }) => length).join(),
  );
  requireMatch(own === other);
  const search = new ImageSearch(matrices, from, context, to.members);
  // An image that is conjugate within the target to one that failed would fail too.
  const refuted = new Set<string>();
  for (const candidate of search.candidatesAfter([])) {
    if (refuted.has(String(candidate))) continue;
    const g = search.complete([candidate], allMatrices(matrices));
    if (g || search.choicesLeft < 0) return g;
    for (const key of conjugatesOf(matrices, candidate, to.symmetries ?? []).keys()) refuted.add(key);
  }
  throw new Mismatch('residues');
}
