import type { Ok } from '../../engine/format.ts';
import { LIMITS } from '../../engine/format.ts';
import type { Problem } from '../components/Mistake.tsx';
import type { FieldReading } from './reading.ts';

/** Mistakes that show in what was read, found without another job so that each can be marked in its place. */

const LONGEST_QUOTED = 20;

function notOne(name: string, determinant: string): string {
  const stated = determinant.length > LONGEST_QUOTED ? 'is not 1' : `is ${determinant.replace('-', '−')}, not 1`;
  const mending = determinant === '-1' ? 'A determinant −1 needs the ambient group GL(n,Z).' : 'Check its entries.';
  return `The determinant of ${name} ${stated}. ${mending}`;
}

export function generatorProblems(parsed: Ok<'read'>, overResidues: boolean): Problem[] {
  const { matrices, names, determinants, places, faults } = parsed;
  const n = matrices[0]?.length;
  return matrices.flatMap(({ length }, i) => {
    const place = { ...places[i], matrix: i + 1 };
    if (length !== n) {
      const sizes = `${names[i]} is ${length}×${length}, but ${names[0]} is ${n}×${n}`;
      return [{ message: `The matrix ${sizes}. All generators must have the same size.`, place }];
    }
    if (n < 2) return [{ message: `The matrix ${names[i]} is 1×1. The size must be at least 2.`, place }];
    const fault = faults.generators[i];
    if (!fault) return [];
    return [{ message: overResidues ? `The matrix ${names[i]} ${fault}` : notOne(names[i], determinants[i]), place }];
  });
}

export function modulusProblem(field: FieldReading, noun: string, isRequired: boolean): Problem | undefined {
  const { number, problem } = field;
  if (number === undefined) return problem ?? (isRequired ? { message: `Give a ${noun}, such as 12.` } : undefined);
  if (!/^[1-9]\d*$/.test(number)) return { message: `The ${noun} must be a positive whole number, such as 12.` };
  const isTooLarge = BigInt(number) >> BigInt(LIMITS.modulusBits) > 0n;
  return isTooLarge ? { message: `The ${noun} must be below the limit of 2^${LIMITS.modulusBits}.` } : undefined;
}
