import { inverseWord, productWord } from '../../words/word.ts';
import type { Pool } from '../residues/pool.ts';
import type { LocalElement } from '../residues/residue-space.ts';
import type { Layers } from './layers.ts';

/** This many conjugates in a row that add nothing end the search. What it misses, random elements find later. */
const QUIET_CONJUGATES = 4;

/**
 * Grows the layers by conjugates of their elements that are 1 modulo p, which form a normal subgroup. One costs three
 * products, where a random element of the group must first pass all the steps, at about n² products each.
 */
export function spinLayers(layers: Layers, { elements, context }: Pool): void {
  const { matrices, position } = layers.component;
  const times = (a: LocalElement, b: LocalElement): LocalElement => ({
    matrix: matrices.multiply(a.matrix, b.matrix),
    word: productWord(a.word, b.word),
  });
  if (!layers.generators().some(({ digit }) => digit > 0)) return;
  const movers = elements.map(({ parts, word }) => {
    const matrix = layers.basis.enter(parts[position]);
    return { forth: { matrix, word }, back: { matrix: matrices.invert(matrix), word: inverseWord(word) } };
  });
  // Each layer has seeds of its own, so that its elements need not be sifted through the layers above it.
  for (let digit = 1; digit < layers.fullFrom; digit++) {
    const seeds: LocalElement[] = layers.generators().filter((pivot) => pivot.digit === digit);
    if (seeds.length === 0) continue;
    let x = seeds.reduce(times);
    for (let quiet = 0; quiet < QUIET_CONJUGATES; ) {
      context.checkpoint();
      const { forth, back } = context.random.pick(movers);
      x = times(times(forth, times(x, context.random.pick(seeds))), back);
      quiet = layers.add(x)?.digit === digit ? 0 : quiet + 1;
    }
  }
}
