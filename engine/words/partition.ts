/** Union–find, in which each class's root is its least point. */
export class Partition {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size);
    for (let x = 0; x < size; x++) this.parent[x] = x;
  }

  rootOf(start: number): number {
    const { parent } = this;
    let x = start;
    for (; parent[x] !== x; x = parent[x]) parent[x] = parent[parent[x]];
    return x;
  }

  /** False if they were in one class already. */
  unite(x: number, y: number): boolean {
    const p = this.rootOf(x);
    const q = this.rootOf(y);
    this.parent[Math.max(p, q)] = Math.min(p, q);
    return p !== q;
  }

  /** Each point's class, with the classes numbered by their least points. */
  classes(): Int32Array {
    const numbers = new Int32Array(this.parent.length);
    for (let x = 0, next = 0; x < numbers.length; x++)
      numbers[x] = this.parent[x] === x ? next++ : numbers[this.parent[x]];
    return numbers;
  }
}
