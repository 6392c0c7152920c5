import { ambientOrder, type GroupScheme } from '../../ambient/group-scheme.ts';
import type { Deadline } from '../../computation/context.ts';
import type { Flat } from '../../linear/ring.ts';
import { product } from '../../numbers/integers.ts';
import { type Element, modPrime } from '../residues/residue-space.ts';
import type { Chain } from './chain.ts';
import type { Layers } from './layers.ts';

/** Does a matrix keep the span of the first k basis vectors? */
function keepsSpan(matrix: Flat, n: number, k: number): boolean {
  for (let i = k; i < n; i++) for (let j = 0; j < k; j++) if (matrix[i * n + j]) return false;
  return true;
}

/** The number of flags in F_pⁿ with the dimensions of the one that the generators keep, in the basis of the layers. */
function countFlags({ component, basis }: Layers, generators: readonly Element[], deadline: Deadline): bigint {
  const { matrices, prime, position } = component;
  const { n } = matrices;
  const matrixOf = (x: Element): Flat => {
    deadline.checkpoint();
    return modPrime(component, basis.enter(x.parts[position]));
  };
  const seen: Flat[] = [];
  const isKept = (k: number): boolean => {
    for (let i = 0; i < generators.length; i++) {
      seen[i] ??= matrixOf(generators[i]);
      if (!keepsSpan(seen[i], n, k)) return false;
    }
    return true;
  };
  // Each partial product is a Gaussian multinomial coefficient, so the divisions are exact.
  let count = 1n;
  for (let i = 1, power = prime, inBlock = prime; i <= n; i++, power *= prime) {
    count = (count * (power - 1n)) / (inBlock - 1n);
    inBlock = i < n && isKept(i) ? prime : inBlock * prime;
  }
  return count;
}

/**
 * A multiple of the group's order: that of the stabilizer of the flags that its generators keep modulo the primes. SL and
 * GL are transitive on flags of one type. Null in Sp, and where the layers are too small for the bound to be reached.
 */
export function flagBound(
  { space, layers }: Chain,
  scheme: GroupScheme,
  generators: readonly Element[],
  deadline: Deadline,
): bigint | null {
  const { n, components } = space;
  if (scheme.form || layers.some((local) => local.dimensionAt(0) < (n * (n - 1)) / 2)) return null;
  return ambientOrder(scheme, n, components) / product(layers.map((local) => countFlags(local, generators, deadline)));
}
