import type { Deadline } from '../computation/context.ts';
import { abs, gcd, lcm } from '../numbers/integers.ts';

/** An integer vector by its entries other than 0. */
export type SparseVector = ReadonlyMap<number, bigint>;

/** u + c·v. */
export function addSparse(u: SparseVector, c: bigint, v: SparseVector): SparseVector {
  const sum = new Map(u);
  for (const [i, entry] of v) {
    const value = (sum.get(i) ?? 0n) + c * entry;
    if (value === 0n) sum.delete(i);
    else sum.set(i, value);
  }
  return sum;
}

/** The invariants above 1, each dividing the next, of a product of finite cyclic groups. */
function invariantsOfProduct(orders: readonly bigint[]): bigint[] {
  const invariants = orders.filter((order) => order > 1n);
  for (let i = 0; i < invariants.length; i++) {
    for (let j = i + 1; j < invariants.length; j++)
      [invariants[i], invariants[j]] = [gcd(invariants[i], invariants[j]), lcm(invariants[i], invariants[j])];
  }
  return invariants.filter((order) => order > 1n);
}

/** The entry of least size, and among those one in a short row, which keeps the other rows sparse. */
function choosePivot(rows: readonly SparseVector[]): { row: SparseVector; column: number; value: bigint } {
  let best: ReturnType<typeof choosePivot> | undefined;
  for (const row of rows) {
    for (const [column, value] of row) {
      if (!best || abs(value) < abs(best.value) || (abs(value) === abs(best.value) && row.size < best.row.size))
        best = { row, column, value };
    }
  }
  return best as ReturnType<typeof choosePivot>;
}

/** Smith's normal form of Z^dimension modulo the relations: the invariants above 1, and then a 0 for each factor Z. */
export function smithInvariants(dimension: number, relations: readonly SparseVector[], deadline: Deadline): bigint[] {
  const diagonal: bigint[] = [];
  let rows = relations.filter(({ size }) => size > 0);
  while (rows.length > 0) {
    deadline.checkpoint();
    const { row, column, value } = choosePivot(rows);
    rows = rows
      .toSpliced(rows.indexOf(row), 1)
      .map((other) => (other.has(column) ? addSparse(other, -((other.get(column) as bigint) / value), row) : other))
      .filter(({ size }) => size > 0);
    // Once the pivot is alone in its column, column operations change only its row.
    const isAlone = rows.every((other) => !other.has(column));
    const rest = [...row].map(([i, entry]) => [i, isAlone && i !== column ? entry % value : entry] as const);
    const left = new Map(rest.filter(([, entry]) => entry !== 0n));
    if (isAlone && left.size === 1) diagonal.push(abs(value));
    else rows.push(left);
  }
  return [...invariantsOfProduct(diagonal), ...Array<bigint>(dimension - diagonal.length).fill(0n)];
}
