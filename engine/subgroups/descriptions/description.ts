import type { Ambient } from '../../ambient/ambient.ts';
import type { RationalMatrix } from '../../linear/rational-matrix.ts';
import type { CosetGraph } from '../../modular/coset-graph.ts';
import type { FamilyName } from '../../modular/family.ts';
import { subgroupFrom } from '../kinds/choose-kind.ts';
import { ModularByGraph } from '../kinds/modular-by-graph.ts';
import { ModularWithLevel } from '../kinds/modular-with-level.ts';
import type { Subgroup } from '../kinds/subgroup.ts';

/** ⟨generators, Γ(modulus)⟩. The generators keep the equations of the ambient group, but may have fractions. */
export interface ByGenerators {
  readonly kind: 'generators';
  readonly ambient: Ambient;
  readonly generators: readonly RationalMatrix[];
  readonly modulus: bigint | null;
}

/** A group as someone gave it, checked but not yet computed with. */
export type Description =
  | ByGenerators
  | { readonly kind: 'family'; readonly ambient: Ambient; readonly name: FamilyName; readonly level: bigint }
  | { readonly kind: 'graph'; readonly ambient: Ambient; readonly graph: CosetGraph };

export const hasFractions = (description: Description): boolean =>
  description.kind === 'generators' && description.generators.some(({ denominator }) => denominator !== 1n);

/** Precondition: it has no fractions. */
export function subgroupOfDescription(description: Description): Subgroup {
  if (description.kind === 'family') return ModularWithLevel.named(description.name, description.level);
  if (description.kind === 'graph') return new ModularByGraph({ graph: description.graph });
  const { ambient, generators, modulus } = description;
  return subgroupFrom(
    ambient,
    generators.map(({ numerators }) => numerators),
    modulus,
  );
}
