import type { Migrate } from './format-1.ts';
import { readOldLink } from './format-1.ts';
import { refuseIfEncodedTwice } from './link-fields.ts';
import { readLinkText, writeLinkText } from './link-text.ts';
import { pack, unpack } from './packing.ts';
import type { Sheet } from './sheet.ts';
import { FORMAT_VERSION } from './sheet.ts';
import { DAMAGED, MAX_DOCUMENT_BYTES, NEWER, TOO_LARGE, UnreadableDocument } from './unreadable.ts';

const LONGEST_READABLE = 600;
const PACKED_PREFIX = 'z=';
/** The version comes last, so a link that was cut short is noticed. What follows it was added on the way. */
const ENDING = /(?:(?:^|&)check=([\da-z]*))?(?:^|&)version=(\d+)(?:[&?]utm_\w+=[^&]*)*[.,;:!?)\]>]*$/;

/** Chat programs and mail clients may cut a longer link. */
export const LONGEST_SAFE_LINK = 2000;

/** FNV-1a, in base 36. It guards against accidents only. */
function checkOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** The fragment, without `#`, that holds a sheet. */
export async function encodePermalink(sheet: Sheet): Promise<string> {
  const readable = writeLinkText(sheet);
  const packed = readable.length > LONGEST_READABLE ? PACKED_PREFIX + (await pack(readable)) : readable;
  const body = packed.length < readable.length ? packed : readable;
  return `${body}${body === '' ? '' : '&'}check=${checkOf(readable)}&version=${FORMAT_VERSION}`;
}

/** A link that was written by hand has no `check`. */
function readChecked(text: string, check: string | undefined): Sheet {
  const sheet = readLinkText(text);
  if (check === undefined)
    refuseIfEncodedTwice(sheet.pages.flatMap(({ lines, inputs }) => [...lines, ...Object.values(inputs)]));
  else if (check !== checkOf(writeLinkText(sheet))) throw new UnreadableDocument(DAMAGED);
  return sheet;
}

/** Throws `UnreadableDocument`, and nothing else, for a fragment that is damaged, newer or past a limit. */
export async function decodePermalink(received: string, migrate: Migrate): Promise<Sheet> {
  if (received.length > 2 * MAX_DOCUMENT_BYTES) throw new UnreadableDocument(TOO_LARGE);
  const fragment = received.replaceAll('&amp;', '&');
  const ending = ENDING.exec(fragment);
  if (!ending) throw new UnreadableDocument(DAMAGED);
  const [check, version] = [ending[1], Number(ending[2])];
  if (version > FORMAT_VERSION) throw new UnreadableDocument(NEWER);
  const body = fragment.slice(0, ending.index);
  const text = body.startsWith(PACKED_PREFIX) ? await unpack(body.slice(PACKED_PREFIX.length)) : body;
  if (text.length > MAX_DOCUMENT_BYTES) throw new UnreadableDocument(TOO_LARGE);
  if (version === FORMAT_VERSION) return readChecked(text, check);
  if (version === 1 && check === undefined) return migrate(readOldLink(text));
  throw new UnreadableDocument(DAMAGED);
}

/** The full address that opens a sheet in this copy of the page. */
export async function permalinkTo(sheet: Sheet): Promise<string> {
  return `${location.href.split('#')[0]}#${await encodePermalink(sheet)}`;
}
