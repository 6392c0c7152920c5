import type { Deadline } from '../computation/context.ts';
import { paced, roundDivide } from '../numbers/integers.ts';
import { addMultiple, dot, type IntMatrix, type IntVector, multiply, solve, transpose } from './integer-matrix.ts';

const MOST_ROUNDS = 1000;

/** Shortens each of some independent vectors by the others. In rank 2 this is Gauss's reduction, which is optimal. */
export function reducePairwise(vectors: IntMatrix, deadline?: Deadline): IntMatrix {
  const basis = [...vectors];
  for (let round = 0, shortened = true; shortened && round < MOST_ROUNDS; round++) {
    shortened = false;
    for (let j = 0; j < basis.length; j++) {
      const norm = paced(dot(basis[j], basis[j]), deadline);
      for (let i = 0; i < basis.length; i++) {
        const overlap = i === j ? 0n : dot(basis[i], basis[j]);
        if (2n * overlap <= norm && -2n * overlap <= norm) continue;
        basis[i] = addMultiple(basis[i], -roundDivide(overlap, norm), basis[j]);
        shortened = true;
      }
    }
  }
  return basis;
}

/** Babai's rounding: takes numerators/denominator to a nearby point of the lattice with the given independent rows. */
export function nearestPointIn(
  basis: IntMatrix,
  deadline?: Deadline,
): (numerators: IntVector, denominator: bigint) => IntVector {
  const gram = multiply(basis, transpose(basis), deadline);
  const dual = solve(gram, basis, deadline);
  const zero = basis[0].map(() => 0n);
  return (numerators, denominator) => {
    const scale = dual.denominator * denominator;
    let point = zero;
    for (let i = 0; i < basis.length; i++)
      point = addMultiple(point, roundDivide(dot(dual.numerators[i], numerators), scale), basis[i]);
    return point;
  };
}
