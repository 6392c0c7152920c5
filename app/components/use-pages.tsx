import { type ReactNode, useState } from 'react';
import { Pager } from './Paged.tsx';

export interface Pages {
  offset: number;
  limit: number;
  /** Previous and Next, for a page of this length. */
  pager(length: number, total: string | undefined, hasMore?: boolean): ReactNode;
}

/** The place in a list whose pages are jobs. It starts again when `subject` changes. */
export function usePages(noun: string, limit: number, subject: unknown): Pages {
  const key = JSON.stringify([noun, subject]);
  const [place, setPlace] = useState({ key, offset: 0 });
  const offset = place.key === key ? place.offset : 0;
  const pager: Pages['pager'] = (length, total, hasMore = offset + length < Number(total)) => (
    <Pager
      noun={noun}
      start={offset}
      end={offset + length}
      total={total}
      hasMore={hasMore}
      onPrevious={() => setPlace({ key, offset: offset - limit })}
      onNext={() => setPlace({ key, offset: offset + limit })}
    />
  );
  return { offset, limit, pager };
}
