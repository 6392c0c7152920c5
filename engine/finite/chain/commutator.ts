import type { Context } from '../../computation/context.ts';
import type { Element } from '../residues/residue-space.ts';
import { wordless } from '../residues/residue-space.ts';
import { FiniteGroup } from './finite-group.ts';
import { normalClosureIn } from './normal-closure.ts';

/** A commutator of two generators that lies outside the group. */
function missingCommutator(group: FiniteGroup, a: FiniteGroup, b: FiniteGroup, context: Context): Element | null {
  for (const x of a.generators) {
    context.checkpoint();
    const missing = b.generators.map((y) => group.space.commutator(x, y)).find((z) => !group.has(z));
    if (missing) return missing;
  }
  return null;
}

/** [A,B] is the least normal subgroup of ⟨A,B⟩ that holds the commutators of their generators. They share a modulus. */
export function commutatorOfImages(a: FiniteGroup, b: FiniteGroup, context: Context): FiniteGroup {
  const { space, scheme } = a;
  const { random } = context;
  const both = a.includes(b) ? a : FiniteGroup.fromElements(space, scheme, [...a.generators, ...b.generators], context);
  const generators: Element[] = [];
  for (;;) {
    const drawn = Array.from({ length: Math.max(2 * space.n, generators.length >> 1) }, () =>
      wordless(space.commutator(a.randomElement(random), b.randomElement(random)).parts),
    );
    generators.push(...drawn);
    const found = normalClosureIn(both, both.subgroup(generators, context), context);
    const missing = missingCommutator(found, a, b, context);
    if (!missing) return found;
    generators.push(missing);
  }
}
