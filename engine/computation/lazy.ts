import type { Context } from './context.ts';
import type { Fact } from './fact.ts';
import { certaintyOf, establish, relyOn } from './fact.ts';
import { Random } from './random.ts';

/** Gives a value that is worked out at most once. The caller inherits its evidence each time. */
export type Lazy<T> = (context: Context) => T;

/**
 * The work gets randomness of its own, so an answer does not depend on which questions came before it. What rests on
 * sampling is worked out again when a proof is asked for.
 */
export function lazy<T>(work: (context: Context) => T): Lazy<T> {
  let known: Fact<T> | undefined;
  return (context) => {
    if (!known || (context.verify && certaintyOf(known) === 'probable')) {
      known = establish({ ...context, random: new Random(context.seed) }, work);
    }
    return relyOn(known, context);
  };
}

/** Keeps the values of the last few keys, which are plain data. The least recently used goes first. */
export class Recent<T> {
  private entries: { readonly key: unknown; readonly value: Lazy<T> }[] = [];

  constructor(private readonly capacity: number) {}

  recall(key: unknown, context: Context, work: (context: Context) => T): T {
    const entry = this.entries.find((old) => sameData(old.key, key)) ?? { key, value: lazy(work) };
    const value = entry.value(context);
    this.entries = [entry, ...this.entries.filter((old) => old !== entry)].slice(0, this.capacity);
    return value;
  }
}

function sameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, i) => sameData(item, b[i]));
  return !Array.isArray(b) && sameData(Object.entries(a), Object.entries(b));
}
