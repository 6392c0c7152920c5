// Sage, Magma, PARI and others print each row in its own brackets, on its own line. Sage sets matrices side by
// side, and PARI leaves a blank line between rows.
import { type Layout, rowOf } from './layout.ts';
import { type Cell, has, LINE_BREAK, type Node, rangeOf, splitAt, tableOf } from './syntax.ts';

interface PrintedLine {
  readonly rows: readonly { readonly node: Node; readonly cells: Cell[]; readonly label: Node[] }[];
  readonly hasNumber: boolean;
}

/** A line of bracketed rows, each of which may follow a label such as `A =`. */
function printedLine(nodes: readonly Node[], layout: Layout): PrintedLine | undefined {
  const rows: PrintedLine['rows'][number][] = [];
  let label: Node[] = [];
  for (const node of nodes) {
    const cells = node.kind === 'group' && (node.text === '[' || !has(node.children, 'comma')) && rowOf(node);
    if (cells && !has(node.children, 'newline') && (node.text === '[' || cells.length > 1)) {
      if (has(node.children, 'comma') && layout.hasWord(cells)) return undefined;
      if (label.length > 0 && !has(label, 'assign', 'colon')) return undefined;
      rows.push({ node, cells, label });
      label = [];
    } else if (['name', 'assign', 'colon'].includes(node.kind)) label.push(node);
    else if (!['comma', 'tab', 'stop', 'semicolon'].includes(node.kind)) return undefined;
  }
  const hasNumber = rows.some(({ cells }) => cells.some((cell) => layout.isNumeric(cell)));
  return rows.length > 0 && label.length === 0 ? { rows, hasNumber } : undefined;
}

/** A matrix has one label at most, so `u = [1, 0]` over `v = [0, 1]` is not one. */
function continues(band: readonly PrintedLine[], line: PrintedLine): boolean {
  const isLabelled = (other: PrintedLine, column: number): boolean => other.rows[column].label.length > 0;
  return (
    line.rows.length === band[0].rows.length &&
    line.rows.every((_, column) => !isLabelled(line, column) || !band.some((other) => isLabelled(other, column)))
  );
}

function tablesOf(band: readonly PrintedLine[]): Node[] {
  return band[0].rows.flatMap((_, column) => {
    const rows = band.map((line) => line.rows[column]);
    const cells = rows.map((row) => row.cells);
    return [
      ...rows.flatMap(({ label }) => label),
      tableOf('list', cells, rangeOf(rows.map(({ node }) => node))),
      LINE_BREAK,
    ];
  });
}

/** `[1, 2], [3, 4]`: a whole matrix on one line, without its outer brackets. */
function asBand({ rows, hasNumber }: PrintedLine): PrintedLine[] | undefined {
  const isWhole = rows.every(({ cells, label }, i) => cells.length === rows.length && (i === 0 || label.length === 0));
  return isWhole && rows.length > 1 ? rows.map((row) => ({ rows: [row], hasNumber })) : undefined;
}

/** Replaces each stack of printed rows by a table. */
export function gatherPrintedRows(nodes: readonly Node[], layout: Layout): Node[] {
  const lines = splitAt(nodes, 'newline');
  const result: Node[][] = [];
  for (let first = 0; first < lines.length; first++) {
    layout.source.deadline.checkpoint();
    const top = printedLine(lines[first], layout);
    let band = top ? [top] : [];
    let last = first;
    for (let next = first + 1; top && next < lines.length && band.length < top.rows[0].cells.length; next++) {
      if (lines[next].length === 0) continue;
      const line = printedLine(lines[next], layout);
      if (!line || !continues(band, line)) break;
      band.push(line);
      last = next;
    }
    const isSideBySide = top?.rows.every(({ node }) => node.kind === 'group' && !has(node.children, 'comma'));
    const oneLine = top && (band.length === 1 || !isSideBySide) ? asBand(top) : undefined;
    if (oneLine) [band, last] = [oneLine, first];
    const isMatrix = band.length > 1 && band.some(({ hasNumber }) => hasNumber);
    result.push(isMatrix ? tablesOf(band) : lines.slice(first, last + 1).flatMap((line) => [...line, LINE_BREAK]));
    first = last;
  }
  return result.flat().slice(0, -1);
}
