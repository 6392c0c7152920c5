import type { Ambient } from '../../ambient/ambient.ts';
import { ambientByName } from '../../ambient/by-name.ts';
import { specialLinear } from '../../ambient/special-linear.ts';
import type { Context } from '../../computation/context.ts';
import type { Place } from '../../computation/failures.ts';
import { InvalidInput } from '../../computation/failures.ts';
import { LIMITS } from '../../computation/limits.ts';
import type { RationalMatrix } from '../../linear/rational-matrix.ts';
import type { PermutationPair } from '../../modular/permutations.ts';
import { graphOfPermutations } from '../../modular/permutations.ts';
import { abbreviate } from '../../numbers/integers.ts';
import type { Description } from '../../subgroups/descriptions/description.ts';
import type { GroupInput } from '../format/values.ts';
import { readDimension, readMatrix, readModulus } from './read-values.ts';

function readWithoutMatrices(input: GroupInput, field: string): Description {
  const { family, permutations, generators = [], modulus, n = 2 } = input;
  const ambient = specialLinear(2);
  if ((family && permutations) || generators.length > 0 || modulus !== undefined) {
    const choices = 'generators and a modulus, a family, or permutations';
    throw new InvalidInput(`Give the group in one way only: by ${choices}.`, { field });
  }
  if (n !== 2 || (input.ambient ?? ambient.name) !== ambient.name) {
    throw new InvalidInput('A family or a pair of permutations describes a subgroup of SL(2,Z) only.', { field });
  }
  if (family)
    return {
      kind: 'family',
      ambient,
      name: family.name,
      level: readModulus(family.level, `${field}.family`, 'The level of the family'),
    };
  const { s, t } = permutations as PermutationPair;
  return { kind: 'graph', ambient, graph: graphOfPermutations(s, t, `${field}.permutations`) };
}

export function faultIn(ambient: Ambient, fractions: RationalMatrix, context: Context): string | null {
  const matrix = ambient.entries(fractions);
  if (matrix) return ambient.fault(matrix, context);
  return `has a denominator that is not a unit modulo ${abbreviate(ambient.characteristic)}.`;
}

/** `field` is the job's field that holds the group: `group` or `other`. */
export function readGroup(input: GroupInput, field: string, context: Context): Description {
  if (input.family || input.permutations) return readWithoutMatrices(input, field);
  const placeOf = (i: number): Place => ({ field: `${field}.generators`, matrix: i + 1 });
  const nameOf = (i: number): string => `Generator ${i + 1}${field === 'group' ? '' : ' of the other group'}`;
  const given = input.generators ?? [];
  if (given.length > LIMITS.generators) {
    const message = `There are ${given.length} generators, past the limit of ${LIMITS.generators}.`;
    throw new InvalidInput(message, { field: `${field}.generators` });
  }
  const statedSize = input.n === undefined ? undefined : readDimension(input.n, { field: `${field}.n` });
  const modulus = input.modulus === undefined ? null : readModulus(input.modulus, `${field}.modulus`);
  const matrices = given.map((matrix, i) => {
    context.checkpoint();
    return readMatrix(matrix, nameOf(i), placeOf(i), context);
  });
  const n = statedSize ?? matrices[0]?.numerators.length;
  if (n === undefined) throw new InvalidInput('Give at least one generator, or the size n.', { field });
  const ambient = ambientByName(input.ambient ?? 'SL(n,Z)', n, modulus);
  if (!ambient)
    throw new InvalidInput(`A subgroup of ${input.ambient} needs a modulus m.`, { field: `${field}.modulus` });
  const misfit = matrices.findIndex(({ numerators }) => numerators.length !== n);
  if (misfit >= 0) {
    const size = matrices[misfit].numerators.length;
    const standard = statedSize === undefined ? `generator 1 is ${n}×${n}` : `n is ${n}`;
    const message = `${nameOf(misfit)} is ${size}×${size}, but ${standard}. All must have the same size.`;
    throw new InvalidInput(message, placeOf(misfit));
  }
  context.stage('checking the determinants');
  const generators = matrices.map((fractions, i) => {
    context.checkpoint();
    const fault = faultIn(ambient, fractions, context);
    if (fault) throw new InvalidInput(`${nameOf(i)} ${fault}`, placeOf(i));
    return ambient.entries(fractions) as RationalMatrix;
  });
  return { kind: 'generators', ambient, generators, modulus };
}
