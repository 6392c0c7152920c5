import type { Deadline } from '../../computation/context.ts';
import { InvalidInput, type Place } from '../../computation/failures.ts';
import { LIMITS } from '../../computation/limits.ts';
import { textTooLong } from '../decode-file.ts';
import { plainCharacters } from './characters.ts';
import type { Range } from './syntax.ts';

/** Says how something ambiguous was read, or what was passed over. */
export interface Note {
  message: string;
  place?: Place;
}

const MOST_NOTES = 20;
const LONGEST_QUOTE = 40;

/** A text being read, with what the reader has to say about it. */
export class Source {
  readonly text: string;
  readonly hasLines: boolean;
  readonly notes: Note[] = [];
  #lineEnds: number[] | undefined;

  constructor(
    text: string,
    readonly deadline: Deadline,
  ) {
    if (text.length > LIMITS.textLength) throw textTooLong();
    this.text = plainCharacters(text);
    this.hasLines = /[\r\n]/.test(this.text.trimEnd());
  }

  slice({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  quote({ start, end }: Range): string {
    const shown = this.text.slice(start, Math.min(end, start + LONGEST_QUOTE)).replace(/\s+/g, ' ');
    return `“${shown}${end - start > LONGEST_QUOTE ? '…' : ''}”`;
  }

  /** "on line 3", or "at character 7" in a text of one line. */
  where({ start }: Range): string {
    if (!this.hasLines) return `at character ${start + 1}`;
    this.#lineEnds ??= Array.from(this.text.matchAll(/\r\n?|\n/g), ({ index }) => index);
    let [low, high] = [0, this.#lineEnds.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#lineEnds[middle] < start) low = middle + 1;
      else high = middle;
    }
    return `on line ${low + 1}`;
  }

  cite(range: Range): string {
    return `${this.quote(range)} ${this.where(range)}`;
  }

  fault(message: string, { start, end }: Range): InvalidInput {
    return new InvalidInput(message, { start, end });
  }

  /** The message is made only if it is kept, because a huge text may give thousands. */
  note(message: () => string, { start, end }: Range): void {
    if (this.notes.length > MOST_NOTES) return;
    const last = this.notes.length === MOST_NOTES;
    this.notes.push(last ? { message: 'Further notes are left out.' } : { message: message(), place: { start, end } });
  }

  /** A note that starts by citing the text. */
  remark(range: Range, rest: string): void {
    this.note(() => `${this.cite(range)} ${rest}`, range);
  }
}
