import { useSyncExternalStore } from 'react';
import type { Action } from '../../engine/format.ts';
import { Observable } from './observable.ts';
import type { Page, Sheet } from './sheet.ts';
import { BLANK_SHEET } from './sheet.ts';
import type { Timeline } from './undo.ts';
import { record, startTimeline, stepBack, stepForward } from './undo.ts';

/** The sheet with its undo history: the only state that a permalink or a saved file holds. */
export const timeline = new Observable<Timeline>(startTimeline(BLANK_SHEET));

/** The last sheet that was opened whole, such as an example. Back returns to it. */
export const opened = new Observable<Sheet | undefined>(undefined);

export function currentSheet(): Sheet {
  return timeline.get().present;
}

export function currentPage(): Page {
  const { pages, at } = currentSheet();
  return pages[at - 1];
}

export function useSheet(): Sheet {
  return useSyncExternalStore(timeline.subscribe, currentSheet);
}

/** One field, for components that should not render again when another changes. */
export function useSheetField<Key extends keyof Sheet>(key: Key): Sheet[Key] {
  return useSyncExternalStore(timeline.subscribe, () => currentSheet()[key]);
}

export function usePageField<Key extends keyof Page>(key: Key): Page[Key] {
  return useSyncExternalStore(timeline.subscribe, () => currentPage()[key]);
}

export function useInput(name: string): string {
  return useSyncExternalStore(timeline.subscribe, () => currentPage().inputs[name] ?? '');
}

export function actionOf({ inputs }: Page): Action {
  return inputs.action === 'row' ? 'row' : 'column';
}

export function useAction(): Action {
  return useSyncExternalStore(timeline.subscribe, () => actionOf(currentPage()));
}

/** Whatever shows an answer must ask this first. */
export function useAnswersHidden(): boolean {
  return useSyncExternalStore(timeline.subscribe, () => currentPage().hidden || currentSheet().view === 'present');
}

/** Changes some fields. Quick edits that name the same `typingIn` are undone together. */
export function editSheet(change: Partial<Sheet>, typingIn?: string): void {
  const typing = typingIn === undefined ? undefined : { field: typingIn, at: performance.now() };
  timeline.set(record(timeline.get(), { ...currentSheet(), ...change }, typing));
}

export function editPage(change: Partial<Page>, typingIn?: string): void {
  const { pages, at } = currentSheet();
  editSheet({ pages: pages.with(at - 1, { ...currentPage(), ...change }) }, typingIn);
}

export function editInputs(change: Page['inputs'], typingIn?: string): void {
  const typed = Object.entries({ ...currentPage().inputs, ...change }).filter(([, text]) => text !== '');
  editPage({ inputs: Object.fromEntries(typed) }, typingIn);
}

export function turnPage(by: number): void {
  const { pages, at } = currentSheet();
  if (pages[at - 1 + by]) editSheet({ at: at + by }, 'page');
}

/** Replaces the whole sheet. It can be undone. */
export function openSheet(sheet: Sheet): void {
  editSheet(sheet);
  opened.set(currentSheet());
}

export function undo(): void {
  timeline.set(stepBack(timeline.get()));
}

export function redo(): void {
  timeline.set(stepForward(timeline.get()));
}
