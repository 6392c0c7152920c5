import type { Migrate, OldDocument } from './format-1.ts';
import { readOldLink } from './format-1.ts';
import { refuseIfEncodedTwice } from './link-fields.ts';
import { guessesAt, withoutAdditions } from './link-repair.ts';
import { readLinkText, writeLinkText } from './link-text.ts';
import { pack, unpack } from './packing.ts';
import type { Sheet } from './sheet.ts';
import { FORMAT_VERSION } from './sheet.ts';
import { isWithinLimit } from './size.ts';
import { ALTERED, DAMAGED, MAX_ENCODED_LENGTH, NEWER, TOO_LARGE, UnreadableDocument } from './unreadable.ts';

const LONGEST_READABLE = 600;
const PACKED_PREFIX = 'z=';
const CHECK_PREFIX = 'check=';

/** Chat programs and mail clients may cut a longer link. */
export const LONGEST_SAFE_LINK = 2000;
/** Firefox refuses an address of about twice this length. */
export const LONGEST_LINK = 500_000;

/** FNV-1a, in base 36. It guards against accidents only. */
export function checkOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** The fragment, without `#`, that holds a sheet. The version comes last, so a link that was cut short is noticed. */
export async function encodePermalink(sheet: Sheet): Promise<string> {
  const readable = writeLinkText(sheet);
  // Programs swap `~` and `%7E` freely, so a typed tilde could not be told from a space.
  const hasTilde = readable.includes('%7E');
  const packed = hasTilde || readable.length > LONGEST_READABLE ? PACKED_PREFIX + (await pack(readable)) : readable;
  const body = hasTilde || packed.length < readable.length ? packed : readable;
  return `${body}${body === '' ? '' : '&'}${CHECK_PREFIX}${checkOf(readable)}&version=${FORMAT_VERSION}`;
}

interface Link {
  readonly body: string;
  /** A link that was written by hand has none, and nor has one of format 1. */
  readonly check?: string;
  readonly version: number;
}

function partsOf(fragment: string): Link {
  const fields = withoutAdditions(fragment);
  const version = /^version=(\d+)$/.exec(fields.pop() ?? '')?.[1];
  if (version === undefined) throw new UnreadableDocument(DAMAGED);
  const check = fields.at(-1)?.startsWith(CHECK_PREFIX) ? fields.pop()?.slice(CHECK_PREFIX.length) : undefined;
  return { body: fields.join('&'), check, version: Number(version) };
}

/** A check that has run into the field before it. */
const STRAY_CHECK = /check(?:=|%3D)\w*$/i;

function readChecked(text: string, check: string | undefined): Sheet {
  const sheet = readLinkText(text);
  if (!isWithinLimit(sheet)) throw new UnreadableDocument(TOO_LARGE);
  if (check === undefined) {
    if (STRAY_CHECK.test(text)) throw new UnreadableDocument(DAMAGED);
    refuseIfEncodedTwice(
      sheet.pages.flatMap(({ lines, inputs, exercise }) => [...lines, ...Object.values(inputs), exercise?.about ?? '']),
    );
  } else if (check !== checkOf(writeLinkText(sheet))) throw new UnreadableDocument(ALTERED);
  return sheet;
}

async function read({ body, check, version }: Link): Promise<Sheet | OldDocument> {
  if (version > FORMAT_VERSION) throw new UnreadableDocument(NEWER);
  const text = body.startsWith(PACKED_PREFIX) ? await unpack(body.slice(PACKED_PREFIX.length)) : body;
  if (version === FORMAT_VERSION) return readChecked(text, check);
  if (version === 1 && check === undefined) return readOldLink(text);
  throw new UnreadableDocument(DAMAGED);
}

/** A guess is believed only on the word of a checksum: the link's own, or the one in its zlib stream. */
async function readRepaired(fragment: string): Promise<Sheet | OldDocument> {
  try {
    return await read(partsOf(fragment));
  } catch (error) {
    const isDamaged = error instanceof UnreadableDocument && [DAMAGED, ALTERED].includes(error.message);
    for (const guess of isDamaged && fragment.length <= LONGEST_LINK ? guessesAt(fragment) : []) {
      try {
        const link = partsOf(guess);
        if (link.check !== undefined || link.body.startsWith(PACKED_PREFIX)) return await read(link);
      } catch {
        // A wrong guess says nothing about the link.
      }
    }
    throw error;
  }
}

/** Throws `UnreadableDocument` for a fragment that is damaged, newer or past a limit. */
export async function decodePermalink(fragment: string, migrate: Migrate): Promise<Sheet> {
  if (fragment.length > MAX_ENCODED_LENGTH) throw new UnreadableDocument(TOO_LARGE);
  const found = await readRepaired(fragment);
  return 'pages' in found ? found : migrate(found);
}

/** The full address that opens a sheet in this copy of the page. */
export async function permalinkTo(sheet: Sheet): Promise<string> {
  return `${location.href.split('#')[0]}#${await encodePermalink(sheet)}`;
}
