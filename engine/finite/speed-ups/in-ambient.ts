import { GL } from '../../ambient/general-linear-modulo.ts';
import type { GroupScheme } from '../../ambient/group-scheme.ts';
import type { Context } from '../../computation/context.ts';
import { FiniteGroup } from '../chain/finite-group.ts';
import { Pool } from '../residues/pool.ts';
import { type Element, type ResidueSpace, wordless } from '../residues/residue-space.ts';
import { Section } from '../residues/section.ts';
import { requireMatch } from '../stabilizers/alignment.ts';
import { fullPreimage } from '../stabilizers/subgroups.ts';
import { CyclicStep, determinantOn } from '../steps/cyclic-step.ts';
import type { Overgroup } from './invariants.ts';

/**
 * The part of a subgroup of GL(n,p) that lies in the scheme, and a carrier from the same coset that lies there too.
 * Precondition: the scheme's only equation, if any, is det = 1.
 */
export function inAmbient(
  space: ResidueSpace,
  scheme: GroupScheme,
  { order, sample, carrier: given }: Overgroup,
  context: Context,
): { group: FiniteGroup; carrier: Element } {
  const [component] = space.components;
  if (order === GL.orderModuloPrime(space.n, component.prime))
    return { group: fullPreimage(space, scheme, [], context), carrier: space.identity };
  const general = FiniteGroup.fromSamples(space, GL, () => wordless([sample()]), order, context);
  const carrier = wordless([given]);
  if (!scheme.isUnimodular) return { group: general, carrier };
  const step = CyclicStep.of(new Pool(space, general.generators, context), determinantOn(Section.whole(component)));
  const special = (): Element => {
    const x = general.randomElement(context.random);
    return step?.strip(x) ?? x;
  };
  const value = component.matrices.determinant(given);
  const correction = value === component.field.one ? space.identity : step?.cancel(value);
  requireMatch(correction);
  const group = FiniteGroup.fromSamples(space, scheme, special, order / (step?.index ?? 1n), context);
  return { group, carrier: space.multiply(carrier, correction) };
}
