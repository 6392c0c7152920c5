/** Undoes what mail, chat, Markdown and HTML do to a link. Raw line breaks never get here: the browser drops them. */

const HTML_AMPERSAND = /&(?:(?:amp|#0*38|#x26)(?:;|%3B))+/gi;
const TRACKER = '(?:utm_\\w+|[a-z]{1,3}clid|mc_[ce]id)=';
/** With a second `=`, a field of the link has run into the tracker. */
const ADDED_FIELD = new RegExp(`^(?:\\??${TRACKER}[^=]*=*)?$`);
/** Anything but a letter or a digit of ASCII: raw, escaped, or as an entity. */
const PUNCTUATION = '(?:[^a-zA-Z\\d%]|%(?:[0289A-Fa-f][\\dA-Fa-f]|[357][B-Fb-f]|3[Aa]|60)|gt;|quot;){0,40}';
const ADDED_ENDING = new RegExp(`(version=\\d+)${PUNCTUATION}(?:\\?${TRACKER}[^&]{0,2000}${PUNCTUATION})?$`);

/** The fields of a link, without what was added on the way and cannot be a part of any link. */
export function withoutAdditions(fragment: string): string[] {
  const fields = fragment.replace(HTML_AMPERSAND, '&').split('&');
  return fields
    .filter((field) => !ADDED_FIELD.test(field))
    .join('&')
    .replace(ADDED_ENDING, '$1')
    .split('&');
}

/** A line break that has been escaped, with any marks of a quoted reply. */
export const ESCAPED_BREAK = /(?:%0D)?%0A(?:%3E|%20)*/gi;

/** Each could also change a sound link. They stand in the order in which they are applied. */
const GUESSES: readonly ((link: string) => string)[] = [
  (link) => link.replace(/%(25|26|3D)/gi, decodeURIComponent),
  (link) => link.replace(/%25/g, '%'),
  (link) => link.replace(/(?:%0D%0A|%20)?(?:%3E){1,9}%20/gi, ''),
  (link) => link.replace(/%0D%0A|%20|\\|%E2%80%8B|%C2%AD/gi, ''),
  (link) => link.replace(ESCAPED_BREAK, ''),
  (link) => link.replace(/%7E/gi, '~'),
  // HTML reads `&not` as a sign, even without a semicolon.
  (link) => link.replace(/(?:¬|%C2%AC)e=/g, '&note='),
];

/** What a link may have been before its escapes were changed. Only a checksum can tell which, if any, it was. */
export function guessesAt(fragment: string): string[] {
  const found = new Set([fragment]);
  for (const guess of GUESSES) for (const link of [...found]) found.add(guess(link));
  return [...found].slice(1);
}
