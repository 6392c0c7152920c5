import type { Context } from '../../computation/context.ts';
import type { Element } from '../residues/residue-space.ts';
import { FiniteGroup } from './finite-group.ts';

/** Conjugates of the group's generators that lie outside it. There are none exactly when it is normalized. */
function* escapingConjugates(group: FiniteGroup, by: readonly Element[], context: Context): Iterable<Element> {
  const { space } = group;
  for (const g of by) {
    context.checkpoint();
    const inverse = space.invert(g);
    for (const x of group.generators) {
      const conjugate = space.conjugate(x, g, inverse);
      if (!group.has(conjugate)) yield conjugate;
    }
  }
}

/** The least normal subgroup of `whole` that holds `group`. Precondition: `group` lies in `whole`. */
export function normalClosureIn(whole: FiniteGroup, group: FiniteGroup, context: Context): FiniteGroup {
  const { space, scheme } = whole;
  const { random } = context;
  let closure = group;
  while (closure.order < whole.order) {
    const [escaping] = escapingConjugates(closure, whole.generators, context);
    if (!escaping) break;
    // Random conjugates reach the closure in fewer rounds than the one that escaped would.
    const drawn = Array.from({ length: Math.max(space.n, closure.generators.length >> 1) }, () =>
      space.conjugate(group.randomElement(random), whole.randomElement(random)),
    );
    const added = [escaping, ...drawn.filter((x) => !closure.has(x))];
    closure = FiniteGroup.fromElements(space, scheme, [...closure.generators, ...added], context, whole.order);
  }
  return closure;
}
