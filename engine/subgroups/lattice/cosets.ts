import type { Ambient } from '../../ambient/ambient.ts';
import { isOverIntegers } from '../../ambient/ambient.ts';
import { generalLinearGenerators, reflection, reverses } from '../../ambient/general-linear.ts';
import { specialLinear } from '../../ambient/special-linear.ts';
import type { Context } from '../../computation/context.ts';
import type { RightCosets } from '../../congruence/cosets.ts';
import { cosetsOfImage, stabilizerModulo } from '../../congruence/cosets.ts';
import { ResidueSpace } from '../../finite/residues/residue-space.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import { identity, multiply } from '../../linear/integer-matrix.ts';
import { dilation, specialLinearGenerators } from '../../linear/standard-generators.ts';
import { CosetGraph } from '../../modular/coset-graph.ts';
import { fromRows, S, T, toRows } from '../../modular/sl2.ts';
import type { PrimePower } from '../../numbers/factor.ts';
import { factor } from '../../numbers/factor.ts';
import { unitBasis } from '../../numbers/units.ts';
import { Orbit } from '../../words/orbit.ts';
import type { Images } from '../../words/permutation-action.ts';
import { orbitUnder, wordTo } from '../../words/permutation-action.ts';
import { subgroupAbove, subgroupOfGraph } from '../kinds/choose-kind.ts';
import type { Halves } from '../kinds/halves.ts';
import { isModular } from '../kinds/modular.ts';
import { isSigned, SignedSubgroup } from '../kinds/signed.ts';
import { signedIndex } from '../kinds/signed-figures.ts';
import type { Subgroup } from '../kinds/subgroup.ts';

/** Generators of the ambient group: its usual two, and then diagonal matrices for the other determinants. */
export function ambientGenerators(ambient: Ambient, context: Context): IntMatrix[] {
  const { n, name, characteristic } = ambient;
  if (name === 'GL(n,Z)') return generalLinearGenerators(n);
  if (isOverIntegers(ambient)) return ambient.principalGenerators(1n);
  const units = unitBasis(factor(characteristic, context), context);
  return [...specialLinearGenerators(n), ...units.map((unit) => dilation(n, unit))];
}

/** In GL(n,Z), the cosets of H are those of K = H ∩ SL(n,Z) if H ≠ K, and otherwise those and the same times D. */
export function inSpecialPart(g: IntMatrix, halves: Halves | undefined): { matrix: IntMatrix; isMirrored: boolean } {
  if (!halves || !reverses(g)) return { matrix: g, isMirrored: false };
  const { reverser } = halves;
  return { matrix: reverser ? multiply(reverser, g) : multiply(g, reflection(g.length)), isMirrored: !reverser };
}

/** Throws `Undecided` unless the index is known to be finite. A coset graph is built only for the first key. */
export function rightCosets(group: Subgroup, context: Context): RightCosets {
  if (isSigned(group)) {
    const halves = group.halves(context);
    const { count, key, cost } = rightCosets(halves.special, context);
    const signedKey = (g: IntMatrix): string => {
      const { matrix, isMirrored } = inSpecialPart(g, halves);
      return `${Number(isMirrored)}${key(matrix)}`;
    };
    return { count: signedIndex(halves, count), key: signedKey, cost: cost + 3 * group.ambient.n ** 3 };
  }
  if (!isModular(group)) return cosetsOfImage(group.congruence(context).reduced);
  const graph = (): CosetGraph => group.finiteGraph('finite list of cosets', context);
  return { count: group.index(context) ?? BigInt(graph().size), key: (g) => graph().cosetOf(fromRows(g)), cost: 60 };
}

/** The stabilizer of the point 0, where the matrices generate the ambient group and act transitively. */
export function subgroupOfAction(
  ambient: Ambient,
  generators: readonly IntMatrix[],
  images: Images,
  modulus: () => readonly PrimePower[],
  context: Context,
): Subgroup {
  if (ambient.name === 'GL(n,Z)') {
    // The last generator is the reflection.
    const orbit = orbitUnder(images.slice(0, -1));
    const own = images
      .slice(0, -1)
      .map((image) => Int32Array.from(orbit.points, (x) => orbit.numberOf(image[x]) as number));
    const special = subgroupOfAction(specialLinear(ambient.n), generators.slice(0, -1), own, modulus, context);
    const mirror = images[images.length - 1][0];
    if (orbit.numberOf(mirror) === undefined) return SignedSubgroup.of({ special, reverser: null });
    const path = wordTo(orbit, mirror).reduce((g, s) => multiply(g, generators[s]), ambient.identity);
    return SignedSubgroup.of({ special, reverser: multiply(path, reflection(ambient.n)) });
  }
  if (ambient.n === 2 && isOverIntegers(ambient)) return subgroupOfGraph(graphOfAction(generators, images), context);
  const space = new ResidueSpace(ambient.n, modulus());
  return subgroupAbove(ambient, stabilizerModulo(space, ambient.scheme, generators, images, context), [], context);
}

/** Precondition: short products of the matrices give S and T. */
function graphOfAction(generators: readonly IntMatrix[], images: Images): CosetGraph {
  const products = new Orbit(identity(2), {
    generatorCount: generators.length,
    move: (g, s) => multiply(g, generators[s]),
    key: (g) => g.join(),
  });
  const [s, t] = [S, T].map(toRows).map((target) => {
    while (products.numberOf(target) === undefined) products.nextEdge();
    const path = products.pathTo(products.numberOf(target) as number);
    return images[0].map((_, start) => path.reduce((x, { generator }) => images[generator][x], start));
  });
  return new CosetGraph(s, t);
}
