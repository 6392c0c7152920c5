import { isList, type Layout, rowOf } from './layout.ts';
import {
  type Cell,
  cellsOf,
  type Group,
  has,
  isFilled,
  isOperator,
  isSquare,
  type Node,
  ROW_END,
  splitAt,
  splitAtSpaces,
  splitWhere,
  type Table,
  tableOf,
  withoutBlanks,
} from './syntax.ts';

/** `1 & 2 \\ 3 & 4` */
function texTable(group: Group): Table | undefined {
  const { children } = group;
  const isTex = group.text === 'begin' || (has(children, 'ampersand') && children.some(({ text }) => text === ROW_END));
  if (!isTex || children.some(isList)) return undefined;
  const lines = splitWhere(children, ({ text }) => text === ROW_END).map(withoutBlanks);
  const rows = lines.filter(isFilled).map((line) => splitAt(line, 'ampersand'));
  const spaced = lines.filter(isFilled).map(splitAtSpaces);
  return tableOf('rows', !has(children, 'ampersand') && isSquare(spaced) ? spaced : rows, group);
}

/** `[[1, 2], [3, 4]]`, in any brackets, with or without commas. */
function nestedTable(group: Group, layout: Layout): Table | undefined {
  const items = splitAt(withoutBlanks(group.children), 'comma', 'semicolon');
  layout.source.deadline.checkpoint();
  if (group.text === '<' || !items.some((item) => item.some(isList))) return undefined;
  const rows: Cell[][] = [];
  for (const item of items) {
    const inner = item.map(rowOf);
    if (inner.every((row) => row !== undefined)) for (const row of inner) rows.push(row);
    // A number among the rows is a row that lost its brackets, and is reported as a short row.
    else if (group.text !== '(' && layout.isNumeric(item)) rows.push([item]);
    else return undefined;
  }
  if (!rows.some((row) => row.some((cell) => layout.isNumeric(cell)))) return undefined;
  if (isSquare(rows)) return tableOf('list', rows, group);
  // Python's list of printed matrices, where only the commas tell them apart.
  const width = rows[0].length;
  if (width > 1 && items.every((item) => item.length === width)) return tableOf('stack', rows, group);
  const rowsHaveCommas = group.children.some((node) => node.kind === 'group' && has(node.children, 'comma'));
  const isPrintedList = !rowsHaveCommas && group.children[0].kind === 'newline';
  const isArgument = group.text === '(' && rows.length === 1;
  return isPrintedList || isArgument ? undefined : tableOf('list', rows, group);
}

/** A line break ends a row, unless a comma or an operator carries the row on. */
function splitRows(nodes: readonly Node[]): Node[][] {
  const endsRow = ({ kind }: Node, i: number): boolean =>
    kind === 'semicolon' ||
    (kind === 'newline' &&
      !isOperator(nodes[i - 1]) &&
      nodes[i - 1]?.kind !== 'comma' &&
      nodes[i + 1]?.kind !== 'comma');
  return splitWhere(nodes, endsRow).map(withoutBlanks).filter(isFilled);
}

/** `[1, 2; 3, 4]`, `(1 2; 3 4)`, or the same with rows on their own lines. */
function separatedTable(group: Group, layout: Layout): Table | undefined {
  if (group.children.some(isList) || has(group.children, 'assign')) return undefined;
  const lines = splitRows(group.children.filter(({ kind }) => kind !== 'tab'));
  layout.source.deadline.checkpoint();
  if (lines.length < 2) return undefined;
  const rows = lines.map(cellsOf);
  const cells = rows.flat();
  const numbers = cells.filter((cell) => layout.isNumeric(cell)).length;
  // Round brackets also hold asides in a sentence.
  if (numbers <= (group.text === '[' || (has(group.children, 'semicolon') && isSquare(rows)) ? 0 : cells.length / 2))
    return undefined;
  const withCommasAndSpaces = rows.map((row) => row.flatMap(splitAtSpaces));
  return tableOf('rows', !isSquare(rows) && isSquare(withCommasAndSpaces) ? withCommasAndSpaces : rows, group);
}

/** The table that one pair of brackets holds, if it holds one. */
export function bracketedTable(group: Group, layout: Layout): Table | undefined {
  return texTable(group) ?? nestedTable(group, layout) ?? separatedTable(group, layout);
}
