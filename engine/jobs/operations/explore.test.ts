import { expect, it } from 'vitest';
import { createSession } from '../run-job.ts';

const { run } = createSession();
const nameOf = (text) => run({ op: 'name', group: { text } }).name;
const diagram = (text, more = {}) => run({ op: 'overgroupDiagram', group: { text }, ...more });

it.each([
  ['[*,*; 0,*] mod 4', 'Γ_0(4)'],
  ['<-I, Gamma1(5)> in SL(2,Z)', '±Γ_1(5)'],
  ['Gamma0(3) ∩ Gamma^0(2) in SL(3,Z)', 'Γ_0(3) ∩ Γ^0(2)'],
  ['<[0,-1; 1,0], [1,2; 0,1]>', 'Γ_θ'],
  ['Gamma(1) in SL(3,Z)', 'SL(3,ℤ)'],
])('labels %s in words', (text, words) => expect(nameOf(text).words).toBe(words));

it('labels a pattern modulo its level, and gives other congruences no label', () => {
  expect(nameOf('n = 3; g21 = 0 mod 2, g31 = 0 mod 4, g32 = 0 mod 2').pattern).toEqual({
    cells: ['∗ ∗ ∗', '2∗ ∗ ∗', '0 2∗ ∗'].map((row) => row.split(' ')),
    modulus: '4',
  });
  const { words, pattern, text } = nameOf('a = d mod 3, b + c = 0 mod 3');
  expect([words, pattern]).toEqual([undefined, undefined]);
  expect(text).toContain('mod 3');
});

// For a normal H the classes are those of the ambient group, which another method tells apart.
it.each([
  ['Gamma(4) in SL(2,Z)', 52, 19],
  ['Gamma(3) in SL(2,Z)', 15, 7],
  ['Gamma(2) in GL(2,Z)', 16, 10],
])('sorts the groups above %s into their classes', (text, count, classes) => {
  const { nodes, ...figures } = diagram(text, { byClasses: true });
  expect([figures.count, nodes.length]).toEqual([count, classes]);
  expect(nodes.reduce((sum, { size }) => sum + size, 0)).toBe(count);
  for (const [i, { group, index, size }] of nodes.entries()) {
    expect(run({ op: 'normalizer', group }).index).toBe(String(size));
    for (const other of nodes.slice(0, i).filter((node) => node.index === index))
      expect(run({ op: 'isConjugate', group, other: other.group }).isConjugate).toBe(false);
  }
});

it('gives names that read back as their groups, and edges that are inclusions', () => {
  const { nodes, edges, classCount } = diagram('[*,*,*; 0,*,*; 0,0,*] mod 4');
  expect([nodes.length, classCount]).toEqual([13, 11]);
  for (const { group, name } of nodes)
    expect(run({ op: 'compare', group, other: { text: name.text } }).relation).toBe('equal');
  for (const { upper, lower, index } of edges) {
    expect(run({ op: 'compare', group: nodes[upper].group, other: nodes[lower].group }).relation).toBe('supergroup');
    expect(nodes[lower].index / nodes[upper].index).toBe(Number(index));
  }
});

it('says how many groups are too many to draw', () => {
  expect(diagram('Gamma0(5 * 7 * 11 * 13 * 17 * 19 * 23) in SL(3,Z)')).toEqual({
    status: 'undecided',
    message: expect.stringContaining('There are 128 overgroups'),
  });
});
