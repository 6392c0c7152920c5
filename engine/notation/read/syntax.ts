// The reader works in passes (reading.ts): characters to tokens, tokens to a tree of brackets, phrases such as `mod 12`
// to single nodes, whatever is laid out in rows to tables, and statements to matrices and groups.

export interface Range {
  readonly start: number;
  readonly end: number;
}

interface Located extends Range {
  /** Does white space come before it? That is all that tells `1 -2` from `1-2`. */
  readonly spaced: boolean;
}

export type TokenKind =
  | 'number'
  | 'name'
  | 'operator'
  | 'postfix'
  | 'open'
  | 'close'
  | 'assign'
  | 'colon'
  | 'comma'
  | 'semicolon'
  | 'stop'
  | 'bar'
  | 'tab'
  | 'ampersand'
  | 'newline'
  | 'other';

export interface Token extends Located {
  readonly kind: TokenKind;
  /** In one spelling: `**` is `^`, and `A_{1}` is `A_1`. */
  readonly text: string;
}

export interface Group extends Located {
  readonly kind: 'group';
  /** One of ( [ { < " or, for a TeX matrix, `begin`. */
  readonly text: string;
  /** The name before the bracket, as in a call. */
  readonly head?: Token;
  readonly children: readonly Node[];
}

export type Cell = readonly Node[];

/** Rows of cells, not yet known to be square. */
export interface Table extends Located {
  readonly kind: 'table';
  /**
   * `rows`: the rows are certain. `list`: each may be a whole matrix written flat, and for `flat` each is.
   * `guess`: one bare list of n² entries. `stack`: several matrices, one above the other.
   * `lines`: a grid with no brackets, which may hold several matrices.
   */
  readonly text: 'rows' | 'list' | 'flat' | 'guess' | 'stack' | 'lines';
  readonly rows: readonly (readonly Cell[])[];
}

/** A phrase that later passes must not take apart. Only a text that is read as a group has the last four kinds. */
export interface Folded extends Located {
  readonly kind: 'folded';
  readonly text: 'modulus' | 'ambient' | 'named' | 'pattern' | 'conditions' | 'permutations';
  readonly parts: readonly Node[];
}

export type Node = Token | Group | Table | Folded;

/** The `text` of a newline that TeX's `\\` made. */
export const ROW_END = '\\\\';

export const LINE_BREAK: Token = { kind: 'newline', text: '\n', start: 0, end: 0, spaced: true };

/** Precondition: there is a node. */
export function rangeOf(nodes: readonly Range[]): Range {
  return { start: nodes[0].start, end: nodes[nodes.length - 1].end };
}

/** Undefined when every cell is empty. */
export function rangeOfRows(rows: Table['rows']): Range | undefined {
  const filled = rows.filter((row) => row.some(isFilled));
  const [first, last] = [filled[0]?.find(isFilled), filled.at(-1)?.findLast(isFilled)];
  return first && last && rangeOf([...first, ...last]);
}

export function tableOf(text: Table['text'], rows: Table['rows'], range: Range & Partial<Located>): Table {
  return { kind: 'table', text, rows, start: range.start, end: range.end, spaced: range.spaced ?? true };
}

export function has(nodes: readonly Node[], ...kinds: Node['kind'][]): boolean {
  return nodes.some(({ kind }) => kinds.includes(kind));
}

export function isOperator(node: Node | undefined, symbols = '+-*/^.'): boolean {
  return node?.kind === 'operator' && symbols.includes(node.text);
}

export function withoutBlanks(nodes: readonly Node[]): Node[] {
  return nodes.filter((node) => node.kind !== 'newline' && node.kind !== 'tab');
}

/** The pieces between separators, empty ones included. */
export function splitWhere(nodes: readonly Node[], separates: (node: Node, index: number) => boolean): Node[][] {
  const pieces: Node[][] = [];
  let start = 0;
  nodes.forEach((node, index) => {
    if (!separates(node, index)) return;
    pieces.push(nodes.slice(start, index));
    start = index + 1;
  });
  pieces.push(nodes.slice(start));
  return pieces;
}

export function splitAt(nodes: readonly Node[], ...kinds: Node['kind'][]): Node[][] {
  return splitWhere(nodes, ({ kind }) => kinds.includes(kind));
}

export const isFilled = (list: readonly unknown[]): boolean => list.length > 0;

/** Cuts a list before each item for which `startsRun` holds. It is told where the current run started. */
export function runsOf<T>(items: readonly T[], startsRun: (item: T, index: number, start: number) => boolean): T[][] {
  const runs: T[][] = [];
  let start = 0;
  for (let index = 1; index <= items.length; index++) {
    if (index < items.length && !startsRun(items[index], index, start)) continue;
    runs.push(items.slice(start, index));
    start = index;
  }
  return runs;
}

/** Does a new value start here? As in MATLAB, `1 -2` is two values, while `1 - 2` and `1-2` are one. */
export function startsValue(nodes: readonly Node[], index: number): boolean {
  const node = nodes[index];
  if (isOperator(nodes[index - 1]) || node.kind === 'postfix') return false;
  return node.kind !== 'operator' || (isOperator(node, '+-') && node.spaced && nodes[index + 1]?.spaced === false);
}

export function splitAtSpaces(nodes: readonly Node[]): Node[][] {
  return runsOf(nodes, (node, index) => node.spaced && startsValue(nodes, index));
}

/** The cells of one row: between commas if it has any, and else between spaces. */
export function cellsOf(row: readonly Node[]): Node[][] {
  const nodes = withoutBlanks(row);
  if (!has(nodes, 'comma')) return splitAtSpaces(nodes);
  const cells = splitAt(nodes, 'comma');
  return cells[cells.length - 1].length === 0 ? cells.slice(0, -1) : cells;
}

/** GAP displays a zero of a finite field as a dot. */
export function isDot(cell: Cell): boolean {
  return cell.length === 1 && cell[0].kind === 'stop';
}

export function isSquare(rows: readonly (readonly unknown[])[]): boolean {
  return rows.every((row) => row.length === rows.length);
}

/** The n with n² = count, if it is 2 or more. */
export function sideOfSquare(count: number): number | undefined {
  const side = Math.sqrt(count);
  return Number.isInteger(side) && side >= 2 ? side : undefined;
}

export function chunks<T>(items: readonly T[], length: number): T[][] {
  return runsOf(items, (_, index) => index % length === 0);
}

/** One node in the place of `nodes`. Precondition: there is a node. */
export function fold(text: Folded['text'], nodes: readonly Node[], parts: readonly Node[] = nodes): Folded {
  return { kind: 'folded', text, parts, ...rangeOf(nodes), spaced: nodes[0].spaced };
}

export function isFolded(node: Node | undefined, ...texts: Folded['text'][]): boolean {
  return node?.kind === 'folded' && texts.includes(node.text);
}

/** The name of a word or of a call, and '' for anything else. */
export function nameOf(node: Node | undefined): string {
  return (node?.kind === 'name' ? node.text : node?.kind === 'group' && node.head?.text) || '';
}

export function isSign(node: Node | undefined, sign: string): boolean {
  return node?.kind === 'other' && node.text === sign;
}

/** Does the test hold for a node, or for one in its brackets? */
export function someWithin(nodes: readonly Node[], test: (node: Node) => boolean): boolean {
  return nodes.some((node) => test(node) || (node.kind === 'group' && someWithin(node.children, test)));
}

export function argumentsOf({ children }: Group): Node[][] {
  return splitAt(withoutBlanks(children), 'comma').filter(isFilled);
}
