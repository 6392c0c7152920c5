import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { GL } from '../../ambient/general-linear-modulo.ts';
import { createContext } from '../../computation/context.ts';
import { buildMatrix, identity } from '../../linear/integer-matrix.ts';
import { big, conjugateAll, elementary } from '../../testing/groups.ts';
import { FiniteGroup } from '../chain/finite-group.ts';
import { context, generate, plainMatrices } from '../testing/brute-force.ts';
import { centralizerOfImage } from './centralizer.ts';
import { intersectionOfImages } from './intersection.ts';
import { normalizerOfImage } from './normalizer.ts';

describe.each([
  [2, 8],
  [2, 9],
  [2, 10],
  [3, 2],
  [3, 3],
])('in GL(%i, Z/%i), against a list of all its elements', (n, m) => {
  const { times, rows, span, all, generators } = plainMatrices(n, m);
  const ambient = all();
  const group = (matrices) => generate(n, m, matrices.map(rows), GL);
  const expectSame = (found, listed) => {
    expect(found.order).toBe(BigInt(listed.length));
    expect(listed.slice(-50).every((g) => found.contains(big(rows(g))))).toBe(true);
  };

  it('finds the normalizer, the centralizer and the intersection', () => {
    const holds = (first, second) => {
      const [members, others] = [span(first), span(second)];
      expectSame(
        normalizerOfImage(group(first), context()),
        ambient.filter((g) => first.every((h) => members.has(String(times(times(g, h), inverses.get(g)))))),
      );
      expectSame(
        centralizerOfImage(group(first), context()),
        ambient.filter((g) => first.every((h) => String(times(g, h)) === String(times(h, g)))),
      );
      expectSame(
        intersectionOfImages(group(first), group(second), context()),
        [...members.values()].filter((g) => others.has(String(g))),
      );
    };
    const inverses = new Map(ambient.map((g) => [g, [...span([g]).values()].at(-1)]));
    fc.assert(fc.property(generators, generators, holds), { numRuns: 8 });
  });
});

describe('against the permutation groups of GAP', () => {
  const lines = readFileSync(new URL('../testing/from-gap.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n');

  it.each(lines.map((line) => JSON.parse(line)))('$name', ({ modulus, generators, other, index }) => {
    const [group, second] = [generators, other].map((list) => list && generate(list[0].length, modulus, list));
    const found = second ? intersectionOfImages(group, second, context()) : normalizerOfImage(group, context());
    expect(found.index).toBe(BigInt(index));
  });
});

describe('normalizers modulo a large prime', () => {
  const p = 211n;
  const disguise = big([
    [2, 3, 5],
    [1, 2, 3],
    [4, 1, 6],
  ]);
  const orderOfNormalizer = (modulus, generators) => {
    const sampling = createContext();
    return normalizerOfImage(
      FiniteGroup.generate(3, modulus, conjugateAll(generators.map(big), disguise), sampling, GL),
      sampling,
    ).order;
  };
  // biome-ignore format: one matrix a line.
  const [cycle, signs, shear, lower] = [
    [[0, 1, 0], [0, 0, 1], [1, 0, 0]],
    [[-1, 0, 0], [0, -1, 0], [0, 0, 1]],
    [[1, 2, 1], [0, 1, 1], [0, 0, 1]],
    [[1, 0, 0], [1, 1, 0], [1, 2, 1]],
  ];

  it('gives S₄ and the scalars for the rotations of a tetrahedron', () => {
    expect(orderOfNormalizer(p, [cycle, signs])).toBe(24n * (p - 1n));
  });

  it('gives the monomial matrices for a diagonal four-group', () => {
    const conjugate = conjugateAll([big(signs)], big(cycle));
    expect(orderOfNormalizer(p, [signs, ...conjugate])).toBe(6n * (p - 1n) ** 3n);
  });

  it('gives PGL(2,p) and the scalars for PSL(2,p) on quadratic forms', () => {
    expect(orderOfNormalizer(p, [shear, lower])).toBe(GL.orderModuloPrime(2, p));
  });

  it('gives the centralizer and the rescalings for a regular unipotent matrix', () => {
    expect(orderOfNormalizer(p, [shear])).toBe(p * p * (p - 1n) ** 2n);
  });

  it('gives a Borel subgroup for a transvection, whose image and kernel make a flag', () => {
    const q = 1_000_000_007n;
    expect(orderOfNormalizer(q, elementary(3, 1).slice(0, 1))).toBe((q * (q - 1n)) ** 3n);
  });

  it('gives only scalars modulo p for a layer with no symmetry', () => {
    const layer = [
      [3, 1, 4, 1, 5, 9, 2, 6, 5],
      [2, 7, 1, 8, 2, 8, 1, 8, 2],
      [1, 6, 1, 8, 0, 3, 3, 9, 8],
      [1, 4, 1, 4, 2, 1, 3, 5, 6],
    ];
    const { one, rows } = plainMatrices(3, 1);
    const generators = layer.map((x) => rows(x.map((entry, i) => one[i] + entry * Number(p))));
    expect(orderOfNormalizer(p * p, generators)).toBe((p - 1n) * p ** 9n);
  });

  it('gives the preimage of the monomial matrices for E(3,p)', () => {
    expect(orderOfNormalizer(p * p, elementary(3, p))).toBe(6n * (p - 1n) ** 3n * p ** 9n);
  });
});

describe('normalizers of large perfect groups', () => {
  const orderOfNormalizer = (p, generators) => {
    const sampling = createContext();
    return normalizerOfImage(FiniteGroup.generate(generators[0].length, p, generators, sampling, GL), sampling).order;
  };

  it('gives all monomial matrices for the even ones of determinant 1', () => {
    const permutation = (images) => buildMatrix(5, (i, j) => BigInt(images[j] === i));
    const diagonal = buildMatrix(5, (i, j) => (i === j ? [2n, 6n, 1n, 1n, 1n][i] : 0n));
    expect(orderOfNormalizer(11n, [diagonal, permutation([1, 2, 3, 4, 0]), permutation([1, 2, 0, 3, 4])])).toBe(
      120n * 10n ** 5n,
    );
  });

  it('gives GL(2,p) ⊗ GL(3,p) for SL(2,p) ⊗ SL(3,p)', () => {
    const tensor = (a, b) => buildMatrix(6, (i, j) => a[Math.floor(i / 3)][Math.floor(j / 3)] * b[i % 3][j % 3]);
    const generators = [
      ...elementary(2, 1).map((a) => tensor(a, identity(3))),
      ...elementary(3, 1).map((b) => tensor(identity(2), b)),
    ];
    expect(orderOfNormalizer(5n, generators)).toBe((GL.orderModuloPrime(2, 5n) * GL.orderModuloPrime(3, 5n)) / 4n);
  });
});
