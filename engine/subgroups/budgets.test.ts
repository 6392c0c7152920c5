import { afterEach, describe, expect, test, vi } from 'vitest';
import { createSession, runJob } from '../jobs/run-job.ts';
import { transvection } from '../linear/integer-matrix.ts';
import { principalGenerators } from '../linear/standard-generators.ts';
import { rho, scrambled } from '../testing/dense-groups.ts';
import { conjugateAll } from '../testing/groups.ts';
import { asJson } from '../testing/reference/cases.ts';

const withStoppedClock = () => vi.spyOn(performance, 'now').mockReturnValue(0);
afterEach(() => vi.restoreAllMocks());

const member = (n, m) => conjugateAll([transvection(n, 0, 1, m)], scrambled(n, 25, 1))[0];

// Each job is given a budget that is too small, and then one that is enough. Half of `timeoutMs` bounds every budget.
describe.each([
  [
    'a proof of finite index',
    { op: 'analyze', group: { generators: rho(5) } },
    [{ proofMs: 10 }, { proofMs: 200 }],
    ({ finiteIndex }) => finiteIndex === 'finite',
  ],
  [
    'a word from a coset table',
    { op: 'contains', group: { generators: principalGenerators(4, 2n) }, matrix: member(4, 2n), word: true },
    [{ timeoutMs: 60 }, {}],
    ({ word }) => word.exact,
  ],
  [
    'the defect',
    { op: 'analyze', group: { generators: [transvection(3, 0, 1, 2n)], modulus: 2 ** 12 } },
    [{ timeoutMs: 20 }, {}],
    ({ defect }) => defect !== undefined,
  ],
])('%s', (_, job, budgets, isFound) => {
  const [small, large] = budgets.map((budget) => asJson({ ...job, ...budget }));

  test('depends on the budget, and not on the speed of the clock', () => {
    const clock = withStoppedClock();
    const outcomes = [runJob(small), runJob(large)];
    expect(outcomes.map(isFound)).toEqual([false, true]);
    for (const [i, asked] of [small, large].entries()) {
      // The job's time is all but used up as soon as it starts.
      clock.mockReturnValue((asked.timeoutMs ?? 60_000) - 1).mockReturnValueOnce(0);
      expect(runJob(asked)).toEqual(outcomes[i]);
    }
  });

  test('does not depend on earlier jobs', () => {
    withStoppedClock();
    const session = createSession();
    const [few, many, fewAgain, manyAgain] = [small, large, small, large].map((asked) => session.run(asked));
    expect([fewAgain, manyAgain, many]).toEqual([few, many, runJob(large)]);
  });
});
