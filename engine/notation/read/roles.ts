import { Rational } from '../../numbers/rational.ts';
import { isTransposeMark } from './expression.ts';
import type { Scope } from './scope.ts';
import { type Group, has, type Node, splitAt, withoutBlanks } from './syntax.ts';
import { FUNCTIONS, RING, VECTOR_CALL } from './vocabulary.ts';

/** What a node is to an expression. A `container` may hold matrices, but is not one. */
export type Role = 'matrix' | 'number' | 'operator' | 'container' | 'prose';

export function isOperand(role: Role | undefined): boolean {
  return role === 'matrix' || role === 'number';
}

export function holdsTable(node: Node): boolean {
  return node.kind === 'table' || (node.kind === 'group' && node.children.some(holdsTable));
}

/** Does it say what it is without the help of a name that the text defines? Then it counts even inside a sentence. */
export function isWrittenOut(node: Node, scope: Scope): boolean {
  return holdsTable(node) || (node.kind === 'group' && scope.isTransvection(node.head?.text ?? ''));
}

function roleOfName(name: string, scope: Scope): Role {
  if ((scope.listOf(name)?.length ?? 1) !== 1) return 'container';
  const letters = scope.lettersOf(name.endsWith("'") && !scope.defined(name) ? name.slice(0, -1) : name);
  if (letters.length === 0) return 'prose';
  return letters.every((letter) => scope.defined(letter) instanceof Rational) ? 'number' : 'matrix';
}

/** The role of a whole expression, or `container` if the nodes are not one. */
export function roleOfAll(expression: readonly Node[], scope: Scope): Role {
  const roles = rolesOf(withoutBlanks(expression), scope);
  if (!roles.some(isOperand) || roles.includes('prose') || roles.includes('container')) return 'container';
  return roles.includes('matrix') ? 'matrix' : 'number';
}

function roleOfBrackets({ text, children }: Group, scope: Scope): Role {
  const parts = splitAt(children, 'comma');
  if (text === '[') {
    const isWord = (part: Node[]): boolean => !part.some(holdsTable) && roleOfAll(part, scope) === 'matrix';
    return parts.length === 2 && parts.every(isWord) ? 'matrix' : 'container';
  }
  const isListOfTables = children.filter(holdsTable).length > 1 && !has(children, 'operator');
  return '({'.includes(text) && parts.length === 1 && !isListOfTables ? roleOfAll(children, scope) : 'container';
}

function roleOfGroup(group: Group, scope: Scope): Role {
  const name = group.head?.text;
  if (name === undefined) return roleOfBrackets(group, scope);
  if (VECTOR_CALL.test(name) || (RING.test(name) && !FUNCTIONS.has(name))) return 'prose';
  const meaning = scope.defined(name) ? undefined : FUNCTIONS.get(name);
  if (meaning === 'identity' || meaning === 'diagonal') {
    const lastArgument = splitAt(group.children, 'comma').at(-1) ?? [];
    return has(lastArgument, 'group') || roleOfAll(lastArgument, scope) === 'number' ? 'matrix' : 'prose';
  }
  if (scope.isTransvection(name)) return 'matrix';
  if (meaning) return roleOfAll(splitAt(group.children, 'comma')[0], scope);
  const roles = [roleOfName(name, scope), roleOfBrackets(group, scope)];
  if (!roles.every(isOperand)) return 'container';
  return roles.includes('matrix') ? 'matrix' : 'number';
}

export function rolesOf(nodes: readonly Node[], scope: Scope): Role[] {
  return nodes.map((node, i) => {
    scope.source.deadline.checkpoint();
    if (node.kind === 'operator' || node.kind === 'postfix') return 'operator';
    if (node.kind === 'number' || isTransposeMark(nodes, i, scope)) return 'number';
    if (node.kind === 'table') return 'matrix';
    if (node.kind === 'group') return roleOfGroup(node, scope);
    return node.kind === 'name' ? roleOfName(node.text, scope) : 'prose';
  });
}
