import type { GroupInput } from '../../engine/format.ts';
import { generatedTex } from '../components/formulas.ts';
import type { Problem } from '../components/Mistake.tsx';
import type { LabDocument } from '../document/document.ts';
import { familyTex } from '../editor/families.ts';
import { modulusProblem } from '../editor/mistakes.ts';
import type { Reading } from '../editor/reading.ts';

export interface SecondReading {
  /** Missing while nothing is typed, or something has a mistake. */
  group?: GroupInput;
  tex?: string;
  problems: { generators?: Problem; modulus?: Problem };
}

function generatorProblem({ n, kind, fields: { other } }: Reading): Problem | undefined {
  const { matrices = [], faults = [], problem } = other;
  for (const [i, { length }] of matrices.entries()) {
    if (length !== n)
      return { message: `Generator ${i + 1} is ${length}×${length}, but the matrices of H are ${n}×${n}.` };
    if (faults[i])
      return { message: `Generator ${i + 1} ${kind === 'finite' ? faults[i] : 'must have determinant 1.'}` };
  }
  return problem;
}

/** The second group K of a document. In GL(n,Z/m) it shares the modulus of H. */
export function readSecondGroup(reading: Reading, family: LabDocument['otherFamily']): SecondReading {
  const { n, kind, fields } = reading;
  if (kind === 'modular' && family) {
    const level = fields.otherModulus.number;
    const problem = modulusProblem(fields.otherModulus, 'level', false);
    if (problem || level === undefined) return { problems: { modulus: problem } };
    return { group: { family: { name: family, level } }, tex: familyTex(family, level), problems: {} };
  }
  const typed = kind === 'finite' ? {} : fields.otherModulus;
  const problems = { generators: generatorProblem(reading), modulus: modulusProblem(typed, 'modulus', false) };
  const { matrices: generators = [] } = fields.other;
  const modulus = typed.number;
  if (problems.generators || problems.modulus || (generators.length === 0 && modulus === undefined))
    return { problems };
  const names = generators.map((_, i) => `k${i + 1}`);
  const group = kind === 'finite' ? { ...reading.group, generators } : { n, generators, modulus };
  return { group, tex: generatedTex(names, modulus), problems };
}
