import type { Ambient } from '../../ambient/ambient.ts';
import type { Context } from '../../computation/context.ts';
import { content } from '../../numbers/integers.ts';
import type { GivenMatrix, GroupExpression } from './expression.ts';
import { elementFor, faultIn } from './residues.ts';
import { asGenerated } from './walk.ts';

/** ⟨matrices, Γ(modulus)⟩, where every matrix lies in the ambient group as it stands. */
export interface PlainList {
  readonly matrices: readonly GivenMatrix[];
  readonly modulus: bigint | null;
}

/** The group as such a list, if it was written as one. It refuses a matrix that can be no generator. */
export function asPlainList(expression: GroupExpression, ambient: Ambient, context: Context): PlainList | null {
  const { n, characteristic } = ambient;
  const levelOf = (part: GroupExpression): bigint | null =>
    part.kind === 'family' && part.name === 'Gamma' && characteristic === 0n ? part.level : null;
  const list = asGenerated(expression, n);
  if (!list) return levelOf(expression) === null ? null : { matrices: [], modulus: levelOf(expression) };
  const { matrices, groups, modulus } = list;
  if (characteristic !== 0n && (modulus ?? characteristic) !== characteristic) return null;
  const misfits = [...matrices.entries()].filter(([, { matrix }]) => faultIn(ambient, matrix, null, context));
  for (const [position, given] of misfits) elementFor(ambient, given, position, modulus, context);
  const levels = groups.map(levelOf).filter((level) => level !== null);
  if (misfits.length > 0 || levels.length < groups.length) return null;
  // Γ(r) and Γ(s) generate Γ(gcd(r, s)).
  return { matrices, modulus: characteristic || content([modulus ?? 0n, ...levels]) || null };
}
