import { type ReactNode, useState } from 'react';
import { download } from '../components/download.ts';
import { writeSavedFile } from '../document/saved-file.ts';
import type { Sheet } from '../document/sheet.ts';
import { fileStem } from './files.ts';
import { IS_STANDALONE } from './standalone.ts';
import { carriedJson, OWN, STANDALONE_FILE, standaloneHtml, withCarriedJson } from './standalone-html.ts';

async function appAsHtml(): Promise<string> {
  if (IS_STANDALONE) return standaloneHtml([...document.head.querySelectorAll(`[${OWN}]`)].map((own) => own.outerHTML));
  const response = await fetch(STANDALONE_FILE, { cache: 'no-cache' });
  const html = new TextDecoder('utf-8', { ignoreBOM: true }).decode(await response.arrayBuffer());
  if (carriedJson(html) === undefined) throw new Error(`The site does not have ${STANDALONE_FILE}.`);
  return html;
}

/** Offers a sheet with the whole app as one HTML file. */
export function SaveWebPage({ sheet, className }: { sheet: Sheet; className?: string }): ReactNode {
  const [state, setState] = useState<'fetching' | 'failed'>();
  async function save(): Promise<void> {
    if (state === 'fetching') return;
    setState('fetching');
    const html = await appAsHtml().catch(() => undefined);
    setState(html ? undefined : 'failed');
    if (html) download(`${fileStem(sheet)}.html`, withCarriedJson(html, writeSavedFile(sheet)), 'text/html');
  }
  return (
    <>
      <button
        type="button"
        className={className}
        title="One HTML file with this sheet and the whole app. It needs no network."
        onClick={save}
      >
        {state === 'fetching' ? 'Fetching the app…' : 'Save as a web page'}
      </button>
      {state === 'failed' && (
        <p className="problem" role="alert">
          The app could not be fetched from this site to go into the file. Try again when the site can be reached.
        </p>
      )}
    </>
  );
}
