import type { Sheet } from '../document/sheet.ts';
import { sheetOf } from '../document/sheet.ts';
import { beta } from './groups.ts';

const { lines = [] } = beta(1);

/** What a first visit shows: a small worked example. */
export const WELCOME: Sheet = sheetOf({
  lines: [...lines, 'H = <x, y, z, Gamma(5)> in SL(3,Z)'],
});
