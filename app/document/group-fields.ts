import type { GroupInput, MatrixInput } from '../../engine/format.ts';
import { defaultName } from '../../engine/text.ts';
import { BLANK_DOCUMENT, type Grid, type LabDocument } from './document.ts';

export function toGrids(matrices: readonly MatrixInput[], names: readonly string[] = []): Grid[] {
  return matrices.map((matrix, i) => ({
    name: names[i] ?? defaultName(i),
    cells: matrix.map((row) => row.map(String)),
  }));
}

/** The fields of a document that define a group, given as in a job or an outcome. */
export function groupFields(group: GroupInput, names?: readonly string[]): Partial<LabDocument> {
  const { generators = [], modulus = '', family, permutations } = group;
  if (family) return { entry: 'family', family: family.name, level: String(family.level) };
  if (permutations) return { entry: 'permutations', s: `[${permutations.s}]`, t: `[${permutations.t}]` };
  return {
    entry: 'grids',
    grids: toGrids(generators, names),
    text: '',
    n: generators[0]?.length ?? group.n ?? BLANK_DOCUMENT.n,
    modulus: String(modulus),
    ambient: group.ambient === 'GL(n,Z/m)' ? 'GL' : 'SL',
  };
}
