import fc from 'fast-check';
import { expect, it } from 'vitest';
import { evaluateProgram } from '../words/program.ts';
import { familyGraph } from './family.ts';
import { generatorsOfGraph } from './generator-list.ts';
import { rewrite } from './rewriting.ts';
import { negative, SL2_LAW, times, translation } from './sl2.ts';
import { allGenerators, context, family, graphs, matrices } from './testing/samples.ts';

const wordFor = (graph, g) => rewrite(generatorsOfGraph(graph).labelledGraph(context), g, context).lines;

it('spells each independent generator as itself', () => {
  fc.assert(
    fc.property(graphs(), (graph) => {
      allGenerators(graph).forEach((g, i) => {
        expect(evaluateProgram(wordFor(graph, g), allGenerators(graph), SL2_LAW)).toEqual(g);
        expect(
          wordFor(graph, g)
            .flat()
            .map(([reference]) => reference),
        ).toEqual([i + 1]);
      });
    }),
  );
});

it('spells members with long partial quotients and either sign', () => {
  fc.assert(
    fc.property(graphs(), matrices(5, 10n ** 30n), (graph, g) => {
      let member = g;
      while (!graph.contains(member)) member = times(member, g);
      for (const h of [member, negative(member)].filter((signed) => graph.contains(signed)))
        expect(evaluateProgram(wordFor(graph, h), allGenerators(graph), SL2_LAW)).toEqual(h);
    }),
  );
});

it('spells a long power of T with one letter', () => {
  const [line, ...others] = wordFor(familyGraph(family('Gamma_0', 11), context), translation(10n ** 30n));
  expect([line.length, others]).toEqual([1, []]);
});
