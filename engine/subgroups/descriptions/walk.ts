import { scalarMatrix } from '../../linear/integer-matrix.ts';
import { rationalMatrix } from '../../linear/rational-matrix.ts';
import type { GroupExpression } from './expression.ts';

export type Generated = Extract<GroupExpression, { kind: 'generated' }>;

/** A text may name a group and use it many times, so each part is visited once. */
const flattened = new WeakMap<GroupExpression, Generated>();

function flatten(expression: Generated, n: number): Generated {
  const parts = expression.groups.map((group) => asGenerated(group, n) ?? group);
  const isMerged = (part: GroupExpression): part is Generated =>
    part.kind === 'generated' && (part.modulus === null || part.modulus === expression.modulus);
  const merged = parts.filter(isMerged);
  return {
    ...expression,
    matrices: [...new Set(merged.flatMap(({ matrices }) => matrices)), ...expression.matrices],
    groups: [...new Set([...merged.flatMap(({ groups }) => groups), ...parts.filter((part) => !isMerged(part))])],
  };
}

/** ±H as ⟨H, −1⟩, and ⟨⟨A⟩, B⟩ as ⟨A, B⟩, so that a modulus applies to all the matrices below it. Null for other kinds. */
export function asGenerated(expression: GroupExpression, n: number): Generated | null {
  if (expression.kind !== 'generated' && expression.kind !== 'plusMinus') return null;
  const known = flattened.get(expression);
  if (known) return known;
  const { place } = expression;
  const minusOne = { matrix: rationalMatrix(scalarMatrix(n, -1n)), name: '−1', place };
  const list = flatten(
    expression.kind === 'generated'
      ? expression
      : { kind: 'generated', matrices: [minusOne], groups: [expression.group], modulus: null, place },
    n,
  );
  flattened.set(expression, list).set(list, list);
  return list;
}

function groupsIn(part: GroupExpression): readonly GroupExpression[] {
  if ('groups' in part) return part.groups;
  if ('left' in part) return [part.left, part.right];
  return 'group' in part ? [part.group] : [];
}

/** The expression and all the groups in it. */
export function partsOf(expression: GroupExpression, n: number): GroupExpression[] {
  const parts = new Set([asGenerated(expression, n) ?? expression]);
  for (const part of parts) for (const group of groupsIn(part)) parts.add(asGenerated(group, n) ?? group);
  return [...parts];
}
