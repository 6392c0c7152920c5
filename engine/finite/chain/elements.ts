import type { Context } from '../../computation/context.ts';
import { ensure } from '../../computation/failures.ts';
import type { Element } from '../residues/residue-space.ts';
import { residueKey, wordless } from '../residues/residue-space.ts';
import type { FiniteGroup } from './finite-group.ts';

/** Every element, the identity first. Precondition: the group is small. */
export function elementsOf({ space, generators, order }: FiniteGroup, context: Context): Element[] {
  const found = new Map([[residueKey(space.identity.parts), space.identity]]);
  for (const x of found.values()) {
    context.checkpoint();
    for (const g of generators) {
      const { parts } = space.multiply(x, g);
      const key = residueKey(parts);
      if (!found.has(key)) found.set(key, wordless(parts));
    }
    ensure(found.size <= order, 'a group has no more elements than its order');
  }
  ensure(BigInt(found.size) === order, 'a group has as many elements as its order');
  return [...found.values()];
}
