import type { Context } from '../../computation/context.ts';
import { inverseWord, powerWord, productWord } from '../../words/word.ts';
import type { Element, LocalElement } from '../residues/residue-space.ts';
import { absorb, absorbLocal } from './absorb.ts';
import type { Chain } from './chain.ts';
import type { Layers, Pivot } from './layers.ts';

/** [Γ(pⁱ), Γ(pʲ)] ≤ Γ(pⁱ⁺ʲ), so a commutator needs no check when it falls into the full layers. */
const interact = (a: Pivot, b: Pivot, layers: Layers): boolean => a.digit + b.digit < layers.fullFrom;

const shallowGenerators = (layers: Layers): Pivot[] =>
  layers.generators().filter(({ digit }) => digit < layers.fullFrom);

/** If the pivots' p-th powers and commutators all sift, the ordered products of pivots are a group. */
function* layerRelators(layers: Layers): Iterable<LocalElement> {
  if (layers.isSylow) return;
  const { matrices, prime } = layers.component;
  const pivots = shallowGenerators(layers);
  for (const a of pivots) {
    if (a.digit < layers.uniformFrom) yield { matrix: a.powers.to(prime), word: powerWord(a.word, prime) };
    for (const b of pivots) {
      if (b === a || !interact(a, b, layers)) break;
      const reversed = matrices.invert(matrices.multiply(b.matrix, a.matrix));
      yield {
        matrix: matrices.multiply(matrices.multiply(a.matrix, b.matrix), reversed),
        word: productWord(productWord(a.word, b.word), inverseWord(productWord(b.word, a.word))),
      };
    }
  }
}

/** The generators of the bottom group that are 1 modulo every prime, and the others. */
function bottomGenerators(chain: Chain): { congruent: Element[]; unipotent: Element[] } {
  const [congruent, unipotent]: Element[][] = [[], []];
  for (const layers of chain.layers) {
    for (const pivot of shallowGenerators(layers))
      (pivot.digit > 0 ? congruent : unipotent).push(chain.elementOf(layers, pivot));
  }
  return { congruent, unipotent };
}

/**
 * Absorbs elements that all sift exactly when the chain is complete, and says of each whether the chain grew. The part
 * that is 1 modulo every prime is checked to be normal, so that the steps' relators can leave it out.
 */
function* checks(chain: Chain): Iterable<boolean> {
  for (const layers of chain.layers)
    for (const relator of layerRelators(layers)) yield absorbLocal(chain, layers, relator);
  const { space, links } = chain;
  if (links.length === 0) return;
  const { congruent, unipotent: deeper } = bottomGenerators(chain);
  for (let i = links.length - 1; i >= 0; i--) {
    const { step } = links[i];
    for (const generator of congruent.length > 0 ? step.generators : []) {
      const inverse = space.invert(generator);
      for (const x of congruent) yield absorb(chain, space.conjugate(x, generator, inverse), links.length);
    }
    for (const relator of step.relators(deeper)) yield absorb(chain, relator, i);
    deeper.push(...step.generators);
  }
}

/** About how many sifts a proof takes. */
export function proofCost(chain: Chain): number {
  let [cost, congruent, deeper] = [0, 0, 0];
  for (const layers of chain.layers) {
    const pivots = shallowGenerators(layers);
    // The digits ascend, so each pivot interacts with no more of the list than the one before it.
    let partners = layers.isSylow ? 0 : pivots.length;
    for (const a of pivots) {
      while (partners > 0 && !interact(a, pivots[partners - 1], layers)) partners--;
      cost += partners / 2;
      if (a.digit > 0) congruent++;
      else deeper++;
    }
  }
  for (const { step } of chain.links.toReversed()) {
    cost += step.countRelators(deeper) + step.generators.length * congruent;
    deeper += step.generators.length;
  }
  return cost;
}

/** One round of checks. True proves that the elements that sift are a group. After false, another round is due. */
export function checkChain(chain: Chain, context: Context): boolean {
  let isClosed = true;
  let count = 0;
  for (const grew of checks(chain)) {
    if (grew) isClosed = false;
    if (++count % 16 === 0) context.checkpoint();
  }
  return isClosed;
}
