import { InvalidInput, type Place } from '../../computation/failures.ts';
import { LIMITS } from '../../computation/limits.ts';
import { Rational } from '../../numbers/rational.ts';
import { distinctNames } from '../names.ts';
import { blaming } from './expression.ts';
import { parseNumber } from './read-field.ts';
import type { MatricesRead } from './read-matrices.ts';
import { checkSize, Scope, type Surroundings } from './scope.ts';
import { type Note, Source } from './source.ts';

/** A matrix typed cell by cell. */
export interface GridInput {
  readonly name?: string;
  readonly cells: readonly (readonly string[])[];
}

function readCell(text: string, place: Place, surroundings: Surroundings, notes: Note[]): Rational {
  if (/^-?\d{1,100}$/.test(text)) return new Rational(BigInt(text));
  const where = `Matrix ${place.matrix}, row ${place.row}, column ${place.column}`;
  const inCell = (message: string): string => `${where}: ${message.replace(/ at character \d+/, '')}`;
  if (text.trim() === '') throw new InvalidInput(`${where} is empty. Type 0 for a zero.`, place);
  try {
    const read = parseNumber(text, surroundings);
    for (const { message } of read.notes) notes.push({ message: inCell(message), place });
    return read.value;
  } catch (error) {
    throw error instanceof InvalidInput ? new InvalidInput(inCell(error.message), place) : error;
  }
}

/** Matrices typed cell by cell. */
export function readGrids(grids: readonly GridInput[], surroundings: Surroundings): MatricesRead {
  if (grids.length > LIMITS.generators)
    throw new InvalidInput(`The grids are past the limit of ${LIMITS.generators} generators.`);
  const notes: Note[] = [];
  const scope = new Scope(new Source('', surroundings.context), surroundings);
  const found = grids.map(({ cells }, index) => {
    const matrix = index + 1;
    const onWhole = <T>(work: () => T): T => blaming(() => `Matrix ${matrix}`, { matrix }, work);
    surroundings.context.checkpoint();
    onWhole(() => checkSize(cells.length));
    const row = cells.findIndex(({ length }) => length !== cells.length) + 1;
    if (row > 0) {
      const cause = `it has ${cells.length} rows, and row ${row} has length ${cells[row - 1].length}`;
      throw new InvalidInput(`Matrix ${matrix} is not square: ${cause}.`, { matrix, row });
    }
    const entries = cells.map((line, i) =>
      line.map((text, j) => readCell(text, { matrix, row: i + 1, column: j + 1 }, surroundings, notes)),
    );
    const value = onWhole(() => scope.calculator.matrix(entries));
    scope.hold(value);
    return { matrix: value, cells: cells.map((line) => [...line]) };
  });
  const wishes = grids.map(({ name }) => name?.trim());
  const names = distinctNames(wishes);
  const repeated = wishes.findIndex((wish, i) => wish && wish !== names[i]);
  if (repeated >= 0) {
    const message = `Matrix ${repeated + 1} has the name of an earlier one, so it is called ${names[repeated]}.`;
    notes.push({ message, place: { matrix: repeated + 1 } });
  }
  return { found, names, notes };
}
