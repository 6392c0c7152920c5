import type { WrittenGroup } from '../../subgroups/descriptions/expression.ts';
import { blaming } from './expression.ts';
import { generated } from './formed.ts';
import { groupMeant } from './group-meant.ts';
import type { Formed } from './meanings.ts';
import type { Reading } from './reading.ts';
import { isBlank, readText, withMinusRetry } from './reading.ts';
import type { Surroundings } from './scope.ts';
import { checkSize } from './scope.ts';
import type { Note } from './source.ts';

export interface GroupRead {
  readonly written: WrittenGroup;
  readonly notes: Note[];
}

export function writtenOf({ n, ambient, expression, range }: Formed, { scope, source }: Reading): WrittenGroup {
  const size = blaming(
    () => source.cite(range),
    range,
    () => checkSize(n ?? scope.n ?? 2),
  );
  return { n: size, ...(ambient && { ambient }), expression };
}

/** The group that a text describes, in the language of docs/groups.md. With `surroundings.n`, a blank text is trivial. */
export function parseGroup(text: string, surroundings: Surroundings): GroupRead {
  return withMinusRetry(text, (attempt) => {
    const reading = readText(attempt, surroundings, 'group');
    const { source } = reading;
    const isTrivial = isBlank(reading) && surroundings.n !== undefined;
    const group = isTrivial
      ? generated([], [], undefined, { start: 0, end: text.length }, source)
      : groupMeant(reading);
    return { written: writtenOf(group, reading), notes: source.notes };
  });
}
