/** The preimage in SL(2,Z) of a subgroup of SL(2,Z/m). */
import { SL } from '../ambient/special-linear.ts';
import type { Context } from '../computation/context.ts';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
import type { Element } from '../finite/residues/residue-space.ts';
import { mod } from '../numbers/integers.ts';
import type { CosetGraph } from './coset-graph.ts';
import { type CosetNumbers, cosetNumbers, type Residues } from './coset-numbers.ts';
import { enumerateResidues } from './enumerate.ts';
import { GeneratorList, type GeneratorSource, type Guide, type ProjectiveAction, timesU } from './generator-list.ts';
import { PingPongList } from './ping-pong.ts';
import { LARGEST_SEARCHED_MODULUS, plainLifts, shortLifts } from './residue-lifts.ts';
import { fromRows, inverse, MINUS_ONE, ONE, S, type Sl2, toRows } from './sl2.ts';

/** Up to this index, a breadth-first tree meets itself as soon as followed paths would, with smaller matrices. */
const LARGEST_BREADTH_FIRST_INDEX = 2n ** 20n;
/** Once the tree holds one coset in this many, its open edges close cycles more cheaply than new paths do. */
const CROWDED = 200;
/** A table this large is quick to clear, even if little of it is used. */
const LARGEST_DENSE_INDEX = 2n ** 18n;

function tableAction(image: FiniteGroup, numberOf: CosetNumbers): ProjectiveAction<Residues> {
  const { modulus } = image.space;
  const m = Number(modulus);
  const start = [1 % m, 0, 0, 1 % m];
  const own = numberOf(start, false);
  const hasMinusOne = numberOf(start, true) === own;
  return {
    start,
    byS: (g) => [g[1], (m - g[0]) % m, g[3], (m - g[2]) % m],
    byU: (g) => [(m - g[1]) % m, (m + g[0] - g[1]) % m, (m - g[3]) % m, (m + g[2] - g[3]) % m],
    key: (g) => (hasMinusOne ? numberOf(g, false) : Math.min(numberOf(g, false), numberOf(g, true))),
    keyBound: image.index <= LARGEST_DENSE_INDEX ? Number(image.index) : undefined,
    contains: ({ a, b, c, d }) =>
      numberOf(
        [a, b, c, d].map((entry) => Number(mod(entry, modulus))),
        false,
      ) === own,
  };
}

/** The coset Hg is held as g⁻¹, as the finite group knows its left cosets. */
function chainAction(image: FiniteGroup, context: Context): ProjectiveAction<Element> {
  const { space, generators, order } = image;
  const residueOf = (g: Sl2): Element => space.fromInteger(toRows(g));
  const [minusOne, backS, backU] = [MINUS_ONE, inverse(S), inverse(timesU(ONE))].map(residueOf);
  const signless = image.has(minusOne)
    ? image
    : FiniteGroup.fromElements(space, SL, [...generators, minusOne], context, 2n * order);
  return {
    start: space.identity,
    byS: (point) => space.multiply(backS, point),
    byU: (point) => space.multiply(backU, point),
    key: (point) => signless.cosetKey(point),
    contains: (g) => image.has(residueOf(g)),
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
    return new PingPongList({ contains: (g) => image.contains(toRows(g)) }, plainLifts(residues(), space.modulus));
  }
  const lifts = searchable && index > LARGEST_BREADTH_FIRST_INDEX ? shortLifts(residues(), space.modulus) : null;
  const guide: Guide = (cosetsFound) => (lifts && cosetsFound * CROWDED < index ? lifts.next().value : null);
  const numberOf = cosetNumbers(image);
  return numberOf
    ? new GeneratorList(tableAction(image, numberOf), guide)
    : new GeneratorList(chainAction(image, context), guide);
}

/** Precondition: the modulus is below 2³⁰, as the level is for every graph that is small enough to be built. */
export function graphOfPreimage(image: FiniteGroup, context: Context): CosetGraph {
  const { space } = image;
  const numberOf = cosetNumbers(image);
  const key = (g: Int32Array): number | string => {
    if (numberOf) return numberOf(g, false);
    const inverted = { a: BigInt(g[3]), b: BigInt(-g[1]), c: BigInt(-g[2]), d: BigInt(g[0]) };
    return image.cosetKey(space.fromInteger(toRows(inverted)));
  };
  return enumerateResidues(
    Number(space.modulus),
    { key, keyBound: numberOf ? Number(image.index) : undefined },
    context,
  );
}
