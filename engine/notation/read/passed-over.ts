import { isEntry } from './conditions.ts';
import { isLinearGroup } from './qualifiers.ts';
import type { Reading } from './reading.ts';
import { rolesOf } from './roles.ts';
import { isRing } from './shapes.ts';
import type { Node, Range } from './syntax.ts';
import { has, isFolded, isOperator, isSign, nameOf, rangeOf } from './syntax.ts';
import { isSymbol } from './vocabulary.ts';

/** How far from a clause its comma is looked for. */
const NEAR = 40;

/** Refuses what was passed over, but stands where only a generator, a group or a condition can. */
export function checkPassed({ groups, source, collection, scope, mentions }: Reading): void {
  const declared = groups?.declared ?? [];
  const conditions = declared
    .filter(({ clause }) => clause.body.some((node) => isFolded(node, 'conditions')))
    .map(({ clause }) => rangeOf(clause.body));
  const understood = [...collection.found.map(({ range }) => range), ...declared.map(({ group }) => group.range)];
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
    if (bare.some(isWord)) {
      // "Consider S and T^2", and "A^2 and B^2 generate".
      const verb = bare.findIndex((node) => /^generates?$/.test(nameOf(node)));
      const isMatrixAt = (at: number): boolean => at >= 0 && rolesOf([bare[at]], scope)[0] === 'matrix';
      const isPowerBefore = (at: number): boolean => isOperator(bare[at - 2], '^*') && isMatrixAt(at - 3);
      const isFollowed = inList && after !== null && ofAll.has(range.end + after[0].length);
      const last = bare[bare.length - 1];
      const endsInWord =
        isPowerBefore(bare.length) ||
        (/^[ST]+$/.test(last.text) && !scope.defined(last.text) && isMatrixAt(bare.length - 1));
      if (declared.length > 0 || !((isFollowed && endsInWord) || isPowerBefore(verb))) continue;
      throw source.fault(`${source.cite(range)} has a generator inside a sentence. List the generators in <…>.`, range);
    }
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
      throw collection.notGenerator(range);
  }
}
