import { symplectic } from '../../ambient/symplectic.ts';
import type { Context } from '../../computation/context.ts';
import type { Place } from '../../computation/failures.ts';
import { InvalidInput } from '../../computation/failures.ts';
import { LIMITS } from '../../computation/limits.ts';
import { isStandardForm } from '../../linear/alternating.ts';
import type { IntMatrix } from '../../linear/integer-matrix.ts';
import type { GroupRead } from '../../notation/read/read-group-text.ts';
import { parseGroup } from '../../notation/read/read-group-text.ts';
import type { GroupExpression, WrittenGroup } from '../../subgroups/descriptions/expression.ts';
import { symplecticFault } from '../../subgroups/descriptions/stated-ambient.ts';
import type { GroupInput } from '../format/values.ts';
import { readCycles } from './read-cycles.ts';
import { readDimension, readMatrix, readModulus } from './read-values.ts';

/** What every way of giving a group may come with. */
interface Stated {
  readonly n?: number;
  readonly modulus: bigint | null;
  readonly ambient: NonNullable<WrittenGroup['ambient']>;
}

function readGenerators(
  { generators = [] }: GroupInput,
  stated: Stated,
  field: string,
  context: Context,
): WrittenGroup {
  const placeOf = (i: number): Place => ({ field: `${field}.generators`, matrix: i + 1 });
  const nameOf = (i: number): string => `${i + 1}${field === 'group' ? '' : ' of the other group'}`;
  if (generators.length > LIMITS.generators) {
    const message = `There are ${generators.length} generators, past the limit of ${LIMITS.generators}.`;
    throw new InvalidInput(message, { field: `${field}.generators` });
  }
  const matrices = generators.map((rows, i) => {
    context.checkpoint();
    const name = nameOf(i);
    const place = placeOf(i);
    return { matrix: readMatrix(rows, `Generator ${name}`, place, context), name, place };
  });
  const sizes = matrices.map(({ matrix }) => matrix.numerators.length);
  const n = stated.n ?? sizes.at(0) ?? stated.ambient.form?.length;
  if (n === undefined) throw new InvalidInput('Give at least one generator, or the size n.', { field });
  const misfit = sizes.findIndex((size) => size !== n);
  if (misfit >= 0) {
    const standard = stated.n === undefined ? `generator 1 is ${n}×${n}` : `n is ${n}`;
    const cause = `Generator ${nameOf(misfit)} is ${sizes[misfit]}×${sizes[misfit]}, but ${standard}`;
    throw new InvalidInput(`${cause}. All must have the same size.`, placeOf(misfit));
  }
  const { ambient, modulus } = stated;
  return {
    n,
    ambient,
    expression: { kind: 'generated', matrices, groups: [], modulus, place: { field: `${field}.modulus` } },
  };
}

function readWithoutMatrices({ family, permutations }: GroupInput, field: string): GroupExpression {
  if (family) {
    const place = { field: `${field}.family` };
    return {
      kind: 'family',
      name: family.name,
      level: readModulus(family.level, place.field, 'The level of the family'),
      place,
    };
  }
  const place = { field: `${field}.permutations` };
  const [s, t] = (['s', 't'] as const).map((name) => {
    const given = permutations?.[name] ?? [];
    return typeof given === 'string' ? readCycles(given, `${place.field}.${name}`) : given;
  });
  return { kind: 'permutations', permutations: { s, t }, place };
}

/** The job's `ambient` serves where the text names none. */
function readText(
  { text = '', ambient: name }: GroupInput,
  { n, ambient: stated }: Stated,
  context: Context,
): GroupRead {
  context.stage('reading the input');
  const form = stated.form && !isStandardForm(stated.form) ? stated.form : undefined;
  const asked = name === 'Sp(n,Z)' ? { name, form } : undefined;
  const { written, notes } = parseGroup(text, { values: new Map(), n: n ?? stated.form?.length, context }, asked);
  if (!name || (asked && written.n === 2 && written.ambient?.name === 'SL(n,Z)')) return { written, notes };
  const own = written.ambient;
  const ambient = { name, modulus: stated.modulus ?? own?.modulus, form: stated.form ? form : own?.form };
  if (own && (own.name !== name || (own.modulus ?? ambient.modulus) !== ambient.modulus)) {
    const [inText, inJob] = [own, ambient].map((each) => each.name.replace('m', String(each.modulus ?? 'm')));
    throw new InvalidInput(`The text names the ambient group ${inText}, but the job needs ${inJob}.`);
  }
  if (own && String(own.form) !== String(ambient.form))
    throw new InvalidInput('The text names a symplectic group with another form than the job has.');
  return { written: { ...written, ambient }, notes };
}

/** A form with fractions has the group of its numerators. */
function readForm({ form, ambient }: GroupInput, field: string, context: Context): IntMatrix | undefined {
  if (form === undefined) return undefined;
  const place = { field: `${field}.form` };
  if (ambient !== 'Sp(n,Z)') throw new InvalidInput('A form needs the ambient group Sp(n,Z).', place);
  const { numerators } = readMatrix(form, 'The form', place, context);
  const fault = symplecticFault(numerators.length, numerators);
  if (fault) throw new InvalidInput(fault, place);
  return numerators.length === 2 ? numerators : symplectic(numerators.length, numerators).form;
}

/** Whatever is at fault in a group given as text lies in that text. */
export function blamingText<T>({ text }: GroupInput, field: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (text === undefined || !(error instanceof InvalidInput)) throw error;
    throw new InvalidInput(error.message, { start: 0, end: text.length, ...error.place, field: `${field}.text` });
  }
}

/** `field` is the job's field that holds the group: `group` or `other`. */
export function readGroup(input: GroupInput, field: string, context: Context): GroupRead {
  const { text, family, permutations, generators = [], ambient: name = 'SL(n,Z)' } = input;
  const isModulo = name === 'GL(n,Z/m)';
  const hasGenerators = generators.length > 0 || (input.modulus !== undefined && !isModulo);
  if ([hasGenerators, text !== undefined, family, permutations].filter(Boolean).length > 1) {
    const choices = 'generators and a modulus, a text, a family, or permutations';
    throw new InvalidInput(`Give the group in one way only: by ${choices}.`, { field });
  }
  const form = readForm(input, field, context);
  const n = input.n === undefined ? undefined : readDimension(input.n, { field: `${field}.n` });
  const modulus = input.modulus === undefined ? null : readModulus(input.modulus, `${field}.modulus`);
  const ambient = { name, modulus: modulus ?? undefined, form };
  const stated = { n, modulus, ambient };
  if (text !== undefined) return blamingText(input, field, () => readText(input, stated, context));
  if (!family && !permutations) return { written: readGenerators(input, stated, field, context), notes: [] };
  return { written: { n: n ?? form?.length ?? 2, ambient, expression: readWithoutMatrices(input, field) }, notes: [] };
}
