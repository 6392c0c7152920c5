/** The preimage in SL(2,Z) of a subgroup of SL(2,Z/m). */

import type { Context } from '../computation/context.ts';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
import { levelOf } from '../finite/chain/level.ts';
import { wordless } from '../finite/residues/residue-space.ts';
import { mod } from '../numbers/integers.ts';
import type { CosetGraph } from './coset-graph.ts';
import { cosetNumbers, type Residues } from './coset-numbers.ts';
import { enumerateResidues } from './enumerate.ts';
import { GeneratorList, type GeneratorSource, type Guide } from './generator-list.ts';
import { LARGEST_SPARSE_KEY, SparseNumbering } from './numbering.ts';
import { pingPongList } from './ping-pong.ts';
import { LARGEST_SEARCHED_MODULUS, plainLifts, shortLifts } from './residue-lifts.ts';
import { type ProjectiveCosets, ResiduePoints } from './residue-points.ts';
import { fromRows, MINUS_ONE, ONE, type Sl2, toRows } from './sl2.ts';

/** Up to this index the spanning tree grows breadth first. Past it, following `shortLifts` closes cycles sooner. */
const LARGEST_BREADTH_FIRST_INDEX = 2n ** 20n;
/** Once the tree holds one coset in this many, its open edges close cycles more cheaply than new paths do. */
const CROWDED = 200;
/** The table of cosets starts with room for at most this many, and grows as needed. */
const MOST_EXPECTED = 8000;

/** The key of Hg where there are no tables. The chain knows left cosets, so it is asked for g⁻¹H. */
function chainKey(group: FiniteGroup, g: Residues): string {
  const inverse = [g[3], -g[1], -g[2], g[0]];
  return group.cosetKey(
    wordless(group.space.components.map(({ matrices }) => inverse.map((x) => matrices.ring.of(x)))),
  );
}

function projectiveCosets(image: FiniteGroup, context: Context): ProjectiveCosets {
  const { space, scheme, generators, order, index } = image;
  const minusOne = space.fromInteger(toRows(MINUS_ONE));
  const hasMinusOne = image.has(minusOne);
  const numberOf = cosetNumbers(image);
  if (!numberOf) {
    const withSigns = hasMinusOne
      ? image
      : FiniteGroup.fromElements(space, scheme, [...generators, minusOne], context, 2n * order);
    return { key: (g) => chainKey(withSigns, g), numbers: new Map(), contains: (g) => image.contains(toRows(g)) };
  }
  const residue = (x: bigint): number => Number(mod(x, space.modulus)) | 0;
  const residuesOf = ({ a, b, c, d }: Sl2): Residues => [residue(a), residue(b), residue(c), residue(d)];
  // By the birthday problem, a first page of generators meets about this many.
  const firstCosets = 10 * Math.sqrt(Number(index));
  const own = numberOf(residuesOf(ONE), false);
  return {
    key: (g) => numberOf(g, !hasMinusOne),
    numbers: index <= LARGEST_SPARSE_KEY ? new SparseNumbering(Math.min(firstCosets, MOST_EXPECTED)) : new Map(),
    contains: (g) => numberOf(residuesOf(g), false) === own,
  };
}

/**
 * Independent generators of the preimage, found without building its coset graph. They are the start of a complete
 * list, except where both the modulus and the index pass 2²²: there they are independent, and the list never ends.
 */
export function generatorsOfPreimage(image: FiniteGroup, context: Context): GeneratorSource {
  const { space, index } = image;
  const residues = (): Sl2[] => image.generators.map((element) => fromRows(space.toInteger(element)));
  const searchable = space.modulus <= LARGEST_SEARCHED_MODULUS;
  if (!searchable && index > LARGEST_SEARCHED_MODULUS) {
    return pingPongList({ contains: (g) => image.contains(toRows(g)) }, plainLifts(residues(), space.modulus));
  }
  const lifts = searchable && index > LARGEST_BREADTH_FIRST_INDEX ? shortLifts(residues(), space.modulus) : null;
  const crowd = Number(index) / CROWDED;
  const guide: Guide | undefined = lifts
    ? (cosetsFound) => (cosetsFound < crowd ? lifts.next().value : null)
    : undefined;
  // The level is at most twice the index, so residues modulo the level fit into doubles.
  const reduced = searchable ? image : image.modulo(levelOf(image));
  return new GeneratorList(
    new ResiduePoints(Number(reduced.space.modulus) | 0, projectiveCosets(reduced, context)),
    guide,
  );
}

/** Precondition: the modulus is below 2³⁰, as the level is for every graph that is small enough to be built. */
export function graphOfPreimage(image: FiniteGroup, context: Context): CosetGraph {
  const numberOf = cosetNumbers(image);
  const key = (g: Residues): number | string => (numberOf ? numberOf(g, false) : chainKey(image, g));
  const keyBound = numberOf ? Number(image.index) : undefined;
  return enumerateResidues(Number(image.space.modulus), { key, keyBound }, context);
}
