import { type GridLine, gridLines, inlineRows } from './grid-lines.ts';
import type { Layout } from './layout.ts';
import type { Range } from './syntax.ts';
import {
  type Cell,
  has,
  isFilled,
  isSquare,
  LINE_BREAK,
  type Node,
  rangeOf,
  rangeOfRows,
  runsOf,
  type Table,
  tableOf,
} from './syntax.ts';

function gridOf(rows: readonly (readonly Cell[])[]): Table {
  return tableOf('lines', rows, rangeOfRows(rows) as Range);
}

/** One table, or several where empty columns part square ones. */
function tablesOf(lines: readonly GridLine[]): Table[] {
  const compact = lines.map(({ cells }) => cells.map(({ nodes }) => nodes));
  const first = lines.reduce((least, { cells }) => Math.min(least, cells[0].column), Infinity);
  const hasGaps = lines.some(({ cells }) => cells[cells.length - 1].column - first >= cells.length);
  if (isSquare(compact) || !hasGaps) return [gridOf(compact)];
  const used = [...new Set(lines.flatMap(({ cells }) => cells.map(({ column }) => column)))].sort((a, b) => a - b);
  const blocks = runsOf(used, (column, i) => column > used[i - 1] + 1);
  if (blocks.some((columns) => columns.length !== lines.length)) return [gridOf(compact)];
  const byColumn = lines.map(({ cells }) => new Map(cells.map(({ column, nodes }) => [column, nodes])));
  // A cell that is missing stays empty, and is reported as that.
  return blocks.map((columns) => gridOf(byColumn.map((cells) => columns.map((column) => cells.get(column) ?? []))));
}

/** Joins the runs of rows from `first` on, across blank lines, if together they make exactly one square. */
function joinAcrossBlanks(runs: readonly GridLine[][], first: number): { lines: GridLine[]; last: number } {
  const width = runs[first][0].cells.length;
  const lines: GridLine[] = [];
  const isShort = tablesOf(runs[first]).every(({ rows }) => !isSquare(rows));
  for (let last = first; isShort && last < runs.length && runs[last][0].kind !== 'text'; last++) {
    if (runs[last][0].kind === 'blank') continue;
    const fits = lines.length + runs[last].length <= width && runs[last].every(({ cells }) => cells.length === width);
    if (!fits || (last > first && runs[last][0].label.length > 0)) break;
    for (const line of runs[last]) lines.push(line);
    if (lines.length === width) return { lines, last };
  }
  return { lines: runs[first], last: first };
}

function textLine({ nodes, label }: GridLine, layout: Layout): readonly Node[] {
  const rest = nodes.slice(label.length);
  const rows = inlineRows(rest, layout);
  if (!rows) return nodes;
  const table = tableOf('rows', rows, rangeOf(rest));
  if (/^(?:-?\d+,\d+;?)+$/.test(layout.source.slice(table)) && rows.length === 2) {
    layout.source.remark(
      table,
      'was read as a whole matrix. If its commas are decimal commas, write fractions instead.',
    );
  }
  return [...label, table];
}

/** Replaces each grid of bare numbers by a table. */
export function gatherGrids(nodes: readonly Node[], layout: Layout): Node[] {
  const lines = gridLines(nodes, layout);
  const startsRun = (line: GridLine, i: number, start: number): boolean =>
    line.kind !== lines[i - 1].kind ||
    line.kind === 'text' ||
    (line.label.length > 0 && lines[start].label.length > 0 && i - start === lines[start].cells.length);
  const runs = runsOf(lines, startsRun);
  const result: (readonly Node[])[] = [];
  for (let first = 0; first < runs.length; first++) {
    layout.source.deadline.checkpoint();
    const [top] = runs[first];
    if (top.kind !== 'row') {
      result.push(top.kind === 'text' ? textLine(top, layout) : [], [LINE_BREAK]);
      continue;
    }
    const joined = joinAcrossBlanks(runs, first);
    const tables = tablesOf(joined.lines);
    if (joined.last > first)
      layout.source.remark(tables[0], 'has blank lines between its rows, and was read as one matrix.');
    const labels = joined.lines.map(({ label }) => label).filter(isFilled);
    // A label on every row names rows. A single one names the matrix.
    if (labels.length === 1) result.push(labels[0], has(labels[0], 'assign') ? [] : [LINE_BREAK]);
    result.push(tables.flatMap((table) => [table, LINE_BREAK]));
    first = joined.last;
  }
  return result.flat();
}
