import type { Scope } from './scope.ts';
import { has, isFilled, isOperator, isSign, type Node, splitWhere, type Token } from './syntax.ts';
import { isSymbol } from './vocabulary.ts';

/** One statement, or one item of a list. */
export interface Clause {
  name?: string;
  readonly body: readonly Node[];
  /** Does a comma tie it to the clause before or after? */
  readonly inList: boolean;
}

const ENDS = new Set(['comma', 'semicolon', 'stop', 'bar', 'newline']);
const CONJUNCTION = /^(?:and|where|with)$/;

/** After `a *` a statement goes on to the next line, but not after a heading such as "Generators -". */
function carriesOn(nodes: readonly Node[], newline: number): boolean {
  if (isSign(nodes[newline - 1], '∩') || isSign(nodes[newline + 1], '∩')) return true;
  const operand = nodes[newline - 2];
  const isOperand = operand && operand.kind !== 'operator' && (operand.kind !== 'name' || isSymbol(operand.text));
  return isOperator(nodes[newline - 1], '*/^+') && Boolean(isOperand);
}

function loneSymbol(body: readonly Node[] | undefined): Token | undefined {
  return body?.length === 1 && body[0].kind === 'name' && isSymbol(body[0].text) ? body[0] : undefined;
}

/** Cuts `Let a = x b = y` at each `=`. The name before an `=` or `:` goes to what follows it. */
function splitDefinitions(nodes: readonly Node[], inList: boolean): Clause[] {
  const clauses: Clause[] = [];
  let name: string | undefined;
  let body: Node[] = [];
  for (const node of nodes) {
    if (node.kind !== 'assign' && node.kind !== 'colon') {
      body.push(node);
      continue;
    }
    // Magma's H<x, y> := … names H.
    const written = body.at(-1);
    const last = written?.kind === 'group' && written.text === '<' ? written.head : written;
    const isName = last?.kind === 'name' && !isOperator(body.at(-2), '*/^.');
    if (isName) body.pop();
    // What is left of a left-hand side, such as the a^2 of `a^2 = …`, gives no matrix.
    if (name !== undefined || has(body, 'table', 'group', 'folded')) clauses.push({ name, body, inList });
    name = isName && (node.kind === 'assign' || isSymbol(last.text)) ? last.text : undefined;
    body = [];
  }
  return [...clauses, { name, body, inList }];
}

/** Python's `a, b = x, y` names the clauses after it. */
function shareOutNames(clauses: readonly Clause[]): Clause[] {
  const named = clauses.findIndex(({ name }) => name !== undefined);
  const names = clauses.slice(0, Math.max(named, 0)).map(({ body }) => loneSymbol(body)?.text);
  const values = clauses.slice(named);
  const isTuple = named > 0 && !names.includes(undefined) && values.length === named + 1;
  if (!isTuple || values.slice(1).some(({ name }) => name !== undefined)) return [...clauses];
  return values.map((clause, i) => ({ ...clause, name: names[i] ?? values[0].name }));
}

/** S and T have values of their own, but above a grid, or above the first matrix of a text, they are headings. */
function isFree(name: string, next: Node | undefined, scope: Scope): boolean {
  if (scope.groupOf(name) || scope.listOf(name) || scope.defined(name)) return false;
  if (scope.lettersOf(name).length === 0) return true;
  if (next?.kind !== 'table' || !(next.text === 'lines' || (scope.count === 0 && !scope.isSizeGiven))) return false;
  if (next.text !== 'lines' && scope.n !== undefined)
    scope.source.remark(next, `was given the name ${name}. For two generators, put a comma between them.`);
  return true;
}

/** A symbol alone on its line, if it has no value yet, is a heading: it names the next clause. */
export function* clausesOf(sequence: readonly Node[], scope: Scope, hasHeadings: boolean): Generator<Clause> {
  const nodes = sequence.filter(({ kind }) => kind !== 'tab' && kind !== 'ampersand');
  const isComma = (node: Node): boolean =>
    node.kind === 'comma' || (node.kind === 'name' && CONJUNCTION.test(node.text));
  const endsStatement = (node: Node, i: number): boolean =>
    ENDS.has(node.kind) && node.kind !== 'comma' && !(node.kind === 'newline' && carriesOn(nodes, i));
  let waiting: string | undefined;
  const statements = splitWhere(nodes, endsStatement).filter(isFilled);
  for (const [i, statement] of statements.entries()) {
    scope.source.deadline.checkpoint();
    const items = splitWhere(
      statement.filter(({ kind }) => kind !== 'newline'),
      isComma,
    );
    const filled = items.filter(isFilled);
    for (const clause of shareOutNames(filled.flatMap((item) => splitDefinitions(item, items.length > 1)))) {
      const heading =
        hasHeadings && filled.length === 1 && clause.name === undefined ? loneSymbol(clause.body)?.text : undefined;
      if (clause.body.length === 0) waiting = clause.name ?? waiting;
      else if (heading && isFree(heading, statements[i + 1]?.[0], scope)) waiting = heading;
      else {
        yield { ...clause, name: clause.name ?? waiting };
        waiting = undefined;
      }
    }
  }
  if (waiting && !hasHeadings)
    throw scope.source.fault(
      `${waiting} is given no value ${scope.source.where(nodes[nodes.length - 1])}.`,
      nodes[nodes.length - 1],
    );
}
