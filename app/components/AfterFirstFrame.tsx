import { type ReactNode, useSyncExternalStore } from 'react';
import { Observable } from '../document/observable.ts';

/** Set while a page that has just loaded draws its first frame, which holds little beside the main answer. */
export const isFirstFrame = new Observable(false);

/** Leaves its content out of that frame. Precondition: nothing that is in sight moves when it comes. */
export function AfterFirstFrame({ children }: { children: ReactNode }): ReactNode {
  return useSyncExternalStore(isFirstFrame.subscribe, isFirstFrame.get) ? null : children;
}
