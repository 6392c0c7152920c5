import { SL } from '../../ambient/special-linear.ts';
import { type Context, unchecked } from '../../computation/context.ts';
import { ensure, Undecided } from '../../computation/failures.ts';
import { FiniteGroup } from '../../finite/chain/finite-group.ts';
import type { Element } from '../../finite/residues/residue-space.ts';
import { countDivisors, divisors, factor, factorDivisor, multiplyOut, type PrimePower } from '../../numbers/factor.ts';
import { product } from '../../numbers/integers.ts';
import type { CongruenceGroup } from '../congruence-group.ts';
import { principalOrder } from '../principal-subgroup.ts';
import { scalarPart } from '../scalar-part.ts';
import type { ScalarSection } from './scalar-section.ts';
import { SylowList } from './sylow-list.ts';

// The paper's NormalSubgroups and its list of subnormal subgroups (sections 2.3 and 3.2). Both need n ≥ 3.

const MOST_SECTIONS = 100_000;

/** The divisors of a factored number, from the largest down. */
function divisorsDown(factored: readonly PrimePower[]): bigint[] {
  if (countDivisors(factored) <= MOST_SECTIONS) return divisors(factored).reverse();
  throw new Undecided(
    `The list would range over more than ${MOST_SECTIONS} divisors of the modulus. Try a smaller one.`,
  );
}

/** A group is normal exactly when it lies between Γ(n,l) and Z(n,l) for some l, its level. So none repeats. */
export function normalSections({ modulus, level, image }: CongruenceGroup): ScalarSection[] {
  const multiples = divisorsDown(factorDivisor(modulus / level, image.space.components)).map((d) => d * level);
  return multiples.map((l) => ({ scalar: l, kernel: l }));
}

/**
 * A group is subnormal exactly when, at each prime p of m, it is scalar modulo p or holds all of SL(n,Z/pᵏ).
 * It cannot do both, so with one section for each set of primes of the first kind, none repeats.
 */
export function subnormalSections({ level, image }: CongruenceGroup): ScalarSection[] {
  const { components } = image.space;
  const optional = components.filter(({ prime }) => level % prime !== 0n).map(({ prime }) => ({ prime, exponent: 1 }));
  return divisorsDown(optional).map((chosen) => {
    const scalar = components.filter(({ prime }) => (chosen * level) % prime === 0n);
    return { scalar: product(scalar.map(({ prime }) => prime)), kernel: multiplyOut(scalar) };
  });
}

/** The subgroups of a nilpotent group are the products of subgroups of its Sylow subgroups. */
class SectionList {
  private readonly top: FiniteGroup;
  private readonly kernelOrder: bigint;
  private readonly sylows: readonly SylowList[];

  constructor(
    group: FiniteGroup,
    private readonly section: ScalarSection,
    context: Context,
  ) {
    this.top = scalarPart(group, section.scalar, context);
    // In GL(n,Z/m) too, Γ(kernel) has only the determinant 1.
    this.kernelOrder = principalOrder(group.space, SL, section.kernel);
    const order = this.top.order / this.kernelOrder;
    const known = factorDivisor(order, group.space.components);
    const parts = [...known, ...factor(order / multiplyOut(known), context)];
    this.sylows = parts.map((part) => new SylowList(this.top, section, order, part, context));
  }

  count(): bigint | null {
    let total = 1n;
    for (const sylow of this.sylows) {
      const count = sylow.count();
      if (count === null) return null;
      total *= count;
    }
    return total;
  }

  /** The Sylow subgroups of the subgroup at a position, or the length of the list if that is past its end. */
  at(position: bigint): Element[][] | bigint {
    const chosen: Element[][] = [];
    let [rest, total] = [position, 1n];
    for (const sylow of this.sylows) {
      const found = sylow.at(rest);
      const isPast = typeof found === 'bigint';
      chosen.push(isPast ? (sylow.at(rest % found) as Element[]) : found);
      [rest, total] = isPast ? [rest / found, total * found] : [0n, total];
    }
    return rest === 0n ? chosen : total;
  }

  generate(parts: readonly Element[][], context: Context): FiniteGroup {
    const { space, scheme } = this.top;
    const kernel = scheme.principalGenerators(space.n, this.section.kernel).map((g) => space.fromInteger(g));
    const elements = [...parts.flat(), ...kernel.filter((x) => !space.isIdentity(x))];
    const order =
      this.kernelOrder * product(this.sylows.map(({ field }, i) => field.modulus ** BigInt(parts[i].length)));
    const group = FiniteGroup.fromElements(space, scheme, elements, unchecked(context), order);
    ensure(group.order === order, 'a listed subgroup has the order that was expected');
    return group;
  }
}

interface SubgroupPage {
  /** The length of the whole list. Null when counting would take too long. */
  readonly count: bigint | null;
  readonly subgroups: FiniteGroup[];
  readonly more: boolean;
}

/** The subgroups of H in the sections, from `offset` on. Their order depends on H and m alone. */
export function listSubgroups(
  { image }: CongruenceGroup,
  sections: readonly ScalarSection[],
  { offset, limit }: { offset: number; limit: number },
  context: Context,
): SubgroupPage {
  const subgroups: FiniteGroup[] = [];
  let count: bigint | null = 0n;
  let position = BigInt(offset);
  let more = false;
  for (const section of sections) {
    if (more && count === null) break;
    const list = new SectionList(image, section, context);
    const own: bigint | null = count === null ? null : list.count();
    count = count === null || own === null ? null : count + own;
    while (!more) {
      const found = own !== null && position >= own ? own : list.at(position);
      if (typeof found === 'bigint') {
        position -= found;
        break;
      }
      more = subgroups.length === limit;
      if (!more) subgroups.push(list.generate(found, context));
      position++;
    }
  }
  // A list that was followed to its end has been counted too.
  return { count: count ?? (more ? null : BigInt(offset + subgroups.length) - position), subgroups, more };
}
