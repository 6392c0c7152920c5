import { InvalidInput } from '../../engine/computation/failures.ts';
import type { Job, Op } from '../../engine/jobs/format/job.ts';
import type { Ok, Outcome } from '../../engine/jobs/format/outcome.ts';
import { decodeFile, MAX_FILE_BYTES } from '../../engine/notation/decode-file.ts';
import { analysisRows } from '../../engine/notation/write/facts.ts';
import { matricesToText } from '../../engine/notation/write/matrix.ts';
import { rowToText } from '../../engine/notation/write/report.ts';
import { EXIT_CODES } from './exit.ts';
import { bytesOf } from './input.ts';
import type { JobRunner } from './job-runner.ts';

export interface AnalyzeOptions {
  readonly modulus?: string;
  readonly json?: boolean;
}

/** An outcome and, if it is an answer, the group that it is about. */
interface Analysis {
  readonly outcome: Outcome<'analyze'>;
  readonly group?: { readonly parsed: Ok<'parse'>; readonly modulus?: string };
}

async function readText(file: string): Promise<string> {
  const pieces: Uint8Array[] = [];
  let length = 0;
  for await (const piece of bytesOf(file)) {
    pieces.push(piece);
    length += piece.length;
    if (length > MAX_FILE_BYTES) break;
  }
  const { text, note } = decodeFile(Buffer.concat(pieces));
  if (note) console.error(`Note: ${note}`);
  return text;
}

async function ask<K extends Op>(runner: JobRunner, job: { op: K } & Job<K>): Promise<Outcome<K>> {
  return JSON.parse(await runner.run(JSON.stringify(job)));
}

async function analyze(text: string, typedModulus: string | undefined, runner: JobRunner): Promise<Analysis> {
  const fields = typedModulus === undefined ? undefined : { modulus: { as: 'number', text: typedModulus } as const };
  const parsed = await ask(runner, { op: 'parse', text, fields });
  if (parsed.status !== 'ok') return { outcome: parsed };
  const field = parsed.fields?.modulus;
  if (field?.status === 'invalid') throw new InvalidInput(`The modulus cannot be read: ${field.message}`);
  for (const { message } of [...parsed.notes, ...(field?.notes ?? [])]) console.error(`Note: ${message}`);
  if (parsed.modulus && !field)
    console.error(`Note: To include Γ(${parsed.modulus}), add --modulus ${parsed.modulus}.`);
  const modulus = field?.number;
  const outcome = await ask(runner, { op: 'analyze', group: { generators: parsed.matrices, modulus } });
  return { outcome, group: { parsed, modulus } };
}

function describe(answer: Ok<'analyze'>, { parsed, modulus }: NonNullable<Analysis['group']>): string {
  const members = [...parsed.names, ...(modulus === undefined ? [] : [`Γ(${modulus})`])];
  return [
    matricesToText(parsed.names, parsed.matrices),
    `H = ⟨${members.join(', ')}⟩ in SL(${answer.n},Z)`,
    '',
    ...analysisRows(answer).map(rowToText),
    `certainty: ${answer.certainty}`,
  ].join('\n');
}

function refusal(error: unknown): Analysis {
  if (error instanceof InvalidInput) return { outcome: { status: 'invalid', message: error.message } };
  throw error;
}

/** `congruence-lab analyze`. Notes go to standard error. Returns the exit code. */
export async function analyzeFile(file: string, { modulus, json }: AnalyzeOptions, runner: JobRunner): Promise<number> {
  const { outcome, group } = await readText(file)
    .then((text) => analyze(text, modulus, runner))
    .catch(refusal);
  if (json) console.log(JSON.stringify(outcome));
  else if (outcome.status !== 'ok')
    console.error(`${outcome.status === 'undecided' ? 'Undecided: ' : ''}${outcome.message}`);
  else if (group) console.log(describe(outcome, group));
  return EXIT_CODES[outcome.status];
}
