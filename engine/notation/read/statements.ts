import { InvalidInput } from '../../computation/failures.ts';
import { LIMITS } from '../../computation/limits.ts';
import { Rational } from '../../numbers/rational.ts';
import { type Clause, clausesOf } from './clauses.ts';
import { blaming } from './expression.ts';
import { rowOf } from './layout.ts';
import { phrasesOf } from './phrases.ts';
import { holdsTable, isOperand, isWrittenOut, type Role, roleOfAll, rolesOf } from './roles.ts';
import type { Found, Scope } from './scope.ts';
import { type Group, has, isOperator, type Node, rangeOf, splitAt } from './syntax.ts';
import { isVector, TableReader } from './table-values.ts';
import type { Value } from './values.ts';
import { GROUP_CALL, isSymbol, LIST_CALL, MATRIX_CALL, RING } from './vocabulary.ts';

/** Where a clause stands. In `code`, the arguments of a call that we do not know, only written-out matrices count. */
type Setting = 'text' | 'list' | 'arguments' | 'code';

/** Reads the clauses of a text in order, and collects its matrices. */
export class Statements {
  readonly found: Found[] = [];
  /** The generators of the last group that the text forms. */
  lastGroup: { members: Found[]; call: Group } | undefined;
  /** What to report if there is no matrix at all. */
  firstComplaint: InvalidInput | undefined;
  #groupDepth = 0;
  readonly #tables: TableReader;
  /** In a transcript, the matrices so far: the system prints again what was typed. */
  readonly #echoes: Map<string, Found> | undefined;

  constructor(
    private readonly scope: Scope,
    isTranscript: boolean,
  ) {
    this.#tables = new TableReader(scope);
    this.#echoes = isTranscript ? new Map() : undefined;
  }

  read(nodes: readonly Node[], setting: Setting): Found[] {
    const results = new Set<Found>();
    for (const clause of clausesOf(nodes, this.scope)) {
      this.scope.source.deadline.checkpoint();
      const matrices = this.#readClause(clause, setting);
      if (clause.name !== undefined && matrices.length > 0) this.#name(clause, matrices);
      for (const found of matrices) results.add(found);
    }
    return [...results];
  }

  /** The value of an expression, whose text is quoted if it has a fault. */
  evaluate(nodes: readonly Node[]): Value {
    const range = rangeOf(nodes);
    const subject = (): string => this.scope.source.cite(range);
    return blaming(subject, range, () => this.#tables.evaluator.value(nodes));
  }

  #name({ name = '', body }: Clause, matrices: Found[]): void {
    this.scope.bind(name, matrices);
    const namesGroup = this.lastGroup && body.includes(this.lastGroup.call);
    if (matrices.length === 1 && !namesGroup) matrices[0].name ??= name;
  }

  #keep(candidate: Found): Found {
    const { matrix, range } = candidate;
    const key = this.#echoes && `${matrix.numerators}/${matrix.denominator}`;
    const earlier = key && this.#echoes?.get(key);
    if (earlier) return earlier;
    if (this.found.length === LIMITS.generators) {
      throw this.scope.source.fault(`The text is past the limit of ${LIMITS.generators} generators.`, range);
    }
    if (key) this.#echoes?.set(key, candidate);
    this.scope.hold(matrix);
    this.scope.count = this.found.push(candidate);
    if (!candidate.isGuess || this.scope.n === undefined) this.scope.n = matrix.numerators.length;
    return candidate;
  }

  #readClause(clause: Clause, setting: Setting): Found[] {
    const { body, name } = clause;
    const roles = rolesOf(body, this.scope);
    if (body.some((node, i) => roles[i] === 'matrix' && holdsTable(node)))
      return this.#readWrittenOut(clause, roles, setting);
    const isExpression = roles.some(isOperand) && !roles.includes('prose') && !roles.includes('container');
    if (isExpression && roles.includes('matrix')) return setting === 'code' ? [] : this.#readWord(clause, setting);
    const hasTransvection = setting !== 'code' && body.some((node) => isWrittenOut(node, this.scope));
    if (hasTransvection) return this.#readWrittenOut(clause, roles, setting);
    if (isExpression && name !== undefined && setting !== 'code') this.#defineNumber(name, body);
    else if (setting !== 'code') this.#passOver(clause, roles, setting);
    const list = body.length === 1 && body[0].kind === 'name' && setting !== 'code' && this.scope.listOf(body[0].text);
    return list
      ? [...list]
      : body.flatMap((node, i) => (roles[i] === 'container' ? this.#readContainer(node, setting) : []));
  }

  #defineNumber(name: string, body: readonly Node[]): void {
    try {
      const value = this.evaluate(body) as Rational;
      this.scope.bind(name, value);
      if (name === 'n' && value.isInteger) this.scope.n = Number(value.numerator);
    } catch (error) {
      // "Date: 12.03.2024" is no reason to refuse the matrices. A later use of the name reports it as unknown.
      if (!(error instanceof InvalidInput)) throw error;
      this.scope.source.note(() => error.message, rangeOf(body));
    }
  }

  /** Skips a clause with no matrix: prose in silence, mathematics with a note. A word with an unknown letter throws. */
  #passOver({ body, name }: Clause, roles: readonly Role[], setting: Setting): void {
    const { source } = this.scope;
    const unknown = body.filter((_, i) => roles[i] === 'prose');
    const onlySymbols =
      !roles.includes('container') && unknown.every(({ kind, text }) => kind === 'name' && isSymbol(text));
    const hasOperator = body.some((node) => isOperator(node, '*^'));
    if (onlySymbols && hasOperator && roles.includes('matrix')) this.evaluate(body);
    const isLoneSymbol = setting === 'arguments' && onlySymbols && unknown.some(({ text }) => !RING.test(text));
    const isNumbers = setting === 'text' && roles.includes('number') && onlySymbols && unknown.length === 0;
    const isBrokenWord = onlySymbols
      ? hasOperator && unknown.length > 0
      : (name !== undefined || hasOperator) && roles.includes('matrix');
    if (isLoneSymbol || isNumbers || isBrokenWord)
      source.remark(rangeOf(body), 'is not a matrix, and was passed over.');
  }

  #readWord({ body, name, inList }: Clause, setting: Setting): Found[] {
    const [first] = body;
    const range = rangeOf(body);
    const known = body.length === 1 && first.kind === 'name' && this.scope.listOf(first.text);
    if (known) return [...known];
    if (body.length === 1 && first.kind === 'group' && first.text === '[' && !first.head) {
      const isCommutator =
        name === undefined ? inList && setting !== 'arguments' : isSymbol(name) && /^\p{Ll}/u.test(name);
      if (isCommutator || setting === 'text') {
        const advice = isCommutator ? 'a commutator, not a list.' : 'a list. For the commutator, write comm(…).';
        if (name === undefined || isSymbol(name)) this.scope.source.remark(range, `was read as ${advice}`);
      }
      if (!isCommutator) return this.read(first.children, 'list');
    }
    if (
      name === undefined &&
      body.some((node, i) => i > 0 && node.spaced && !isOperator(node) && !isOperator(body[i - 1]))
    ) {
      this.scope.source.remark(range, 'was read as one product. Put commas between generators.');
    }
    const isName = body.length === 1 && first.kind === 'name' && this.scope.defined(first.text);
    return this.#keepValue(body, name === undefined && isName ? first.text : undefined);
  }

  #keepValue(nodes: readonly Node[], name?: string): Found[] {
    const matrix = this.evaluate(nodes);
    return matrix instanceof Rational ? [] : [this.#keep({ matrix, range: rangeOf(nodes), name })];
  }

  #readWrittenOut(clause: Clause, roles: Role[], setting: Setting): Found[] {
    const { body } = clause;
    const [first, second] = body;
    const { source } = this.scope;
    // A [[…]] with no equals sign.
    if (clause.name === undefined && first.kind === 'name' && isSymbol(first.text) && second?.kind === 'table') {
      if (!this.scope.defined(first.text)) [clause.name, roles[0]] = [first.text, 'prose'];
    }
    return phrasesOf(body, roles, clause.name !== undefined || setting !== 'text', this.scope).flatMap(
      ({ nodes, role }, i, all) => {
        const before = all[i - 1]?.nodes.at(-1);
        if (role === 'matrix' && all[i - 1]?.role === 'matrix') {
          source.remark(nodes[0], 'was read as a further matrix. For a product, put * before it.');
        } else if (role === 'matrix' && before?.kind === 'other' && !nodes[0].spaced) {
          source.remark(before, 'is no operator that we know, and was not applied.');
        }
        if (role === 'matrix') return this.#readExpression(nodes);
        if (nodes[0].text === '.' && before && holdsTable(before)) source.remark(rangeOf(nodes), 'was not applied.');
        return role === 'container' ? nodes.flatMap((node) => this.#readContainer(node, setting)) : [];
      },
    );
  }

  #readExpression(nodes: readonly Node[]): Found[] {
    const [node] = nodes;
    if (nodes.length === 1 && node.kind === 'group' && !node.head && node.children.length === 1)
      return this.read(node.children, 'list');
    const vector = nodes.find((part) => part.kind === 'table' && isVector(part));
    if (vector?.kind === 'table') {
      this.firstComplaint ??= this.#tables.notSquare(vector);
      this.scope.source.remark(rangeOf(nodes), 'is not a square matrix, and was passed over.');
      return [];
    }
    if (nodes.length > 1 || node.kind !== 'table') return this.#keepValue(nodes);
    return this.#tables.matricesOf(node).map((found) => this.#keep(found));
  }

  #readContainer(node: Node, setting: Setting): Found[] {
    if (node.kind !== 'group') return [];
    const name = node.head?.text;
    if (name === undefined ? node.text === '<' && !has(node.children, 'colon') : GROUP_CALL.test(name))
      return this.#readGroup(node);
    if (name === undefined && setting !== 'code') this.#checkStrayRow(node);
    if (name === undefined) return this.read(node.children, setting === 'code' ? 'code' : 'list');
    const matrices = this.read(node.children, 'code');
    if (matrices.length > 0 && !LIST_CALL.test(name) && !MATRIX_CALL.test(name) && !isSymbol(name)) {
      this.scope.source.remark(node.head ?? node, 'was not applied: the matrices in it were read as they stand.');
    }
    return matrices;
  }

  /** A list of numbers that is not a matrix may be a vector, but not among the generators of a group. */
  #checkStrayRow(node: Group): void {
    const { source } = this.scope;
    const cells = node.text === '[' ? rowOf(node) : undefined;
    if (!cells || cells.length < 2 || !cells.every((cell) => roleOfAll(cell, this.scope) === 'number')) return;
    const fault = `has ${cells.length} entries, so it is not a square matrix`;
    if (this.#groupDepth > 0) throw source.fault(`${source.cite(node)} ${fault}.`, node);
    source.remark(node, `${fault}, and was passed over.`);
  }

  /** `Group(a, b)`, `Subgroup(G, [a, b])`, `sub< G | a, b >` or ⟨a, b | relations⟩. */
  #readGroup(call: Group): Found[] {
    const name = call.head?.text ?? '';
    const sides = splitAt(call.children, 'bar');
    const inside = name ? sides[sides.length - 1] : sides[0];
    const afterParent =
      /^Subgroup/.test(name) && has(inside, 'comma') ? inside.findIndex(({ kind }) => kind === 'comma') : 0;
    this.#groupDepth++;
    const members = this.read(inside.slice(afterParent), call.text === '<' ? 'list' : 'arguments');
    this.#groupDepth--;
    if (members.length > 0) this.lastGroup = { members, call };
    return members;
  }
}
