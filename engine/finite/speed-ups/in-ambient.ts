import { GL } from '../../ambient/general-linear-modulo.ts';
import type { GroupScheme } from '../../ambient/group-scheme.ts';
import type { Context } from '../../computation/context.ts';
import { FiniteGroup } from '../chain/finite-group.ts';
import { type Element, type ResidueSpace, wordless } from '../residues/residue-space.ts';
import { Section } from '../residues/section.ts';
import { fullPreimage } from '../stabilizers/subgroups.ts';
import { CyclicStep } from '../steps/cyclic-step.ts';
import { determinantOn } from '../steps/triangularize.ts';
import type { Sampled } from './algebra.ts';

/** The part of a subgroup of GL(n,p) that lies in the ambient group. */
export function inAmbient(
  space: ResidueSpace,
  scheme: GroupScheme,
  { order, sample }: Sampled,
  context: Context,
): FiniteGroup {
  const [component] = space.components;
  if (order === GL.orderModuloPrime(space.n, component.prime)) return fullPreimage(space, scheme, [], context);
  const general = FiniteGroup.fromSamples(space, GL, () => wordless([sample()]), order, context);
  if (!scheme.isUnimodular) return general;
  const step = CyclicStep.of(space, determinantOn(Section.whole(component)), general.generators, context);
  const special = (): Element => {
    const x = general.randomElement(context.random);
    return step?.strip(x) ?? x;
  };
  return FiniteGroup.fromSamples(space, scheme, special, order / (step?.index ?? 1n), context);
}
