import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createContext } from '../computation/context.ts';
import { unimodular } from '../testing/groups.ts';
import { FoldedGroup } from './folded-group.ts';
import { freeProductOf } from './free-product.ts';
import { generatorsOfGraph } from './generator-list.ts';
import { fromRows, isCentral } from './sl2.ts';

test('any part of a list of independent generators gives one free factor for each', () => {
  fc.assert(
    fc.property(fc.array(unimodular(2), { minLength: 2, maxLength: 5 }), fc.nat(255), (matrices, dropped) => {
      const context = createContext();
      const graph = new FoldedGroup(matrices.map(fromRows), context).toGraph();
      fc.pre(graph !== null);
      const { generators } = generatorsOfGraph(graph).first(100, context);
      const kept = generators.filter((g, i) => !isCentral(g) && !((dropped >> i) & 1));
      const count = (has) => BigInt(kept.filter(({ a, d }) => has((a + d) ** 2n)).length);
      expect(freeProductOf(new FoldedGroup(kept, context))).toEqual({
        freeRank: count((square) => square > 1n),
        ellipticPoints: [count((square) => square === 0n), count((square) => square === 1n)],
      });
    }),
    { numRuns: 200 },
  );
});
