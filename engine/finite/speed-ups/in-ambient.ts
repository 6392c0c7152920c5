import { GL } from '../../ambient/general-linear-modulo.ts';
import type { GroupScheme } from '../../ambient/group-scheme.ts';
import type { Context } from '../../computation/context.ts';
import { FiniteGroup } from '../chain/finite-group.ts';
import { Pool } from '../residues/pool.ts';
import { type Element, type ResidueSpace, wordless } from '../residues/residue-space.ts';
import { Section } from '../residues/section.ts';
import { fullPreimage } from '../stabilizers/subgroups.ts';
import { CyclicStep, determinantOn } from '../steps/cyclic-step.ts';
import type { SamplableGroup } from './algebra.ts';

/** The part of a subgroup of GL(n,p) that lies in the scheme. Precondition: its only equation, if any, is det = 1. */
export function inAmbient(
  space: ResidueSpace,
  scheme: GroupScheme,
  { order, sample }: SamplableGroup,
  context: Context,
): FiniteGroup {
  const [component] = space.components;
  if (order === GL.orderModuloPrime(space.n, component.prime)) return fullPreimage(space, scheme, [], context);
  const general = FiniteGroup.fromSamples(space, GL, () => wordless([sample()]), order, context);
  if (!scheme.isUnimodular) return general;
  const step = CyclicStep.of(new Pool(space, general.generators, context), determinantOn(Section.whole(component)));
  const special = (): Element => {
    const x = general.randomElement(context.random);
    return step?.strip(x) ?? x;
  };
  return FiniteGroup.fromSamples(space, scheme, special, order / (step?.index ?? 1n), context);
}
