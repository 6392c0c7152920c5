import { powerWord } from '../../words/word.ts';
import type { Element, LocalElement } from '../residues/residue-space.ts';
import type { Chain } from './chain.ts';
import type { Layers } from './layers.ts';

/** The steps came from a pool that generated too small a group, so the chain must be built again. */
export class BrokenChain extends Error {}

/** Adds an element of the group to one prime's layers, and says whether they grew. */
export function absorbLocal(chain: Chain, layers: Layers, local: LocalElement): boolean {
  const pivot = layers.add(local);
  if (pivot?.digit === 0) {
    const x = chain.elementOf(layers, pivot);
    const steps = chain.links.filter(({ section }) => section.component === layers.component);
    if (!steps.every(({ step }) => step.isClosedUnder(x))) throw new BrokenChain();
  }
  return pivot !== null;
}

/** Makes an element of the group sift, and says whether the chain grew. Precondition: it has passed `first` steps. */
export function absorb(chain: Chain, x: Element, first = 0): boolean {
  const bottom = chain.strip(x, first);
  if (!bottom) throw new BrokenChain();
  let grew = false;
  for (let c = 0; c < chain.layers.length; c++) {
    const layers = chain.layers[c];
    const matrix = bottom.matrices[c];
    if (layers.has(matrix)) continue;
    const word = powerWord(bottom.word, chain.space.projectionTo(layers.component));
    grew = absorbLocal(chain, layers, { matrix, word }) || grew;
  }
  return grew;
}
