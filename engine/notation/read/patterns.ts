// Matrices with stars for the entries that are free.

import { buildMatrix } from '../../linear/integer-matrix.ts';
import { gcd } from '../../numbers/integers.ts';
import { bracketedTable } from './bracketed.ts';
import { blaming } from './expression.ts';
import { form } from './formed.ts';
import type { Layout } from './layout.ts';
import type { Formed } from './meanings.ts';
import type { Mentions } from './mentions.ts';
import { checkSize } from './scope.ts';
import type { Source } from './source.ts';
import type { Cell, Folded, Group, Node, Range, Table } from './syntax.ts';
import { fold, has, isOperator, isSquare, rangeOf, someWithin } from './syntax.ts';
import { integerOf } from './values.ts';
import { MATRIX_CALL } from './vocabulary.ts';

const isStar = (node: Node | undefined): boolean => isOperator(node, '*');
const isFree = (cell: Cell): boolean => cell.length === 1 && cell[0].text === '*';

/** A star that lacks an operand on one side cannot be a product. */
function hasLoneStar({ children }: Group): boolean {
  const isOperand = (node: Node | undefined): boolean =>
    ['number', 'name', 'group', 'postfix', 'folded'].includes(node?.kind ?? '');
  return children.some(
    (node, i) =>
      isStar(node) &&
      !(isOperand(children[i - 1]) && (isOperand(children[i + 1]) || isOperator(children[i + 1], '+-'))),
  );
}

/** Lets stars pass for numbers, so that a pattern may be laid out in any way that a matrix may. */
function withStarsAsEntries(group: Group): Group {
  const hasSeparators = has(group.children, 'comma', 'ampersand');
  const children = group.children.map((node, i): Node => {
    if (node.kind === 'group') return withStarsAsEntries(node);
    const isProduct =
      group.children[i - 1] &&
      ['number', 'name', 'group'].includes(group.children[i - 1].kind) &&
      (hasSeparators || !node.spaced);
    return node.kind === 'operator' && isStar(node) && !isProduct ? { ...node, kind: 'number' } : node;
  });
  return { ...group, children };
}

export function asPattern(node: Node, layout: Layout): Folded | undefined {
  if (node.kind !== 'group' || node.text === '<' || (node.head && !MATRIX_CALL.test(node.head.text))) return undefined;
  if (!hasLoneStar(node) && !node.children.some((row) => row.kind === 'group' && hasLoneStar(row))) return undefined;
  const table = bracketedTable(withStarsAsEntries(node), layout);
  return table?.rows.some((row) => row.some(isFree)) ? fold('pattern', [node], [table]) : undefined;
}

/** One congruence for each entry that is not a star. */
export function readPattern(
  pattern: Folded,
  modulus: bigint,
  range: Range,
  mentions: Mentions,
  source: Source,
): Formed {
  const { rows } = pattern.parts[0] as Table;
  const n = rows.length;
  if (!isSquare(rows)) throw source.fault(`The pattern ${source.cite(pattern)} must be square.`, pattern);
  blaming(
    () => source.cite(pattern),
    rangeOf([pattern]),
    () => checkSize(n),
  );
  const congruences = rows.flatMap((row, i) =>
    row.flatMap((cell, j) => {
      if (isFree(cell)) return [];
      if (someWithin(cell, ({ kind, text }) => kind === 'number' && text === '*'))
        throw source.fault(`The entry ${source.cite(rangeOf(cell))} must be a number or a lone star.`, rangeOf(cell));
      // An entry 2* is any multiple of 2.
      const isMultiple = cell.length > 1 && isStar(cell.at(-1));
      const given = mentions.modulus(
        isMultiple ? cell.slice(0, -1) : cell,
        cell.length > 0 ? rangeOf(cell) : pattern,
        (value) => integerOf(value, 'an entry, or else a *'),
      );
      const coefficients = buildMatrix(n, (k, l) => (k === i && l === j ? 1n : 0n));
      return [
        isMultiple
          ? { coefficients, constant: 0n, modulus: gcd(given, modulus) }
          : { coefficients, constant: given, modulus },
      ];
    }),
  );
  return form({ kind: 'conditions', congruences }, range, [{ n, range: pattern }], source);
}
