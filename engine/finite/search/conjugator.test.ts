import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GL, generalLinearModulo } from '../../ambient/general-linear-modulo.ts';
import { SL } from '../../ambient/special-linear.ts';
import { createContext } from '../../computation/context.ts';
import { Random } from '../../computation/random.ts';
import { big, generatorsModulo } from '../../testing/groups.ts';
import { powerBy } from '../../words/group-law.ts';
import { FiniteGroup } from '../chain/finite-group.ts';
import { Mismatch } from '../stabilizers/alignment.ts';
import { fullPreimage } from '../stabilizers/subgroups.ts';
import { context, generate, plainMatrices } from '../testing/brute-force.ts';
import { conjugatorsOfImages } from './conjugator.ts';

function areConjugate(a, b, own = context()) {
  try {
    return Boolean(conjugatorsOfImages(a, b, own));
  } catch (error) {
    if (error instanceof Mismatch) return false;
    throw error;
  }
}

const conjugated = ({ space, scheme, generators }, by) =>
  FiniteGroup.fromElements(
    space,
    scheme,
    generators.map((g) => space.conjugate(g, by)),
    createContext(),
  );

test.each([
  [2, 5, SL],
  [2, 7, SL],
  [2, 8, SL],
  [2, 9, SL],
  [2, 12, SL],
  [2, 16, SL],
  [2, 15, SL],
  [3, 2, SL],
  [3, 3, SL],
  [2, 8, GL],
  [2, 6, GL],
])('groups of one order are conjugate when some listed matrix says so: n = %i, m = %i', (n, m, scheme) => {
  const plain = plainMatrices(n, m);
  const all = plain.all().filter((g) => scheme === GL || (plain.det(g) - 1n) % BigInt(m) === 0n);
  const inverses = all.map((g) => plain.flat(generalLinearModulo(n, BigInt(m)).invert(big(plain.rows(g)))));
  const random = new Random(m);
  const power = (g, e) => (e === 1 ? g : plain.times(g, power(g, e - 1)));
  const byOrder = new Map();
  const verdicts = new Set();
  for (let trial = 0; trial < 70; trial++) {
    const generators = Array.from({ length: 1 + random.below(2) }, () =>
      power(random.pick(all), random.pick([1, 2, 3, 4, 6, 12])),
    );
    const group = generate(n, m, generators.map(plain.rows), scheme);
    const earlier = byOrder.get(group.order);
    byOrder.set(group.order, { group, generators });
    if (!earlier || group.order > 400n) continue;
    const members = plain.span(earlier.generators);
    const expected = all.some((g, i) =>
      generators.every((x) => members.has(String(plain.times(plain.times(g, x), inverses[i])))),
    );
    expect(areConjugate(earlier.group, group)).toBe(expected);
    verdicts.add(expected);
  }
  expect(verdicts).toContain(true);
});

test.each([
  [2, 72],
  [3, 8],
  [3, 36],
  [3, 343],
  [4, 4],
  [4, 15],
  [3, 1009],
  [5, 6],
])('a random conjugate is recognized: n = %i, m = %i', (n, m) => {
  fc.assert(
    fc.property(generatorsModulo(n, m), fc.nat(), (generators, seed) => {
      const group = FiniteGroup.generate(n, BigInt(m), generators, createContext());
      const by = fullPreimage(group.space, SL, [], createContext()).randomElement(new Random(seed));
      expect(areConjugate(group, conjugated(group, by), createContext())).toBe(true);
    }),
    { numRuns: 8 },
  );
});

test.each([
  [2, 1009],
  [3, 101],
  [4, 13],
  [6, 3],
  [4, 2],
])('so is a conjugate of a cyclic group, which spans fields: n = %i, p = %i', (n, p) => {
  const whole = fullPreimage(generate(n, p, []).space, SL, [], createContext());
  const random = new Random(p);
  for (let trial = 0; trial < 6; trial++) {
    const x = powerBy(whole.space, whole.randomElement(random), random.pick([1n, 1n, BigInt(p + 1)]));
    const group = whole.subgroup([x], createContext());
    expect(areConjugate(group, conjugated(group, whole.randomElement(random)), createContext())).toBe(true);
  }
});
