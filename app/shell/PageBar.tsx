import type { ReactNode } from 'react';
import { Marked } from '../components/Prose.tsx';
import { BLANK_PAGE, MOST_PAGES } from '../document/sheet.ts';
import { currentSheet, editSheet, turnPage, useSheet } from '../document/store.ts';

/** A new page follows the open one. */
function addPage(): void {
  const { pages, at } = currentSheet();
  editSheet({ pages: pages.toSpliced(at, 0, BLANK_PAGE), at: at + 1 });
}

function removePage(): void {
  const { pages, at } = currentSheet();
  const left = pages.length > 1 ? pages.toSpliced(at - 1, 1) : [BLANK_PAGE];
  editSheet({ pages: left, at: Math.min(at, left.length) });
}

/** The sheet's title, and the buttons that turn, add and remove its pages. */
export function PageBar(): ReactNode {
  const { title, pages, at, view } = useSheet();
  const isSingle = pages.length === 1;
  return (
    <div className="page-bar">
      {title ? (
        <h2 className="sheet-title">
          <Marked>{title}</Marked>
        </h2>
      ) : (
        <h2 className="label">The sheet</h2>
      )}
      {!isSingle && (
        <nav aria-label="Pages">
          <button type="button" aria-label="Previous page" aria-disabled={at === 1} onClick={() => turnPage(-1)}>
            ‹
          </button>
          <span role="status">{`Page ${at} of ${pages.length}`}</span>
          <button type="button" aria-label="Next page" aria-disabled={at === pages.length} onClick={() => turnPage(1)}>
            ›
          </button>
        </nav>
      )}
      {view === 'lab' && (
        <span className="line-actions">
          <button type="button" aria-label={isSingle ? 'Clear the page' : 'Remove page'} onClick={removePage}>
            {isSingle ? 'clear' : 'remove page'}
          </button>
          <button type="button" aria-label="Add a page" disabled={pages.length >= MOST_PAGES} onClick={addPage}>
            add a page
          </button>
        </span>
      )}
    </div>
  );
}
