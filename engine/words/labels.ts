import { EMPTY_WORD, inverseWord, productWord, type Word } from './word.ts';

export function enlarged(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}

/**
 * Elements of H as numbers, eight bytes each: 0 is the identity, 1…k are the given words, a larger number is the
 * product of two earlier ones, and −x is the inverse of x.
 */
export class Labels {
  private parts: Int32Array = new Int32Array(1024);
  private count: number;
  private readonly words = new Map<number, Word>([[0, EMPTY_WORD]]);

  constructor(given: readonly Word[]) {
    for (const [i, word] of given.entries()) this.words.set(i + 1, word);
    this.count = given.length;
  }

  get bytes(): number {
    return this.parts.byteLength;
  }

  multiply(a: number, b: number): number {
    if (a === 0 || b === 0 || a === -b) return a + b;
    const at = 2 * ++this.count;
    if (at >= this.parts.length) this.parts = enlarged(this.parts, 2 * at);
    this.parts[at] = a;
    this.parts[at + 1] = b;
    return this.count;
  }

  word(label: number): Word {
    const { parts, words } = this;
    const signed = (x: number): Word => (x < 0 ? inverseWord(words.get(-x) as Word) : (words.get(x) as Word));
    const missing = new Set([Math.abs(label)]);
    for (const x of missing) {
      if (words.has(x)) missing.delete(x);
      else missing.add(Math.abs(parts[2 * x])).add(Math.abs(parts[2 * x + 1]));
    }
    for (const x of Int32Array.from(missing).sort())
      words.set(x, productWord(signed(parts[2 * x]), signed(parts[2 * x + 1])));
    return signed(label);
  }
}
