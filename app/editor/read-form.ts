import type { FieldInput, Job, Ok, Outcome } from '../../engine/format.ts';
import { InvalidInput } from '../../engine/text.ts';
import { generalLinearTex, generatedTex, specialLinearTex, tex } from '../components/formulas.ts';
import type { Problem } from '../components/Mistake.tsx';
import type { LabDocument } from '../document/document.ts';
import { familyTex } from './families.ts';
import { generatorProblems, modulusProblem } from './mistakes.ts';
import { readPermutations } from './permutations.ts';
import type { FieldReading, Reading } from './reading.ts';

/** The result of reading a document: its mistakes, each where it belongs, or else a reading. */
export interface Form {
  parsed?: Ok<'read'>;
  problems: { generators: Problem[] } & Partial<Record<'modulus' | 'level' | 's' | 't', Problem>>;
  reading?: Reading;
}

const FIELD_TYPES = {
  modulus: 'number',
  level: 'number',
  matrix: 'matrix',
  u: 'vector',
  v: 'vector',
  other: 'matrices',
  otherModulus: 'number',
} as const;

type FieldName = keyof typeof FIELD_TYPES;

/** One job reads the generators and every other field, so that they always belong together. */
export function parseJob(document: LabDocument): Job<'read'> {
  const { entry, text, grids, n } = document;
  const fields: Record<string, FieldInput> = {};
  for (const [name, as] of Object.entries(FIELD_TYPES)) {
    const typed = document[name as FieldName];
    if (typed.trim() !== '') fields[name] = { as, text: typed };
  }
  if (entry !== 'text' && entry !== 'grids') return { op: 'read', ambient: 'SL(n,Z)', grids: [], n: 2, fields };
  const ambient = document.ambient === 'GL' ? 'GL(n,Z/m)' : 'SL(n,Z)';
  return { op: 'read', ambient, ...(entry === 'text' ? { text } : { grids }), n, fields };
}

function fieldOf(parsed: Ok<'read'>, name: FieldName): FieldReading {
  const field = parsed.fields?.[name];
  return field?.status === 'invalid' ? { problem: field } : { ...field, faults: parsed.faults[name] };
}

function completed(parsed: Ok<'read'>, group: Omit<Reading, 'fields' | 'names' | 'matrices'>): Form {
  const fields = {
    matrix: fieldOf(parsed, 'matrix'),
    u: fieldOf(parsed, 'u'),
    v: fieldOf(parsed, 'v'),
    other: fieldOf(parsed, 'other'),
    otherModulus: fieldOf(parsed, 'otherModulus'),
  };
  const { names, matrices } = parsed;
  return { parsed, problems: { generators: [] }, reading: { ...group, names, matrices, fields } };
}

const IN_MODULAR_GROUP = { kind: 'modular', n: 2, ambientTex: specialLinearTex(2) } as const;

function readFamily({ family: name }: LabDocument, parsed: Ok<'read'>): Form {
  const field = fieldOf(parsed, 'level');
  const problem = modulusProblem(field, 'level', true);
  if (problem || field.number === undefined) return { parsed, problems: { generators: [], level: problem } };
  const level = field.number;
  return completed(parsed, { ...IN_MODULAR_GROUP, group: { family: { name, level } }, tex: familyTex(name, level) });
}

function readAction({ s, t }: LabDocument, parsed: Ok<'read'>): Form {
  try {
    const group = { permutations: readPermutations(s, t) };
    return completed(parsed, { ...IN_MODULAR_GROUP, group, tex: tex`\mathrm{Stab}(1)` });
  } catch (error) {
    if (!(error instanceof InvalidInput)) throw error;
    return { parsed, problems: { generators: [], [error.place?.field ?? 's']: { message: error.message } } };
  }
}

function readGenerators(document: LabDocument, parsed: Ok<'read'>): Form {
  const overResidues = document.ambient === 'GL';
  const field = fieldOf(parsed, 'modulus');
  const badModulus = modulusProblem(field, 'modulus', overResidues);
  const problems = { generators: generatorProblems(parsed, overResidues), modulus: badModulus };
  if (problems.generators.length > 0 || problems.modulus) return { parsed, problems };

  const { matrices: generators, names } = parsed;
  const modulus = field.number;
  const n = generators[0]?.length ?? document.n;
  if (overResidues && modulus !== undefined) {
    const group = { n, generators, modulus, ambient: 'GL(n,Z/m)' } as const;
    const ambientTex = generalLinearTex(n, modulus);
    return completed(parsed, { kind: 'finite', group, n, modulus, tex: generatedTex(names), ambientTex });
  }
  return completed(parsed, {
    kind: n === 2 ? 'modular' : modulus === undefined ? 'generated' : 'congruence',
    group: modulus === undefined ? { n, generators } : { n, generators, modulus },
    n,
    modulus,
    tex: generatedTex(names, modulus),
    ambientTex: specialLinearTex(n),
  });
}

/** `outcome` is that of `parseJob(document)`. */
export function readForm(document: LabDocument, outcome: Outcome<'read'>): Form {
  if (outcome.status !== 'ok') return { problems: { generators: [outcome] } };
  if (document.entry === 'family') return readFamily(document, outcome);
  return document.entry === 'permutations' ? readAction(document, outcome) : readGenerators(document, outcome);
}
