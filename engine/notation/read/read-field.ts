// Texts that hold one thing: a number, a vector or a matrix.

import { InvalidInput } from '../../computation/failures.ts';
import { LIMITS } from '../../computation/limits.ts';
import { scalarMatrix } from '../../linear/integer-matrix.ts';
import { type RationalMatrix, rationalMatrix } from '../../linear/rational-matrix.ts';
import { Rational } from '../../numbers/rational.ts';
import { nestBrackets } from './brackets.ts';
import { Collection } from './collection.ts';
import { blaming } from './expression.ts';
import { isList } from './layout.ts';
import { readMatrices } from './read-matrices.ts';
import { Scope, type Surroundings } from './scope.ts';
import { type Note, Source } from './source.ts';
import {
  type Cell,
  has,
  isFilled,
  isOperator,
  type Node,
  rangeOf,
  splitAt,
  splitAtSpaces,
  withoutBlanks,
} from './syntax.ts';
import { TableReader } from './table-values.ts';
import { tokenize } from './tokens.ts';

export interface Read<T> {
  readonly value: T;
  readonly notes: Note[];
}

const SEPARATORS = ['comma', 'semicolon', 'newline', 'tab', 'ampersand', 'stop'];

/** The text without a leading `u =` or a closing semicolon. */
function open(text: string, what: string, surroundings: Surroundings): { nodes: Node[]; scope: Scope } {
  const source = new Source(text, surroundings.context);
  const all = nestBrackets(tokenize(source).tokens, source);
  const isContent = ({ kind }: Node): boolean => !SEPARATORS.includes(kind);
  const first = all.findIndex(isContent);
  const nodes = all.slice(first + (all[first + 1]?.kind === 'assign' ? 2 : 0), all.findLastIndex(isContent) + 1);
  if (nodes.length === 0) throw new InvalidInput(`Type ${what}.`, { start: 0, end: text.length });
  return { nodes, scope: new Scope(source, surroundings) };
}

function entryOf(cell: Cell, subject: string, scope: Scope, mayBeGrouped = false): Rational {
  const range = cell.length > 0 ? rangeOf(cell) : { start: 0, end: scope.source.text.length };
  const shown = (): string => `${subject}${cell.length > 0 ? scope.source.quote(range) : ''}`.replace(/: $/, '');
  return blaming(shown, range, () => new TableReader(scope).evaluator.entry(cell, mayBeGrouped));
}

/** One exact number, such as `2^6` or `-3/4`. */
export function parseNumber(text: string, surroundings: Surroundings): Read<Rational> {
  const { nodes, scope } = open(text, 'a number', surroundings);
  return { value: entryOf(nodes, '', scope, has(nodes, 'comma')), notes: scope.source.notes };
}

/** Goes into the brackets and calls around a vector, past any mark of transposition. */
function unwrap(nodes: readonly Node[]): readonly Node[] {
  const [first, ...rest] = withoutBlanks(nodes);
  const isTransposed =
    rest.every(({ kind }) => kind === 'postfix') ||
    (rest.length === 2 && isOperator(rest[0], '^.') && rest[1].kind !== 'number');
  if (first?.kind !== 'group' || !isTransposed) return nodes;
  // vector(ZZ, [1, 2, 3])
  const lists = first.head ? splitAt(first.children, 'comma').filter((part) => part.some(isList)) : [];
  return unwrap(lists.length === 1 ? lists[0] : first.children);
}

/** A row or a column, in any brackets or none. */
export function parseVector(text: string, surroundings: Surroundings): Read<Rational[]> {
  const { nodes, scope } = open(text, 'a vector, such as (1, 0, 0)', surroundings);
  const inside = unwrap(nodes);
  const rows = splitAt(inside, 'semicolon', 'newline').map(withoutBlanks).filter(isFilled);
  const table = rows.map((row) => {
    const parts = splitAt(row, 'comma', 'ampersand');
    return parts.length === 1 ? splitAtSpaces(parts[0]) : parts.slice(0, parts.at(-1)?.length === 0 ? -1 : undefined);
  });
  const cells = table.flat();
  const isMatrix = table.length > 1 && table[0].length > 1 && !has(inside, 'comma');
  if (isMatrix || (has(inside, 'semicolon') && cells.length > table.length && table.length > 1)) {
    throw scope.source.fault(
      'This has several rows and columns, but a vector is one row or one column.',
      rangeOf(nodes),
    );
  }
  if (cells.length > LIMITS.dimension) {
    throw scope.source.fault(
      `The vector has ${cells.length} entries, past the limit: n is at most ${LIMITS.dimension}.`,
      rangeOf(nodes),
    );
  }
  return { value: cells.map((cell, i) => entryOf(cell, `Entry ${i + 1}: `, scope)), notes: scope.source.notes };
}

/** Is there nothing here but what a word is made of? `[a,b]` is then a commutator, and `a b` a product. */
function isWord(nodes: readonly Node[], source: Source): boolean {
  const isPart = (node: Node): boolean =>
    node.kind === 'group'
      ? !node.children.some(({ kind }) => kind === 'semicolon') && '([{'.includes(node.text)
      : ['name', 'number', 'operator', 'postfix'].includes(node.kind);
  const hasNumberRow = (node: Node): boolean =>
    node.kind === 'group' &&
    ((isList(node) && !/\p{L}/u.test(source.slice(node))) || node.text === 'begin' || node.children.some(hasNumberRow));
  return nodes.every(isPart) && !nodes.some(hasNumberRow);
}

/** One matrix, written out or as a word. The numbers 1 and −1 stand for ±I. */
export function parseMatrix(text: string, surroundings: Surroundings): Read<RationalMatrix> {
  const { nodes, scope } = open(text, 'a matrix, or a word such as a*b^-1', surroundings);
  const { source, n } = scope;
  if (isWord(nodes, source) && (has(nodes, 'name', 'group') || /^\s*-?1\s*$/.test(source.text))) {
    const value = new Collection(scope).evaluate(nodes);
    if (!(value instanceof Rational)) return { value, notes: source.notes };
    if (n !== undefined && /^-?1$/.test(value.toString())) {
      return { value: rationalMatrix(scalarMatrix(n, value.numerator)), notes: source.notes };
    }
  }
  const { found, notes } = readMatrices(text, surroundings);
  if (found.length !== 1) {
    throw source.fault(
      `One matrix belongs here, but there are ${found.length}. To multiply them, put * between them.`,
      rangeOf(nodes),
    );
  }
  return { value: found[0].matrix, notes };
}
