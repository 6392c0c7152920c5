import { Rational } from '../../numbers/rational.ts';
import { nameKey } from '../names.ts';
import type { Surroundings } from './scope.ts';
import type { Source } from './source.ts';
import { type Cell, cellsOf, type Group, has, isFolded, isOperator, type Node, ROW_END, type Token } from './syntax.ts';
import { FUNCTIONS, isProseWord, LIST_CALL, VECTOR_CALL } from './vocabulary.ts';

/** Tells rows and entries from other text, by their look alone. */
export class Layout {
  readonly #numberNames: Set<string>;

  /** Names that the text sets to a number, as in `T = 3`, count as numbers. */
  constructor(
    readonly source: Source,
    tokens: readonly Token[],
    { values }: Surroundings,
  ) {
    const isSet = (token: Token, i: number): boolean =>
      token.kind === 'name' &&
      tokens[i + 1]?.kind === 'assign' &&
      tokens[i + (isOperator(tokens[i + 2], '+-') ? 3 : 2)]?.kind === 'number';
    const constants = [...values.keys()].filter((name) => values.get(name) instanceof Rational);
    this.#numberNames = new Set([...constants, ...tokens.filter(isSet).map(({ text }) => nameKey(text))]);
  }

  /** Is it made of numbers and operators only? */
  isNumeric(cell: Cell): boolean {
    this.source.deadline.checkpoint();
    return cell.some((node) => node.kind !== 'operator') && cell.every((node) => this.#isNumericNode(node));
  }

  #isNumericNode(node: Node): boolean {
    if (node.kind === 'name') return this.#numberNames.has(nameKey(node.text));
    if (node.kind !== 'group') return ['number', 'operator', 'postfix'].includes(node.kind);
    if (isList(node) || (node.head && !FUNCTIONS.has(node.head.text) && !this.#isNumericNode(node.head))) return false;
    return (
      node.children.length > 0 && node.children.every((child) => child.kind === 'comma' || this.#isNumericNode(child))
    );
  }

  /** Is one of the cells a word, as in a printed list such as `[ infinity, 0, 1 ]`? */
  hasWord(cells: readonly Cell[]): boolean {
    return cells.some(
      (cell) => cell.length === 1 && cell[0].kind === 'name' && isProseWord(cell[0].text) && !this.isNumeric(cell),
    );
  }

  /** The cells of a bracket that holds one row, in which something is a number. */
  numericRow(node: Node): Cell[] | undefined {
    const cells = rowOf(node);
    return cells?.some((cell) => this.isNumeric(cell)) ? cells : undefined;
  }
}

function isBare({ head, text }: Group): boolean {
  return '([{'.includes(text) && (!head || LIST_CALL.test(head.text) || VECTOR_CALL.test(head.text));
}

/** Each level of brackets asks about all those inside it, so the answer for a long one is kept. */
const REMEMBER_FROM = 1000;
const knownLists = new WeakMap<Group, boolean>();

function looksLikeList(group: Group): boolean {
  if (group.text === 'begin' || group.children.some(isList)) return true;
  return (
    isBare(group) && (group.text === '[' || has(group.children, 'semicolon') || cellsOf(group.children).length > 1)
  );
}

/** A list, as opposed to parentheses inside an entry: `[1]`, `(1, 2)` and `(1 2)`, but not `(1)` or `f(1, 2)`. */
export function isList(node: Node): boolean {
  if (node.kind !== 'group')
    return node.kind === 'table' || isFolded(node, 'named', 'pattern', 'conditions', 'permutations');
  if (node.children.length < REMEMBER_FROM) return looksLikeList(node);
  if (!knownLists.has(node)) knownLists.set(node, looksLikeList(node));
  return knownLists.get(node) === true;
}

/** The cells of a bracket that holds entries, and no rows or lists. */
export function rowOf(node: Node): Cell[] | undefined {
  if (node.kind !== 'group' || !isBare(node)) return undefined;
  const breaksRow = (child: Node): boolean =>
    ['semicolon', 'ampersand', 'assign', 'colon'].includes(child.kind) || child.text === ROW_END || isList(child);
  return node.children.some(breaksRow) ? undefined : cellsOf(node.children);
}
