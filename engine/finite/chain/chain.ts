import type { Random } from '../../computation/random.ts';
import type { Flat } from '../../linear/ring.ts';
import { product } from '../../numbers/integers.ts';
import { EMPTY_WORD, inverseWord, productWord, type Word } from '../../words/word.ts';
import { type Element, type LocalElement, type ResidueSpace, residueKey, wordless } from '../residues/residue-space.ts';
import type { Link } from '../steps/triangularize.ts';
import type { Layers } from './layers.ts';

/**
 * A stabilizer chain for a subgroup H of GL(n,Z/m). Its steps, each at one prime, lead down to the bottom group, which
 * is unitriangular modulo every prime. That is nilpotent, hence the direct product of one p-group for each prime: the
 * `layers`. An element sifts when the steps strip it to a member of the layers. Whatever sifts lies in H, and the chain
 * is complete when all of H does.
 */
export class Chain {
  private readonly toSteps: (x: Element) => Element;
  private readonly fromSteps: (x: Element) => Element;
  /** The index of the bottom group. */
  private readonly topCount: bigint;

  constructor(
    readonly space: ResidueSpace,
    readonly links: readonly Link[],
    readonly layers: readonly Layers[],
    /** The steps compute here. It is larger than `space` in a chain that was made by `truncated`. */
    readonly stepSpace: ResidueSpace = space,
  ) {
    this.toSteps = stepSpace.reader(space);
    this.fromSteps = space.reader(stepSpace);
    this.topCount = product(links.map(({ step }) => step.index));
  }

  /**
   * The chain of the group's image modulo a divisor of m, with no new search. A step looks at one prime only, so the
   * steps of the primes that stay are kept, and the layers are cut off. Precondition: the group holds the kernel.
   */
  protected truncated(smaller: ResidueSpace): Chain {
    const links = this.links.filter(({ section }) => smaller.modulus % section.component.prime === 0n);
    const layers = smaller.components.map((component) =>
      this.layers[this.space.positionOf(component.prime)].modulo(component),
    );
    return new Chain(smaller, links, layers, this.stepSpace);
  }

  /** How many elements sift. */
  countElements(): bigint {
    let count = this.topCount;
    for (const { order } of this.layers) count *= order;
    return count;
  }

  /** x stripped by the steps from `first` on, in the bases of the layers. Null unless that reaches the bottom group. */
  strip(x: Element, first = 0): { word: Word; matrices: Flat[] } | null {
    let rest: Element | null = this.toSteps(x);
    for (let i = first; i < this.links.length && rest; i++) rest = this.links[i].step.strip(rest);
    if (!rest) return null;
    const { parts, word } = this.fromSteps(rest);
    const matrices = parts.slice();
    for (let c = 0; c < parts.length; c++) {
      matrices[c] = this.layers[c].basis.enter(parts[c]);
      if (!this.layers[c].isUnitriangular(matrices[c])) return null;
    }
    return { word, matrices };
  }

  has(x: Element): boolean {
    const bottom = this.strip(x);
    if (!bottom) return false;
    for (let c = 0; c < this.layers.length; c++) if (!this.layers[c].has(bottom.matrices[c])) return false;
    return true;
  }

  /** For g that lies in H modulo the product of the primes: an r with rH = gH, as near to 1 at each prime as can be. */
  remainder(g: Element): Element | null {
    const bottom = this.strip(this.space.invert(wordless(g.parts)));
    if (!bottom) return null;
    const parts = this.layers.map((layers, c) =>
      layers.basis.leave(layers.remainder(layers.component.matrices.invert(bottom.matrices[c]))),
    );
    return wordless(parts);
  }

  /** Null for an element outside the group. */
  wordOf(x: Element): Word | null {
    const bottom = this.strip(wordless(x.parts));
    if (!bottom) return null;
    // w·x·v = 1, with w from the steps and v from the layers, so x = (v·w)⁻¹.
    let inverse = bottom.word;
    for (let c = 0; c < this.layers.length; c++) {
      const part = this.layers[c].inverseWord(bottom.matrices[c]);
      if (!part) return null;
      inverse = productWord(part, inverse);
    }
    return inverseWord(inverse);
  }

  elementOf(layers: Layers, { matrix, word }: LocalElement): Element {
    return this.space.embed(layers.component, layers.basis.leave(matrix), word);
  }

  /** Exactly uniform. */
  randomElement(random: Random): Element {
    const locals = this.layers.map((layers) => layers.random(random));
    const bottom: Element = {
      parts: this.layers.map((layers, c) => layers.basis.leave(locals[c].matrix)),
      word: locals.reduce((word, local) => productWord(word, local.word), EMPTY_WORD),
    };
    const climb = (x: Element, { step }: Link): Element => this.stepSpace.multiply(step.randomTransversal(random), x);
    return this.fromSteps(this.links.reduceRight(climb, this.toSteps(bottom)));
  }

  /** Equal for g and g′ exactly when gH = g′H. For the right coset Hg, take the key of g⁻¹. */
  cosetKey(g: Element): string {
    let x = this.toSteps(wordless(g.parts));
    for (const { step, section } of this.links)
      x = this.stepSpace.multiply(x, step.canonicalTransversal(section.transport(x)));
    const { parts } = this.fromSteps(x);
    return residueKey(this.layers.map((layers, c) => layers.canonical(parts[c])));
  }
}
