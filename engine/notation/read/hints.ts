// A modulus that a text only hints at: by a level in a sentence, in a comment, or by a number that nothing uses.

import { InvalidInput } from '../../computation/failures.ts';
import { rationalDeterminant } from '../../linear/rational-matrix.ts';
import { Rational } from '../../numbers/rational.ts';
import { qualified } from './formed.ts';
import type { Formed } from './meanings.ts';
import { endOfNumber } from './qualifiers.ts';
import type { Reading } from './reading.ts';
import { Source } from './source.ts';
import type { Node, Range } from './syntax.ts';
import { isOperator, rangeOf } from './syntax.ts';
import { tokenize } from './tokens.ts';

interface Hint {
  readonly range: Range;
  /** Missing if it has no value. */
  readonly modulus?: bigint;
  /** Does a sentence say that this is the group's level? */
  readonly isClaim: boolean;
}

const HINT =
  /(?:\b(?<word>[lL]evel|characteristic|in [ZF]_|field (?:with|of order)|p?[mM]od(?:ulo|ulus)?)(?![a-z])(?: is| ?:?=|:)?[ ~${]*(?:\p{L} ?= ?)?|(?:\bZZ?\}?|ℤ) ?\/ ?|\b(?:Integers|Zmod|GF)\(|(?<=[\])\p{L}] ?)% ?(?=\d+ *$))(?<value>\d[\d^*{}]{0,80}(?: ?[*·] ?[\d^]{1,80}){0,20}|[NMmnpq]\b)/gmu;

/** A subgroup of SL(2,Z) may have a level in Wohlfahrt's sense and hold no Γ(N), and a question claims nothing. */
const DOUBT = /non-?congruence|not (?:a )?congruence|Wohlfahrt|generali[sz]ed level|\w\?|\b(?:whether|if|not)\b/i;

const MOST_HINTS = 20;
const NEAR = 60;

/** "… with level 4" right after the generators, or "the group of level 4" in the phrase that leads to them. */
function isSaidOf(group: Range, level: Range, source: Source): boolean {
  if (DOUBT.test(source.text)) return false;
  if (level.start >= group.end)
    return /^[\s,$(]*(?:(?:with|of|at|has) )?$/.test(source.slice({ start: group.end, end: level.start }));
  const before = source.slice({ start: Math.max(0, level.start - NEAR), end: level.start });
  const between = source.slice({ start: level.end, end: group.start });
  return (
    /(?<!principal congruence sub)group (?:of|with|at) $/i.test(before) &&
    /^[^.,\r\n]{0,60}\s*(?:\w+ ?:?= ?)?$/.test(between)
  );
}

function modulusIn(nodes: readonly Node[], range: Range, { mentions }: Reading): bigint | undefined {
  try {
    return mentions.modulus(nodes, range);
  } catch (error) {
    if (error instanceof InvalidInput) return undefined;
    throw error;
  }
}

/** Outside comments `mod 8`, `Z/8` and `level := 8` have owners, and are no hints. */
export function hintsInWords(reading: Reading, group: Range): Hint[] {
  const { source, tokens } = reading;
  const hints: Hint[] = [];
  let next = 0;
  for (const { 0: all, index, groups: { word = '', value } = {} } of source.text.matchAll(HINT)) {
    const range = { start: index, end: index + all.length };
    while (tokens[next]?.end <= range.start) next++;
    const isComment = !(tokens[next]?.start <= range.start);
    if (!isComment && (/^(?:p?mod|$)/i.test(word) || /^level ?[:=]/i.test(source.slice(range)))) continue;
    const nodes = tokenize(new Source(value.replace(/[{}]/g, ''), source.deadline)).tokens;
    const isWhole = endOfNumber(nodes, 0) === nodes.length && !isOperator(nodes.at(-1));
    const modulus = isWhole ? modulusIn(nodes, range, reading) : undefined;
    const isClaim = !isComment && /^level/i.test(word) && isSaidOf(group, range, source);
    if (hints.push({ range, modulus, isClaim }) === MOST_HINTS) break;
  }
  return hints;
}

/** `N := 8` beside matrices, and never used. */
function unusedNumber(reading: Reading): Hint[] {
  const { scope, mentions, groups } = reading;
  const clause = groups?.passed.findLast(
    ({ name = '' }) => /^[NmM]$/.test(name) && scope.defined(name) instanceof Rational,
  );
  if (!clause?.name || mentions.isUsed(clause.name)) return [];
  const range = rangeOf(clause.body);
  return [{ range, modulus: modulusIn(clause.body, range, reading), isClaim: false }];
}

/** Matrices with no modulus take one that is claimed as their level, or that their determinants need. A note says which. */
export function withHintedModulus(reading: Reading, group: Formed): Formed {
  const { source } = reading;
  const { expression } = group;
  if (expression.kind !== 'generated' || expression.modulus !== null || expression.groups.length > 0) return group;
  const hints = [...hintsInWords(reading, group.range), ...unusedNumber(reading)];
  const claims = hints.filter(({ isClaim }) => isClaim);
  const needsOne = (): boolean =>
    expression.matrices.some(({ matrix }) => !/^-?1$/.test(rationalDeterminant(matrix, source.deadline).toString()));
  const candidates = claims.length > 0 ? claims : hints.filter(({ modulus }) => modulus !== undefined);
  const [first] = candidates;
  const isClear = first?.modulus !== undefined && candidates.every(({ modulus }) => modulus === first.modulus);
  if (isClear && (first.isClaim || needsOne())) {
    const reason = first.isClaim ? `so the group holds Γ(${first.modulus})` : 'since a determinant is not ±1';
    source.remark(first.range, `was taken as the modulus, ${reason}.`);
    return qualified(group, first, group.range, source);
  }
  for (const { range, modulus } of hints)
    source.remark(range, `is not used. If it is a modulus, add “mod ${modulus ?? '…'}”.`);
  return group;
}
