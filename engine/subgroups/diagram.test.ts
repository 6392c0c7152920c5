import fc from 'fast-check';
import { expect, it } from 'vitest';
import { plainMatrices } from '../finite/testing/brute-force.ts';
import { createSession, runJob } from '../jobs/run-job.ts';
import { transvection } from '../linear/integer-matrix.ts';

const { run } = createSession();
const shear = (i, j, amount, n = 3) => transvection(n, i - 1, j - 1, BigInt(amount)).map((row) => row.map(Number));
const lines = ({ edges }) => edges.map(({ upper, lower, index }) => `${upper} > ${lower}: ${index}`).sort();

it('draws subgroups of GL(2,Z/4) as their lists of elements do', () => {
  const plain = plainMatrices(2, 4);
  const matrix = fc
    .array(fc.nat(3), { minLength: 4, maxLength: 4 })
    .filter(([a, b, c, d]) => (a * d + b * c) % 2 === 1);
  const lists = fc.array(fc.array(matrix, { maxLength: 3 }), { minLength: 1, maxLength: 6 });
  const WHOLE = [shear(1, 2, 1, 2).flat(), [0, 1, 1, 0], [3, 0, 0, 1]];
  fc.assert(
    fc.property(lists, (given) => {
      const groups = given.map((list) => ({
        n: 2,
        modulus: 4,
        ambient: 'GL(n,Z/m)',
        generators: list.map(plain.rows),
      }));
      const spans = [WHOLE, ...given].map((list) => [...plain.span(list).keys()].sort());
      const distinct = [...new Set(spans.map(String))];
      const sets = distinct.map((key) => spans.find((span) => String(span) === key));
      const isAbove = (a, b) => a !== b && b.every((key) => a.includes(key));
      const covers = (a, b) => isAbove(a, b) && !sets.some((c) => isAbove(a, c) && isAbove(c, b));
      const outcome = run({ op: 'diagram', groups });
      expect(outcome.nodes).toEqual(
        distinct.map((key) => [...given.keys()].filter((i) => String(spans[i + 1]) === key)),
      );
      expect(lines(outcome)).toEqual(
        sets
          .flatMap((a, i) => sets.flatMap((b, j) => (covers(a, b) ? `${i} > ${j}: ${a.length / b.length}` : [])))
          .sort(),
      );
    }),
    { numRuns: 60 },
  );
});

it('keeps apart groups of infinite index, and gives no index between them', () => {
  const groups = [{ generators: [shear(1, 2, 2, 2)] }, { generators: [shear(1, 2, 4, 2)] }, { modulus: 2 }];
  const outcome = run({ op: 'diagram', groups });
  expect(outcome).toMatchObject({ nodes: [[], [0], [1], [2]], complete: true });
  expect(lines(outcome)).toEqual(['0 > 3: 6', '1 > 2: undefined', '3 > 1: infinite']);
});

it('gives the index between finite groups', () => {
  const groups = ['<[0,-1; 1,1]>', '<[-1,0; 0,-1]>', '<[0,-1; 1,0]>'].map((text) => ({ text }));
  expect(lines(run({ op: 'diagram', groups }))).toEqual(['0 > 1: infinite', '0 > 3: infinite', '1 > 2: 3', '3 > 2: 2']);
});

// biome-ignore format: matrices on one line.
it('says so when an inclusion is left open', () => {
  const thin = { generators: [[[0, 0, 1], [1, 0, 0], [0, 1, 0]], [[1, 8, 12], [0, -5, -7], [0, 3, 4]]] };
  const outcome = run({ op: 'diagram', groups: [thin, { modulus: 7 }], proofMs: 0 });
  expect(outcome.complete).toBe(false);
  expect(lines(outcome)).toEqual(['0 > 1: undefined', '0 > 2: 5630688']);
});

it('is no more certain than the outcomes from which its groups came', () => {
  const job = { op: 'diagram', groups: [{ n: 3, modulus: 2 }], verify: true };
  expect(run(job).certainty).toBe('proved');
  expect(run({ ...job, evidence: ['sampled stabilizer'] }).certainty).toBe('probable');
});

it('finds the largest principal congruence subgroup, over Z and over Z/m', () => {
  const generators = [shear(1, 2, 2), shear(2, 1, 2), shear(2, 3, 2), shear(3, 2, 2), shear(1, 3, 2), shear(3, 1, 2)];
  const largest = (group) => run({ op: 'largestPrincipal', group });
  expect(largest({ generators, modulus: 8 })).toMatchObject({ level: '4', index: String(168 * 2 ** 8) });
  expect(largest({ generators, modulus: 8, ambient: 'GL(n,Z/m)' })).toMatchObject({ level: '4', order: '256' });
  expect(largest({ family: { name: 'Gamma_0', level: 5 } })).toMatchObject({ level: '5', index: '120' });
});

it.each(['readLines', 'spellOut', 'diagram', 'largestPrincipal'])('the library neither runs nor lists "%s"', (op) => {
  const { status, message } = runJob({ op });
  expect(status).toBe('invalid');
  expect(message.split('The operations are:')).toEqual([
    `The operation "${op}" is unknown. `,
    expect.not.stringContaining(op),
  ]);
});
