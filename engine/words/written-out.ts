import type { GroupLaw } from './group-law.ts';
import type { ProgramLine } from './program.ts';
import { appendFactors, evaluateProgram } from './program.ts';

/** A program's value in the free group. Null if a product on the way passes `limit` factors. */
export function writtenOut(lines: ProgramLine[], generatorCount: number, limit: number): ProgramLine | null {
  const law: GroupLaw<ProgramLine | null> = {
    identity: [],
    multiply(a, b) {
      const line = a && b && appendFactors([...a], b);
      return line && line.length <= limit ? line : null;
    },
    invert: (a) => a?.toReversed().map(([reference, exponent]) => [reference, -exponent]) ?? null,
  };
  const generators = Array.from({ length: generatorCount }, (_, i): ProgramLine => [[i + 1, 1n]]);
  return lines.length === 0 ? [] : evaluateProgram(lines, generators, law);
}
