import fc from 'fast-check';
import { expect, test } from 'vitest';
import { specialLinear } from '../../ambient/special-linear.ts';
import { createContext } from '../../computation/context.ts';
import { liftLattice } from '../../congruence/layer-overgroups.ts';
import { generatorsModulo } from '../../testing/groups.ts';
import { coversOf } from '../../words/finite-lattice.ts';
import { subgroupFrom } from '../kinds/choose-kind.ts';
import { overgroups } from './overgroups.ts';

const shapeOf = (indices, covers) => covers.map(({ upper, lower }) => `${indices[upper]}>${indices[lower]}`).sort();

test.each([
  [2, 16, 2],
  [2, 27, 3],
  [2, 72, 6],
  [2, 25, 5],
  [3, 8, 2],
  [3, 9, 3],
])('the layers give the same lattice as the blocks, for n = %i modulo %i', (n, modulus, primes) => {
  const property = fc.property(generatorsModulo(n, modulus), generatorsModulo(n, modulus), (some, more) => {
    const context = createContext({ verify: true, proofMs: 20_000 });
    const generators = n === 2 ? some : [...some, ...more];
    const [group, top] = [modulus, primes].map((m) => subgroupFrom(specialLinear(n), generators, BigInt(m)));
    const { image, index, level } = group.congruence(context);
    fc.pre(level > primes && index <= (n === 2 ? 400 : 3000));
    const { indices, covers } = overgroups(group, { offset: 0, limit: 0 }, context);
    fc.pre(indices.length <= 60);
    const tops = overgroups(top, { offset: 0, limit: 2000 }, context).subgroups;
    const nodes = liftLattice(
      image,
      tops.map((each) => each.congruence(context).image),
      context,
    );
    expect(nodes.map((node) => node.index)).toEqual(indices);
    expect(shapeOf(indices, coversOf(nodes))).toEqual(shapeOf(indices, covers));
  });
  fc.assert(property, { numRuns: 3 });
});
