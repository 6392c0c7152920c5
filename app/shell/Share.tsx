import { type ReactNode, useState } from 'react';
import { Choice } from '../components/Choice.tsx';
import { Dialog } from '../components/Dialog.tsx';
import { Field } from '../components/Field.tsx';
import { Why } from '../components/Why.tsx';
import { LONGEST_LINK, LONGEST_SAFE_LINK } from '../document/permalink.ts';
import type { Sheet } from '../document/sheet.ts';
import { isWithinLimit } from '../document/size.ts';
import { currentPage, editPage, editSheet, useSheet } from '../document/store.ts';
import { CopyButton } from '../export/CopyButton.tsx';
import { saveDocument } from './files.ts';
import { QrCode } from './QrCode.tsx';
import { isLocal } from './reach.ts';
import { SaveWebPage } from './SaveWebPage.tsx';
import './share.css';
import { usePermalink } from './use-permalink.ts';

const OPENINGS = [
  { value: 'asItIs', label: 'As it is now' },
  { value: 'hidden', label: 'Answers hidden until revealed' },
] as const;

function Copyable({ label, text }: { label: string; text: string }): ReactNode {
  return (
    <>
      <textarea readOnly rows={4} aria-label={label} value={text} onFocus={(event) => event.target.select()} />
      <div className="actions">
        <CopyButton className="primary" text={() => text}>{`Copy the ${label.toLowerCase()}`}</CopyButton>
      </div>
    </>
  );
}

export function Share({ onClose }: { onClose(): void }): ReactNode {
  const sheet = useSheet();
  const [opening, setOpening] = useState<'asItIs' | 'hidden'>(sheet.view === 'present' ? 'hidden' : 'asItIs');
  const link = usePermalink(sheet, 'lab', opening === 'hidden');
  const embedded = usePermalink(sheet, 'embed', opening === 'hidden').replaceAll('&', '&amp;');
  const pages = opening === 'hidden' ? sheet.pages.map((page) => ({ ...page, hidden: true })) : sheet.pages;
  const handedOut: Sheet = { ...sheet, pages, view: 'lab' };
  const isOnlyHere = isLocal(location.href);
  const needsFile = link.length > LONGEST_LINK || !isWithinLimit(sheet);

  function printPage(): void {
    onClose();
    requestAnimationFrame(() => print());
  }

  return (
    <Dialog title="Share" onClose={onClose}>
      <div className="share">
        <div>
          {!isOnlyHere && <p className="small">The link holds the whole sheet. Nothing is stored on a server.</p>}
          <Field
            label="Title"
            placeholder="Problem sheet 4"
            value={sheet.title}
            onChange={(title) => editSheet({ title }, 'title')}
          />
          <Field
            label="Note"
            rows={2}
            placeholder="A few words on this page"
            value={currentPage().note}
            onChange={(note) => editPage({ note }, 'note')}
          />
          <Choice label="It opens with" value={opening} options={OPENINGS} onChange={setOpening} />
          {isOnlyHere && (
            <div className="share-local">
              <p>
                <strong>Nobody else can open this link:</strong> it points to your own computer. Hand out a web page
                instead. It is one file, with this sheet and the whole app, and works with no network.
              </p>
              <SaveWebPage sheet={handedOut} className="primary" />
            </div>
          )}
          {needsFile ? (
            <p role="note">This sheet is too large for a link. Share it as a file.</p>
          ) : (
            <Copyable label="Link" text={link} />
          )}
          {!needsFile && link.length > LONGEST_SAFE_LINK && (
            <p className="small" role="note">
              This link has {link.length} characters, and some programs cut links that long. Send the file as well.
            </p>
          )}
          <div className="actions">
            {!isOnlyHere && <SaveWebPage sheet={handedOut} />}
            <button type="button" onClick={saveDocument}>
              Save as a file
            </button>
            <button type="button" onClick={printPage}>
              Print
            </button>
          </div>

          {!needsFile && (
            <Why label="Embed it in a course page">
              <Copyable
                label="Code"
                text={`<iframe src="${embedded}" title="Congruence Lab" width="100%" height="600"></iframe>`}
              />
            </Why>
          )}
        </div>
        {link && !isOnlyHere && !needsFile && <QrCode link={link} />}
      </div>
    </Dialog>
  );
}
