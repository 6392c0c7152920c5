import type { Context } from '../../computation/context.ts';
import { inverseWord, powerWord, productWord } from '../../words/word.ts';
import type { Element } from '../residues/residue-space.ts';
import type { Absorption, Chain } from './chain.ts';
import type { Layers, Local, Pivot } from './layers.ts';

/** Γ(pⁱ) and Γ(pʲ) commute modulo Γ(pⁱ⁺ʲ), so only shallow pairs need their commutator checked. */
const interact = (a: Pivot, b: Pivot, layers: Layers): boolean => a.digit + b.digit < layers.depth;

const shallowGenerators = (layers: Layers): Pivot[] => layers.generators().filter(({ digit }) => digit < layers.depth);

/** If the pivots' p-th powers and commutators all sift, their products are a group. */
function* layerRelators(layers: Layers): Iterable<Local> {
  const { matrices, prime } = layers.component;
  const pivots = shallowGenerators(layers);
  for (const [i, a] of pivots.entries()) {
    if (a.digit < layers.uniformFrom) yield { matrix: a.powers.to(prime), word: powerWord(a.word, prime) };
    for (const b of pivots.slice(0, i)) {
      if (!interact(a, b, layers)) continue;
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
 * Absorbs elements that all sift exactly when the chain is complete. The part that is 1 modulo every prime is shown
 * normal, so the steps' own relators can leave it out.
 */
function* checks(chain: Chain): Iterable<Absorption> {
  for (const layers of chain.layers)
    for (const relator of layerRelators(layers)) yield chain.absorbLocal(layers, relator);
  const { space, links } = chain;
  const { congruent, unipotent: deeper } = bottomGenerators(chain);
  for (let i = links.length - 1; i >= 0; i--) {
    const { step } = links[i];
    for (const generator of congruent.length > 0 ? step.generators : []) {
      const inverse = space.invert(generator);
      for (const x of congruent) yield chain.absorb(space.conjugate(x, generator, inverse), links.length);
    }
    for (const relator of step.relators(deeper)) yield chain.absorb(relator, i);
    deeper.push(...step.generators);
  }
}

/** About how many sifts a proof takes. */
export function proofCost(chain: Chain): number {
  let [cost, congruent, deeper] = [0, 0, 0];
  for (const layers of chain.layers) {
    const pivots = shallowGenerators(layers);
    for (const a of pivots) {
      cost += pivots.filter((b) => interact(a, b, layers)).length / 2;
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

/** One round of checks. `known` proves that the chain's elements are a group; after `added`, another round is due. */
export function checkChain(chain: Chain, context: Context): Absorption {
  let outcome: Absorption = 'known';
  let count = 0;
  for (const result of checks(chain)) {
    if (result === 'broken') return result;
    if (result === 'added') outcome = result;
    if (++count % 16 === 0) context.checkpoint();
  }
  return outcome;
}
