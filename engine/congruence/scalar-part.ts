import type { Context } from '../computation/context.ts';
import type { Random } from '../computation/random.ts';
import { FiniteGroup } from '../finite/chain/finite-group.ts';
import type { Element } from '../finite/residues/residue-space.ts';
import { wordless } from '../finite/residues/residue-space.ts';
import { intersectionOfImages } from '../finite/search/intersection.ts';
import { randomLift } from '../finite/stabilizers/subgroups.ts';
import { determinant } from '../linear/integer-matrix.ts';
import { scaled } from '../linear/residue-matrix.ts';
import { gcd, powerMod, product, valuation } from '../numbers/integers.ts';
import { principalOrder } from './principal-subgroup.ts';

/** Counts and draws the λ modulo pʲ with λ^power = 1. The units are cyclic, or ±5ⁱ for p = 2. */
function rootsOfUnity(p: bigint, j: number, power: bigint, random: Random): { count: bigint; draw(): bigint } {
  const q = p ** BigInt(j);
  const hasSign = p === 2n && j >= 3;
  const exponent = hasSign ? q / 4n : q - q / p;
  const signs = hasSign && power % 2n === 0n ? [1n, -1n] : [1n];
  const order = gcd(power, exponent);
  const unit = (): bigint => 1n + random.bigBelow(p - 1n) + p * random.bigBelow(q);
  return {
    count: order * BigInt(signs.length),
    draw: () => random.pick(signs) * powerMod(unit(), exponent / order, q),
  };
}

/** Does each determinant have the square 1, as in an image of GL(n,Z)? Then few scalars need to be tried. */
const hasOnlySigns = ({ space, generators }: FiniteGroup): boolean =>
  generators.every((x) => (determinant(space.toInteger(x)) ** 2n - 1n) % space.modulus === 0n);

/** The elements of the group that are scalar modulo l, a divisor of its modulus. */
export function scalarPart(group: FiniteGroup, l: bigint, context: Context): FiniteGroup {
  if (l === 1n) return group;
  const { space, scheme } = group;
  const { n, components } = space;
  const power = scheme.scalarExponent(n) || (hasOnlySigns(group) ? 2n * BigInt(n) : 0n);
  const factors = components.map((component) => {
    const j = valuation(l, component.prime);
    const roots = j > 0 ? rootsOfUnity(component.prime, j, power, context.random) : null;
    return { component, known: component.prime ** BigInt(j), roots };
  });
  const sample = (): Element =>
    wordless(
      factors.map(({ component, known, roots }) => {
        const { ring, identity } = component.matrices;
        const scalar = scaled(ring, ring.of(roots?.draw() ?? 1n), identity);
        return randomLift(component, scheme, scalar, known, context.random);
      }),
    );
  const principal = principalOrder(space, scheme, l);
  const order = principal * product(factors.map(({ roots }) => roots?.count ?? 1n));
  return intersectionOfImages(FiniteGroup.fromSamples(space, scheme, sample, order, context), group, context);
}
