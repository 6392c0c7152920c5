import { Observable } from './observable.ts';

export interface Notice {
  tone: 'problem' | 'note';
  message: string;
  action?: { label: string; run(): void };
  /** Whether a newer release would help. */
  offersUpdate?: boolean;
}

/** The message across the top of the page, about a link, a file or a new release. */
export const notice = new Observable<Notice | undefined>(undefined);
