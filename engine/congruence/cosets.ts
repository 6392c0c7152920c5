import { generalLinearModulo } from '../ambient/general-linear-modulo.ts';
import type { GroupScheme } from '../ambient/group-scheme.ts';
import { ambientOrder } from '../ambient/group-scheme.ts';
import type { Context, Deadline } from '../computation/context.ts';
import { unchecked } from '../computation/context.ts';
import { ensure, Undecided } from '../computation/failures.ts';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
import type { Element, ResidueSpace } from '../finite/residues/residue-space.ts';
import type { IntMatrix } from '../linear/integer-matrix.ts';
import { abbreviate } from '../numbers/integers.ts';
import type { GroupLaw } from '../words/group-law.ts';
import { Orbit } from '../words/orbit.ts';
import type { Images } from '../words/permutation-action.ts';
import { orbitUnder, wordTo } from '../words/permutation-action.ts';
import type { CongruenceGroup } from './congruence-group.ts';

/** The right cosets Hg of a subgroup of finite index. */
export interface RightCosets {
  readonly count: bigint;
  /** Equal for g and g′ exactly when Hg = Hg′. */
  key(g: IntMatrix): string | number;
  /** The steps that a product and its key take. */
  readonly cost: number;
}

export interface CosetAction {
  /** Of the ambient group. */
  generators: IntMatrix[];
  /** images[s][x] is the left coset that generator s takes coset x to. Coset 0 is H. */
  images: number[][];
}

type Image = Pick<CongruenceGroup, 'image' | 'index'>;

export function cosetsOfImage({ image, index }: Image): RightCosets {
  const { space, links } = image;
  return {
    count: index,
    key: (g) => image.cosetKey(space.invert(space.fromInteger(g))),
    cost: space.n ** 3 * (4 + space.components.length * (2 + links.length)),
  };
}

/** The cosets, breadth first from H. Each is held as a shortest product of the generators. */
export const cosetOrbit = (
  { key }: RightCosets,
  generators: readonly IntMatrix[],
  law: GroupLaw<IntMatrix>,
): Orbit<IntMatrix> =>
  new Orbit(law.identity, { generatorCount: generators.length, move: (g, s) => law.multiply(g, generators[s]), key });

/** Precondition: the matrices generate the ambient group. */
export function actionOnCosets(
  cosets: RightCosets,
  generators: readonly IntMatrix[],
  law: GroupLaw<IntMatrix>,
  deadline?: Deadline,
): Images {
  const orbit = cosetOrbit(cosets, generators, law);
  const images = generators.map(() => new Int32Array(Number(cosets.count)));
  for (const { from, generator, to } of orbit.edges()) {
    if (from % 16 === 0) deadline?.checkpoint();
    images[generator][from] = to;
  }
  ensure(BigInt(orbit.points.length) === cosets.count, 'there are as many cosets as the index says');
  return images;
}

/** `index` is that of the image in the group that the generators give. s moves gH as s⁻¹ moves Hg⁻¹. */
export function cosetAction(group: Image, generators: IntMatrix[], limit: number): CosetAction {
  const { index, image } = group;
  if (index > limit) throw new Undecided(`The index ${abbreviate(index)} is past the limit of ${limit} for a picture.`);
  const law = generalLinearModulo(image.space.n, image.space.modulus);
  const images = actionOnCosets(cosetsOfImage(group), generators.map(law.invert), law);
  return { generators, images: images.map((image) => [...image]) };
}

/**
 * The stabilizer of the point 0, as a subgroup modulo m. Precondition: the matrices generate the whole group modulo m,
 * and act transitively through it.
 */
export function stabilizerModulo(
  space: ResidueSpace,
  scheme: GroupScheme,
  generators: readonly IntMatrix[],
  images: Images,
  context: Context,
): FiniteGroup {
  const order = ambientOrder(scheme, space.n, space.components) / BigInt(images[0].length);
  const residues = generators.map((g) => space.fromInteger(g));
  const tree = orbitUnder(images);
  const loops: Element[] = [];
  for (let length = 4; ; length *= 2) {
    ensure(length < 2 ** 12, 'closed paths generate the stabilizer of a point');
    while (loops.length < length) {
      context.checkpoint();
      const out = Array.from({ length: 4 * (length + space.n) + loops.length }, () =>
        context.random.below(images.length),
      );
      const home = wordTo(
        tree,
        out.reduce((x, s) => images[s][x], 0),
      );
      const [there, back] = [out, home].map((word) =>
        word.reduce((g, s) => space.multiply(g, residues[s]), space.identity),
      );
      loops.push(space.multiply(there, space.invert(back)));
    }
    const found = FiniteGroup.fromElements(space, scheme, loops, unchecked(context), order);
    if (found.order === order) return found;
  }
}
