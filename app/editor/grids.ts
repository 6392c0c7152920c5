import { defaultName, matricesToText } from '../../engine/text.ts';
import type { Grid } from '../document/document.ts';

/** The grid at size n: new cells come from the identity, and cells past the size are dropped. */
export function resized({ name, cells }: Grid, n: number): Grid {
  const row = (i: number): string[] => Array.from({ length: n }, (_, j) => cells[i]?.[j] ?? (i === j ? '1' : '0'));
  return { name, cells: Array.from({ length: n }, (_, i) => row(i)) };
}

/** The identity, under the first name that is free. */
export function newGrid(grids: readonly Grid[], n: number): Grid {
  const taken = new Set(grids.map(({ name }) => name));
  let index = 0;
  while (taken.has(defaultName(index))) index++;
  return resized({ name: defaultName(index), cells: [] }, n);
}

export function withCell(grid: Grid, row: number, column: number, text: string): Grid {
  return { ...grid, cells: grid.cells.with(row, grid.cells[row].with(column, text)) };
}

export function gridsToText(grids: readonly Grid[]): string {
  return matricesToText(
    grids.map(({ name }) => name),
    grids.map(({ cells }) => cells),
  );
}
