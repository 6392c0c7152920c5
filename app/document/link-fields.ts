import { DAMAGED, UnreadableDocument } from './unreadable.ts';

/** The `key=value` fields of a link, with their values still encoded. */
export function splitFields(text: string): [string, string][] {
  return (text === '' ? [] : text.split('&')).map((field) => {
    const split = field.indexOf('=');
    if (split < 0) throw new UnreadableDocument(DAMAGED);
    return [field.slice(0, split), field.slice(split + 1)];
  });
}

export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new UnreadableDocument(DAMAGED);
  }
}

/** An escape that is left after decoding. In mathematics `%` starts a comment, so it would hide what follows. */
const LEFT_ESCAPE = /%(?:0[9ADad]|[2-7][\dA-Fa-f]|[C-F][\dA-F]|[c-f][\da-f]%)/;

export function refuseIfEncodedTwice(mathematics: readonly string[]): void {
  if (mathematics.some((text) => LEFT_ESCAPE.test(text))) throw new UnreadableDocument(DAMAGED);
}

/** A value of the type of `blank`. One that does not fit stays text, for the schema to refuse. */
export function typedLike(blank: unknown, text: string): unknown {
  if (typeof blank === 'number') return /^-?\d+$/.test(text) ? Number(text) : text;
  return typeof blank === 'boolean' && (text === 'true' || text === 'false') ? text === 'true' : text;
}

export function setOnce(fields: Map<string, unknown>, key: string, value: unknown): void {
  if (fields.has(key)) throw new UnreadableDocument(DAMAGED);
  fields.set(key, value);
}
