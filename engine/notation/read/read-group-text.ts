import { InvalidInput } from '../../computation/failures.ts';
import { rationalDeterminant } from '../../linear/rational-matrix.ts';
import { Rational } from '../../numbers/rational.ts';
import type { WrittenGroup } from '../../subgroups/descriptions/expression.ts';
import { isEntry } from './conditions.ts';
import { generated, isPrincipal, qualified } from './formed.ts';
import type { Declared } from './group-statements.ts';
import type { Formed, Found, Stated } from './meanings.ts';
import { isLinearGroup } from './qualifiers.ts';
import type { Reading } from './reading.ts';
import { chooseGenerators, isBlank, leftOut, readText, withMinusRetry } from './reading.ts';
import { rolesOf } from './roles.ts';
import type { Surroundings } from './scope.ts';
import { formsGroup, isRing } from './shapes.ts';
import type { Note, Source } from './source.ts';
import type { Node, Range } from './syntax.ts';
import { has, isFolded, isSign, rangeOf } from './syntax.ts';
import { isSymbol } from './vocabulary.ts';

export interface GroupRead {
  readonly written: WrittenGroup;
  readonly notes: Note[];
}

/** How far from a clause its comma is looked for. */
const NEAR = 40;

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
  // A size that is only mentioned, as in a title, yields to the matrices.
  const n = matrices.length > 0 ? matrices.find((found) => found.stated?.n)?.stated?.n : stated?.n;
  const whole = ranges.length > 0 ? rangeOf(ranges) : { start: 0, end: source.text.length };
  return generated(matrices, groups, stated && { ...stated, n }, whole, source);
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

/** Refuses what was passed over, but stands where only a generator, a group or a condition can. */
function checkPassed({ groups, source, statements, scope, mentions }: Reading): void {
  const declared = groups?.declared ?? [];
  const conditions = declared
    .filter(({ clause }) => clause.body.some((node) => isFolded(node, 'conditions')))
    .map(({ clause }) => rangeOf(clause.body));
  const understood = [...statements.found.map(({ range }) => range), ...declared.map(({ group }) => group.range)];
  const edges = (ranges: readonly Range[]): Set<number> => new Set(ranges.flatMap(({ start, end }) => [start, end]));
  const [ofConditions, ofAll] = [edges(conditions), edges(understood)];
  for (const { name, body, inList } of groups?.passed ?? []) {
    source.deadline.checkpoint();
    const range = rangeOf(body);
    const before = /\s*(?:,|\band)\s*$/.exec(source.text.slice(Math.max(0, range.start - NEAR), range.start));
    const after = /^\s*(?:,|and\b)\s*/.exec(source.text.slice(range.end, range.end + NEAR));
    const isBeside = (ends: Set<number>): boolean =>
      inList &&
      Boolean((before && ends.has(range.start - before[0].length)) || (after && ends.has(range.end + after[0].length)));
    const bare = body.filter((node) => !isFolded(node, 'modulus', 'ambient'));
    if (conditions.length > 0 && name !== undefined && isEntry(name)) {
      throw source.fault(`The condition on ${name} ${source.where(range)} needs a modulus, such as “mod 4”.`, range);
    }
    const isOnEntries =
      name === undefined &&
      bare.some((node) => node.kind === 'name' && isEntry(node.text)) &&
      (bare[0].kind !== 'name' || isEntry(bare[0].text));
    if (
      conditions.length > 0 &&
      bare.length > 0 &&
      (isOnEntries || isBeside(ofConditions) || body.some((node) => isFolded(node, 'modulus')))
    ) {
      throw source.fault(`${source.cite(range)} is no linear congruence in the entries, such as “c = 0 mod 4”.`, range);
    }
    const isWord = (node: Node): boolean =>
      node.kind === 'name' && (!isSymbol(node.text) || /^\p{L}\p{Ll}$/u.test(node.text));
    if (bare.some(isWord)) continue;
    const angle = bare.find(
      (node, i) => (i === 0 && isSign(node, '<')) || (i > 0 && i === bare.length - 1 && isSign(node, '>')),
    );
    if (angle)
      throw source.fault(
        `The bracket ${source.cite(angle)} is never ${angle.text === '<' ? 'closed' : 'opened'}.`,
        angle,
      );
    const isUnknown = (node: Node): boolean =>
      node.kind === 'group'
        ? node.head !== undefined && !isLinearGroup(node) && !isRing(node)
        : node.kind === 'name' &&
          scope.lettersOf(node.text).length === 0 &&
          !scope.listOf(node.text) &&
          !mentions.isDefined(node.text);
    const isGarbled = has(bare, 'other') && rolesOf(bare, scope).includes('matrix');
    if (name === undefined && isBeside(ofAll) && (bare.some(isUnknown) || isGarbled))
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

/** The groups of the list that `last` ends. A definition starts a new list, and so does a line with no comma before it. */
function listEndingAt(last: Declared, declared: readonly Declared[], source: Source): Formed[] {
  const list = [last];
  for (
    let i = declared.indexOf(last) - 1;
    i >= 0 && list[0].clause.name === undefined && declared[i].clause.inList;
    i--
  ) {
    const between = source.slice({ start: declared[i].group.range.end, end: list[0].group.range.start });
    if (!between.includes(',') && /[\r\n]/.test(between)) break;
    list.unshift(declared[i]);
  }
  return list.map(({ group }) => group);
}

/** The last group of a text, or else the group that its matrices generate. */
export function groupMeant(reading: Reading): Formed {
  const { source, statements, mentions } = reading;
  mentions.attach({ start: 0, end: source.text.length }, undefined, [], []);
  checkPassed(reading);
  const declared = reading.groups?.declared ?? [];
  const isProper = ({ group, clause }: Declared): boolean =>
    group.expression.kind !== 'whole' || clause.body.length > 1 || clause.inList;
  const last =
    declared.findLast(isProper) ??
    (statements.found.length === 0 && !statements.lastList ? declared.at(-1) : undefined);
  if (!last) {
    const matrices = chooseGenerators(reading);
    if (matrices.length === 0 && !statements.lastList) throw statements.firstComplaint ?? noGroup(reading);
    for (const holder of reading.groups?.holders ?? [])
      source.remark(holder, 'was passed over: the matrices alone give the group.');
    return looseGroup(reading, matrices, []);
  }
  const { group, clause } = last;
  const { listed, named } = statements;
  const isSpare = (found: Found): boolean =>
    listed.has(found) || !(reading.groups?.isUsed(found) || (found.name && mentions.isUsed(found.name)));
  const unused = statements.found.filter((found) => !found.isTested && isSpare(found));
  // ⟨…⟩ lists its generators itself. Any other group with no name of its own is one more generator.
  const isBare = clause.name === undefined && !clause.body.some(formsGroup);
  const isJoined = (found: Found): boolean =>
    clause.inList ? isBare || listed.has(found) : isBare && (!named.has(found) || isPrincipal(group.expression));
  const matrices = unused.filter(isJoined);
  const groups = clause.inList ? listEndingAt(last, declared, source) : [group];
  if (groups.length + matrices.length > 1) {
    if (!clause.inList)
      source.remark(group.range, 'was joined with the matrices. For the group alone, give it a name.');
    return looseGroup(reading, matrices, groups);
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
