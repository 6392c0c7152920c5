import { create, type MathNode, type OperatorNode, parseDependencies, type SymbolNode } from 'mathjs/number';
import type { Deadline } from '../../computation/context.ts';
import { Undecided } from '../../computation/failures.ts';
import { LIMITS } from '../../computation/limits.ts';
import { NESTED_TOO_DEEP } from './brackets.ts';
import { addValues, divideValues, Fault, factorial, multiplyValues, negateValue, power, type Value } from './values.ts';

/** Operators in mathjs's spelling, and operands that already have their values. */
export type Term = string | Value;

type Binary = (a: Value, b: Value, deadline: Deadline) => Value;
type Unary = (a: Value, deadline: Deadline) => Value;

/** The only operators that are computed. mathjs gives the structure and never evaluates: it would round. */
const BINARY: ReadonlyMap<string, Binary> = new Map<string, Binary>([
  ['add', addValues],
  ['subtract', (a, b, deadline) => addValues(a, negateValue(b, deadline), deadline)],
  ['multiply', multiplyValues],
  ['divide', divideValues],
  ['pow', power],
]);
const UNARY: ReadonlyMap<string, Unary> = new Map<string, Unary>([
  ['unaryMinus', negateValue],
  ['unaryPlus', (a) => a],
  ['factorial', factorial],
]);

const MOST_TERMS = 200_000;

let parser: ((formula: string) => MathNode) | undefined;

export const malformed = (): Fault => new Fault('is not a complete expression');

function parse(formula: string): MathNode {
  parser ??= create(parseDependencies, { number: 'bigint' }).parse;
  try {
    return parser(formula);
  } catch (error) {
    throw error instanceof RangeError ? new Fault(NESTED_TOO_DEEP) : malformed();
  }
}

/** Computes operands joined by + − * / ^ and !, with the usual precedence. */
export function compute(terms: readonly Term[], deadline: Deadline): Value {
  const [first, second] = terms;
  if (terms.length === 1 && typeof first !== 'string') return first;
  if (terms.length === 2 && first === '-' && typeof second !== 'string') return negateValue(second, deadline);

  if (terms.length > MOST_TERMS)
    throw new Undecided(`An expression is past the limit of ${MOST_TERMS} terms. Name its parts.`);

  function walk(root: MathNode, depth: number): Value {
    if (depth > LIMITS.nesting) throw new Fault(NESTED_TOO_DEEP);
    // A long product leans to the left, so that side is followed in a loop.
    const steps: [Binary, MathNode][] = [];
    let node = root as OperatorNode;
    for (let step = BINARY.get(node.fn); step; step = BINARY.get(node.fn)) {
      steps.push([step, node.args[1]]);
      node = node.args[0] as OperatorNode;
    }
    return steps.reduceRight(
      (value, [step, right]) => {
        deadline.checkpoint();
        return step(value, walk(right, depth + 1), deadline);
      },
      operand(node, depth),
    );
  }

  function operand(node: MathNode, depth: number): Value {
    if (node.type === 'SymbolNode') return terms[Number((node as SymbolNode).name.slice(1))] as Value;
    const unary = UNARY.get((node as OperatorNode).fn);
    if (!unary) throw malformed();
    return unary(walk((node as OperatorNode).args[0], depth + 1), deadline);
  }

  return walk(parse(terms.map((term, i) => (typeof term === 'string' ? term : `v${i}`)).join(' ')), 0);
}
