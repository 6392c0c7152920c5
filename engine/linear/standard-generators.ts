import { buildMatrix, type IntMatrix, identity, transvection } from './integer-matrix.ts';

/** t₁₂ and a signed cycle, which generate SL(n,Z) for n ≥ 2 (paper, section 1.2). */
export function specialLinearGenerators(n: number): IntMatrix[] {
  const corner = n % 2 === 0 ? -1n : 1n;
  return [transvection(n, 0, 1, 1n), buildMatrix(n, (i, j) => (j !== (i + 1) % n ? 0n : j === 0 ? corner : 1n))];
}

/** The t_ij(m), which generate E(n,m). */
export function elementaryGenerators(n: number, m: bigint): IntMatrix[] {
  const generators: IntMatrix[] = [];
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) if (i !== j) generators.push(transvection(n, i, j, m));
  return generators;
}

/**
 * The paper's S_m, which spans Γ(m)/Γ(m²). For n ≥ 3 its transvections generate a group that holds Γ(m²), so these
 * n² − 1 matrices generate Γ(m), and for m > 1 no fewer do. For n = 2 they generate far less.
 */
export function principalSpanningSet(n: number, m: bigint): IntMatrix[] {
  const diagonal = Array.from({ length: n - 1 }, (_, i) => {
    const g = identity(n);
    [g[i][i], g[i][i + 1], g[i + 1][i], g[i + 1][i + 1]] = [1n + m, m, -m, 1n - m];
    return g;
  });
  return [...elementaryGenerators(n, m), ...diagonal];
}

/** The paper's GeneratorsPCS: a least generating set of Γ(n,m). Precondition: n ≥ 3, or m = 1. */
export const principalGenerators = (n: number, m: bigint): IntMatrix[] =>
  m === 1n ? specialLinearGenerators(n) : principalSpanningSet(n, m);

/** diag(unit, 1, …, 1). */
export const dilation = (n: number, unit: bigint): IntMatrix =>
  buildMatrix(n, (i, j) => (i !== j ? 0n : i === 0 ? unit : 1n));
