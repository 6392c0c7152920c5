import type { Flat } from '../../linear/ring.ts';
import type { GroupLaw } from '../../words/group-law.ts';
import type { PowerTable } from './power-table.ts';

/** A run of factors has at most this many products. */
const LARGEST_RUN = 32;

export const runWidth = (radix: number): number => Math.max(1, Math.floor(Math.log2(LARGEST_RUN) / Math.log2(radix)));

/**
 * Products … g₂^e₂·g₁^e₁·g₀^e₀ of fixed factors, with exponents below a radix. If that is small, the products of short runs
 * of factors are remembered as they turn up (the method of the Four Russians).
 */
export class ProductTable<T> {
  private readonly width: number;
  /** For each run, its products by the number whose digits are the exponents. */
  private readonly runs: T[][] = [];

  constructor(
    private readonly law: GroupLaw<T>,
    private readonly factors: readonly PowerTable<T>[],
    private readonly radix: number,
  ) {
    this.width = runWidth(radix);
  }

  /** The product times x. */
  times(exponents: Flat, x: T): T {
    const { law, factors, width } = this;
    let result = x;
    for (let start = 0; start < factors.length; start += width) {
      const run =
        width > 1 ? this.runAt(start, exponents) : exponents[start] ? factors[start].to(exponents[start]) : null;
      if (run) result = law.multiply(run, result);
    }
    return result;
  }

  /** Null when the run's exponents are all 0. */
  private runAt(start: number, exponents: Flat): T | null {
    const { law, factors, width, radix } = this;
    this.runs[start / width] ??= [];
    const known = this.runs[start / width];
    let product: T | null = null;
    for (let i = start, key = 0, place = 1; i < Math.min(start + width, factors.length); i++, place *= radix) {
      if (!exponents[i]) continue;
      key += Number(exponents[i]) * place;
      known[key] ??= product ? law.multiply(factors[i].to(exponents[i]), product) : factors[i].to(exponents[i]);
      product = known[key];
    }
    return product;
  }
}
