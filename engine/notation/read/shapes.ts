// What a phrase is, by its look alone.

import type { Group, Node } from './syntax.ts';
import { argumentsOf, isOperator, isSign, isSquare, nameOf, sideOfSquare, withoutBlanks } from './syntax.ts';
import { GAMMA, GROUP_CALL, isSymbol, LIST_CHANGE, MATRIX_CALL, RESIDUE_RING, RING, TEST_CALL } from './vocabulary.ts';

/** ⟨…⟩ or a call such as `Group(…)`. Lean's ⟨matrix, by proof⟩ is one element, and GAP prints <a remark: …>. */
export function formsGroup(node: Node): boolean {
  if (node.kind !== 'group') return false;
  if (node.head) return GROUP_CALL.test(node.head.text);
  return node.text === '<' && !node.children.some((child) => child.kind === 'colon' || child.text === 'by');
}

/** A ring or a Γ(N), which among generators can only give a modulus. */
export function isRing(node: Node): boolean {
  return GAMMA.exec(nameOf(node))?.[1] === '' || RING.test(nameOf(node)) || RESIDUE_RING.test(nameOf(node));
}

/** `IsElementOf(g, H)` or `g in H`. */
export function isTest(body: readonly Node[]): boolean {
  const [word, last] = body.slice(-2);
  const isMembership = body.length > 2 && isIn(word) && last.kind === 'name' && isSymbol(last.text);
  return isMembership || body.some((node) => node.kind === 'group' && TEST_CALL.test(nameOf(node)));
}

export function isIn(node: Node | undefined): boolean {
  return isSign(node, '∈') || isSign(node, '<=') || (node?.kind === 'name' && node.text === 'in');
}

/** The size of the first table that is surely one matrix, or surely a list of them. */
export function firstSize(nodes: readonly Node[]): number | undefined {
  for (const node of nodes) {
    const inner =
      node.kind === 'group' ? firstSize(node.children) : node.kind === 'folded' ? firstSize(node.parts) : undefined;
    if (inner) return inner;
    if (node.kind !== 'table' || node.rows.length === 0) continue;
    if (node.text === 'flat') return sideOfSquare(node.rows[0].length);
    if (node.rows.length > 1 && isSquare(node.rows)) return node.rows.length;
  }
  return undefined;
}

/** Parts `x * One(R)`, `x * Z(5)^2` or `Z(5)^2 * x` into the factor and x. */
export function splitRingFactor(body: readonly Node[]): { factor: Node[]; rest: Node[] } | undefined {
  const at = body.findIndex((node) => node.kind === 'group' && /^(?:One|Z|ZmodnZObj)$/.test(nameOf(node)));
  if (at < 0 || body.some((node, i) => i > 0 && isOperator(node, '+-') && !isOperator(body[i - 1]))) return undefined;
  const end = at + (isOperator(body[at + 1], '^') ? 3 : 1);
  const factor = body.slice(at, end);
  if (at > 1 && end === body.length && isOperator(body[at - 1], '*')) return { factor, rest: body.slice(0, at - 1) };
  return at === 0 && body.length > end + 1 && isOperator(body[end], '*')
    ? { factor, rest: body.slice(end + 1) }
    : undefined;
}

/** The name of the list in `[G!g : g in gens]` or `[matrix(R, 2, g) for g in gens]`, which only changes its ring. */
export function coercedList({ children }: Group): string | undefined {
  const nodes = withoutBlanks(children);
  const [link, variable, word, list] = nodes.slice(-4);
  const value = nodes.slice(0, -4);
  const last = value.at(-1);
  if (!last || ![':', 'for'].includes(link.text) || !isIn(word) || list.kind !== 'name') return undefined;
  const isCast = value.length === 1 || (value.length === 3 && ['!', '|'].includes(value[1].text));
  const isCall =
    last.kind === 'group' &&
    (MATRIX_CALL.test(nameOf(last)) || (/^\p{Lu}/u.test(nameOf(last)) && isSymbol(nameOf(last))));
  const [element, more] = isCall ? (argumentsOf(last).at(-1) ?? []) : [last];
  return isCast && !more && element?.kind === 'name' && element.text === variable.text ? list.text : undefined;
}

export function isEmptyList([node, more]: readonly Node[]): boolean {
  return node?.kind === 'group' && !more && !node.head && withoutBlanks(node.children).length === 0;
}

export function changesList(node: Node): boolean {
  return isSign(node, '+=') || (node.kind === 'group' && LIST_CHANGE.test(nameOf(node)));
}
