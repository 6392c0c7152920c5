import type { FieldInput, Job, Ok, Outcome } from '../../engine/format.ts';
import { defaultName, isPlainName } from '../../engine/text.ts';
import type { OldDocument } from '../document/format-1.ts';
import {
  cyclesText,
  familyText,
  freeGroupName,
  freeName,
  generatedText,
  matrixText,
  nameOf,
} from '../document/line-text.ts';
import type { Page } from '../document/sheet.ts';

export type Parse = (job: Job<'parse'>) => Promise<Outcome<'parse'>>;

/** A cell that means the same inside a line as it does alone. */
const PLAIN_CELL = /^-?\d+(?:[*^/]\d+)*$/;
const TRANSVECTION = /^t[1-9]{2}\(-?\d+\)$/;
/** Names that the lines need for something else. */
const RESERVED = /^(?:n|in|mod|modulus|level|Gamma\d*|SL|GL|Z)$/;

/** The `parse` job reads as the first release did: a modulus that a text mentions is not applied. */
function parseJob(old: OldDocument): Job<'parse'> {
  const { entry, text, grids, n } = old;
  const fields: Record<string, FieldInput> = {};
  for (const name of ['modulus', 'level', 'otherModulus', 'other'] as const) {
    if (old[name].trim()) fields[name] = { as: name === 'other' ? 'matrices' : 'number', text: old[name] };
  }
  if (entry === 'text') return { op: 'parse', text, n, fields };
  return entry === 'grids' ? { op: 'parse', grids, n, fields } : { op: 'parse', grids: [], n: 2, fields };
}

/** A number as typed where that is plain, else its value. What could not be read stays as typed, to be mended. */
function numberText(typed: string, field?: NonNullable<Ok<'parse'>['fields']>[string]): string | undefined {
  const text = typed.trim();
  return (field?.status === 'ok' && !PLAIN_CELL.test(text) ? field.number : text) || undefined;
}

function matrixLines({ text }: OldDocument, { names, matrices, cells, places }: Ok<'parse'>): string[] {
  const hasWords = !names.some((name) => /^t[_\d]+$/.test(name));
  const kept = names.map((name) => `${name} =`);
  return matrices.map((matrix, i) => {
    const isUsable = isPlainName(names[i]) && !RESERVED.test(names[i]);
    const name = isUsable ? names[i] : freeName(kept, defaultName);
    if (!isUsable) kept.push(`${name} =`);
    const source = text.slice(places[i].start ?? 0, places[i].end ?? 0);
    if (hasWords && TRANSVECTION.test(source)) return `${name} = ${source}`;
    return `${name} = ${matrixText(cells[i].flat().every((cell) => PLAIN_CELL.test(cell)) ? cells[i] : matrix)}`;
  });
}

/** Cycles are kept, and a list of images becomes cycles if it is a permutation. */
function permutationText(typed: string): string {
  const images = (typed.match(/\d+/g) ?? []).map(Number);
  const isList = !typed.includes('(') && images.toSorted((a, b) => a - b).every((image, i) => image === i + 1);
  return isList ? cyclesText(images) : typed.trim().replace(/(\d)[\s,]+(?=\d)/g, '$1,');
}

/** The lines of an old document, with the numbers of those for its group and its second group. */
export async function linesOfOld(old: OldDocument, parse: Parse): Promise<Pick<Page, 'lines' | 'show' | 'second'>> {
  const outcome = await parse(parseJob(old));
  const parsed = outcome.status === 'ok' ? outcome : undefined;
  const number = (name: 'modulus' | 'level' | 'otherModulus'): string | undefined =>
    numberText(old[name], parsed?.fields?.[name]);
  const byMatrices = old.entry === 'grids' || old.entry === 'text';
  const n = byMatrices ? (parsed?.matrices[0]?.length ?? old.n) : 2;
  const overResidues = byMatrices && old.ambient === 'GL';
  const generated = (listed: string[], modulus?: string): string =>
    overResidues
      ? `${generatedText(listed)} in GL(${n},Z/${number('modulus') ?? 'm'})`
      : generatedText(listed, modulus) + (modulus ? ` in SL(${n},Z)` : '');

  const unread =
    old.entry === 'grids' ? old.grids.map(({ cells }, i) => `${defaultName(i)} = ${matrixText(cells)}`) : [];
  const matrices = parsed ? matrixLines(old, parsed) : unread;
  const isSizeShown = n === 2 || (matrices.length > 0 && matrices.every((line) => line.endsWith(']')));
  const lines = [...(isSizeShown ? [] : [`n = ${n}`]), ...matrices];
  const add = (text: string): number => lines.push(`${freeGroupName(lines)} = ${text}`);

  if (old.entry === 'family') add(familyText(old.family, number('level') ?? ''));
  else if (old.entry === 'permutations') add(`s = ${permutationText(old.s)}, t = ${permutationText(old.t)}`);
  else if (parsed || old.entry === 'grids')
    add(
      generated(
        matrices.map((line) => nameOf(line) ?? ''),
        number('modulus'),
      ),
    );
  else add(generated([old.text], number('modulus')));
  const show = lines.length;

  const modulus = number('otherModulus');
  if (n === 2 && !overResidues && old.otherFamily)
    return { lines, show, second: modulus ? add(familyText(old.otherFamily, modulus)) : 0 };
  const other = parsed?.fields?.other;
  // A second group that did not fit was no fault while its question was closed.
  const fits = other ? other.status === 'ok' && other.matrices?.every(({ length }) => length === n) : parsed;
  if (!fits && old.question !== 'compare') return { lines, show, second: 0 };
  const listed = other?.status === 'ok' ? (other.matrices ?? []).map(matrixText) : [old.other.trim()].filter(Boolean);
  if (listed.length === 0 && (overResidues || !modulus)) return { lines, show, second: 0 };
  return { lines, show, second: add(generated(listed, modulus)) };
}

/** The entries keep their formulas, so that the parameter still acts. */
export async function linesOfOldTable(
  { tableText, tableModulus, tableRange }: OldDocument,
  parse: Parse,
): Promise<string[]> {
  const [parameter, values = ''] = tableRange.split('=').map((part) => part.trim());
  const range = `${parameter} = ${values.replace(/\s*:\s*/g, '..').replace(/,\s*/g, ', ')}`;
  const first = /-?\d+/.exec(values.replaceAll('−', '-'))?.[0] ?? '1';
  const size = parameter === 'n' ? Number(first) : 3;
  const outcome = await parse({ op: 'parse', text: tableText, n: size, constants: { [parameter]: first } });
  const modulus = tableModulus.trim() || undefined;
  if (outcome.status !== 'ok')
    return [range, ...(parameter === 'n' ? [] : ['n = 3']), `H = ${generatedText([tableText], modulus)}`];

  const { places, names, matrices } = outcome;
  const sources = places.map(({ start, end }) => tableText.slice(start, end).trim());
  // A text may define numbers for its matrices to use.
  const numbers = tableText
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => {
      const name = nameOf(line);
      return (
        name !== undefined && !/^(?:n|m|N|modulus|level)$/.test(name) && !names.includes(name) && !/[[({]/.test(line)
      );
    });
  const sizeLines = parameter === 'n' ? [] : [`n = ${matrices[0]?.length ?? size}`];
  const lines = [range, ...sizeLines, ...numbers];
  const listed = sources.map((source, i) => {
    const name = isPlainName(names[i]) && !RESERVED.test(names[i]) && names[i] !== parameter ? names[i] : `g${i + 1}`;
    lines.push(`${name} = ${source}`);
    return name;
  });
  return [...lines, `${freeGroupName(lines)} = ${generatedText(listed, modulus)}`];
}
