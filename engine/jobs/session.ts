import type { Deadline } from '../computation/context.ts';
import { createContext } from '../computation/context.ts';
import { certaintyOf, establish } from '../computation/fact.ts';
import { InvalidInput, Undecided } from '../computation/failures.ts';
import { Recent } from '../computation/lazy.ts';
import { paced } from '../numbers/integers.ts';
import { Rational } from '../numbers/rational.ts';
import type { Invalid, NotDecided } from './format/outcome.ts';
import type { PageJob, PageOp, PageOutcome, Session } from './format/page.ts';
import { readJob, type Table } from './read-job.ts';
import type { KeptGroup } from './reading/open-group.ts';

const GROUPS_KEPT = 4;

function toWire(value: unknown, deadline: Deadline): unknown {
  if (typeof value === 'bigint') return paced(value, deadline).toString();
  if (typeof value !== 'object' || value === null) return value;
  if (!Array.isArray(value))
    return value instanceof Rational ? value.toString(deadline) : addFields({}, value, deadline);
  const items: unknown[] = [];
  for (let i = 0; i < value.length; i++) items.push(toWire(value[i], deadline));
  return items;
}

function addFields(plain: Record<string, unknown>, value: object, deadline: Deadline): object {
  for (const key in value) {
    const field = (value as Record<string, unknown>)[key];
    if (field !== undefined) plain[key] = toWire(field, deadline);
  }
  return plain;
}

export function failureOf(error: unknown): Invalid | NotDecided {
  if (error instanceof InvalidInput) {
    return { status: 'invalid', message: error.message, ...(error.place && { place: error.place }) };
  }
  if (error instanceof Undecided) return { status: 'undecided', message: error.message };
  const cause = error instanceof Error ? error.message : String(error);
  const message =
    error instanceof RangeError
      ? `The computation outgrew its memory (${cause}). Try a smaller case.`
      : `A fault in Congruence Lab stopped this job, so it gives no answer: ${cause}. Another seed may get past it.`;
  return { status: 'undecided', message };
}

export function sessionOf(table: Table): Session {
  const groups = new Recent<KeptGroup>(GROUPS_KEPT);
  return {
    run<K extends PageOp>(job: PageJob<K>, onStage?: (name: string) => void): PageOutcome<K> {
      try {
        const { options, run } = readJob(job, table);
        const context = Object.assign(createContext(options, onStage), { groups });
        const answer = establish(context, run);
        const head = { status: 'ok', certainty: certaintyOf(answer), evidence: [...answer.evidence].sort() };
        return addFields(head, answer.value, context) as PageOutcome<K>;
      } catch (error) {
        return failureOf(error);
      }
    },
  };
}
