// Which lines of a text are rows of a grid with no brackets: typed, or from a spreadsheet, a CSV file or a PDF.

import { isList, type Layout } from './layout.ts';
import {
  type Cell,
  has,
  isDot,
  isFilled,
  isSquare,
  type Node,
  runsOf,
  splitAt,
  splitAtSpaces,
  type TokenKind,
} from './syntax.ts';
import { isSymbol } from './vocabulary.ts';

export interface PlacedCell {
  readonly nodes: Cell;
  /** Counts empty cells too. */
  readonly column: number;
  readonly isNumeric: boolean;
}

export interface GridLine {
  readonly nodes: readonly Node[];
  /** What comes before the cells, such as `A =`. */
  readonly label: readonly Node[];
  readonly cells: readonly PlacedCell[];
  readonly kind: 'row' | 'blank' | 'text' | 'mixed';
}

/** The first of these that parts a line is its separator, so `1,5;2` has two cells. */
const SEPARATORS: readonly TokenKind[] = ['tab', 'bar', 'ampersand', 'semicolon', 'comma'];

function splitLine(nodes: readonly Node[], separators = SEPARATORS): Cell[] {
  const separator = separators.find((kind) => has(nodes, kind));
  if (!separator) return splitAtSpaces(nodes);
  const isEmpty = (piece: Cell): boolean => piece.every((node) => node.kind === 'group' && node.children.length === 0);
  const pieces = splitAt(nodes, separator)
    .map((piece) => (['comma', 'semicolon'].includes(piece.at(-1)?.kind ?? '') ? piece.slice(0, -1) : piece))
    .map((piece) => (isEmpty(piece) ? [] : piece));
  const filled = pieces.filter(isFilled);
  if (filled.length === 1) {
    const inner = splitLine(filled[0], separators.slice(separators.indexOf(separator) + 1));
    if (inner.length !== 1) return inner;
  }
  return separator === 'bar' ? pieces.flatMap((piece) => (piece.length > 0 ? splitAtSpaces(piece) : [[]])) : pieces;
}

/** `1 2; 3 4` on one line. With `1,00;2,00` the commas are decimal. */
export function inlineRows(nodes: readonly Node[], layout: Layout): Cell[][] | undefined {
  if (!has(nodes, 'semicolon', 'tab')) return undefined;
  if (nodes.some((node, i) => nodes[i - 1]?.kind === 'comma' && /^0\d/.test(node.text))) return;
  const rows = splitAt(nodes, 'semicolon')
    .filter(isFilled)
    .map((row) => splitLine(row.at(-1)?.kind === 'stop' ? row.slice(0, -1) : row));
  const isMatrix = rows.length > 1 && rows.every((row) => row.length > 1);
  const numbers = rows.flat().filter((cell) => layout.isNumeric(cell)).length;
  const hasSpaces = nodes.some((node, i) => i > 0 && node.spaced);
  return isMatrix && numbers > rows.flat().length / 2 && (isSquare(rows) || hasSpaces) ? rows : undefined;
}

function describeLine(nodes: readonly Node[], layout: Layout): GridLine {
  layout.source.deadline.checkpoint();
  const cut = nodes.findLastIndex(({ kind }) => kind === 'assign' || kind === 'colon') + 1;
  const [label, rest] = [nodes.slice(0, cut), nodes.slice(cut)];
  if (nodes.some(isList) || has(label, 'comma', 'semicolon')) {
    return { nodes, label: nodes, cells: [], kind: 'text' };
  }
  const cells = splitLine(rest)
    .map((cell, column) => {
      const isNumeric = isDot(cell) ? nodes.length > 1 : layout.isNumeric(cell.filter(({ kind }) => kind !== 'comma'));
      return { nodes: cell, column, isNumeric };
    })
    .filter((cell) => cell.nodes.length > 0);
  const numbers = cells.filter((cell) => cell.isNumeric).length;
  let kind: GridLine['kind'] = numbers === cells.length && numbers > 1 ? 'row' : 'mixed';
  if (numbers === 0 || (label.length > 0 && cells.length === 1)) kind = 'text';
  if (cells.length === 0 && label.length === 0) kind = 'blank';
  return { nodes, label, cells, kind: inlineRows(rest, layout) ? 'text' : kind };
}

/** The line without the words at its ends, if only numbers are left. A symbol on the left is kept as its label. */
function withoutCaptions(line: GridLine): GridLine | undefined {
  const first = line.cells.findIndex((cell) => cell.isNumeric);
  const cells = line.cells.slice(first, line.cells.findLastIndex((cell) => cell.isNumeric) + 1);
  if (cells.length < 2 || !cells.every((cell) => cell.isNumeric)) return undefined;
  return { ...line, cells, label: first === 1 ? line.cells[0].nodes : line.label, kind: 'row' };
}

/** A row with a faulty entry, which must be reported, as opposed to a title such as "Example 2". */
function isFaultyRow({ cells }: GridLine, width: number): boolean {
  const [{ kind, text }] = cells[0].nodes;
  const isTitle =
    kind === 'name' && width === 2 && cells[0].nodes.length === 1 && !isSymbol(text) && !/^(?:nan|inf)$/i.test(text);
  const numbers = cells.filter((cell) => cell.isNumeric).length;
  return cells.length === 1 || (cells.length === width && !isTitle && 2 * numbers >= width);
}

/** A header 0, 1, … over a first column 0, 1, …, as pandas and R write them. */
function withoutNumbering(block: readonly GridLine[]): GridLine[] | undefined {
  const [header, ...body] = block;
  const counts = (cells: readonly PlacedCell[]): boolean => {
    const values = cells.map(({ nodes: [node] }) => Number((node.kind === 'group' ? node.children[0] : node)?.text));
    return cells.length === body.length && values[0] <= 1 && values.every((value, i) => value === values[0] + i);
  };
  const fits = body.length > 1 && body.every(({ cells, kind }) => kind === 'row' && cells.length === body.length + 1);
  const hasHeader = header.kind === 'text' || counts(header.cells.filter((cell) => cell.isNumeric));
  if (!fits || !hasHeader || !counts(body.map(({ cells }) => cells[0]))) return undefined;
  return [{ ...header, nodes: [], kind: 'text' }, ...body.map((line) => ({ ...line, cells: line.cells.slice(1) }))];
}

/** A `mixed` line has numbers and other cells. It becomes a row only if the block's rows make no squares without it. */
function settle(block: readonly GridLine[]): GridLine[] {
  const plainRuns = runsOf(block, (line, i) => line.kind !== block[i - 1].kind).filter(([{ kind }]) => kind === 'row');
  const captioned = block.map((line) => (line.kind === 'mixed' ? withoutCaptions(line) : undefined));
  const candidates = captioned.filter((line) => line !== undefined);
  const mixed = block.filter(({ kind }) => kind === 'mixed');
  const isSquareBlock = mixed.length > 1 && isSquare(mixed.map(({ cells }) => cells));
  const model = plainRuns[0]?.[0] ?? (candidates.length > 1 ? candidates[0] : isSquareBlock ? mixed[0] : undefined);
  const width = model?.cells.length;
  const isShort = plainRuns.length === 0 || plainRuns.some((run) => run.length % run[0].cells.length !== 0);
  return block.map((line, i) => {
    if (line.kind !== 'mixed') return line;
    if (!width || !isShort) return { ...line, kind: 'text' };
    const row = captioned[i];
    if (row?.cells.length === width) return row;
    return { ...line, kind: isFaultyRow(line, width) ? 'row' : 'text' };
  });
}

/** Each line, as a `row`, a `blank` or `text`. */
export function gridLines(nodes: readonly Node[], layout: Layout): GridLine[] {
  const lines = splitAt(nodes, 'newline').map((line) => describeLine(line, layout));
  const startsBlock = (line: GridLine, i: number): boolean =>
    line.kind === 'text' || line.kind === 'blank' || lines[i - 1].kind === 'blank';
  return runsOf(lines, startsBlock).flatMap((block) => {
    layout.source.deadline.checkpoint();
    const hasTitle = block[0].kind === 'text';
    const isColumnNames = hasTitle && block[0].label.length === 0 && block[0].cells.length > 1;
    const whole = isColumnNames || !hasTitle ? withoutNumbering(block) : undefined;
    const underTitle = hasTitle && block.length > 1 ? withoutNumbering(block.slice(1)) : undefined;
    return whole ?? (underTitle ? [block[0], ...underTitle] : settle(block));
  });
}
