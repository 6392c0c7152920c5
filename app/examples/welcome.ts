import type { Sheet } from '../document/sheet.ts';
import { sheetOf } from '../document/sheet.ts';
import { beta } from './groups.ts';

/** What a first visit shows: a small worked example. */
export const welcomeSheet = (): Sheet =>
  sheetOf({ lines: [...(beta(1).lines ?? []), 'H = <x, y, z, Gamma(5)> in SL(3,Z)'] });
