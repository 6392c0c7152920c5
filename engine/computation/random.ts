/** A seeded source of randomness: the same seed gives the same stream on every platform. */
export class Random {
  private a = 0x9e3779b9 | 0;
  private b: number;
  private c: number;
  private counter = 1;

  constructor(seed: number) {
    this.b = seed | 0;
    this.c = Math.floor(seed / 2 ** 32) | 0;
    for (let i = 0; i < 15; i++) this.next();
  }

  /** 32 bits from Doty-Humphrey's small fast chaotic generator. */
  private next(): number {
    const output = (this.a + this.b + this.counter) | 0;
    this.counter = (this.counter + 1) | 0;
    this.a = this.b ^ (this.b >>> 9);
    this.b = (this.c + (this.c << 3)) | 0;
    this.c = (((this.c << 21) | (this.c >>> 11)) + output) | 0;
    return output >>> 0;
  }

  /** An integer in [0, bound), for a bound of at most 2^32. */
  below(bound: number): number {
    return Math.floor((this.next() / 2 ** 32) * bound);
  }

  bigBelow(bound: bigint): bigint {
    if (bound <= 0x10000n) return BigInt(this.below(Number(bound)));
    let value = BigInt(this.next());
    for (let rest = bound; rest > 0n; rest >>= 32n) value = (value << 32n) | BigInt(this.next());
    return value % bound;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }
}
