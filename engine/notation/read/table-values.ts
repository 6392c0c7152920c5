import { InvalidInput } from '../../computation/failures.ts';
import { rationalDeterminant } from '../../linear/rational-matrix.ts';
import type { Rational } from '../../numbers/rational.ts';
import { blaming, Evaluator } from './expression.ts';
import type { Found } from './meanings.ts';
import { checkSize, type Scope } from './scope.ts';
import { type Cell, chunks, isSquare, type Range, rangeOf, rangeOfRows, sideOfSquare, type Table } from './syntax.ts';
import { Fault, type Value } from './values.ts';

type Rows = Table['rows'];

/** One way to find square matrices in a table that is not square. */
interface Split {
  readonly matrices: readonly Rows[];
  readonly how: string;
}

/** An entry that means the same when it stands alone in a grid. */
const SELF_CONTAINED = /^[-+*/^()\d ]+$/;

function flatSplit(rows: Rows): Split[] {
  const side = sideOfSquare(rows[0].length);
  const what = rows.length > 1 ? `${rows.length} matrices of size ${side}×${side}, each` : `a ${side}×${side} matrix,`;
  return side
    ? [{ matrices: rows.map((row) => chunks(row, side)), how: `was read as ${what} listed row by row.` }]
    : [];
}

function splitsOf({ text, rows }: Table): Split[] {
  const [height, width] = [rows.length, rows[0].length];
  if (text === 'rows') return [];
  const splits = text === 'stack' ? [] : flatSplit(rows);
  if ((text === 'lines' || text === 'stack') && width > 1 && height % width === 0) {
    splits.push({
      matrices: chunks(rows, width),
      how: `was read as ${height / width} matrices, one above the other.`,
    });
  }
  if (text === 'lines' && height > 1 && width % height === 0) {
    const matrices = chunks(rows[0], height).map((_, k) => rows.map((row) => row.slice(k * height, (k + 1) * height)));
    splits.push({ matrices, how: `was read as ${width / height} matrices, side by side.` });
  }
  return splits;
}

/** A single row or column that cannot be a matrix. */
export function isVector(table: Table): boolean {
  const { rows } = table;
  return (
    !isSquare(rows) && (rows.every((row) => row.length === 1) || (rows.length === 1 && splitsOf(table).length === 0))
  );
}

/** Computes the matrices of tables, and expressions that hold tables. */
export class TableReader {
  readonly evaluator: Evaluator;

  constructor(private readonly scope: Scope) {
    this.evaluator = new Evaluator(scope, (table) => this.#single(table));
  }

  matricesOf(table: Table): Found[] {
    const { source } = this.scope;
    this.#checkRagged(table);
    if (table.text !== 'flat' && isSquare(table.rows)) return [this.#square(table.rows, table, table, 0)];
    const splits = splitsOf(table);
    const isSure = table.text !== 'list' && table.text !== 'lines';
    // Residues need not have determinant 1.
    const areResidues = table.text === 'list' && this.scope.hasModulus;
    const fitting = splits
      .filter(({ matrices }) => isSure || areResidues || matrices.every((rows) => this.#hasDeterminantOne(rows, table)))
      .map(({ matrices, how }) => ({
        how,
        found: matrices.map((rows, k) => this.#square(rows, rangeOfRows(rows) ?? table, table, k)),
      }));
    if (fitting.length === 0) throw this.notSquare(table);
    if (fitting.length > 1) {
      const choice = 'each row could be a matrix, or they could stand side by side';
      throw this.#fault(table, `is not square, and is ambiguous: ${choice}. Add brackets.`);
    }
    const [{ found, how }] = fitting;
    if (!isSure || table.text === 'guess') source.remark(table, how);
    return table.text === 'guess' ? [{ ...found[0], range: rangeOf([table]), isGuess: true }] : found;
  }

  notSquare(table: Table): InvalidInput {
    const { rows } = table;
    const subtracts = /\d - \d/.test(this.scope.source.slice(table));
    const advice = subtracts
      ? 'A minus with a space on both sides subtracts: write -2, not - 2.'
      : table.text !== 'lines'
        ? ''
        : /\d *([,;\t]) *\1[,;\t ]*-?\d/.test(this.scope.source.slice(table))
          ? 'Its empty cells were not counted. Write 0 for a zero, and leave an empty column only between square matrices.'
          : 'Leave a blank line between matrices.';
    const shape = `is ${rows.length}×${rows[0].length}, but must be square`;
    return this.#fault(table, `${shape}. ${advice}`.trim());
  }

  #single(table: Table): Value {
    const found = this.matricesOf(table);
    if (found.length > 1) throw new Fault('uses several matrices where one belongs');
    return found[0].matrix;
  }

  #subject(range: Range, offset: number): string {
    const { source, count } = this.scope;
    return `Matrix ${count + offset + 1}${source.hasLines ? ` (${source.where(range)})` : ''}`;
  }

  /** `rest` follows the name of the matrix. */
  #fault(table: Table, rest: string, row?: number): InvalidInput {
    const { start, end } = (row && rangeOfRows([table.rows[row - 1]])) || table;
    const place = { start, end, matrix: this.scope.count + 1, ...(row && { row }) };
    return new InvalidInput(`${this.#subject(table, 0)} ${rest}`, place);
  }

  #checkRagged(table: Table): void {
    const { rows } = table;
    if (rows.length === 0) throw this.#fault(table, 'has no rows.');
    if (rows.every((row) => row.length === rows[0].length)) return;
    const width = rows.some((row) => row.length === rows.length) ? rows.length : rows[0].length;
    const [good, bad] = [true, false].map((fits) => rows.findIndex((row) => (row.length === width) === fits));
    const entries = `${rows[bad].length} ${rows[bad].length === 1 ? 'entry' : 'entries'}`;
    const message = `is ragged: row ${bad + 1} has ${entries}, but row ${good + 1} has ${width}.`;
    throw this.#fault(table, message, bad + 1);
  }

  #hasDeterminantOne(rows: Rows, table: Table): boolean {
    const { notes } = this.scope.source;
    const kept = notes.length;
    const determinant = rationalDeterminant(this.#square(rows, table, table, 0).matrix, this.scope.source.deadline);
    notes.length = kept;
    return determinant.toString() === '1';
  }

  #square(rows: Rows, range: Range, table: Table, offset: number): Found {
    const { source, count, calculator } = this.scope;
    const [{ start, end }, matrix] = [range, count + offset + 1];
    const onWhole = <T>(work: () => T): T => blaming(() => this.#subject(range, offset), { start, end, matrix }, work);
    const entryAt = (cell: Cell, row: number, column: number): Rational => {
      source.deadline.checkpoint();
      const at = cell.length > 0 ? rangeOf(cell) : range;
      const place = { start: at.start, end: at.end, matrix, row, column };
      const shown = (): string => (cell.length > 0 ? `: ${source.quote(place)}` : '');
      const subject = (): string => `${this.#subject(place, offset)}, row ${row}, column ${column}${shown()}`;
      return blaming(subject, place, () => this.evaluator.entry(cell, table.text === 'lines'));
    };
    onWhole(() => checkSize(rows.length));
    const entries = rows.map((row, i) => row.map((cell, j) => entryAt(cell, i + 1, j + 1)));
    const typed = (cell: Cell, value: Rational): string => {
      source.deadline.checkpoint();
      if (cell.length === 1 && cell[0].kind === 'number') return value.toString();
      const text = source.slice(rangeOf(cell));
      return SELF_CONTAINED.test(text) && !/\d +\d/.test(text) ? text : value.toString();
    };
    const cells = rows.map((row, i) => row.map((cell, j) => typed(cell, entries[i][j])));
    return { matrix: onWhole(() => calculator.matrix(entries)), range: { start, end }, cells };
  }
}
