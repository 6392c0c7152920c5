import { isOverIntegers } from '../../ambient/ambient.ts';
import type { Context } from '../../computation/context.ts';
import { InvalidInput } from '../../computation/failures.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import { determinant, transpose } from '../../linear/integer-matrix.ts';
import { rationalMatrix } from '../../linear/rational-matrix.ts';
import { conjugateGraph } from '../../modular/conjugate-graph.ts';
import { S, toRows } from '../../modular/sl2.ts';
import { abbreviate, gcd } from '../../numbers/integers.ts';
import { subgroupFrom, subgroupOfGraph } from '../kinds/choose-kind.ts';
import { denominatorOf } from '../kinds/generated.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import { givenGraph } from './by-graphs.ts';

/** The image under a map that keeps or reverses products. Such a map of the ambient group keeps each Γ(m). */
function imageUnder(group: Subgroup, map: (g: IntMatrix) => IntMatrix, name: string, context: Context): Subgroup {
  const { ambient, modulus } = group;
  if (ambient.principalGenerators(1n).some((g) => ambient.fault(rationalMatrix(map(g)), context))) {
    throw new InvalidInput(`${name} does not take ${ambient.name} to itself.`);
  }
  const images = group.generators(context).map((g) => {
    context.checkpoint();
    return map(g);
  });
  return subgroupFrom(ambient, images, modulus, denominatorOf(group));
}

/** by⁻¹·H·by, with the conjugates of H's generators in order. The determinant of `by` is a unit. */
export function conjugateSubgroup(group: Subgroup, by: IntMatrix, context: Context): Subgroup {
  const { ambient } = group;
  const value = determinant(by, context);
  if (gcd(value, ambient.characteristic) !== 1n) {
    const needed = isOverIntegers(ambient) ? '±1' : `a unit modulo ${abbreviate(ambient.characteristic)}`;
    throw new InvalidInput(`The conjugating matrix has determinant ${abbreviate(value)}, which is not ${needed}.`);
  }
  const graph = givenGraph(group);
  if (graph) return subgroupOfGraph(conjugateGraph(graph, by, context), context);
  const inverse = ambient.invert(by);
  const conjugate = (g: IntMatrix): IntMatrix => ambient.multiply(ambient.multiply(inverse, g), by);
  return imageUnder(group, conjugate, 'Conjugation by this matrix', context);
}

/** In SL(2,Z) the transpose of g is S⁻¹·g⁻¹·S. */
export const transposeSubgroup = (group: Subgroup, context: Context): Subgroup =>
  givenGraph(group)
    ? conjugateSubgroup(group, toRows(S), context)
    : imageUnder(group, transpose, 'Transposition', context);
