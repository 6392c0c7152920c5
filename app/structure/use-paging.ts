import { useState } from 'react';

const PAGE_LENGTH = 6;

export interface Paging {
  /** Spread into a job. */
  page: { offset: number; limit: number };
  onPrevious(): void;
  onNext(): void;
}

/** The open page of a list. It returns to the first when what is listed changes. */
export function usePaging(subject: unknown): Paging {
  const [open, setOpen] = useState({ of: '', offset: 0 });
  const of = JSON.stringify(subject ?? null);
  const offset = open.of === of ? open.offset : 0;
  return {
    page: { offset, limit: PAGE_LENGTH },
    onPrevious: () => setOpen({ of, offset: offset - PAGE_LENGTH }),
    onNext: () => setOpen({ of, offset: offset + PAGE_LENGTH }),
  };
}
