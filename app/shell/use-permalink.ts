import { useEffect, useState } from 'react';
import { permalinkTo } from '../document/permalink.ts';
import type { Sheet } from '../document/sheet.ts';

/** The address that opens a sheet in a given view, with every answer hidden if `hides`. Empty until it is ready. */
export function usePermalink(sheet: Sheet, view: Sheet['view'], hides = false): string {
  const [link, setLink] = useState('');
  useEffect(() => {
    let isWanted = true;
    const pages = hides ? sheet.pages.map((page) => ({ ...page, hidden: true })) : sheet.pages;
    void permalinkTo({ ...sheet, pages, view }).then((address) => isWanted && setLink(address));
    return () => {
      isWanted = false;
    };
  }, [sheet, view, hides]);
  return link;
}
