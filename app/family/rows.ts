import type { GroupInput, Job, Ok, Op, Outcome } from '../../engine/format.ts';

/** One member of a family, as far as it has got. */
export interface Row {
  readonly value: string;
  readonly group?: GroupInput;
  readonly names?: readonly string[];
  /** What the reader said about anything ambiguous. */
  readonly notes?: readonly string[];
  readonly answer?: Ok<'analyze'>;
  /** Why there is no answer. */
  readonly failure?: { readonly status: 'invalid' | 'undecided'; readonly message: string };
  readonly isDone: boolean;
}

export interface Family {
  readonly text: string;
  readonly modulus: string;
  readonly parameter: string;
  readonly seed: number;
}

export type Send = <K extends Op>(job: { readonly op: K } & Job<K>) => Promise<Outcome<K>>;

/** The size of I and of transvections, unless the text says another. */
const USUAL_SIZE = 3;
const ROW_TIMEOUT_MS = 20_000;

/** The row for one value, each time more is known: first quickly, and then after a search for a proof. */
export async function* computeRow(family: Family, value: string, send: Send): AsyncGenerator<Row> {
  const { text, modulus, parameter, seed } = family;
  const fields = modulus.trim() === '' ? undefined : { modulus: { as: 'number', text: modulus } as const };
  const n = parameter === 'n' && Number.isSafeInteger(Number(value)) ? Number(value) : USUAL_SIZE;
  const parsed = await send({ op: 'parse', text, n, constants: { [parameter]: value }, fields });
  if (parsed.status !== 'ok') return yield { value, failure: parsed, isDone: true };
  const field = parsed.fields?.modulus;
  if (field?.status === 'invalid') {
    return yield { value, failure: { ...field, message: `In the modulus: ${field.message}` }, isDone: true };
  }

  const group = { n: parsed.matrices[0]?.length ?? n, generators: parsed.matrices, modulus: field?.number };
  const row = { value, group, names: parsed.names, notes: parsed.notes.map(({ message }) => message) };
  const job = { op: 'analyze', group, seed, timeoutMs: ROW_TIMEOUT_MS } as const;
  const quick = await send({ ...job, proofMs: 0 });
  if (quick.status !== 'ok') return yield { ...row, failure: quick, isDone: true };
  const isDone = quick.finiteIndex !== 'unknown' && quick.certainty === 'proved';
  yield { ...row, answer: quick, isDone };
  if (isDone) return;
  const thorough = await send({ ...job, verify: true });
  yield { ...row, answer: thorough.status === 'ok' ? thorough : quick, isDone: true };
}

/** The index and level to show, which are only the closure's where finite index is not proved. */
export function figuresOf(
  answer: Ok<'analyze'>,
): Pick<Ok<'analyze'>, 'index' | 'indexFactors' | 'level' | 'levelFactors'> {
  return answer.finiteIndex === 'unknown' ? (answer.closure ?? {}) : answer;
}

/** What the figures of a row mean. */
export function verdictOf({ finiteIndex, dense, isCongruence, certainty }: Ok<'analyze'>): string {
  const sureness = certainty === 'proved' ? '' : ' (probable)';
  if (finiteIndex === 'unknown') return `closure only${sureness}`;
  if (finiteIndex === 'infinite') return `${dense === false ? 'not Zariski dense' : 'infinite index'}${sureness}`;
  return isCongruence === false ? `not congruence${sureness}` : certainty;
}
