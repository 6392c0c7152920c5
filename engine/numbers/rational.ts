import type { Deadline } from '../computation/context.ts';
import { abbreviate, gcd, paced } from './integers.ts';

/** A fraction in lowest terms with a positive denominator. */
export class Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;

  /** Precondition: denominator ≠ 0. */
  constructor(numerator: bigint, denominator = 1n, deadline?: Deadline) {
    const common = denominator === 1n ? 1n : gcd(numerator, denominator, deadline) * (denominator < 0n ? -1n : 1n);
    this.numerator = numerator / common;
    this.denominator = denominator / common;
  }

  get isInteger(): boolean {
    return this.denominator === 1n;
  }

  plus(other: Rational): Rational {
    const numerator = this.numerator * other.denominator + other.numerator * this.denominator;
    return new Rational(numerator, this.denominator * other.denominator);
  }

  times(other: Rational): Rational {
    return new Rational(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  toString(deadline?: Deadline): string {
    const numerator = paced(this.numerator, deadline);
    return this.isInteger ? `${numerator}` : `${numerator}/${paced(this.denominator, deadline)}`;
  }
}

/** A fraction short enough for a message. */
export const abbreviateFraction = ({ numerator, denominator }: Rational): string =>
  abbreviate(numerator) + (denominator === 1n ? '' : `/${abbreviate(denominator)}`);
