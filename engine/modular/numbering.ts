/** Tells apart cosets, each of which may be given by many points. */
export interface CosetKeys<Point> {
  /** Equal exactly for points that stand for one coset. */
  key(point: Point): unknown;
  /** Given where the keys are integers from 0 up to it. */
  readonly keyBound?: number;
}

/** Numbers for keys. A `Map` is one. */
export interface Numbering {
  get(key: unknown): number | undefined;
  set(key: unknown, number: number): void;
}

const LARGEST_TABLE = 2 ** 24;

/** Where the keys are integers below a modest bound, a table is several times as fast as a map. */
export function createNumbering(keyBound = Infinity): Numbering {
  if (keyBound > LARGEST_TABLE) return new Map<unknown, number>();
  const successors = new Int32Array(keyBound);
  return {
    get: (key: number): number | undefined => (successors[key] === 0 ? undefined : successors[key] - 1),
    set(key: number, number: number): void {
      successors[key] = number + 1;
    },
  };
}
