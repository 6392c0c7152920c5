import { InvalidInput } from '../../computation/failures.ts';
import { rationalDeterminant } from '../../linear/rational-matrix.ts';
import { Rational } from '../../numbers/rational.ts';
import type { WrittenGroup } from '../../subgroups/descriptions/expression.ts';
import { namesEntry } from './conditions.ts';
import { generated, qualified } from './formed.ts';
import type { Declared } from './group-statements.ts';
import type { Formed, Found, Stated } from './meanings.ts';
import type { Reading } from './reading.ts';
import { chooseGenerators, isBlank, leftOut, readText, withMinusRetry } from './reading.ts';
import type { Surroundings } from './scope.ts';
import { formsGroup } from './shapes.ts';
import type { Note } from './source.ts';
import type { Node, Range } from './syntax.ts';
import { isFolded, rangeOf } from './syntax.ts';
import { isSymbol } from './vocabulary.ts';

export interface GroupRead {
  readonly written: WrittenGroup;
  readonly notes: Note[];
}

/** `N := 8` beside matrices, and never used, is their modulus if they need one. */
function unusedModulus({ scope, mentions, groups, source }: Reading, matrices: readonly Found[]): Stated | undefined {
  const clause = groups?.passed.findLast(
    ({ name = '' }) => /^[NmM]$/.test(name) && scope.defined(name) instanceof Rational,
  );
  if (!clause?.name || mentions.isUsed(clause.name)) return undefined;
  const range = rangeOf(clause.body);
  const isInvertible = ({ matrix }: Found): boolean =>
    /^-?1$/.test(rationalDeterminant(matrix, source.deadline).toString());
  if (!matrices.every(isInvertible)) {
    source.remark(range, 'was taken as the modulus, since a determinant is not ±1.');
    return { modulus: mentions.modulus(clause.body, range), range };
  }
  source.remark(range, `is not used. If it is a modulus, add “mod ${clause.name}”.`);
  return undefined;
}

/** The group that loose matrices generate, with the groups that stand in one list with them. */
function looseGroup(reading: Reading, matrices: readonly Found[], groups: readonly Formed[]): Formed {
  const { mentions, source } = reading;
  const all = [...mentions.free, ...matrices.map(({ stated }) => stated)];
  let stated = all.reduce((first, second) => mentions.merge(first, second), undefined);
  const hasModulus = (): boolean => (stated?.modulus ?? stated?.ambient?.modulus) !== undefined;
  if (!hasModulus())
    stated = mentions.merge(
      mentions.named.reduce<Stated | undefined>((first, second) => mentions.merge(first, second), undefined),
      stated,
    );
  if (!hasModulus() && groups.length === 0) stated = mentions.merge(stated, unusedModulus(reading, matrices));
  const ranges = [...matrices, ...groups].map(({ range }) => range).sort((a, b) => a.start - b.start);
  const conditions = groups.find(({ expression }) => expression.kind === 'conditions');
  if (conditions) {
    const advice = 'Write H ∩ (…) for the matrices of H that meet them, or <H, (…)> for the group that both generate.';
    throw source.fault(
      `The conditions ${source.cite(conditions.range)} stand beside other things. ${advice}`,
      conditions.range,
    );
  }
  // A size that is only mentioned yields to the matrices, as in a title.
  return generated(
    matrices,
    groups,
    stated && { ...stated, n: matrices.length > 0 ? undefined : stated.n },
    rangeOf(ranges),
    source,
  );
}

/** Applies a modulus or an ambient group that stands apart from the group, where that can mean only one thing. */
function withFreeMentions({ mentions, source }: Reading, group: Formed): Formed {
  return mentions.free.reduce((current, stated) => {
    const { expression } = current;
    const own = expression.kind === 'generated' ? expression.modulus : undefined;
    const isEarlier = stated.range.start < group.range.start;
    if (stated.modulus === undefined || own === null)
      return qualified(current, { ...stated, ambient: current.ambient ?? stated.ambient }, current.range, source);
    if (own === stated.modulus || (isEarlier && /^level/i.test(source.slice(stated.range)))) return current;
    throw source.fault(
      `${source.cite(stated.range)} gives a modulus apart from the group. Put “mod …” right after the group that it is for.`,
      stated.range,
    );
  }, group);
}

/** Refuses what was passed over, but stands where only a generator or a condition can. */
function checkPassed({ groups, source, statements, scope, mentions }: Reading): void {
  const hasConditions = groups?.declared.some(({ clause }) => clause.body.some((node) => isFolded(node, 'conditions')));
  for (const { name, body, inList } of groups?.passed ?? []) {
    const range = rangeOf(body);
    if (hasConditions && name !== undefined && namesEntry(name)) {
      throw source.fault(`The condition on ${name} ${source.where(range)} needs a modulus, such as “mod 4”.`, range);
    }
    const bare = body.filter((node) => !isFolded(node, 'modulus', 'ambient'));
    const isSymbolic = (node: Node): boolean =>
      node.kind === 'number' || node.kind === 'operator' || (node.kind === 'name' && isSymbol(node.text));
    const unknown = bare.find(
      ({ kind, text }) =>
        kind === 'name' &&
        !scope.listOf(text) &&
        scope.lettersOf(text).length === 0 &&
        !/^(?:[a-z]{2}|[A-Z][a-z])$/.test(text),
    );
    const isBeside = (other: Range): boolean =>
      /^\s*(?:,|and)\s*$/.test(source.text.slice(Math.min(other.end, range.end), Math.max(other.start, range.start)));
    if (name !== undefined || !inList || !unknown || !bare.every(isSymbolic) || mentions.isDefined(unknown.text))
      continue;
    if (
      statements.found.some((found) => isBeside(found.range)) ||
      groups?.declared.some(({ group }) => isBeside(group.range))
    )
      throw statements.notGenerator(range);
  }
}

function noGroup({ source, groups }: Reading): InvalidInput {
  const [holder] = groups?.holders ?? [];
  if (holder)
    return source.fault(`${source.cite(holder)} stands in a sentence. Put the group on a line of its own.`, holder);
  const [note] = source.notes;
  const example = 'Write matrices such as [[1,2],[0,1]], a name such as Gamma0(4), or conditions such as c = 0 mod 4.';
  return new InvalidInput(
    `No matrix or group was found. ${note ? `${note.message} ` : ''}${example}`,
    note?.place ?? { start: 0, end: source.text.length },
  );
}

/** The last group of a text, or else the group that its matrices generate. */
export function groupMeant(reading: Reading): Formed {
  const { source, statements, mentions } = reading;
  mentions.attach({ start: 0, end: source.text.length }, undefined, [], []);
  checkPassed(reading);
  const declared = reading.groups?.declared ?? [];
  const isProper = ({ group, clause }: Declared): boolean =>
    group.expression.kind !== 'whole' || clause.body.length > 1 || clause.inList;
  const last = declared.findLast(isProper) ?? (statements.found.length === 0 ? declared.at(-1) : undefined);
  const inGroups = new Set(declared.flatMap(({ group }) => group.generators ?? []));
  const isLoose = (found: Found): boolean =>
    !inGroups.has(found) &&
    !declared.some(({ group: { range } }) => range.start <= found.range.start && found.range.end <= range.end);
  if (!last) {
    const matrices = chooseGenerators(reading);
    if (matrices.length === 0) throw statements.firstComplaint ?? noGroup(reading);
    for (const holder of reading.groups?.holders ?? [])
      source.remark(holder, 'was passed over: the matrices alone give the group.');
    return looseGroup(reading, matrices, []);
  }
  const { group, clause } = last;
  const unused = statements.found.filter(
    (found) =>
      isLoose(found) &&
      !found.isTested &&
      !(found.name && mentions.isUsed(found.name) && !statements.listed.has(found)),
  );
  const isBare = clause.name === undefined && !clause.body.some(formsGroup);
  const listed = declared
    .filter((other) => other.clause.name === undefined && other.clause.inList && clause.inList)
    .map((other) => other.group);
  const joined = unused.filter(
    (found) =>
      (clause.inList && clause.name === undefined && !clause.body.some(formsGroup)) ||
      statements.listed.has(found) ||
      (isBare && found.name === undefined),
  );
  if ((clause.inList && (listed.length > 1 || joined.length > 0)) || (isBare && joined.length > 0)) {
    if (!clause.inList)
      source.remark(group.range, 'was joined with the matrices. For the group alone, give it a name.');
    return looseGroup(reading, joined, clause.name === undefined && clause.inList ? listed : [group]);
  }
  if (unused.length > 0) source.remark(group.range, `gives the group, so ${leftOut(unused.length)}`);
  if (declared.some((other) => other !== last && other.clause.name === undefined && isProper(other)) && isBare) {
    source.remark(group.range, 'is the last group, so it is the one meant. To join groups, write <H, K>.');
  }
  return withFreeMentions(reading, group);
}

export function writtenOf({ n, ambient, expression }: Formed, { scope }: Reading): WrittenGroup {
  return { n: n ?? scope.n ?? 2, ...(ambient && { ambient }), expression };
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
