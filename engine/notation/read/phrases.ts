import { holdsTable, isOperand, isWrittenOut, type Role } from './roles.ts';
import type { Scope } from './scope.ts';
import { isOperator, type Node, rangeOf, runsOf, startsValue } from './syntax.ts';
import { RING } from './vocabulary.ts';

/** A stretch of a clause: one expression, one container, or one word of prose. */
export interface Phrase {
  readonly nodes: readonly Node[];
  readonly role: Role;
}

function isRingUnit(node: Node | undefined): boolean {
  return node?.kind === 'group' && RING.test(node.head?.text ?? '');
}

/** A minus with room on both sides, at the start of a line or after words, is a bullet or a dash. */
function isDash(body: readonly Node[], roles: readonly Role[], index: number, followsName: boolean): boolean {
  const isLoose = isOperator(body[index], '-*') && body[index].spaced && body[index + 1]?.spaced;
  return Boolean(isLoose) && (index === 0 ? !followsName : roles[index - 1] === 'prose' && body[index].text === '-');
}

/**
 * Cuts a clause that has matrices written out in it. Only an operator ties one to its neighbour, and a number ties
 * itself to the matrix after it only at the start of the clause: ½[[…]], but not "Example 2 [[…]]".
 */
export function phrasesOf(
  clause: readonly Node[],
  roles: readonly Role[],
  followsName: boolean,
  scope: Scope,
): Phrase[] {
  const { source } = scope;
  const firstMatrix = roles.findIndex((role) => role !== 'number' && role !== 'operator');
  const dashes = clause.map((_, i) => isDash(clause, roles, i, followsName));
  const startsPhrase = (i: number): boolean => {
    if (dashes[i] || dashes[i - 1] || (isRingUnit(clause[i + 1]) && isOperator(clause[i], '*'))) return true;
    if (roles[i] === 'container' && roles[i - 1] !== 'operator') return true;
    // A method that we do not know, as in m.change_ring(R).
    if (clause[i].text === '.' && !isOperand(roles[i + 1])) return true;
    if (!startsValue(clause, i)) return false;
    const isProduct = isOperand(roles[i - 1]) && isOperand(roles[i]) && !clause[i].spaced;
    return (
      !(i === firstMatrix && roles[i] === 'matrix') &&
      !(isProduct && !(holdsTable(clause[i]) && holdsTable(clause[i - 1])))
    );
  };
  return runsOf([...clause.keys()], startsPhrase).map((indices) => {
    const nodes = indices.map((i) => clause[i]);
    const [first] = indices;
    if (dashes[first] && nodes[0].text === '-' && roles[first + 1] === 'matrix') {
      source.remark(nodes[0], 'was read as a dash. To negate a matrix, put the minus right before it.');
    }
    const isExpression = indices.some((i) => roles[i] === 'matrix' && isWrittenOut(clause[i], scope));
    if (!isExpression && indices.some((i) => roles[i] === 'matrix') && nodes.some((node) => isOperator(node, '*^'))) {
      source.remark(rangeOf(nodes), 'was passed over. To make it a generator, put it on a line of its own.');
    }
    return {
      nodes,
      role: isExpression ? 'matrix' : indices.some((i) => roles[i] === 'container') ? 'container' : 'prose',
    };
  });
}
