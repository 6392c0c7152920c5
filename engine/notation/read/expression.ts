// Entries such as 2^70 and words such as a*b^-2*[a,b] are one kind of expression.

import { InvalidInput, type Place } from '../../computation/failures.ts';
import { identity } from '../../linear/integer-matrix.ts';
import { rationalMatrix } from '../../linear/rational-matrix.ts';
import { powerMod } from '../../numbers/integers.ts';
import { Rational } from '../../numbers/rational.ts';
import { type ReadNumber, readLiteral, readSeparated, spreadsheetDoubt } from './decimals.ts';
import { compute, malformed, type Term } from './formula.ts';
import { leastPrimitiveRoot, primeOf, reduced } from './residues.ts';
import { checkSize, type Scope } from './scope.ts';
import {
  type Cell,
  cellsOf,
  type Group,
  isDot,
  isOperator,
  type Node,
  nameOf,
  rangeOf,
  splitAt,
  type Table,
  withoutBlanks,
} from './syntax.ts';
import { bounded, Fault, factorial, integerOf, misplacedList, transposed, type Value } from './values.ts';
import { FUNCTIONS } from './vocabulary.ts';

/** Runs `work`, and turns its `Fault` into a whole sentence about `subject`. */
export function blaming<T>(subject: () => string, place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Fault ? new InvalidInput(`${subject()} ${error.message}.`, place) : error;
  }
}

/** The T of `a^T`, `a^{\top}` and `a.T`, unless the user has a T of their own. */
export function isTransposeMark(nodes: readonly Node[], index: number, scope: Scope): boolean {
  const mark = nodes[index];
  const node = mark?.kind === 'group' && !mark.head && mark.children.length === 1 ? mark.children[0] : mark;
  const isMark = node?.kind === 'name' && /^(?:T|t|tr|\\top|\\intercal)$/.test(node.text) && !scope.defined(node.text);
  return isMark && isOperator(nodes[index - 1], '^.');
}

export class Evaluator {
  constructor(
    private readonly scope: Scope,
    private readonly readTable: (table: Table) => Value,
  ) {}

  /** A cell of a table, where a comma or a space can only be part of one number. */
  entry(cell: Cell, isFromSpreadsheet: boolean): Rational {
    const [first] = cell;
    if (cell.length === 1 && first.kind === 'group' && first.text === '"')
      return this.entry(first.children, isFromSpreadsheet);
    if (cell.length === 0) throw new Fault('is empty. Type 0 for a zero');
    const { source } = this.scope;
    const range = rangeOf(cell);
    if (isFromSpreadsheet && isDot(cell))
      return this.#accept({ value: new Rational(0n), doubt: 'was read as 0.' }, cell);
    const doubt = isFromSpreadsheet && spreadsheetDoubt(source.slice(range));
    if (doubt) source.remark(range, doubt);

    if (cell.length === 1 && first.kind === 'number') return this.#accept(readLiteral(first.text), cell);
    const isSeparated = isFromSpreadsheet && cell.filter(({ kind }) => kind === 'number').length > 1;
    const separated = isSeparated ? readSeparated(source.slice(range)) : undefined;
    const value = separated ? this.#accept(separated, cell) : this.value(cell);
    if (value instanceof Rational) return value;
    throw new Fault('is a matrix, where a number belongs');
  }

  value(expression: readonly Node[]): Value {
    const nodes = withoutBlanks(expression);
    if (nodes.length === 0) throw new Fault('has empty brackets');
    const root = nodes.find((node): node is Group => this.#isRoot(node));
    if (!root) return this.#compute(nodes);
    const prime = this.#primeOf(root);
    return reduced(this.#compute(nodes), prime);
  }

  /** GAP's Z(p). */
  #isRoot(node: Node | undefined): boolean {
    return node?.kind === 'group' && nameOf(node) === 'Z' && !this.scope.defined('Z');
  }

  #primeOf({ children }: Group): bigint {
    return primeOf(this.value(children));
  }

  #compute(nodes: readonly Node[]): Value {
    const { calculator, source } = this.scope;
    const terms: Term[] = [];
    const push = (value: Value): void => {
      if (terms.length > 0 && (typeof terms.at(-1) !== 'string' || terms.at(-1) === '!')) terms.push('*');
      terms.push(value);
    };
    const changeLast = (change: (value: Value) => Value): void => {
      const last = terms.pop();
      if (last === undefined || typeof last === 'string') throw malformed();
      terms.push(change(last));
    };
    nodes.forEach((node, i) => {
      source.deadline.checkpoint();
      if (isTransposeMark(nodes, i + 1, this.scope)) return;
      // Z(p)^k is taken modulo p at once, since k may be as large as p.
      const isRootPower = (at: number): boolean =>
        this.#isRoot(nodes[at]) &&
        isOperator(nodes[at + 1], '^') &&
        nodes[at + 2]?.kind === 'number' &&
        !isOperator(nodes[at + 3], '^');
      if (isRootPower(i - 1) || isRootPower(i - 2)) return;
      if (node.kind === 'group' && isRootPower(i)) {
        const [prime, exponent] = [this.#primeOf(node), integerOf(this.value([nodes[i + 2]]), 'an exponent')];
        push(new Rational(powerMod(leastPrimitiveRoot(prime, this.scope.context), exponent, prime)));
        return;
      }
      if (isTransposeMark(nodes, i, this.scope)) changeLast(transposed);
      else if (node.kind === 'operator') terms.push(node.text === '.' ? '*' : node.text);
      else if (node.kind === 'postfix' && node.text === 'factorial') terms.push('!');
      else if (node.kind === 'postfix')
        changeLast((a) => (node.text === 'inverse' ? calculator.invert(a) : transposed(a)));
      else if (node.kind === 'number' && i > 0 && !isOperator(nodes[i - 1])) {
        throw new Fault('has two numbers with nothing between them. Add a comma or an operator');
      } else this.#operands(node).forEach(push);
    });
    return compute(terms, calculator);
  }

  #accept({ value, doubt }: ReadNumber, nodes: readonly Node[]): Rational {
    if (doubt) this.scope.source.remark(rangeOf(nodes), doubt);
    return bounded(value);
  }

  /** One value, or several that stand side by side in a product. */
  #operands(node: Node): Value[] {
    if (node.kind === 'number') return [this.#accept(readLiteral(node.text), [node])];
    if (node.kind === 'table') return [this.readTable(node)];
    if (node.kind === 'name') return this.#named(node.text);
    if (node.kind !== 'group')
      throw new Fault(`has ${this.scope.source.quote(node)}, which is not part of a number or a word`);
    if (!node.head) return [this.#bracketed(node)];
    const name = node.head.text;
    if (this.scope.isTransvection(name)) return [this.scope.transvection(name, this.entry(node.children, false))];
    const isCall = FUNCTIONS.has(name) && !this.scope.defined(name);
    return isCall ? [this.#call(name, node)] : [...this.#named(name), this.#bracketed(node)];
  }

  #named(name: string): Value[] {
    const letters = this.scope.lettersOf(name);
    if (letters.length > 0) return letters.map((letter) => this.scope.valueOf(letter));
    const unprimed = name.endsWith("'") ? this.scope.defined(name.slice(0, -1)) : undefined;
    if (unprimed) return [transposed(unprimed)];
    throw new Fault(`uses ${name.slice(0, 40)}, which has no value`);
  }

  #bracketed({ children }: Group): Value {
    const parts = splitAt(children, 'comma').map((part) => this.value(part));
    if (parts.length > 2) throw misplacedList();
    return parts.length === 2 ? this.scope.calculator.commutator(parts[0], parts[1]) : parts[0];
  }

  #call(name: string, { children }: Group): Value {
    const { calculator } = this.scope;
    const meaning = FUNCTIONS.get(name);
    const parts = splitAt(withoutBlanks(children), 'comma');
    const last = parts[parts.length - 1];
    if (meaning === 'identity') {
      const size = parts.findLast(([node]) => node?.kind === 'number') ?? last;
      return rationalMatrix(identity(checkSize(Number(integerOf(this.value(size), 'its size')))));
    }
    if (meaning === 'diagonal') {
      const cells =
        last.length === 1 && last[0].kind === 'group' && last[0].text !== '(' ? cellsOf(last[0].children) : parts;
      const positions = identity(checkSize(cells.length));
      const entries = positions.map((row, i) => row.map((x) => (x ? this.entry(cells[i], false) : new Rational(0n))));
      return calculator.matrix(entries);
    }
    const a = this.value(parts[0]);
    if (meaning === 'root') return new Rational(leastPrimitiveRoot(primeOf(a), this.scope.context));
    if (meaning === 'same' || (meaning === 'fraction' && parts.length === 1)) return a;
    const arity = meaning === 'inverse' || meaning === 'transpose' || meaning === 'factorial' ? 1 : 2;
    if (parts.length !== arity) throw new Fault(`gives ${name} ${parts.length} arguments, but it takes ${arity}`);
    if (meaning === 'inverse') return calculator.invert(a);
    if (arity === 1) return meaning === 'transpose' ? transposed(a) : factorial(a);
    const b = this.value(last);
    if (meaning === 'fraction') return calculator.multiply(a, calculator.invert(b));
    return meaning === 'commutator' ? calculator.commutator(a, b) : calculator.power(a, b);
  }
}
