import { InvalidInput } from '../../computation/failures.ts';
import { LIMITS } from '../../computation/limits.ts';
import { identity } from '../../linear/integer-matrix.ts';
import type { RationalMatrix } from '../../linear/rational-matrix.ts';
import { rationalMatrix } from '../../linear/rational-matrix.ts';
import { Rational } from '../../numbers/rational.ts';
import { type Clause, clausesOf } from './clauses.ts';
import { blaming } from './expression.ts';
import { rowOf } from './layout.ts';
import type { Formed, Found } from './meanings.ts';
import { Mentions } from './mentions.ts';
import { phrasesOf } from './phrases.ts';
import { primeOf, reduced } from './residues.ts';
import { holdsTable, isOperand, isWrittenOut, type Role, roleOfAll, rolesOf } from './roles.ts';
import type { Scope } from './scope.ts';
import { coercedList, firstSize, formsGroup, isRing, isTest, splitRingFactor } from './shapes.ts';
import type { Range } from './syntax.ts';
import {
  type Group,
  has,
  isFolded,
  isOperator,
  isSign,
  type Node,
  nameOf,
  rangeOf,
  sideOfSquare,
  someWithin,
  splitAt,
} from './syntax.ts';
import { isVector, TableReader } from './table-values.ts';
import type { Value } from './values.ts';
import { GENERATOR_LIST, isSymbol, LIST_CALL, LIST_CHANGE, MATRIX_CALL, RING, TEST_CALL } from './vocabulary.ts';

/** Where a clause stands. In `code`, the arguments of a call that we do not know, only written-out matrices count. */
export type Setting = 'text' | 'list' | 'arguments' | 'code';

/** What a call such as `Group(a, b)` holds. */
export interface Generators {
  readonly matrices: Found[];
  readonly groups: Formed[];
  /** Clauses that are neither. */
  readonly strays: Range[];
}

/** What reading a text as a group adds to reading its matrices. */
export interface GroupGrammar {
  /** The group that a clause describes, if it describes one. */
  groupOf(clause: Clause, setting: Setting): Formed | undefined;
  /** Hears of each group that stands outside any other. */
  declare(group: Formed, clause: Clause): void;
  generatedBy(call: Group): Formed | undefined;
  /** Hears of each clause of the text that gave nothing. */
  passOver(clause: Clause): void;
}

/** Reads the clauses of a text in order, and collects its matrices. */
export class Statements {
  readonly found: Found[] = [];
  /** The generators of the last group that the text forms. */
  lastGroup: { members: Found[]; call: Node } | undefined;
  /** The last list with a name such as `gens`. */
  lastList: { members: Found[]; call: Node } | undefined;
  /** The matrices that stand, with no name given to them there, in a list outside any brackets. */
  readonly listed = new Set<Found>();
  grammar: GroupGrammar | undefined;
  /** What to report if there is no matrix at all. */
  firstComplaint: InvalidInput | undefined;
  /** The call whose generators are being read. */
  #open: Generators | undefined;
  #reach = 0;
  /** Those that have a name, or stand in a list that has one. */
  readonly named = new Set<Found>();
  readonly #company = new WeakMap<readonly Node[], boolean>();
  readonly #tables: TableReader;
  /** In a transcript, the matrices so far: the system prints again what was typed. */
  readonly #echoes: Map<string, Found> | undefined;

  constructor(
    private readonly scope: Scope,
    isTranscript: boolean,
    private readonly mentions = new Mentions([], [], scope),
  ) {
    this.#tables = new TableReader(scope);
    this.#echoes = isTranscript ? new Map() : undefined;
  }

  read(nodes: readonly Node[], setting: Setting): Found[] {
    const results = new Set<Found>();
    const postponed: Clause[] = [];
    for (const clause of clausesOf(nodes, this.scope, !this.#open || setting === 'code')) {
      this.scope.source.deadline.checkpoint();
      if (setting === 'text' && this.mentions.looksAhead(clause.body)) postponed.push(clause);
      else for (const found of this.#readStatement(clause, setting, nodes)) results.add(found);
    }
    for (const clause of postponed) this.#readStatement(clause, setting, nodes);
    return [...results];
  }

  #readStatement(clause: Clause, setting: Setting, siblings: readonly Node[]): Found[] {
    const range = rangeOf(clause.body);
    // A statement also answers for what stood before it and was dropped, such as the G of G![…].
    const reach = { start: setting === 'text' ? Math.min(this.#reach, range.start) : range.start, end: range.end };
    if (setting === 'text') this.#reach = range.end;
    const group = this.grammar?.groupOf(clause, setting);
    if (group) {
      if (this.#open) this.#open.groups.push(group);
      else this.grammar?.declare(group, clause);
      return [];
    }
    const body = clause.body.filter((node) => !isFolded(node, 'modulus', 'ambient'));
    const before = this.found.length;
    const matrices = body.length > 0 ? this.#readBeside({ ...clause, body }, setting, siblings) : [];
    const isEmptyList =
      body.length === 1 &&
      body[0].kind === 'group' &&
      !body[0].head &&
      !body[0].children.some(({ kind }) => kind !== 'newline');
    const namesList = GENERATOR_LIST.test(clause.name ?? '');
    if (clause.name !== undefined && (matrices.length > 0 || (namesList && isEmptyList))) this.#name(clause, matrices);
    else if (clause.name !== undefined && this.scope.listOf(clause.name) && !body.some(formsGroup)) {
      if (namesList) throw this.notGenerator(range);
      this.scope.forget(clause.name);
    }
    if (clause.name === undefined && isTest(body)) for (const found of this.found.slice(before)) found.isTested = true;
    if (this.grammar && setting === 'text')
      this.mentions.attach(reach, clause.name, matrices, this.found.slice(before));
    if (setting === 'text' && clause.inList && clause.name === undefined)
      for (const found of matrices) this.listed.add(found);
    if (matrices.length === 0 && setting === 'text') this.grammar?.passOver(clause);
    return matrices;
  }

  /** Beside a list such as `gens`, a script defines other things, and they need not be matrices. */
  #readBeside(clause: Clause, setting: Setting, siblings: readonly Node[]): Found[] {
    const { name, body } = clause;
    const { source } = this.scope;
    const changesList = (node: Node): boolean =>
      LIST_CHANGE.test(nameOf(node)) && node.kind === 'group' && nameOf(node) !== 'cat';
    const isList = (node: Node): boolean => node.kind === 'name' && this.scope.listOf(node.text) !== undefined;
    if (name === 'cat' || (body.some(changesList) && someWithin(body, isList))) {
      throw source.fault(
        `${source.cite(rangeOf(body))} changes a list. Write all the generators in one list.`,
        rangeOf(body),
      );
    }
    const isAside = this.lastList && name !== undefined && !GENERATOR_LIST.test(name) && !someWithin(body, formsGroup);
    const kept = source.notes.length;
    try {
      return (
        this.#readScalar(clause, setting, siblings) ??
        this.#readScaled(clause, setting) ??
        this.#readClause(clause, setting)
      );
    } catch (error) {
      if (!(isAside && setting === 'text' && error instanceof InvalidInput)) throw error;
      return [];
    } finally {
      if (isAside && setting === 'text' && !isSymbol(name)) source.notes.length = kept;
    }
  }

  /** Among generators, −1 is −I, and ±g is g and −I. */
  #readScalar(clause: Clause, setting: Setting, siblings: readonly Node[]): Found[] | undefined {
    const { name, inList } = clause;
    // Magma's G!1.
    const body = clause.body.filter((node, i, all) => !isSign(node, '!') && !isSign(all[i + 1], '!'));
    const scalar = (value: Value, range: Range): Found => {
      const one = rationalMatrix(identity(this.scope.n ?? firstSize(siblings) ?? 2));
      return this.#keep({ matrix: this.scope.calculator.multiply(one, value) as RationalMatrix, range });
    };
    if (this.grammar && setting !== 'code' && isSign(body[0], '±') && body.length > 1) {
      const rest = { ...clause, name: undefined, body: body.slice(1) };
      const signed =
        roleOfAll(rest.body, this.scope) === 'number'
          ? [scalar(this.evaluate(rest.body), rangeOf(body))]
          : this.#readClause(rest, setting);
      return signed.length > 0 ? [...signed, scalar(new Rational(-1n), rangeOf([body[0]]))] : [];
    }
    if (name !== undefined || setting === 'code' || body.length > 3 || roleOfAll(body, this.scope) !== 'number')
      return undefined;
    const isMinusOne = body.map(({ text }) => text).join('') === '-1';
    const hasCompany = (): boolean => {
      const company =
        this.#company.get(siblings) ??
        (has(siblings, 'folded') ||
          rolesOf(siblings, this.scope).includes('matrix') ||
          siblings.some((node) => this.scope.groupOf(nameOf(node))));
      this.#company.set(siblings, company);
      return company;
    };
    const counts = this.#open
      ? isMinusOne || (setting === 'list' && hasCompany())
      : isMinusOne &&
        (inList || !this.#echoes) &&
        (hasCompany() || (this.grammar !== undefined && siblings.length === 2));
    return counts ? [scalar(this.evaluate(body), rangeOf(body))] : undefined;
  }

  /** GAP moves a matrix, or a whole list, into a ring by a factor such as `One(R)` or `Z(5)^0`. */
  #readScaled(clause: Clause, setting: Setting): Found[] | undefined {
    const split = splitRingFactor(clause.body);
    if (!split || setting === 'code' || roleOfAll(split.rest, this.scope) === 'number') return undefined;
    const before = this.found.length;
    const [first] = split.rest;
    const isList = split.rest.length === 1 && first.kind === 'group' && first.text === '[' && !first.head;
    const plain = isList
      ? this.read(first.children, 'list')
      : this.#readClause({ ...clause, body: split.rest }, setting);
    const fresh = new Set(this.found.slice(before));
    const factor = nameOf(split.factor[0]) === 'One' ? undefined : this.evaluate(split.factor);
    const prime =
      split.factor[0].kind === 'group' &&
      nameOf(split.factor[0]) === 'Z' &&
      primeOf(this.evaluate(split.factor[0].children));
    return plain.map((found) => {
      const product = factor ? this.scope.calculator.multiply(found.matrix, factor) : found.matrix;
      const matrix = blaming(
        () => this.scope.source.cite(found.range),
        found.range,
        () => (prime ? reduced(product, prime) : product),
      ) as RationalMatrix;
      if (!fresh.has(found)) return this.#keep({ matrix, range: rangeOf(clause.body) }, false);
      return Object.assign(found, { matrix, cells: factor ? undefined : found.cells });
    });
  }

  /** The matrices that count if the text forms no group: not those only tested, nor those named beside `gens`. */
  loose(): Found[] {
    const listed = new Set(this.lastList?.members);
    const all = this.lastList
      ? this.found.filter(
          (found) =>
            !listed.has(found) && !this.named.has(found) && found.range.start > (this.lastList?.call.start ?? 0),
        )
      : this.found;
    const counted = [...listed, ...all].filter(({ isTested }) => !isTested);
    return counted.length > 0 || this.lastList ? counted : this.found;
  }

  /** The value of an expression, whose text is quoted if it has a fault. */
  evaluate(nodes: readonly Node[]): Value {
    const range = rangeOf(nodes);
    const subject = (): string => this.scope.source.cite(range);
    return blaming(subject, range, () => this.#tables.evaluator.value(nodes));
  }

  #name({ name = '', body, inList }: Clause, matrices: Found[]): void {
    this.scope.bind(name, matrices);
    const namesGroup = this.lastGroup && body.includes(this.lastGroup.call);
    const isOneMatrix =
      matrices.length === 1 && !(body[0].kind === 'table' && body[0].text === 'flat') && body[0].text !== '[';
    const isList = GENERATOR_LIST.test(name) && !inList && !isOneMatrix;
    if (isList) this.lastList = { members: matrices, call: body[0] };
    else if (matrices.length === 1 && !namesGroup) matrices[0].name ??= name;
    for (const found of matrices) if (!isList) this.named.add(found);
  }

  #keep(candidate: Found, mayBeEcho = true): Found {
    const { matrix, range } = candidate;
    const key = mayBeEcho && this.#echoes && `${matrix.numerators}/${matrix.denominator}`;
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
    if (list) return [...list];
    const groups = this.#open?.groups.length;
    const matrices = body.flatMap((node, i) => (roles[i] === 'container' ? this.#readContainer(node, setting) : []));
    const isWhole =
      body.length === 1 &&
      (matrices.length > 0 ||
        groups !== this.#open?.groups.length ||
        (body[0].kind === 'group' && !body[0].head && body[0].children.length === 0));
    if (setting !== 'code' && !isWhole && !(body.length === 1 && isRing(body[0])))
      this.#open?.strays.push(rangeOf(body));
    return matrices;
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
        if (setting !== 'code' && role === 'prose') this.#open?.strays.push(rangeOf(nodes));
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
      this.#open?.strays.push(rangeOf(nodes));
      return [];
    }
    if (nodes.length > 1 || node.kind !== 'table') return this.#keepValue(nodes);
    return this.#tables.matricesOf(node).map((found) => this.#keep(found));
  }

  #readContainer(node: Node, setting: Setting): Found[] {
    if (node.kind !== 'group') return [];
    const name = node.head?.text;
    if (formsGroup(node)) return this.#readGroup(node);
    const coerced = setting === 'code' ? undefined : this.scope.listOf(coercedList(node) ?? '');
    if (coerced) return [...coerced];
    const row = name !== undefined && node.text === '[' ? rowOf({ ...node, head: undefined }) : undefined;
    if (
      row &&
      sideOfSquare(row.length) &&
      setting !== 'code' &&
      row.every((cell) => roleOfAll(cell, this.scope) === 'number')
    ) {
      throw this.scope.source.fault(
        `${this.scope.source.cite(node)} looks like a matrix, but ${name} is not known.`,
        node,
      );
    }
    if (name === undefined && setting !== 'code') this.#checkStrayRow(node);
    if (name === undefined) return this.read(node.children, setting === 'code' ? 'code' : 'list');
    const matrices = this.read(node.children, 'code');
    if (matrices.length > 0 && !LIST_CALL.test(name) && !MATRIX_CALL.test(name) && !isSymbol(name)) {
      if (!TEST_CALL.test(name)) this.#open?.strays.push(node);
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
    if (this.#open) throw source.fault(`${source.cite(node)} ${fault}.`, node);
    source.remark(node, `${fault}, and was passed over.`);
  }

  #readGroup(call: Group): Found[] {
    if (this.grammar) {
      const group = this.grammar.generatedBy(call);
      if (group && this.#open) this.#open.groups.push(group);
      else if (group) this.grammar.declare(group, { body: [call], inList: false });
      return [];
    }
    const { matrices } = this.generatorsOf(call);
    if (matrices.length > 0) this.lastGroup = { members: matrices, call };
    return matrices;
  }

  /** `Group(a, b)`, `Subgroup(G, [a, b])`, `sub< G | a, b >` or ⟨a, b | relations⟩. Each must be understood, if one is. */
  generatorsOf(call: Group): Generators {
    const name = call.head?.text ?? '';
    const sides = splitAt(call.children, 'bar');
    const inside = name ? sides[sides.length - 1] : sides[0];
    const hasParent = /^(?:Subgroup|CongruenceSubgroup)/.test(name) && has(inside, 'comma');
    const outer = this.#open;
    const open: Generators = { matrices: [], groups: [], strays: [] };
    this.#open = open;
    try {
      const nodes = inside.slice(hasParent ? inside.findIndex(({ kind }) => kind === 'comma') : 0);
      const matrices = this.read(nodes, call.text === '<' ? 'list' : 'arguments');
      if (matrices.length + open.groups.length > 0 && open.strays.length > 0) throw this.notGenerator(open.strays[0]);
      return { ...open, matrices };
    } finally {
      this.#open = outer;
    }
  }

  notGenerator(range: Range): InvalidInput {
    const { source } = this.scope;
    return source.fault(
      `${source.cite(range)} stands among the generators, but is no matrix, word or group that is known here.`,
      range,
    );
  }
}
