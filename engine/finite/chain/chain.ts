import type { GroupScheme } from '../../ambient/group-scheme.ts';
import type { Context } from '../../computation/context.ts';
import type { Random } from '../../computation/random.ts';
import type { Flat } from '../../linear/ring.ts';
import { idempotent, product } from '../../numbers/integers.ts';
import { EMPTY_WORD, inverseWord, powerWord, productWord, type Word } from '../../words/word.ts';
import { type Element, type ResidueSpace, residueKey, wordless } from '../residues/residue-space.ts';
import { Section } from '../residues/section.ts';
import { type Link, Triangularizer } from '../steps/triangularize.ts';
import { Layers, type Local } from './layers.ts';

/** `broken` means that the steps were built from too small a group, and the chain must be built again. */
export type Absorption = 'known' | 'added' | 'broken';

/**
 * One stabilizer chain across all primes. Its steps make the group unitriangular modulo every prime. What is left
 * is nilpotent, so it is the direct product of one p-group for each prime, held in `layers`.
 * Every element that it recognises is in the group, so its order is a certain lower bound.
 */
export class Chain {
  readonly space: ResidueSpace;
  readonly links: readonly Link[];
  readonly layers: readonly Layers[];
  /** The steps compute here. It is larger than `space` in a chain that was made by `modulo`. */
  private readonly stepSpace: ResidueSpace;
  private readonly toSteps: (x: Element) => Element;
  private readonly fromSteps: (x: Element) => Element;
  /** For each prime, the power that keeps an element of the bottom group there and kills it elsewhere. */
  private readonly projections: readonly bigint[];

  constructor(space: ResidueSpace, links: readonly Link[], layers: readonly Layers[], stepSpace: ResidueSpace = space) {
    this.space = space;
    this.links = links;
    this.layers = layers;
    this.stepSpace = stepSpace;
    this.toSteps = stepSpace.reader(space);
    this.fromSteps = space.reader(stepSpace);
    const killers = space.components.map(({ prime, exponent }) => {
      let power = prime ** BigInt(exponent);
      for (let size = prime; size < space.n; size *= prime) power *= prime;
      return power;
    });
    this.projections = killers.map((killer) => idempotent(killer, product(killers)));
  }

  /**
   * The steps for a group that is known through a pool of random elements, and the first of its layers. The pool is
   * empty for a group that is trivial modulo every prime. Null when the chain turns out broken.
   */
  static fromPool(space: ResidueSpace, scheme: GroupScheme, pool: readonly Element[], context: Context): Chain | null {
    const triangularizer = new Triangularizer(space, pool, context);
    const layers = space.components.map((component) => {
      const flag = triangularizer.run(Section.whole(component)).map((line) => line.basis[0]);
      return new Layers(component, flag, scheme.dimension(space.n));
    });
    const chain = new Chain(space, triangularizer.links, layers);
    return triangularizer.pool.some((x) => chain.absorb(x, chain.links.length) === 'broken') ? null : chain;
  }

  /**
   * The chain of the group's image modulo a divisor of m, with no new search. A step looks at one prime only, so the
   * steps of the primes that stay are kept, and the layers are cut off. Precondition: the group holds the kernel.
   */
  modulo(smaller: ResidueSpace): Chain {
    const links = this.links.filter(({ section }) => smaller.modulus % section.component.prime === 0n);
    const layers = smaller.components.map((component) =>
      this.layers[this.space.positionOf(component.prime)].modulo(component),
    );
    return new Chain(smaller, links, layers, this.stepSpace);
  }

  get order(): bigint {
    return product([...this.links.map(({ step }) => step.index), ...this.layers.map(({ order }) => order)]);
  }

  /** x stripped through the steps from `first` on, with its matrices in the flags' bases. Null if it does not get through. */
  private descend(x: Element, first: number): { word: Word; matrices: Flat[] } | null {
    let rest: Element | null = this.toSteps(x);
    for (let i = first; i < this.links.length && rest; i++) rest = this.links[i].step.strip(rest);
    if (!rest) return null;
    const { parts, word } = this.fromSteps(rest);
    const matrices = this.layers.map((layers, c) => layers.enter(parts[c]));
    return this.layers.every((layers, c) => layers.isUnitriangular(matrices[c])) ? { word, matrices } : null;
  }

  has(x: Element): boolean {
    const bottom = this.descend(x, 0);
    return bottom !== null && this.layers.every((layers, c) => layers.has(bottom.matrices[c]));
  }

  remainder(g: Element): Element | null {
    const bottom = this.descend(this.space.invert(wordless(g.parts)), 0);
    if (!bottom) return null;
    const parts = this.layers.map((layers, c) =>
      layers.leave(layers.remainder(layers.component.matrices.invert(bottom.matrices[c]))),
    );
    return wordless(parts);
  }

  wordOf(x: Element): Word | null {
    const bottom = this.descend(wordless(x.parts), 0);
    if (!bottom) return null;
    // w·x·v = 1, with w from the steps and v from the layers, so x = (v·w)⁻¹.
    let inverse = bottom.word;
    for (const [c, layers] of this.layers.entries()) {
      const part = layers.inverseWord(bottom.matrices[c]);
      if (!part) return null;
      inverse = productWord(part, inverse);
    }
    return inverseWord(inverse);
  }

  elementOf(layers: Layers, { matrix, word }: Local): Element {
    return this.space.embed(layers.component, layers.leave(matrix), word);
  }

  /** Adds an element of the group to one prime's layers. The orbits above must be closed under it. */
  absorbLocal(layers: Layers, local: Local): Absorption {
    const pivot = layers.add(local);
    if (!pivot) return 'known';
    if (pivot.digit > 0) return 'added';
    const x = this.elementOf(layers, pivot);
    const keeps = ({ step, section }: Link): boolean => section.component !== layers.component || step.isClosedUnder(x);
    return this.links.every(keeps) ? 'added' : 'broken';
  }

  /** Adds an element of the group. Precondition: it lies in the stabilizer of the steps before `first`. */
  absorb(x: Element, first = 0): Absorption {
    const bottom = this.descend(x, first);
    if (!bottom) return 'broken';
    let result: Absorption = 'known';
    for (const [c, layers] of this.layers.entries()) {
      const matrix = bottom.matrices[c];
      if (layers.has(matrix)) continue;
      result = this.absorbLocal(layers, { matrix, word: powerWord(bottom.word, this.projections[c]) });
      if (result === 'broken') break;
    }
    return result;
  }

  random(random: Random): Element {
    const locals = this.layers.map((layers) => layers.random(random));
    const bottom: Element = {
      parts: this.layers.map((layers, c) => layers.leave(locals[c].matrix)),
      word: locals.reduce((word, local) => productWord(word, local.word), EMPTY_WORD),
    };
    const climb = (x: Element, { step }: Link): Element => this.stepSpace.multiply(step.randomTransversal(random), x);
    return this.fromSteps(this.links.reduceRight(climb, this.toSteps(bottom)));
  }

  cosetKey(g: Element): string {
    let x = this.toSteps(wordless(g.parts));
    for (const { step, section } of this.links)
      x = this.stepSpace.multiply(x, step.canonicalTransversal(section.transport(x)));
    const { parts } = this.fromSteps(x);
    return residueKey(this.layers.map((layers, c) => layers.canonical(parts[c])));
  }
}
