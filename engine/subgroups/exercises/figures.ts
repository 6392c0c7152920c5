// Replies that are a number, a yes or a no. A wrong number is told which way it is off, and never the right one.

import { isOverIntegers } from '../../ambient/ambient.ts';
import type { Context } from '../../computation/context.ts';
import { InvalidInput, Undecided, unlessUndecided } from '../../computation/failures.ts';
import { LIMITS } from '../../computation/limits.ts';
import { abbreviate, bitLength } from '../../numbers/integers.ts';
import { familyGroup } from '../descriptions/named.ts';
import type { Analysis } from '../kinds/answers.ts';
import type { Subgroup } from '../kinds/subgroup.ts';
import { containment } from '../lattice/compare.ts';
import type { Verdict } from './verdict.ts';
import { right, wrong } from './verdict.ts';

export type Figure = 'index' | 'level' | 'genus' | 'cusps';
export type Count = bigint | 'infinite';

function decidedAnalysis(group: Subgroup, context: Context): Analysis {
  const analysis = group.analyze(context);
  if (analysis.finiteIndex === 'unknown') throw new Undecided('It could not be decided whether the index is finite.');
  return analysis;
}

function requireIntegers({ ambient }: Subgroup): void {
  if (!isOverIntegers(ambient)) throw new InvalidInput('This question is for groups of integer matrices.');
}

/** Throws `InvalidInput` where the group has no such figure. */
export function figureOf(group: Subgroup, figure: Figure, context: Context): Count {
  const isOfSurface = figure === 'genus' || figure === 'cusps';
  if (figure === 'level') requireIntegers(group);
  if (isOfSurface && (group.ambient.name !== 'SL(n,Z)' || group.ambient.n !== 2))
    throw new InvalidInput('Only a subgroup of SL(2,Z) has a genus and cusps.');
  const { finiteIndex, index, level, genus, cuspCount } = decidedAnalysis(group, context);
  if (finiteIndex === 'infinite' && figure === 'index') return 'infinite';
  if (finiteIndex === 'infinite') throw new InvalidInput('This question is for groups of finite index.');
  if (figure === 'level' && !isCongruence(group, context))
    throw new InvalidInput('Only a congruence subgroup has a level.');
  const value = { index, level, genus, cusps: cuspCount }[figure];
  if (value === undefined) throw new Undecided('The index is too large for this figure to be worked out.');
  return value;
}

/** H holds Γ(r) exactly when its level divides r. */
function judgeWrongLevel(group: Subgroup, level: bigint, r: bigint, context: Context): Verdict {
  const principal = `Γ(${abbreviate(r)})`;
  if (r % level === 0n) return wrong(`$H$ does contain ${principal}, but a smaller modulus will do.`);
  const outsider = unlessUndecided(
    () => containment(group, familyGroup(group.ambient, 'Gamma', r, context), context).outsider,
  );
  return outsider
    ? wrong(`The matrix $h$ lies in ${principal} but not in $H$.`, outsider)
    : wrong(`$H$ does not contain ${principal}.`);
}

export function judgeFigure(group: Subgroup, figure: Figure, reply: Count, context: Context): Verdict {
  const value = figureOf(group, figure, context);
  if (reply === value) return right();
  if (reply === 'infinite') return wrong('It is finite.');
  if (value === 'infinite') return wrong('There are more cosets than that.');
  if (figure === 'level' && reply > 0n && bitLength(reply) <= LIMITS.modulusBits)
    return judgeWrongLevel(group, value, reply, context);
  if (figure === 'index' && reply === group.analyze(context).projectiveIndex)
    return wrong('That is the index in $\\mathrm{PSL}(2,\\mathbb Z)$. But $-1$ is not in $H$.');
  return wrong(`That is too ${reply < value ? 'small' : 'large'}.`);
}

export function isCongruence(group: Subgroup, context: Context): boolean {
  requireIntegers(group);
  const analysis = decidedAnalysis(group, context);
  if (analysis.finiteIndex === 'infinite') return false;
  if (analysis.isCongruence === undefined && analysis.level === undefined)
    throw new Undecided('It could not be decided whether this is a congruence subgroup.');
  return analysis.isCongruence ?? true;
}

export function judgeCongruence(group: Subgroup, reply: boolean, context: Context): Verdict {
  const judged = reply === isCongruence(group, context) ? right : wrong;
  const { finiteIndex, level, nonCongruence } = group.analyze(context);
  if (finiteIndex === 'infinite') return judged('$H$ has infinite index, and every $\\Gamma(m)$ has finite index.');
  if (!nonCongruence) return judged(level === undefined ? undefined : `$H$ contains Γ(${abbreviate(level)}).`);
  const principal = `Γ(${abbreviate(nonCongruence.modulus)})`;
  return judged(
    `A congruence subgroup with the cusps of $H$ would contain ${principal}. But $h$ lies in ${principal} and not in $H$.`,
    nonCongruence.witness,
  );
}
