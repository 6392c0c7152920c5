import type { Context } from '../computation/context.ts';
import type { FiniteGroup } from '../finite/chain/finite-group.ts';
import { ResidueSpace } from '../finite/residues/residue-space.ts';
import { intersectionOfImages } from '../finite/search/intersection.ts';
import { fullPreimage } from '../finite/stabilizers/subgroups.ts';
import { factorDivisor } from '../numbers/factor.ts';
import { ascending, lcm } from '../numbers/integers.ts';
import type { CongruenceGroup } from './congruence-group.ts';

/** The paper's Intersect, modulo the least common multiple of the two levels. */
export function meet(a: CongruenceGroup, b: CongruenceGroup, context: Context): FiniteGroup {
  const images = [a, b].map((group) => group.reduced.image);
  const [first, second] = images.map(({ space }) => space);
  const primes = [...first.components, ...second.components.filter(({ prime }) => first.modulus % prime !== 0n)];
  primes.sort((x, y) => ascending(x.prime, y.prime));
  const space = new ResidueSpace(a.n, factorDivisor(lcm(first.modulus, second.modulus), primes));
  const [left, right] = images.map((image) => fullPreimage(space, a.ambient.scheme, [image], context));
  return intersectionOfImages(left, right, context);
}
